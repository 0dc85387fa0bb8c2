import { h } from '../drawing/dom';

/** A document's first layout has to find the fonts and index the styles. This one does so, and is never painted. */
export function rehearse(): void {
  const sample = h(
    'div',
    'theme page',
    {},
    h('h1', 'title', {}, document.title),
    h(
      'section',
      'service stack',
      {},
      h('div', 'header', {}, h('h2', '', {}, 'Aa')),
      h('div', 'field', {}, h('label', '', {}, 'Aa'), h('input', 'input'), h('p', 'note', {}, 'Aa')),
      h('button', 'button', {}, 'Aa'),
      h('ul', 'status', {}, h('li', 'step', {}, h('span', '', {}, 'Aa'))),
    ),
  );
  // An author's HTML may have its scripts in the head.
  document.body?.append(sample);
  sample.getBoundingClientRect();
  sample.remove();
}
