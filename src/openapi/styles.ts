// How a value is written into a path, a query, a header or a form, for every style of OpenAPI 3 and Swagger 2.
import { asText, entriesOf, isObject, keysOf, type JsonObject } from '../json/values';
import { jsonText } from '../json/whole-numbers';
import { encode, isJsonType, plainText, presentItems } from './serialise';

/** `&`, `#`, `+` and `=` stay encoded even then: they would change the meaning of the query. An escape stays one. */
const encodeKeepingReserved = (text: string): string =>
  encode(text).replace(/%(3A|2F|3F|5B|5D|40|21|24|27|28|29|2A|2C|3B|25(?=[\da-f]{2}))/gi, decodeURIComponent);

const DELIMITERS = new Map([
  ['spaceDelimited', ' '],
  ['ssv', ' '],
  ['pipeDelimited', '|'],
  ['pipes', '|'],
  ['tsv', '\t'],
]);

interface Style {
  style: string;
  explode: boolean;
  value: unknown;
}

function styleOf(definition: JsonObject, value: unknown, fallback: string): Style {
  const [type] = keysOf(definition.content);
  if (type) return { style: fallback, explode: false, value: isJsonType(type) ? jsonText(value) : plainText(value) };
  // Swagger 2 writes the type beside the name, and joins with commas unless told otherwise.
  const format = asText(definition.collectionFormat) ?? (definition.type === 'array' ? 'csv' : undefined);
  const style = format ?? asText(definition.style) ?? fallback;
  return { style, explode: style === 'multi' || Boolean(definition.explode ?? style === 'form'), value };
}

const presentEntries = (object: JsonObject): [string, unknown][] =>
  entriesOf(object).filter(([, value]) => value != null);

function joined(value: unknown, style: string, escape: (text: string) => string): string {
  const items: unknown[] = isObject(value) ? presentEntries(value).flat() : presentItems(value);
  const delimiter = DELIMITERS.get(style);
  return items.map((item) => escape(plainText(item))).join(delimiter ? escape(delimiter) : ',');
}

/** For a path with `encode`; for a header with `String`. */
export function inlineValue(
  name: string,
  definition: JsonObject,
  given: unknown,
  escape: (text: string) => string,
): string {
  const { style, explode, value } = styleOf(definition, given, 'simple');
  const lead = style === 'label' ? '.' : style === 'matrix' ? ';' : '';
  const named = (text: string): string => (style === 'matrix' ? escape(name) + (text && `=${text}`) : text);
  if (!explode) return lead + named(joined(value, style, escape));
  const items = isObject(value)
    ? presentEntries(value).map(([key, item]) => `${escape(key)}=${escape(plainText(item))}`)
    : presentItems(value).map((item) => named(escape(plainText(item))));
  return lead + items.join(lead || ',');
}

/** Encoded `name=value` pairs for a query or a form. */
export function pairsOf(name: string, definition: JsonObject, given: unknown): string[] {
  const { style, explode, value } = styleOf(definition, given, 'form');
  const escape = definition.allowReserved ? encodeKeepingReserved : encode;
  const repeated = (key: string, items: unknown): string[] =>
    presentItems(items).map((item) => `${encode(key)}=${escape(plainText(item))}`);
  const deep = (key: string, item: unknown): string[] =>
    isObject(item)
      ? presentEntries(item).flatMap(([inner, part]) => deep(`${key}[${inner}]`, part))
      : repeated(key, item);
  if (style === 'deepObject') return deep(name, value);
  if (explode)
    return isObject(value)
      ? presentEntries(value).flatMap(([key, item]) => repeated(key, item))
      : repeated(name, value);
  return Array.isArray(value) && !value.length ? [] : [`${encode(name)}=${joined(value, style, escape)}`];
}

/** For `in: querystring`. Text for a form is taken as written. */
export function wholeQuery({ content }: JsonObject, value: unknown): string {
  if (!keysOf(content)[0]?.includes('urlencoded')) return encode(plainText(value));
  return isObject(value) ? pairsOf('', {}, value).join('&') : String(new URLSearchParams(plainText(value)));
}
