// Which of an operation's parameters get an input, and which of those stand in plain view.
import { SEARCH_NAME } from '../calls/lookups';
import type { Paging, Parameter } from '../format/types';
import { asText } from '../json/values';
import { isBodyParameter, parametersOf, type Operation, type OperationParameter } from '../openapi/description';
import { isForbiddenHeader } from '../openapi/forbidden-headers';
import { sampleReply } from '../openapi/sample';
import { isJsonType } from '../openapi/serialise';
import { KEY_NAME, schemaIn } from './input-for';
import { plainName } from './list-in-reply';
import { isTakenByPager } from './paging-for';
import { allowedBy } from './shapes';

const LOCATIONS = ['path', 'query', 'querystring', 'header'];
/** Up to this many optional ones are all shown. Of more, a few are. */
const [FEW_ENOUGH, SHOWN_OF_MANY] = [4, 3];
/** What people look for records by, the most wanted first. */
const WANTED = [
  SEARCH_NAME,
  /^(query|filter)?(title|name|fullname)$/,
  /^(query|filter)?(author|creator)s?$/,
  /^(publication)?year$|^published(since|after)?$/,
  /^(resource|item)?type(id)?$|^(subject|tag|categor(y|ie))s?$/,
  /^(doi|persistentid)$/,
];

export const isSearchParameter = ({ name }: { name: string }): boolean => SEARCH_NAME.test(plainName(name));

/** Why a page cannot send it. */
export function whyNotSent({ name, location }: OperationParameter): string | undefined {
  if (location === 'cookie') return 'a page cannot set a cookie for another site';
  if (location === 'header' && isForbiddenHeader(name)) return 'browsers do not let a page set that header';
  return LOCATIONS.includes(location) ? undefined : `"${location}" is no place for a parameter`;
}

export const FORMAT_NAME = /^((output|response|result)?format|output|wt|f|fmt|retmode|alt)$/;

/**
 * What is always sent, and so gets no input: the parameter's `x-fixed`, or JSON where the reply would else come in a
 * format that the page cannot read as it is described.
 */
function fixedValueOf(operation: Operation, { name, location, definition }: OperationParameter): unknown {
  if (definition['x-fixed'] !== undefined) return definition['x-fixed'];
  if (location !== 'query' || !FORMAT_NAME.test(plainName(name))) return undefined;
  const { shapes, common } = allowedBy(operation.description, schemaIn(definition));
  const words = asText(definition.description ?? common.description) ?? '';
  const usual =
    asText(common.default) ?? /default\W+(?:(?:is|to)\W+)?(\w+)|(\w+) \(default/i.exec(words)?.slice(1).join('');
  if (!/^(xml|html|atom|rss)$/i.test(usual ?? '') || !isJsonType(sampleReply(operation).type)) return undefined;
  const choices = shapes[0].enum ?? words.toLowerCase().split(/\W+/);
  return choices.find((choice) => asText(choice)?.toLowerCase() === 'json');
}

export const fixedParameters = (operation: Operation): [name: string, source: Parameter][] =>
  parametersOf(operation).flatMap((parameter): [string, Parameter][] => {
    const constant = fixedValueOf(operation, parameter);
    return constant === undefined ? [] : [[parameter.name, { constant }]];
  });

export interface Offer {
  parameter: OperationParameter;
  isFolded: boolean;
}

/** Of the optional inputs, those that stand in plain view, the most wanted first. */
export function inFront<T extends { name: string }>(optional: readonly T[], isSmall: (one: T) => boolean): T[] {
  const wanted = WANTED.flatMap(
    (pattern) =>
      optional.find((it) => pattern.test(plainName(it.name)) && (pattern === SEARCH_NAME || isSmall(it))) ?? [],
  );
  return optional.length > FEW_ENOUGH ? wanted.slice(0, SHOWN_OF_MANY) : [...new Set([...wanted, ...optional])];
}

export function parametersToOffer(operation: Operation, paging: Paging | undefined): Offer[] {
  const offered = parametersOf(operation)
    .filter((parameter) => !isBodyParameter(parameter) && !whyNotSent(parameter) && !isTakenByPager(parameter, paging))
    .filter(({ name, location }) => location !== 'header' || !/^(accept|content-type)$/i.test(name))
    .filter((parameter) => fixedValueOf(operation, parameter) === undefined)
    .sort((a, b) => Number(b.required) - Number(a.required))
    // An activity has one source for each name, wherever the name occurs.
    .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);
  // A header is a matter between programs, unless it carries the visitor's key.
  const optional = offered.filter(
    ({ name, location, required, definition }) =>
      !required && !definition.deprecated && (location !== 'header' || KEY_NAME.test(name)),
  );
  // A list takes too much room to stand in front unasked.
  const isSmall = ({ definition }: OperationParameter): boolean =>
    allowedBy(operation.description, schemaIn(definition)).shapes.every(
      ({ type }) => type !== 'array' && type !== 'object',
    );
  const shown = new Set([...offered.filter(({ required }) => required), ...inFront(optional, isSmall)]);
  return [...new Set([...shown, ...offered])].map((parameter) => ({ parameter, isFolded: !shown.has(parameter) }));
}
