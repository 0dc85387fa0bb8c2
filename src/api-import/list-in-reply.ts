// Where a reply keeps its list, judged by a sample of it.
import { isObject, keysOf, valueAt, type JsonPath } from '../json/values';

const MAX_DEPTH = 3;
const WRAPPER =
  /^(data|items|(search.?)?results?(.?(list|set))?|hits|records|entries|content|docs|rows|value|message|response|_embedded)$/i;
/** What stands beside a list and is about it. */
const BOOKKEEPING =
  /^_*(meta(data)?|links?|included|errors?|warnings?|facets?|aggregations?|status|success|ok|kind|etag|object|help|query|sort\w*|self|first|last|start\w*|size|limit|offset|took)$|total|count|pag(e|ing|ination)|cursor|next|prev|more|token|context/i;

const isBookkeeping = (key: string): boolean => BOOKKEEPING.test(key.replace(/account|country/gi, ''));

/** Keys are compared without their case and their dashes. */
export const plainName = (key: unknown): string =>
  String(key)
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');

/** Under a usual name such as `items`, or else the only thing in the reply that is not about the list. */
export function listPathIn(value: unknown, depth = 0): JsonPath | undefined {
  if (Array.isArray(value)) return [];
  // A record may hold a list of its own.
  if (!isObject(value) || depth >= MAX_DEPTH || 'id' in value) return undefined;
  const others = keysOf(value).filter((key) => !isBookkeeping(key));
  for (const key of others.length === 1 ? others : others.filter((name) => WRAPPER.test(name))) {
    const inner = listPathIn(value[key], depth + 1);
    if (inner) return [key, ...inner];
  }
  return undefined;
}

/** The paths to lists of records, outside what is about the list. */
function recordListsIn(value: unknown, above: JsonPath = []): JsonPath[] {
  if (Array.isArray(value)) return isObject(value[0]) ? [above] : [];
  if (!isObject(value) || above.length >= MAX_DEPTH || 'id' in value) return [];
  return keysOf(value).flatMap((key) => (isBookkeeping(key) ? [] : recordListsIn(value[key], [...above, key])));
}

/**
 * Of an operation that pages, the only list of records counts under any name. So does a sole `data`, since descriptions
 * often show one item where a list is sent.
 */
export function pagedListPathIn(value: unknown): JsonPath | undefined {
  const [only = '', ...others] = keysOf(value).filter((key) => !isBookkeeping(key));
  const item = valueAt(value, [only]);
  const isItem = only === 'data' && !others.length && keysOf(item).includes('attributes');
  const lists = recordListsIn(value);
  return listPathIn(value) ?? (isItem ? [only] : lists.length === 1 ? lists[0] : undefined);
}
