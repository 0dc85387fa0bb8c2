// A bundled page runs this small script while the runtime's is still on its way, and a phone would else stand idle.
// It reads the page's files and adds the styles. Without it the page starts as if by hand.
import { checkableContents, fingerprintOfContents } from '../../calls/fingerprint';
import { addStyles } from '../drawing/dom';
import styles from '../view/page.css?inline';
import { rehearse } from './rehearse';
import { renewStaleCopies } from './stale-copies';

/** What the HTML says: see export/page-start.ts. */
const checkedAs = document.currentScript?.dataset.checked;
const links = [...document.querySelectorAll<HTMLLinkElement>('link[data-toolkit]:not([as=image])')];

async function bytesAt(url: string): Promise<ArrayBuffer | undefined> {
  const response = await fetch(url);
  return response.ok ? response.arrayBuffer() : undefined;
}

const files = new Map(
  links.flatMap(({ as, href }) => (as === 'fetch' ? [[href, bytesAt(href).catch(() => undefined)]] : [])),
);

window._toolkit_host_ = {
  hasStyles: true,
  takeFile(url) {
    const bytes = files.get(url);
    files.delete(url);
    return bytes;
  },
  afterLoad: () => renewStaleCopies(links.map(({ href }) => href)),
  isChecked(loaded, sources) {
    const contents = checkableContents(loaded, sources);
    return Boolean(contents && fingerprintOfContents(contents) === checkedAs);
  },
};

addStyles(styles);
rehearse();
