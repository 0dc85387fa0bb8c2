// A collection of linked records. What is entered is the list of its records.
import { incompleteIn } from '../../collection/judge';
import { recordsOf, type Records } from '../../collection/records';
import { fetchDocument } from '../../engine/fetch-file';
import type { ElementState } from '../../engine/state';
import { objectsIn } from '../../metadata/schema';
import { fault, phrase } from '../../text/wording';
import { Desk } from '../collection/desk';
import { keepInBrowser } from '../collection/keep-in-browser';
import { keepPlace } from '../collection/keep-place';
import { mountDesk } from '../collection/Workspace';
import type { ViewContext } from '../drawing/context';
import { h } from '../drawing/dom';
import { caption, type DrawElement } from './parts';

async function openDesk(context: ViewContext, element: ElementState<'collections'>): Promise<Desk> {
  const { host, site } = context;
  const { modelUri } = element.definition;
  async function read(url: string): Promise<{ file: string; value: unknown }> {
    const reading = await fetchDocument(host, url);
    if (reading.status !== 'read') throw fault('A file of the model cannot be read: {file}', { file: url });
    return reading;
  }
  // A collection that an activity has added was not known when the page was loaded.
  const known = site.sources.json(modelUri);
  const index = known.status === 'read' ? known : await read(site.urlsOf(modelUri)[0] ?? modelUri);
  return new Desk(
    context,
    element,
    index.value,
    async (address) => (await read(new URL(address, index.file).href)).value,
  );
}

function connectDesk({ records, model, context: { page }, element }: Desk, holder: HTMLElement): void {
  let entered: { records: Records; list: unknown } = { records: new Map(), list: element.entered.value };
  records.watch((now) => {
    if (now === entered.records) return;
    entered = { records: now, list: [...now.values()] };
    page.enter(element, entered.list);
    // Whoever follows the page's inputs would miss what a file or a dialog has brought.
    holder.dispatchEvent(new Event('change', { bubbles: true }));
  });
  element.entered.watch((list) => {
    if (list === entered.list) return;
    entered = { records: recordsOf(objectsIn(list)), list };
    records.set(entered.records);
  });
  element.doubt = async (list) => {
    const all = recordsOf(objectsIn(list));
    await model.loadRulesFor(all.values());
    const { length: count } = incompleteIn(model, all);
    const values = { label: element.label, count, total: all.size };
    return count ? phrase('"{label}" has incomplete records: {count} of {total}.', values) : undefined;
  };
}

export const drawCollection: DrawElement<'collections'> = async (context, element, bound) => {
  const control = bound ?? h('div', '', { id: element.id });
  const desk = await openDesk(context, element);
  if (!context.host.isTrial) {
    const key = `${context.site.loaded.page.file} ${element.id}`;
    await keepInBrowser(desk, key);
    keepPlace(desk, key);
  }
  connectDesk(desk, control);
  mountDesk(desk, control);
  const row = h('fieldset', 'group collection-row', {}, caption(context, element, 'legend'), !bound && control);
  return { control, row };
};
