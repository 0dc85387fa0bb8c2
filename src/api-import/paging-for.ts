// How an operation hands out a long list. Wrong paging shows wrong things, so where that cannot be told there is none.
import type { Paging } from '../format/types';
import { entriesIn } from '../format/values/data';
import { formatValuePath } from '../json/value-path';
import { asText, keysOf, valueAt, type JsonObject, type JsonPath } from '../json/values';
import { parametersOf, resolve, type Operation, type OperationParameter } from '../openapi/description';
import { sampleReply } from '../openapi/sample';
import { schemaIn } from './input-for';
import { listPathIn, pagedListPathIn, plainName } from './list-in-reply';
import { allowedBy } from './shapes';

const PAGE = /^(current|selected)?page(number|num|no|index)?$/;
const OFFSET = /^(page|result)?(offset|skip)$/;
/** These are offsets only where the description says so: they may be years. */
const START = /^(start(index|at|row)?|from|first(result)?)$/;
const CURSOR = /^(page|next)?(cursor(mark)?|marker|after)$|^(page|next|nextpage|continuation|resumption)token$/;
const SIZE = /^(page)?(size|limit|length)$|perpage$|^(rows|top|max(results|items|records))$/;
const TOTAL =
  /^total(count|results?|items|elements|hits|records|entries|size)?$|^(numfound|odatacount|numbermatched|numberof(results|records)|hitcount|n(b|um)hits)$/;
const FROM_ZERO =
  /\b(zero|0)[- ](based|indexed)|(start(s|ing)?|beginning|counted|first page) (at|from|with|is) (0|zero)\b/i;
const FROM_ONE =
  /\b(one|1)[- ](based|indexed)|(start(s|ing)?|beginning|counted|first \w+) (at|from|with|is) (1|one)\b/i;

export const isSize = ({ name }: { name: string }): boolean => SIZE.test(plainName(name));

/** It may say which page is wanted. */
export const isPosition = ({ name }: { name: string }): boolean =>
  [PAGE, OFFSET, START, CURSOR].some((pattern) => pattern.test(plainName(name)));

export const isPagingParameter = (parameter: Pick<OperationParameter, 'name' | 'location'>): boolean =>
  parameter.location === 'query' &&
  (isSize(parameter) || [PAGE, OFFSET, CURSOR].some((pattern) => pattern.test(plainName(parameter.name))));

/** What a pager takes the place of. */
export const isTakenByPager = (parameter: OperationParameter, paging: Paging | undefined): boolean =>
  paging !== undefined &&
  (parameter.name === paging.parameter || (!parameter.required && isPagingParameter(parameter)));

/** The plain values around the list, nearest first. */
export function valuesBeside(reply: unknown, list: JsonPath): [JsonPath, unknown][] {
  const found: [JsonPath, unknown][] = [[[], reply]];
  for (const [path, value] of found)
    if (path.length < 4 && path.join() !== list.join() && !/facet|aggregation/i.test(String(path.at(-1))))
      for (const key of keysOf(value)) found.push([[...path, key], valueAt(value, [key])]);
  return found.filter(([, value]) => value === null || typeof value !== 'object');
}

/** `hits.total.value` and `next.href` are named by what holds them. */
const nameAt = (path: JsonPath): string => plainName(path.at(/^(value|href)$/.test(String(path.at(-1))) ? -2 : -1));

/** `length` is that of the list in a real reply. An example's numbers need not agree with its list. */
function totalIn(beside: readonly [JsonPath, unknown][], length = Infinity): JsonPath | undefined {
  const numbers = beside.filter(([, value]) => typeof value === 'number').map(([path]) => path);
  const hasSibling = (path: JsonPath, name: RegExp): boolean =>
    beside.some(([other]) => other.slice(0, -1).join() === path.slice(0, -1).join() && name.test(nameAt(other)));
  // A bare count is as often that of the page.
  return (
    numbers.find((path) => TOTAL.test(nameAt(path))) ??
    numbers.find((path) => nameAt(path) === 'count' && hasSibling(path, /^(previous|pages|endofrecords|perpage)$/)) ??
    beside.find(([path, value]) => nameAt(path) === 'count' && typeof value === 'number' && value > length)?.[0]
  );
}

function isNextAddress([path, value]: [JsonPath, unknown]): boolean {
  const name = nameAt(path);
  if (typeof value !== 'string' && value !== null) return false;
  if (/^(odata)?next(page)?(url|uri|link|href)$/.test(name)) return true;
  const isLink = path.some((key) => /^(_?links?|href)$/.test(String(key))) || /^(https?:\/)?\//.test(value ?? '');
  return /^next(page)?$/.test(name) && isLink;
}

const isNextCursor = ([path, value]: [JsonPath, unknown], parameter: string): boolean =>
  typeof value !== 'boolean' &&
  (/^(next(page)?(cursor(mark)?|token|marker)|endcursor|(continuation|resumption)token)$/.test(nameAt(path)) ||
    nameAt(path) === `next${plainName(parameter)}`);

function successOf({ description, definition }: Operation): JsonObject | undefined {
  const replies = definition.responses as JsonObject | undefined;
  return resolve(description, valueAt(replies, [keysOf(replies).find((key) => key.startsWith('2')) ?? '']));
}

const hasLinkHeader = (operation: Operation): boolean =>
  keysOf(successOf(operation)?.headers).some((name) => name.toLowerCase() === 'link');

interface Counter {
  name: string;
  words: string;
  /** The lowest value, where that is said. */
  first: number | undefined;
  isNumber: boolean;
}

function counterOf({ description }: Operation, { name, definition }: OperationParameter): Counter {
  const { shapes, common } = allowedBy(description, schemaIn(definition));
  const words = asText(definition.description ?? common.description) ?? '';
  const said = FROM_ZERO.test(words) ? 0 : FROM_ONE.test(words) ? 1 : /default\D{0,12}([01])\b/i.exec(words)?.[1];
  const first = [common.default, said, common.minimum].map(String).find((value) => value === '0' || value === '1');
  const isNumber = /^(integer|number)$/.test(shapes[0].type ?? '');
  return { name, words, first: first === undefined ? undefined : Number(first), isNumber };
}

/** A reply's `x-paging` says what its example is too short to show. */
function statedPaging(operation: Operation): Paging | undefined {
  const stated = successOf(operation)?.['x-paging'];
  return asText(valueAt(stated, ['by'])) ? (stated as Paging) : undefined;
}

const pathText = (path: JsonPath | undefined): string | undefined => formatValuePath(path ?? []) || undefined;

interface Clues extends Pick<Paging, 'items' | 'total'> {
  hasList: boolean;
  /** Each way that the parameters and the reply speak for, the surest first. */
  ways: Paging[];
}

function cluesIn(operation: Operation, seen: unknown): Clues {
  const query = parametersOf(operation).filter(({ location }) => location === 'query');
  const named = (pattern: RegExp): Counter[] =>
    query.filter(({ name }) => pattern.test(plainName(name))).map((parameter) => counterOf(operation, parameter));
  // Some APIs call their cursor "page".
  const page = named(PAGE).find(({ isNumber, words }) => isNumber || !/cursor|token|marker/i.test(words));
  const reply = seen ?? sampleReply(operation).value;
  const isEchoedAsZero = (name: string): boolean =>
    valuesBeside(seen, pagedListPathIn(seen) ?? []).some(([path, value]) => path.at(-1) === name && value === 0);
  const offset = [
    ...named(OFFSET).filter(({ words }) => !/time ?zone|UTC|byte/i.test(words)),
    ...named(START).filter(
      ({ name, first, words }) =>
        isEchoedAsZero(name) || (query.some(isSize) && (first === 0 || /offset|skip/i.test(words))),
    ),
  ].find(({ isNumber, first }) => isNumber && first !== 1);
  const [cursor] = named(CURSOR);

  const list = (page ?? offset ?? cursor) ? pagedListPathIn(reply) : listPathIn(reply);
  const beside = list ? valuesBeside(reply, list) : [];
  const address = pathText(beside.find(isNextAddress)?.[0]);
  const marker = cursor && pathText(beside.find((entry) => isNextCursor(entry, cursor.name))?.[0]);
  const byPage = page && { by: 'page' as const, parameter: page.name, first: page.first === 0 ? 0 : undefined };
  const byCursor = marker && {
    by: 'cursor' as const,
    parameter: cursor.name,
    next: marker,
    first: /[=\s"'`]\*/.test(cursor.words) ? '*' : undefined,
  };

  // An address in a reply may name another host than the one that was asked, so a parameter that is sure comes first.
  const ways: (Paging | undefined | false | '')[] = [
    page?.first !== undefined && byPage,
    offset && { by: 'offset', parameter: offset.name },
    !page && byCursor,
    address && { by: 'url', next: address },
    byPage,
    byCursor,
    hasLinkHeader(operation) && { by: 'linkHeader' },
  ];
  const total = totalIn(beside, seen === undefined ? undefined : entriesIn(valueAt(seen, list ?? [])).length);
  return {
    hasList: list !== undefined,
    ways: ways.flatMap((way) => way || []),
    items: pathText(list),
    total: pathText(total),
  };
}

/** `seen` is a real reply, which takes the place of the described one. */
export function pagingFor(operation: Operation, seen?: unknown): Paging | undefined {
  if (operation.method !== 'get') return undefined;
  const { hasList, ways, items, total } = cluesIn(operation, seen);
  const [way] = hasList ? ways : [];
  return statedPaging(operation) ?? (way && { ...way, items, total });
}

const USUAL_NAMES: Partial<Record<Paging['by'], RegExp[]>> = {
  page: [PAGE],
  offset: [OFFSET, START],
  cursor: [CURSOR, PAGE],
};

/** As much as can be told of a way of paging that the author has chosen. */
export function pagingBy(by: Paging['by'], operation: Operation, seen?: unknown): Paging {
  const { ways, items, total } = cluesIn(operation, seen);
  const [parameter] = (USUAL_NAMES[by] ?? []).flatMap((pattern) =>
    parametersOf(operation).flatMap(({ name }) => (pattern.test(plainName(name)) ? name : [])),
  );
  return { by, parameter, ...ways.find((way) => way.by === by), items, total };
}
