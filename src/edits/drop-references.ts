import type { Reference } from '../format/references';
import { distinctBy } from '../json/groups';
import { beside, placeKey, up, type Place } from '../json/place';
import { valueAt } from '../json/values';
import { documentOf, type Files, type Patch } from '../project/project';
import { loseValues } from './lose-values';
import { membersOf, type Removal } from './removal';

/** The least that has to go with a reference, other than to a value, for the document to stay valid. */
function removalsFor(reference: Reference): Removal[] {
  const { role, path } = reference;
  switch (role) {
    case 'trigger':
      return ['triggerActivity', 'triggerSequence', 'activityService'].map((key) => beside(reference, key));
    case 'executes':
      return ['serviceName', 'activityName'].map((key) => beside(reference, key));
    case 'requires':
    case 'rowAction':
      return [{ ...up(reference, 1), prunes: true }];
    case 'stores':
      return [up(reference, 1)];
    case 'link':
      return [{ ...up(reference, 1), prunes: path.at(-3) === 'authorization' }];
    case 'value':
      return [];
    default:
      return [
        {
          ...up(reference, 0),
          prunes: role === 'autoAction' || (role === 'autostart' && typeof path.at(-1) === 'number'),
        },
      ];
  }
}

interface Dropping {
  /** Whatever else is to go. */
  more?: readonly Removal[];
  /** The holes of a template stay in its text, open for another wire. */
  keepsHoles?: boolean;
}

/** Removes references, in an order that leaves list indices valid. */
export function dropPatches(
  files: Files,
  references: readonly Reference[],
  { more = [], keepsHoles = false }: Dropping = {},
): Patch[] {
  const valueOf = ({ file, path }: Place): unknown => valueAt(documentOf(files, file), path);
  const values = loseValues(
    references.flatMap(({ role, parameter }) => (role === 'value' && parameter ? parameter : [])),
    valueOf,
    keepsHoles,
  );
  const places = new Map<string, Removal>(
    [...references.flatMap(removalsFor), ...values.removals, ...more].map((removal) => [placeKey(removal), removal]),
  );
  const emptiedHolders = (members: readonly Place[]): Place[] =>
    distinctBy(
      members.map((member) => up(member, 1)),
      placeKey,
    ).filter((holder) => membersOf(holder, valueOf(holder)).every((member) => places.has(placeKey(member))));
  for (const items of emptiedHolders(references.filter(({ kind }) => kind === 'element'))) {
    const block = up(items, 1);
    places.set(placeKey(block), { ...block, prunes: true });
  }
  for (const holder of emptiedHolders([...places.values()].filter(({ prunes }) => prunes)))
    places.set(placeKey(holder), holder);

  // An activity has to execute something, so a reference that loses its target becomes one that does nothing yet.
  const emptied = references
    .filter(({ role }) => role === 'executes')
    .map((reference) => ({ ...beside(reference, 'moduleFunction'), value: '' }));
  const rewrites = [...emptied, ...values.rewrites];
  const gone = new Set([...places.keys(), ...rewrites.map(placeKey)]);
  const isOutermost = (place: Place): boolean =>
    !place.path.some((_, level) => gone.has(placeKey(up(place, level + 1))));
  const lastIndex = ({ path }: Place): number =>
    typeof path.at(-1) === 'number' ? Number(path.at(-1)) : Number.MAX_SAFE_INTEGER;
  const removed = [...places.values()]
    .filter(isOutermost)
    .sort((a, b) => b.path.length - a.path.length || lastIndex(b) - lastIndex(a));
  return [
    ...rewrites.filter(isOutermost).map((rewrite): Patch => ({ op: 'set', ...rewrite })),
    ...removed.map(({ file, path }): Patch => ({ op: 'remove', file, path })),
  ];
}
