import type { LoadedPage } from '../../format/load-page';
import { nodesOf, serviceId, type NodeId, type ProcessNode } from '../../format/nodes';
import { wiresOf } from '../../format/wires';
import { addToGroup } from '../../json/groups';
import { memoize } from '../../json/memoize';
import { finish, memoizeWork, type Work } from '../../json/work';

type Detail<T> = (thing: T) => string | undefined;

/** For things that read the same as others: the first of the details that differs between all of them. */
function* marksAmong<T>(
  things: Iterable<T>,
  reading: (thing: T) => string,
  details: Detail<T>[],
): Work<Map<T, string>> {
  const alike = new Map<string, T[]>();
  for (const thing of things) yield addToGroup(alike, reading(thing), thing);
  const marks = new Map<T, string>();
  for (const twins of [...alike.values()].filter(({ length }) => length > 1)) {
    const telling = details.find((detail) => new Set(twins.map(detail)).size === twins.length);
    for (const twin of twins) marks.set(twin, telling?.(twin) ?? details.at(-1)?.(twin) ?? '');
    yield;
  }
  return marks;
}

/** Options with the same label get such a detail added to it. */
export function toldApart<T extends { label: string }>(options: readonly T[], ...details: Detail<T>[]): T[] {
  const marks = finish(marksAmong(options, ({ label }) => label, details));
  return options.map((option) =>
    marks.get(option) ? { ...option, label: `${option.label} (${marks.get(option)})` } : option,
  );
}

const firstUsesOf = memoize(
  (page: LoadedPage): ReadonlyMap<NodeId, NodeId> =>
    new Map(
      wiresOf(page)
        .toReversed()
        .map(({ from, to }) => [from, to]),
    ),
);

function placeOf(page: LoadedPage, node: ProcessNode): string | undefined {
  if (node.kind === 'activity') return node.activity.parent && `in ${node.activity.parent.value.title}`;
  const user = nodesOf(page).get(firstUsesOf(page).get(node.id) ?? '');
  return user ? `for ${user.title}` : 'not used yet';
}

export const marksOf = memoizeWork((page: LoadedPage): Work<ReadonlyMap<ProcessNode | undefined, string>> =>
  marksAmong(nodesOf(page).values(), ({ service, kind, title }) => `${serviceId(service)} ${kind} ${title}`, [
    (node) => placeOf(page, node),
    ({ name }) => name,
  ]),
);

/** For a node that shares its title with others of its service: where it is used, else its name. */
export const whichOne = (page: LoadedPage, id: NodeId): string | undefined => marksOf(page).get(nodesOf(page).get(id));
