import { parseValuePath } from './value-path';
import { isObject, own, type JsonObject } from './values';

/** Assigns under a user's name, `__proto__` included. */
export function setOwn<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/**
 * Each name is a path, unless it is one of the `literal` names. Values that come from elsewhere are never changed.
 * A part that is `undefined` is left out, and leaves no gap in a list.
 */
export function nestedObject(parts: readonly (readonly [string, unknown])[], literal: JsonObject = {}): JsonObject {
  const isList = parts.length > 0 && parts.every(([name]) => /^\[\d+\]/.test(name));
  const root = (isList ? [] : {}) as JsonObject;
  const made = new Set<unknown>([root]);
  const present = parts.filter(([, value]) => value !== undefined);
  for (const [name, value] of present) {
    const path = Object.hasOwn(literal, name) ? [name] : parseValuePath(name);
    let holder = root;
    path.forEach((key, depth) => {
      const next = path[depth + 1];
      if (next === undefined) return setOwn<unknown>(holder, String(key), value);
      const there = own(holder, String(key));
      const fresh = typeof next === 'number' ? [] : {};
      const inner = Array.isArray(there) ? there.slice() : isObject(there) ? { ...there } : fresh;
      made.add(inner);
      setOwn<unknown>(holder, String(key), inner);
      holder = inner as JsonObject;
    });
  }
  for (const list of present.length < parts.length ? made : [])
    if (Array.isArray(list)) list.splice(0, list.length, ...Object.values<unknown>(list));
  return root;
}
