// What all ways of writing a value into a request have in common.
import { isObject, type JsonObject } from '../json/values';
import { jsonText } from '../json/whole-numbers';

/** A whole body, or its named parts. A name that is a key of `literal` is no path. */
export type Body = { whole: unknown } | { parts: [string, unknown][]; literal?: JsonObject };

export const isBinary = (value: unknown): value is Blob | ArrayBuffer =>
  value instanceof Blob || value instanceof ArrayBuffer || ArrayBuffer.isView(value);

/** An object with named values, which a file is not. */
export const isRecord = (value: unknown): value is JsonObject => isObject(value) && !isBinary(value);

export const isJsonType = (type: string): boolean => /[/+]json\s*(;|$)/i.test(type);

export const plainText = (value: unknown): string => (typeof value === 'string' ? value : jsonText(value));

export const encode = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Cs}/gu, '\uFFFD')).replace(
    /[!'()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  );

export const presentItems = (value: unknown): unknown[] => [value].flat().filter((item) => item != null);
