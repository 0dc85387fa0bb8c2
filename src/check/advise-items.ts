import { rootOf, type LoadedActivity } from '../format/activities';
import type { LoadedPage } from '../format/load-page';
import { referencesOf } from '../format/references';
import { itemsAt, targetOf } from '../format/targets';
import { addToGroup } from '../json/groups';
import { valueAt } from '../json/values';
import type { Check } from './problem';

/** `item` and `"outer"` reach no further. */
const MAX_ITEMS = 2;

/** How many items, at most, a top-level activity is started with: by a row's button, or by references inside loops. */
function itemsFromCallers(loaded: LoadedPage): Map<LoadedActivity, number> {
  const given = new Map<LoadedActivity, number>();
  const calls = new Map<LoadedActivity, { target: LoadedActivity; loops: number }[]>();
  const pending: [LoadedActivity, number][] = [];
  for (const reference of referencesOf(loaded)) {
    const { kind, role, activity } = reference;
    const target = kind === 'activity' && activity && role !== 'requires' ? targetOf(loaded, reference) : undefined;
    if (!activity || target?.kind !== 'activity') continue;
    const loops = role === 'rowAction' ? 1 : itemsAt(undefined, activity).length;
    pending.push([target.activity, loops]);
    if (role !== 'rowAction') addToGroup(calls, rootOf(activity), { target: target.activity, loops });
  }
  for (const [activity, count] of pending) {
    if (Math.min(count, MAX_ITEMS) <= (given.get(activity) ?? 0)) continue;
    given.set(activity, count);
    for (const { target, loops } of calls.get(activity) ?? []) pending.push([target, count + loops]);
  }
  return given;
}

export const adviseItems: Check = (loaded, _, { warn }) => {
  const given = itemsFromCallers(loaded);
  for (const reference of referencesOf(loaded)) {
    const { kind, activity, element, parameter, holder } = reference;
    // A shared parameter is read wherever it is wanted.
    if (kind !== 'item' || (!activity && !element)) continue;
    const count = itemsAt(parameter, activity).length + (activity ? (given.get(rootOf(activity)) ?? 0) : 0);
    if (!count) warn(reference, 'no-item', 'There is no "for each" and no row around this, so this value is empty.');
    else if (count === 1 && valueAt(holder, ['item']) === 'outer')
      warn(reference, 'no-item', 'There is no second item around the nearest one, so this value is empty.');
  }
};
