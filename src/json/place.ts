import { startsWithPath, toPointer, valueAt, type JsonPath } from './values';

/** Where a value stands: a file, and a path in its JSON. */
export interface Place {
  file: string;
  path: JsonPath;
}

export interface Located<T> extends Place {
  value: T;
}

export function placeAt(place: Place, ...keys: JsonPath): Place {
  return { file: place.file, path: [...place.path, ...keys] };
}

/** What stands under `keys`, typed as the caller expects it. */
export function locatedAt<T>(parent: Located<unknown>, ...keys: JsonPath): Located<T | undefined> {
  return { ...placeAt(parent, ...keys), value: valueAt(parent.value, keys) as T | undefined };
}

export const up = ({ file, path }: Place, levels: number): Place => ({
  file,
  path: path.slice(0, path.length - levels),
});

export const beside = ({ file, path }: Place, key: string): Place => ({ file, path: path.with(-1, key) });

export const placeKey = ({ file, path }: Place): string => `${file}#${toPointer(path)}`;

export const isSamePlace = (a: Place | undefined, b: Place): boolean =>
  a?.file === b.file && a.path.length === b.path.length && startsWithPath(a.path, b.path);
