import type { LoadedActivity } from './activities';
import { ELEMENT_TARGETS } from './element-targets';
import { kindOfElement } from './kinds/elements';
import { toPointer, valueAt } from '../json/values';
import { findService, type LoadedPage } from './load-page';
import { idOf, nodesOf, serviceId, storeIdOf, type NodeId, type ProcessNode } from './nodes';
import type { Reference } from './references';
import type { ItemKind } from './kinds/slots';
import { enclosing, itemsWithin, type Filled } from './slots-in';

/** What `item` means at a place, the nearest first: an entry, a row or a result, then the loops around it. */
export function itemsAt(
  within: Filled | undefined,
  activity: LoadedActivity | undefined,
): (ItemKind | LoadedActivity)[] {
  const items: ReturnType<typeof itemsAt> = itemsWithin(within);
  const isOutside = enclosing(within).some(({ slot }) => slot.isOutsideLoop);
  for (let loop = isOutside ? activity?.parent : activity; loop; loop = loop.parent)
    if (loop.value.forEach) items.push(loop);
  return items;
}

/** What an `item` reference means. Nothing where it can only come from a row action, or from a loop that refers here. */
export const itemOf = ({ parameter, activity, holder }: Reference): ItemKind | LoadedActivity | undefined =>
  itemsAt(parameter, activity)[valueAt(holder, ['item']) === 'outer' ? 1 : 0];

/** Where the target would be; for an element, only where it exists. */
export function targetId(loaded: LoadedPage, reference: Reference): NodeId | undefined {
  const { kind, name, activity } = reference;
  if (kind === 'store') return storeIdOf(reference);
  if (kind === 'parent' || kind === 'previous' || kind === 'item') {
    const source = kind === 'item' ? itemOf(reference) : activity?.[kind];
    return typeof source === 'object' ? idOf(loaded, source) : undefined;
  }
  const service =
    reference.service?.name === reference.targetService
      ? reference.service
      : findService(loaded, reference.targetService);
  if (!service) return undefined;
  if (kind === 'service') return serviceId(service);
  if (kind === 'activity') return serviceId(service) + toPointer(['activities', name]);
  if (kind === 'sequence') return serviceId(service) + toPointer(['sequences', name]);
  const elementKind = kindOfElement(service.definition.value.ui, name, ELEMENT_TARGETS[kind] ?? []);
  return elementKind && serviceId(service) + toPointer(['ui', elementKind, name]);
}

/** The node that a reference names. Capabilities, functions and security schemes are not nodes. */
export function targetOf(loaded: LoadedPage, reference: Reference): ProcessNode | undefined {
  const id = targetId(loaded, reference);
  return id === undefined ? undefined : nodesOf(loaded).get(id);
}
