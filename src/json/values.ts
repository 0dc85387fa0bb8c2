export type JsonPath = readonly (string | number)[];
export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Files are read before they are checked, so a value declared as text may be anything. */
export function asText(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** Likewise for a value declared as a list. */
export function asList<T>(value: readonly T[] | undefined): readonly T[] {
  return Array.isArray(value) ? (value as readonly T[]) : [];
}

/** Looks up a user's name without finding `constructor` and its kin. */
export function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

// JavaScript lists keys such as "10" and "2" first and by number. File order decides run order, so it is kept aside.
const fileOrder = new WeakMap<object, readonly string[]>();

export function objectFrom<T>(entries: readonly (readonly [string, T])[]): Record<string, T> {
  const object = Object.fromEntries(entries);
  if (entries.some(([key]) => /^\d+$/.test(key))) fileOrder.set(object, [...new Set(entries.map(([key]) => key))]);
  return object;
}

/** The keys in file order; none for what is not an object. */
export function keysOf(record: unknown): readonly string[] {
  return isObject(record) ? (fileOrder.get(record) ?? Object.keys(record)) : [];
}

export function entriesOf<T>(record: Readonly<Record<string, T>> | undefined): [string, T][] {
  return keysOf(record).map((key) => [key, record?.[key] as T]);
}

/** The entries that are objects, for walking a document that has not passed the schema. */
export function objectEntries<T extends object>(record: Readonly<Record<string, T>> | undefined): [string, T][] {
  return entriesOf(record).filter(([, value]) => isObject(value));
}

export function valueAt(root: unknown, path: JsonPath): unknown {
  let value = root;
  for (const key of path) {
    if (typeof value !== 'object' || value === null) return undefined;
    value = own(value as JsonObject, String(key));
  }
  return value;
}

export function toPointer(path: JsonPath): string {
  let pointer = '';
  for (const key of path)
    pointer += `/${/[~/]/.test(`${key}`) ? `${key}`.replaceAll('~', '~0').replaceAll('/', '~1') : key}`;
  return pointer;
}

export function fromPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

export function startsWithPath(path: JsonPath, prefix: JsonPath): boolean {
  return prefix.length <= path.length && prefix.every((key, index) => String(key) === String(path[index]));
}
