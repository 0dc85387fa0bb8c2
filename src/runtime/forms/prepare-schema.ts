import { asList, asText, entriesOf, isObject, keysOf, objectFrom, type JsonObject } from '../../model/json';
import { labelFrom } from '../../model/names';
import type { FormOptions } from './contract';

const BASE = 'https://schema.invalid/a/b/c/d/e/';
const HOLDS_DATA = new Set(['const', 'enum', 'default', 'examples']);

/** One schema that stands alone, with the required fields first and a readable title on each. */
export async function prepareSchema({ schema, readSibling }: FormOptions): Promise<JsonObject> {
  const siblings = new Map<string, string>();

  function localRef(ref: string, from: string): string {
    const [address = '', pointer = ''] = ref.split('#');
    const url = address && address !== schema.$id ? new URL(address, from).href : address ? BASE : from;
    if (url === BASE) return `#${pointer}`;
    if (!siblings.has(url)) siblings.set(url, `sibling${siblings.size}`);
    return `#/definitions/${siblings.get(url)}${pointer}`;
  }

  function prepared(value: unknown, from: string): unknown {
    if (Array.isArray(value)) return value.map((item) => prepared(item, from));
    if (!isObject(value)) return value;
    const required = asList(value.required as string[]);
    const entries = entriesOf(value).flatMap(([key, inner]): [string, unknown][] => {
      // Its ids and its draft would only confuse the validator, now that all is in one document.
      if (typeof inner === 'string')
        return key === '$id' || key === '$schema' ? [] : [[key, key === '$ref' ? localRef(inner, from) : inner]];
      if (key !== 'properties' || !isObject(inner)) return [[key, HOLDS_DATA.has(key) ? inner : prepared(inner, from)]];
      const names = keysOf(inner).toSorted((a, b) => Number(required.includes(b)) - Number(required.includes(a)));
      return [
        [
          key,
          objectFrom(
            names.map((name) => [
              name,
              { title: labelFrom(name.split('/').at(-1) || name), ...(prepared(inner[name], from) as object) },
            ]),
          ),
        ],
      ];
    });
    return objectFrom(entries);
  }

  const root = prepared(schema, BASE) as JsonObject;
  const definitions = { ...(root.definitions as JsonObject | undefined) };
  for (const [url, name] of siblings) {
    const depth = BASE.split('/').findIndex((part, index) => part !== url.split('/')[index]);
    const address = url.startsWith('https://schema.invalid/')
      ? '../'.repeat(BASE.split('/').length - 1 - depth) + url.split('/').slice(depth).join('/')
      : url;
    definitions[name] = prepared(await readSibling(address), url);
  }
  return { ...root, type: asText(root.type) ?? (root.$ref ? undefined : 'object'), definitions };
}

/** What was left blank is left out. */
export function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value)) {
    const items = value.map(withoutBlanks).filter((item) => item !== undefined);
    return items.length ? items : undefined;
  }
  if (!isObject(value)) return value === '' || value === null ? undefined : value;
  const entries = entriesOf(value)
    .map(([key, inner]) => [key, withoutBlanks(inner)] as const)
    .filter(([, inner]) => inner !== undefined);
  return entries.length ? objectFrom(entries) : undefined;
}
