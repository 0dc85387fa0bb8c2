// Visitors fill in a page from the top, so a field belongs above the button that sends it.
import { rootOf, withDescendants } from '../format/activities';
import { idOf, type ActivityNode, type ElementNode, type NodeId } from '../format/nodes';
import { wiresOf } from '../format/wires';
import type { Files } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { moveElement } from './arrange';
import { arrangementOf, boxHolding } from './arrangement';
import { nodeIn, reloaded } from './lookup';

function elementsWiredTo(page: ProjectPage, ids: readonly NodeId[], kind: 'input' | 'starts'): ElementNode[] {
  const sources = wiresOf(page).flatMap((wire) => (wire.kind === kind && ids.includes(wire.to) ? wire.from : []));
  return [...new Set(sources)].map((id) => nodeIn(page, id)).filter((node) => node.kind === 'element');
}

export const buttonsOf = (page: ProjectPage, id: NodeId): ElementNode[] =>
  elementsWiredTo(page, [id], 'starts').filter(({ elementKind }) => elementKind === 'buttons');

const fieldsOf = (page: ProjectPage, activity: ActivityNode['activity']): ElementNode[] =>
  elementsWiredTo(
    page,
    withDescendants(activity).map((step) => idOf(page, step)),
    'input',
  );

/** Puts an element that stands below the button of an activity's run after that run's other fields. */
function raised(page: ProjectPage, name: string, id: NodeId): Files {
  const node = nodeIn(page, id);
  if (node.kind !== 'activity') return page.files;
  const [root, entries] = [rootOf(node.activity), arrangementOf(node.service)];
  const namesOf = (elements: ElementNode[]): string[] =>
    elements.flatMap((element) => (element.service === node.service ? element.name : []));
  const isShown = (other: string): boolean => !boxHolding(entries, other)?.settings.collapsed;
  const order = entries.flatMap((entry) => (typeof entry === 'string' ? entry : entry.items));
  const buttons = namesOf(buttonsOf(page, idOf(page, root)));
  // A field that has just been replaced may still start the run by Enter, and marks the right place.
  const fields = namesOf([...fieldsOf(page, root), ...elementsWiredTo(page, [idOf(page, root)], 'starts')]);
  const button = order.findLast((other) => buttons.includes(other));
  if (button === undefined || !isShown(name) || order.indexOf(name) < order.indexOf(button)) return page.files;
  const last = order.slice(0, order.indexOf(button)).findLast((other) => fields.includes(other) && isShown(other));
  return moveElement(page, node.service, name, { element: last ?? button, side: last ? 'after' : 'before' });
}

/** After a wire. An element that the author has put into a block stays there. */
export function withFieldGathered(page: ProjectPage, from: NodeId, to: NodeId): Files {
  const source = nodeIn(page, from);
  const isLoose =
    source.kind === 'element' &&
    elementsWiredTo(page, [to], 'input').includes(source) &&
    !boxHolding(arrangementOf(source.service), source.name);
  return isLoose ? raised(page, source.name, to) : page.files;
}

/** After an activity has become a step of another. */
export function withFieldsGathered(page: ProjectPage, id: NodeId): Files {
  const node = nodeIn(page, id);
  const fields = node.kind === 'activity' ? fieldsOf(page, node.activity) : [];
  return fields.reduce((now, { name }) => reloaded(now, raised(now, name, id)), page).files;
}
