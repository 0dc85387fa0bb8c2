// How the operations of an earlier import relate to those of a new description.
import { asList, entriesOf, keysOf } from '../json/values';
import { findOperation, listOperations, parametersOf, type Description, type Operation } from '../openapi/description';
import { bodyContent, propertiesOf } from '../openapi/request-body';
import { schemaIn } from './input-for';
import { keyOf, serverOf, usableIds } from './operation-list';
import { isPosition, isSize, pagingFor } from './paging-for';
import { allowedBy } from './shapes';
import { someOf } from './some-of';

/** An author who set up paging that the description does not tell of has added its parameters, and still needs them. */
function withAddedPaging(old: Operation, now: Operation): Operation {
  const described = parametersOf(now);
  const added = parametersOf(old).filter(
    (it) =>
      it.location === 'query' &&
      !it.required &&
      (isPosition(it) || isSize(it)) &&
      !described.some(({ name }) => name === it.name),
  );
  if (!added.some(isPosition) || described.some(isPosition) || pagingFor(old)) return now;
  const kept = added.map(({ name, definition }) => {
    const { type } = allowedBy(old.description, schemaIn(definition)).shapes[0];
    const typed = now.description.swagger ? { type } : { schema: { type } };
    return { name, in: 'query', description: definition.description, ...typed };
  });
  const parameters = [...asList(now.definition.parameters as unknown[]), ...kept];
  return { ...now, definition: { ...now.definition, parameters } };
}

/** Each earlier operation with what it has become: the one at the same path and method, else the one with its id. */
export function counterparts(earlier: Description, description: Description): [Operation, Operation | undefined][] {
  const [before, after] = [listOperations(earlier), listOperations(description)];
  const [oldIds, newIds] = [usableIds(before), usableIds(after)];
  return before.map((old) => {
    const { operationId } = old.definition;
    const moved = oldIds.has(operationId) ? newIds.get(operationId) : undefined;
    const now = findOperation(description, old) ?? (moved && !findOperation(earlier, moved) ? moved : undefined);
    return [old, now && withAddedPaging(old, now)];
  });
}

const shapeOf = (operation: Operation): string[] => [
  ...parametersOf(operation).map(({ name, required }) => `${required ? 'required' : 'optional'} parameter ${name}`),
  ...entriesOf(bodyContent(operation)).flatMap(([type, media]) => [
    `body type ${type}`,
    ...keysOf(propertiesOf(operation.description, media?.schema)).map((name) => `body field ${name}`),
  ]),
];

function changesIn(old: Operation, now: Operation): string[] {
  const [before, after] = [new Set(shapeOf(old)), new Set(shapeOf(now))];
  const gained = [...after].filter((part) => !before.has(part));
  const lost = [...before].filter((part) => !after.has(part));
  return [
    keyOf(now) === keyOf(old) ? '' : `is now ${keyOf(now)}`,
    now.definition.deprecated && !old.definition.deprecated ? 'is now deprecated' : '',
    gained.length ? `gains ${someOf(gained)}` : '',
    lost.length ? `loses ${someOf(lost)}` : '',
  ].filter(Boolean);
}

export interface Comparison {
  /** A sentence each. */
  changes: string[];
  /** The key in the new description for each earlier one that is still there. */
  keys: Map<string, string>;
}

export function compare(earlier: Description, description: Description): Comparison {
  const pairs = counterparts(earlier, description);
  const changes = pairs.flatMap(([old, now]) => {
    const found = now ? changesIn(old, now) : [];
    return found.length ? `${keyOf(old)} ${found.join('; ')}.` : [];
  });
  const gone = pairs.flatMap(([old, now]) => (now ? [] : keyOf(old)));
  if (gone.length) changes.push(`No longer described, but kept as before: ${someOf(gone)}.`);
  const [was, is] = [serverOf(earlier), serverOf(description)];
  if (was && is && was !== is) changes.push(`The description now names the server ${is}. The service keeps its own.`);
  return { changes, keys: new Map(pairs.flatMap(([old, now]) => (now ? [[keyOf(old), keyOf(now)] as const] : []))) };
}
