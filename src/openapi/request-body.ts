import { asList, asText, entriesOf, isObject, keysOf, own, valueAt, type JsonObject } from '../json/values';
import { nestedObject } from '../json/nested';
import { isBodyParameter, parametersOf, resolve, type Description, type Operation } from './description';
import { jsonText } from '../json/whole-numbers';
import { fault } from '../text/wording';
import { multipart, type Part } from './multipart';
import type { BuiltRequest, RequestInput } from './request';
import { buildStyledHead } from './styled-request';
import { isBinary, isJsonType, isRecord, plainText, presentItems, type Body } from './serialise';
import { inlineValue, pairsOf } from './styles';

const MULTIPART = 'multipart/form-data';
const URLENCODED = 'application/x-www-form-urlencoded';
const JSON_TYPE = 'application/json';
/** JSON is YAML too, and descriptions name the last two where they do not care. */
const TAKES_JSON = /json|yaml|^text\/plain|octet-stream/i;

export const isFormType = (type: string): boolean => type.startsWith('multipart/') || type.startsWith(URLENCODED);

export const isBodyRequired = (operation: Operation): boolean =>
  resolve(operation.description, operation.definition.requestBody)?.required === true ||
  parametersOf(operation).some((parameter) => isBodyParameter(parameter) && parameter.required);

/** The bodies that an operation takes, by media type, as OpenAPI 3 would write them. */
export function bodyContent(operation: Operation): Record<string, JsonObject | undefined> {
  const { description, definition } = operation;
  const content = resolve(description, definition.requestBody)?.content;
  if (isObject(content)) return content as Record<string, JsonObject>;
  const parameters = parametersOf(operation);
  const consumes = asList((definition.consumes ?? description.consumes) as string[]);
  const fields = Object.fromEntries(
    parameters.filter(({ location }) => location === 'formData').map((field) => [field.name, field.definition]),
  );
  if (keysOf(fields).length) {
    const isMultipart =
      Object.values(fields).some(({ type }) => type === 'file') ||
      (consumes.includes(MULTIPART) && !consumes.includes(URLENCODED));
    const required = keysOf(fields).filter((name) => fields[name]?.required);
    return { [isMultipart ? MULTIPART : URLENCODED]: { schema: { properties: fields, required }, encoding: fields } };
  }
  const body = parameters.find(({ location }) => location === 'body')?.definition;
  return body ? Object.fromEntries((consumes.length ? consumes : [JSON_TYPE]).map((type) => [type, body])) : {};
}

/** A schema's properties, with those of the schemas that it is made of. */
export function propertiesOf(description: Description, schema: unknown, seen = new Set<unknown>()): JsonObject {
  const resolved = resolve(description, schema);
  if (!resolved || seen.has(resolved)) return {};
  seen.add(resolved);
  const parts = [resolved.allOf, resolved.oneOf, resolved.anyOf].flatMap((list) => asList(list as unknown[]));
  return Object.fromEntries(
    [...parts.map((part) => propertiesOf(description, part, seen)), resolved.properties as JsonObject].flatMap(
      entriesOf,
    ),
  );
}

function chooseType(types: readonly string[], whole: unknown, parts: readonly [string, unknown][]): string {
  const concrete = types.filter((type) => !type.includes('*'));
  if (parts.some(([, value]) => [value].flat().some(isBinary)))
    return concrete.find((type) => type.startsWith('multipart/')) ?? MULTIPART;
  if (isBinary(whole)) {
    const ownType = whole instanceof Blob ? whole.type : '';
    return (
      concrete.find((type) => type === ownType) ??
      concrete.find((type) => !isJsonType(type) && !isFormType(type)) ??
      concrete.find(isJsonType) ??
      (ownType || 'application/octet-stream')
    );
  }
  const isProse = typeof whole === 'string' && !/^\s*[[{]|^".*"$/.test(whole);
  return (
    concrete.find((type) => (isProse ? type.startsWith('text/') : isJsonType(type))) ??
    concrete.find(isJsonType) ??
    (typeof whole === 'string' ? undefined : concrete.find(isFormType)) ??
    concrete[0] ??
    (isProse ? 'text/plain' : JSON_TYPE)
  );
}

/** A part with its value, and with how the description wants it written. */
type Field = [name: string, encoding: JsonObject, value: unknown];

/** An object is JSON, and is marked so unless the description takes it as text. */
function partsOf([name, encoding, value]: Field, takesText: boolean): Part[] {
  const type = /^[\w.+-]+\/([\w.-]+\+)?json/i.exec(asText(encoding.contentType) ?? '')?.[0];
  const items = presentItems(value);
  if (items.some(isBinary))
    return items.map((item) => [name, item instanceof Blob ? item : new Blob([item as BlobPart])]);
  if (type) return [[name, jsonOf(value), type]];
  if (encoding.type === 'array' && encoding.collectionFormat !== 'multi')
    return items.length ? [[name, inlineValue(name, encoding, value, String)]] : [];
  return items.map((item) => [name, plainText(item), typeof item === 'object' && !takesText ? JSON_TYPE : undefined]);
}

/** Text is quoted, unless it is JSON already. */
function jsonOf(value: unknown): string {
  try {
    if (typeof value === 'string') JSON.parse(value);
    return plainText(value);
  } catch {
    return jsonText(value);
  }
}

const linesOf = (items: readonly unknown[]): string => items.map((item) => `${jsonText(item)}\n`).join('');

function formText([name, encoding, value]: Field): string[] {
  const isJson = isJsonType(asText(encoding.contentType) ?? '') && !encoding.style && !('explode' in encoding);
  return pairsOf(name, encoding, isJson ? jsonOf(value) : value);
}

type Encoded = Pick<BuiltRequest, 'body' | 'contents'> & { type?: string };

/** Without a type, the browser sets it. */
function encodeBody(operation: Operation, body: Body): Encoded {
  const { description } = operation;
  const content = bodyContent(operation);
  const whole = 'whole' in body ? body.whole : undefined;
  const parts = 'parts' in body ? body.parts : isRecord(whole) ? entriesOf(whole) : [];
  const type = chooseType(keysOf(content), whole, parts);
  const { schema, encoding } = own(content, type) ?? content['*/*'] ?? {};
  const properties = propertiesOf(description, schema);
  const fields = parts
    .filter(([, value]) => value != null)
    .map(([name, value]): Field => [name, (valueAt(encoding, [name]) ?? {}) as JsonObject, value]);
  if (whole instanceof FormData || whole instanceof URLSearchParams) return { body: whole };
  if (typeof whole === 'string') return { type, body: isJsonType(type) && type in content ? jsonOf(whole) : whole };
  if (isBinary(whole)) return { type, body: whole };
  if (isFormType(type) && !isBodyRequired(operation) && fields.every(([, , value]) => !presentItems(value).length))
    return {};
  if (type.startsWith('multipart/')) {
    const takesText = (name: string): boolean =>
      (resolve(description, own(properties, name)) ?? { type: 'string' }).type === 'string';
    const all = fields.flatMap((field) => partsOf(field, takesText(field[0])));
    return { ...multipart(all), contents: all.map(([, value]) => value) };
  }
  if (type.startsWith(URLENCODED)) return { type, body: fields.flatMap(formText).join('&') };
  const value = 'parts' in body ? nestedObject(parts, { ...properties, ...body.literal }) : whole;
  if (/ndjson|jsonl/i.test(type)) return { type, body: linesOf([value].flat()) };
  if (typeof value === 'object' && !TAKES_JSON.test(type))
    throw fault(
      'The server takes {type}, and these values cannot be written as that. Give the body as text or as a file.',
      { type },
    );
  return { type, body: jsonText(value) };
}

export function buildRequest(operation: Operation, input: RequestInput): BuiltRequest {
  const head = buildStyledHead(operation, input);
  const { method, headers } = head;
  const isBodiless = method === 'GET' || method === 'HEAD';
  if (input.body && isBodiless) throw new Error(`A browser cannot send a body with ${method}.`);
  if (!input.body && !isBodiless && isBodyRequired(operation))
    throw fault('This request needs a body, and there is nothing to send.');
  const { type, ...sent } = input.body ? encodeBody(operation, input.body) : {};
  if (type && (!headers.has('Content-Type') || type.includes('boundary='))) headers.set('Content-Type', type);
  return { ...head, ...sent };
}
