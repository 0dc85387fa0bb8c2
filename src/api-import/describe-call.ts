// For an API without a description: one is written from the address of a search, and from what that answered.
import { SEARCH_NAME } from '../calls/lookups';
import type { Paging } from '../format/types';
import { textOf } from '../format/values/data';
import { entriesOf, isObject, objectFrom, valueAt, type JsonObject } from '../json/values';
import { listOperations, type Description, type Operation } from '../openapi/description';
import { jsonOrNothing } from '../openapi/reply';
import { Refusal } from '../project/project';
import { KEY_NAME } from './input-for';
import { pagedListPathIn, plainName } from './list-in-reply';
import { isPagingParameter, isPosition, isSize, pagingFor, valuesBeside } from './paging-for';
import { FORMAT_NAME } from './parameters-to-offer';

const [MAX_ITEMS, MAX_TEXT_LENGTH] = [3, 300];
/** What a reply repeats under one of these names is the parameter of that name. */
const ECHOED = /^(offset|skip|start|page|cursorMark)$/;
/** A larger `start` or `from` may be a year. */
const MAX_START = 999;

export interface DescribedCall {
  description: Description;
  /** What was made of the address, a sentence each. */
  notes: string[];
}

/** The address is somebody's own, so whatever may be a key counts as one. */
const isKey = (name: string): boolean =>
  KEY_NAME.test(name) || /(key|^auth|^sig|signature|^pass|^pwd|session(id)?|^jwt)$/.test(plainName(name));

/** A few of each list's items. What was read with a key may be private, and keeps only its shape. */
function exampleOf(value: unknown, isPrivate: boolean): unknown {
  if (Array.isArray(value)) return value.slice(0, MAX_ITEMS).map((item) => exampleOf(item, isPrivate));
  if (isObject(value)) return objectFrom(entriesOf(value).map(([key, inner]) => [key, exampleOf(inner, isPrivate)]));
  if (typeof value === 'string') return isPrivate ? 'Sample' : value.slice(0, MAX_TEXT_LENGTH);
  return isPrivate && (typeof value === 'number' || typeof value === 'bigint') ? 1 : value;
}

const inQuery = (name: string, schema: JsonObject, rest?: JsonObject): JsonObject => ({
  name,
  in: 'query',
  schema,
  ...rest,
});

/** The parameter that says which page is wanted, if that is what this name and value are. */
function positionFor(name: string, value: string): JsonObject | undefined {
  if (!isPosition({ name })) return undefined;
  const isSure = isPagingParameter({ name, location: 'query' });
  if (!/^\d+$/.test(value))
    return isSure
      ? inQuery(name, { type: 'string' }, value === '*' ? { description: 'It starts at *.' } : {})
      : undefined;
  if (isSure) return inQuery(name, { type: 'integer', ...(value === '0' && { minimum: 0 }) });
  // A start of 1, 11 or 21 counts from one, which an offset does not.
  const isOffset = Number(value) <= MAX_START && Number(value) % 5 === 0;
  return isOffset ? inQuery(name, { type: 'integer', minimum: 0 }) : undefined;
}

function parametersIn(query: URLSearchParams): JsonObject[] {
  const names = [...new Set(query.keys())].filter(Boolean);
  const words = names.find((name) => SEARCH_NAME.test(name));
  const text = { type: 'string' };
  return names.map((name) => {
    const values = query.getAll(name);
    const [value = ''] = values;
    if (name === words) return inQuery(name, text);
    const position = positionFor(name, value);
    if (position) return position;
    if (isKey(name)) return inQuery(name, { ...text, format: 'password' }, { required: true });
    if (values.length > 1) return inQuery(name, { type: 'array', items: text }, { 'x-fixed': values });
    // Where no name says which value is searched for, any may be.
    const isFixed = words !== undefined || isSize({ name }) || FORMAT_NAME.test(plainName(name));
    return isFixed
      ? inQuery(name, text, { 'x-fixed': value })
      : inQuery(name, { ...text, default: value }, { required: true });
  });
}

/** A first page is asked for without its number, but the reply often names that. */
function echoedPositions(reply: unknown): JsonObject[] {
  return valuesBeside(reply, pagedListPathIn(reply) ?? []).flatMap<JsonObject>(([path, value]) => {
    const name = String(path.at(-1));
    const isFirst = value === 0 || value === '*' || (value === 1 && name === 'page');
    return (ECHOED.test(name) && isFirst && positionFor(name, String(value))) || [];
  });
}

/** Nothing unless the address has a query, and its text is JSON with a list of records. */
export function describeCall(address: string, text: string): DescribedCall | undefined {
  const url = /^https?:/i.test(address) && URL.canParse(address) ? new URL(address) : undefined;
  const reply = url?.search ? jsonOrNothing(text) : undefined;
  const isDescription = ['openapi', 'swagger', 'swaggerVersion', 'asyncapi', 'paths', 'item'].some((key) =>
    valueAt(reply, [key]),
  );
  const list = isDescription ? undefined : pagedListPathIn(reply);
  if (!url || !list) return undefined;
  if (!isObject([valueAt(reply, list)].flat()[0]))
    throw new Refusal('That search found no records to go by. Paste the address of one that finds some.');

  const given = parametersIn(url.searchParams);
  const keys = given.filter(({ schema }) => valueAt(schema, ['format'])).map(({ name }) => name);
  const success: JsonObject = {
    description: 'What the search found.',
    content: { 'application/json': { example: exampleOf(reply, keys.length > 0) } },
  };
  const describe = (parameters: JsonObject[]): Description => ({
    openapi: '3.0.3',
    info: { title: url.hostname.replace(/^(api|www)\./, ''), version: '1' },
    servers: [{ url: url.origin }],
    paths: {
      [url.pathname]: { get: { operationId: 'search', summary: 'Search', parameters, responses: { 200: success } } },
    },
  });
  const pagingIn = (one: Description): Paging | undefined => pagingFor(listOperations(one)[0] as Operation, reply);
  const echoed = echoedPositions(reply).filter(({ name }) => !url.searchParams.has(String(name)));
  // A name that the reply repeats is a guess, so the address and the reply's own links come first.
  const candidates = [given, ...echoed.map((position) => [...given, position])].map(describe);
  const description = candidates.find(pagingIn) ?? describe(given);
  const paging = pagingIn(description);
  if (paging) success['x-paging'] = paging;

  const fixed = given.flatMap(({ name, 'x-fixed': value }) =>
    value === undefined ? [] : `${String(name)}=${textOf(value)}`,
  );
  const notes = [
    'This is the address of a search, so a description was written from it and from its reply.',
    paging
      ? `Pages are turned by ${paging.parameter ?? 'the address in the reply'}${paging.by === 'page' ? `, counted from ${paging.first ?? 1}` : ''}. Try that once in Live.`
      : 'Nothing in it says how to turn pages. If there are more, go Back and paste the address of the second page.',
    fixed.length ? `Every search sends ${fixed.join(', ')}.` : '',
    keys.length
      ? `The value of ${keys.join(', ')} is not kept, since a page cannot keep a secret: visitors type their own.`
      : 'The first records are kept in the project as a sample.',
  ];
  return { description, notes: notes.filter(Boolean) };
}
