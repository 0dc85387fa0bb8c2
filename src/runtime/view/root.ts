import { addStyles, h } from '../drawing/dom';

/** The script may stand before the elements that it binds to. */
export function documentReady(): Promise<unknown> {
  return document.readyState === 'loading'
    ? new Promise((resolve) => addEventListener('DOMContentLoaded', resolve))
    : Promise.resolve();
}

/** A bundled page has them from its first script. */
export async function addPageStyles(): Promise<void> {
  if (!window._toolkit_host_?.hasStyles) addStyles((await import('./page.css?inline')).default);
}

/** What has to be said is said even without them. */
const tryPageStyles = (): Promise<void> => addPageStyles().catch(() => undefined);

let root: HTMLElement | undefined;

/** An empty root, in `#process-page` or else at the end of the body. Alone in its document, it styles that too. */
export function createRoot(): HTMLElement {
  root?.remove();
  const holder = document.getElementById('process-page');
  const isAlone =
    !holder &&
    !document.body.querySelector(':scope > :not(script, noscript, link[rel$=preload], template, .pp-floating)');
  if (isAlone) document.documentElement.classList.add('pp-alone');
  root = h(isAlone ? 'main' : 'div', 'theme page');
  (holder ?? document.body).append(root);
  return root;
}

const SLOW_MS = 500;

/** Says what a slow page waits for, until the function that it gives is called. Its language is not known yet. */
export function showLoading(awaited: ReadonlySet<string>): () => void {
  const words = new Text();
  const note = h('div', 'theme floating', { role: 'status' }, h('p', 'working', {}, h('span', 'spinner'), words));
  const timer = setInterval(() => {
    const text = awaited.size ? `Loading… Waiting for ${[...awaited].join(', ')}` : 'Loading…';
    void tryPageStyles();
    if (!note.parentNode) document.body.append(note);
    if (words.data !== text) words.data = text;
  }, SLOW_MS);
  return () => {
    clearInterval(timer);
    note.remove();
  };
}

export async function showRefusal(errors: readonly string[]): Promise<void> {
  await tryPageStyles();
  const list = h('ul', '', {}, ...errors.map((error) => h('li', '', {}, error)));
  const heading = 'This page cannot start';
  document.title ||= heading;
  createRoot().append(
    h('h1', 'title', {}, heading),
    h(
      'div',
      'message error',
      { role: 'alert' },
      h('div', '', {}, h('strong', '', {}, 'Its author needs to put this right:'), list),
    ),
  );
}
