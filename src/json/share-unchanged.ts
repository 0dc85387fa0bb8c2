import { isObject, keysOf, own } from './values';
import { setOwn } from './nested';

/** Gives `next`, with each part that equals the same part of `previous` replaced by it. `next` is changed in place. */
export function shareUnchanged<T>(previous: unknown, next: T): T {
  if (previous === next) return next;
  if (Array.isArray(previous) && Array.isArray(next)) {
    next.forEach((item: unknown, index) => (next[index] = shareUnchanged(previous[index], item)));
    return isSameList(previous, next) ? (previous as T) : next;
  }
  if (!isObject(previous) || !isObject(next)) return next;
  const [previousKeys, keys] = [keysOf(previous), keysOf(next)];
  let isSame = previousKeys.length === keys.length;
  keys.forEach((key, index) => {
    const shared = shareUnchanged(own(previous, key), next[key]);
    if (shared !== next[key]) setOwn(next, key, shared);
    isSame &&= key === previousKeys[index] && shared === previous[key];
  });
  return isSame ? (previous as T) : next;
}

/** By identity, item by item. */
export const isSameList = (a: readonly unknown[] | undefined, b: readonly unknown[]): boolean =>
  a?.length === b.length && a.every((item, index) => item === b[index]);
