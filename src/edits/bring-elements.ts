// An activity can only read the elements of its own service, so those that it reads go where it goes.
import { ELEMENT_KINDS, kindOfElement } from '../format/kinds/elements';
import { idOf, nodeIdAt, type NodeId } from '../format/nodes';
import { referencesOf, type Reference } from '../format/references';
import { targetId } from '../format/targets';
import { ELEMENT_TARGETS } from '../format/element-targets';
import type { Ui } from '../format/types';
import { placeAt } from '../json/place';
import { entriesOf, objectFrom, own, valueAt, type JsonObject } from '../json/values';
import { applyPatches, type Patch } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { dropPatches } from './drop-references';
import { coveredBy, reloaded } from './lookup';

function copyFor({ service, kind, name }: Reference, origin: Ui | undefined): Patch | undefined {
  const elementKind = kindOfElement(origin, name, ELEMENT_TARGETS[kind] ?? []);
  if (!service || !elementKind || kindOfElement(service.definition.value.ui, name, ELEMENT_KINDS)) return undefined;
  // Enter would run an activity that has stayed behind.
  const settings = entriesOf(valueAt(origin, [elementKind, name]) as JsonObject).filter(
    ([key]) => key !== 'inputActions',
  );
  return { op: 'set', ...placeAt(service.definition, 'ui', elementKind, name), value: objectFrom(settings) };
}

/** Copies the elements that these nodes read and their service lacks, and those that the copies read in turn. */
export function withElementsBrought(page: ProjectPage, ids: readonly NodeId[], origin: Ui | undefined): ProjectPage {
  const isAmong = coveredBy(ids);
  const values = referencesOf(page).filter((found) => found.role === 'value' && isAmong(nodeIdAt(page, found)));
  const copies = values.flatMap((found) => (targetId(page, found) ? [] : (copyFor(found, origin) ?? [])));
  if (copies.length) {
    const more = copies.map((copy) => idOf(page, copy));
    return withElementsBrought(reloaded(page, applyPatches(page.files, copies)), [...ids, ...more], origin);
  }
  const outOfReach = values.filter(
    ({ element, kind, service, name }) =>
      element && kind === 'capability' && !own(service?.bridge?.value.capabilities, name),
  );
  return reloaded(page, applyPatches(page.files, dropPatches(page.files, outOfReach)));
}
