// Runs in the Page tab's frame. It draws a page with the runtime's own engine and view, but runs none of it: no
// activity, no module and no request. So it draws a page that has errors too.
import type { Host } from '../../engine/host';
import { loadSite } from '../../engine/load-site';
import { createSession } from '../../engine/session';
import { own } from '../../json/values';
import { ViewContext } from '../../runtime/drawing/context';
import { addStyles } from '../../runtime/drawing/dom';
import pageStyles from '../../runtime/view/page.css?inline';
import { drawPage } from '../../runtime/view/page-view';
import type { EditorSide, Measures, Sketch, TabSide } from '../../sandbox/editor-protocol';
import { setColourScheme } from '../colour-scheme';
import { connectTo } from '../rpc';
import styles from './editor.css?inline';
import { findParts, type Found } from './find-parts';
import { forwardInput } from './forward-input';
import { layOpen } from './lay-open';
import { spotOf } from './measure';
import { pictureUrls } from './picture-urls';
import { fillWithSamples } from './sample-state';

let found: Found[] = [];
let isDrawing = false;
/** How much an author's styles make the document higher than any frame, as `100vh` with a margin does. */
let excess = 0;
let head = '';

const documentHeight = (): number => Math.max(document.documentElement.offsetHeight, document.body?.offsetHeight ?? 0);

const measure = (): Measures => ({ spots: found.map(spotOf), height: documentHeight() - excess });

/** Scripts that are parsed this way never run. */
function showOwnHtml(html: string | undefined): void {
  const parsed = new DOMParser().parseFromString(html ?? '<title>Page</title>', 'text/html');
  for (const unwanted of parsed.querySelectorAll('script, meta:not([name=color-scheme]), base')) unwanted.remove();
  if (html !== undefined || !document.body.querySelector(':scope > main.pp-page'))
    document.body.replaceWith(parsed.body);
  if (html !== undefined) document.documentElement.classList.remove('pp-alone');
  // Styles take a moment to load, so they stay while they are the same.
  if (parsed.head.innerHTML === head) return;
  head = parsed.head.innerHTML;
  document.head.replaceChildren(...parsed.head.childNodes);
}

const isTheme = ({ cssRules }: CSSStyleSheet): boolean =>
  cssRules.length === 1 && /^(:root|\.pp-theme, \.pp-alone)$/.test((cssRules[0] as CSSStyleRule).selectorText);

async function draw(sketch: Sketch): Promise<void> {
  const { pageUrl, documentUrl, urls, texts } = sketch;
  const host: Host = {
    documentUrl,
    isTrial: true,
    importModule: async () => ({}),
    async fetch(url) {
      const text = own(texts, own(urls, url) ?? '');
      return new Response(text, { status: text === undefined ? 404 : 200 });
    },
  };
  const { site, problems } = await loadSite(host, pageUrl);
  if (!site) throw new Error(problems[0]?.message);
  host.pictureUrl = await pictureUrls(sketch, site);
  const session = await createSession(host, site, undefined);
  const { outputs, fromData } = await fillWithSamples(session, sketch);

  // From here on nothing waits for more than a promise, so the browser paints no page that is half drawn.
  const oldThemes = document.adoptedStyleSheets.filter(isTheme);
  showOwnHtml(sketch.html);
  addStyles(pageStyles);
  await drawPage(new ViewContext(session, site, host));
  document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => !oldThemes.includes(sheet));
  setColourScheme(site.loaded.page.value.theme?.scheme ?? sketch.theme);
  session.outputs.set(outputs);
  await session.outputs.settled();
  addStyles(styles);
  layOpen(session);
  found = findParts(session, fromData);
}

const offered: EditorSide = {
  async draw(sketch) {
    const scrolled = [...document.querySelectorAll('.pp-rows')].map(({ scrollLeft }) => scrollLeft);
    isDrawing = true;
    if (sketch.html === undefined) excess = 0;
    await draw(sketch).finally(() => (isDrawing = false));
    for (const [index, rows] of document.querySelectorAll('.pp-rows').entries()) rows.scrollLeft = scrolled[index] ?? 0;
    return measure();
  },
  bringIntoView({ kind, node, index }) {
    const part = found.find((one) => one.kind === kind && one.node === node && one.index === index)?.holders[0];
    const rows = part?.closest('.pp-rows');
    if (!part || !rows) return;
    const [inner, outer] = [part.getBoundingClientRect(), rows.getBoundingClientRect()];
    rows.scrollLeft += Math.min(inner.left - outer.left, Math.max(inner.right - outer.right, 0));
  },
};

const tab = connectTo<TabSide>(() => parent, offered);
const report = (): void => void (isDrawing || !document.body || tab.measured(measure()));

let last = { width: innerWidth, overflow: 0 };
addEventListener('resize', () => {
  // A document that overflows no less after the frame has grown would grow for ever.
  const overflow = documentHeight() - innerHeight;
  if (last.width === innerWidth && overflow > 0 && overflow >= last.overflow && last.overflow > 0) excess = overflow;
  last = { width: innerWidth, overflow };
  report();
});
new ResizeObserver(report).observe(document.documentElement);
addEventListener('scroll', report, true);
forwardInput(tab);
