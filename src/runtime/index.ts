import { Refused, startPage } from '../engine/start-page';
import type { Toolkit } from '../engine/toolkit';
import { messageOf } from '../text/wording';
import { createHost } from './browser-host';
import { ViewContext } from './drawing/context';
import { handOverAnswer } from './sign-in/sign-in-answer';
import { drawPage } from './view/page-view';
import { addPageStyles, documentReady, showLoading, showRefusal } from './view/root';

// For the build, which has the chunks loaded through it.
export { chunkLoader } from './chunks';

let current: Toolkit | undefined;

async function init(
  url: string,
  showErrors = true,
  rethrow = true,
  onEvent?: (event: unknown) => void,
): Promise<Toolkit | undefined> {
  await documentReady();
  await handOverAnswer();
  const host = createHost();
  const awaited = new Set<string>();
  const endLoading = showLoading(awaited);
  try {
    return await startPage(host, url, {
      onEvent,
      awaited,
      async draw(page, site) {
        await addPageStyles();
        await drawPage(new ViewContext(page, site, host));
        endLoading();
      },
      publish: (toolkit) => (current = toolkit),
    });
  } catch (error) {
    endLoading();
    if (showErrors) await showRefusal(error instanceof Refused ? error.errors : [messageOf(error)]);
    if (rethrow) throw error;
    console.error(messageOf(error));
    return undefined;
  }
}

Object.assign(window, { _init_toolkit_: init, __init_toolkit__: init, getToolkit: () => current });

// `<script src="toolkit/index.js" data-page="page.json">` starts a page without any script of the site's own.
const page = document.currentScript?.dataset.page;
if (page) void init(page, true, false);
