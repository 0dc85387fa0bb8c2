import { groupBy } from '../../json/groups';

const MAX_SHOWN = 120;

interface Searchable {
  group: string;
  label: string;
  detail?: string;
  keywords?: string;
}

/** The items that hold every word of the query, under their headings: first those with them in their label. A long list is cut short. */
export function groupItems<Item extends Searchable>(
  items: readonly Item[],
  query: string,
): { groups: [string, Item[]][]; omitted: number } {
  const words = query.toLowerCase().split(/\s+/);
  const found = items.filter(({ group, label, detail = '', keywords = '' }) =>
    words.every((word) => `${label} ${detail} ${keywords} ${group}`.toLowerCase().includes(word)),
  );
  const isNamed = ({ label }: Item): number => Number(words.every((word) => label.toLowerCase().includes(word)));
  found.sort((a, b) => isNamed(b) - isNamed(a));
  const groups = groupBy(found.slice(0, MAX_SHOWN), ({ group }) => group);
  return { groups: [...groups], omitted: Math.max(found.length - MAX_SHOWN, 0) };
}
