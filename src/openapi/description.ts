// Reads OpenAPI 3 and Swagger 2 as they are. A `$ref` is followed when it is used, never for the whole document.
import type { OperationPointer } from '../format/types';
import { asList, asText, entriesOf, fromPointer, isObject, keysOf, valueAt, type JsonObject } from '../json/values';
import { memoize } from '../json/memoize';

/** A parsed API description. Real ones are often invalid, so nothing about its shape is assumed. */
export type Description = JsonObject;

export const isDescription = (value: unknown): value is Description =>
  isObject(value) && Boolean(value.paths ?? value.openapi);

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

export interface Operation {
  description: Description;
  path: string;
  /** Lower case. */
  method: string;
  pathItem: JsonObject;
  definition: JsonObject;
}

export interface OperationParameter {
  name: string;
  /** `path`, `query`, `querystring`, `header` or `cookie`; in Swagger 2 also `body` and `formData`. */
  location: string;
  required: boolean;
  definition: JsonObject;
}

export function pointerOf(ref: string): string {
  try {
    return decodeURIComponent(ref.slice(1));
  } catch {
    return ref.slice(1);
  }
}

/** The last object of a chain of `$ref`s. It has a `$ref` itself where that dangles, loops or leaves the document. */
function chainEnd(description: Description, value: unknown): JsonObject | undefined {
  const seen = new Set<unknown>();
  let last: JsonObject | undefined;
  for (let next = value; isObject(next) && !seen.has(next);) {
    seen.add((last = next));
    const ref = asText(last.$ref);
    next = ref?.startsWith('#') && valueAt(description, fromPointer(pointerOf(ref)));
  }
  return last;
}

/** Follows local `$ref`s. Gives nothing for what dangles, loops, leaves the document or is not an object. */
export function resolve(description: Description, value: unknown): JsonObject | undefined {
  const end = chainEnd(description, value);
  return asText(end?.$ref) === undefined ? end : undefined;
}

/** The `$ref` that keeps a value from being resolved. */
export const brokenRef = (description: Description, value: unknown): string | undefined =>
  asText(chainEnd(description, value)?.$ref);

function operationsAt(description: Description, path: string): Operation[] {
  const written = valueAt(description, ['paths', path]);
  if (path.startsWith('x-') || !isObject(written)) return [];
  const pathItem = '$ref' in written ? { ...resolve(description, written), ...written } : written;
  return [
    ...entriesOf(pathItem).filter(([key]) => METHODS.includes(key.toLowerCase())),
    ...entriesOf(pathItem.additionalOperations as JsonObject),
  ].flatMap(([key, value]) => {
    const definition = resolve(description, value);
    return definition ? [{ description, path, method: key.toLowerCase(), pathItem, definition }] : [];
  });
}

export function listOperations(description: Description): Operation[] {
  return keysOf(description.paths).flatMap((path) => operationsAt(description, path));
}

/** Where an id repeats, the first has it. */
const operationsById = memoize(
  (description: Description): Map<unknown, Operation> =>
    new Map(
      listOperations(description)
        .reverse()
        .map((operation) => [operation.definition.operationId, operation]),
    ),
);

/** Path and method win over the id, since ids repeat in real descriptions. */
export function findOperation(
  description: Description,
  { path, method, operationId }: OperationPointer,
): Operation | undefined {
  if (typeof path === 'string' && typeof method === 'string') {
    return operationsAt(description, path).find((operation) => operation.method === method.toLowerCase());
  }
  return operationId ? operationsById(description).get(operationId) : undefined;
}

/** `{id}`, also with a regular expression after the name, as in `{id:.+}`. */
export const PATH_VARIABLE = /\{\s*([^{}:\s]+)\s*(?::(?:[^{}]|\{[^}]*\})*)?\}/g;

/** Those of the path and of the operation; the operation's win. A variable of the path counts even where undeclared. */
export function parametersOf({ description, path, pathItem, definition }: Operation): OperationParameter[] {
  const found = new Map<string, OperationParameter>();
  for (const written of [pathItem, definition].flatMap(({ parameters }) => asList(parameters as unknown[]))) {
    const parameter = resolve(description, written);
    const [name, location] = [
      asText(parameter?.name),
      asText(parameter?.in)?.toLowerCase().replace('formdata', 'formData'),
    ];
    if (!parameter || name === undefined || !location) continue;
    found.set(`${location} ${name}`, {
      name,
      location,
      required: location === 'path' || parameter.required === true,
      definition: parameter,
    });
  }
  const variables = [...path.matchAll(PATH_VARIABLE)].map(([, name = '']) => name);
  for (const name of variables)
    if (!found.has(`path ${name}`))
      found.set(`path ${name}`, { name, location: 'path', required: true, definition: {} });
  return [...found.values()].filter(({ name, location }) => location !== 'path' || variables.includes(name));
}

export const isWrite = ({ method }: Operation): boolean => !/^(get|head|options)$/.test(method);

export const isBodyParameter = ({ location }: OperationParameter): boolean =>
  location === 'body' || location === 'formData';

export function takesBody(operation: Operation): boolean {
  return isObject(operation.definition.requestBody) || parametersOf(operation).some(isBodyParameter);
}

export function securitySchemesOf(description: Description): JsonObject {
  const schemes = valueAt(description, ['components', 'securitySchemes']) ?? description.securityDefinitions;
  return isObject(schemes) ? schemes : {};
}
