import { createHost } from './browser-host';
import { messageOf } from './load-site';
import { Refused, startToolkit, type Toolkit } from './toolkit';
import { documentReady, showRefusal } from './view/root';

let current: Toolkit | undefined;

async function init(
  url: string,
  showErrors = true,
  rethrow = true,
  onEvent?: (event: unknown) => void,
): Promise<Toolkit | undefined> {
  await documentReady();
  try {
    return await startToolkit(createHost(), url, onEvent, (toolkit) => (current = toolkit));
  } catch (error) {
    if (showErrors) showRefusal(error instanceof Refused ? error.errors : [messageOf(error)]);
    if (rethrow) throw error;
    console.error(messageOf(error));
    return undefined;
  }
}

Object.assign(window, { _init_toolkit_: init, __init_toolkit__: init, getToolkit: () => current });

// `<script src="toolkit/index.js" data-page="page.json">` starts a page without any script of the site's own.
const page = document.currentScript?.dataset.page;
if (page) void init(page, true, false);
