import { rootOf, type LoadedActivity } from '../format/activities';
import type { LoadedPage } from '../format/load-page';
import { referencesOf } from '../format/references';
import type { ReferenceRole } from '../format/kinds/slots';
import { addToGroup } from '../json/groups';
import { memoize } from '../json/memoize';
import { targetOf } from '../format/targets';

type Links = Map<LoadedActivity, { role: ReferenceRole; target: LoadedActivity }[]>;

const linksOf = memoize((page: LoadedPage): Links => {
  const links: Links = new Map();
  for (const reference of referencesOf(page)) {
    const target = reference.kind === 'activity' && reference.activity ? targetOf(page, reference) : undefined;
    if (target?.kind !== 'activity' || !reference.activity) continue;
    addToGroup(links, rootOf(reference.activity), { role: reference.role, target: target.activity });
  }
  return links;
});

/** Whether one top-level activity is another, or runs or requires it, however indirectly. */
export function dependsOn(
  page: LoadedPage,
  from: LoadedActivity,
  to: LoadedActivity,
  roles: readonly ReferenceRole[] = ['executes', 'requires'],
): boolean {
  const reached = new Set([from]);
  for (const activity of reached) {
    for (const { role, target } of linksOf(page).get(activity) ?? []) if (roles.includes(role)) reached.add(target);
  }
  return reached.has(to);
}
