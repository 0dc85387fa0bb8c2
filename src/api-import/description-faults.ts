// What is wrong with a description that can still be used, a sentence each.
import { entriesOf, fromPointer, isObject, keysOf, valueAt, type JsonObject } from '../json/values';
import { listOperations, METHODS, pointerOf, securitySchemesOf, type Description } from '../openapi/description';
import { declaredServer } from '../openapi/request';
import { securityOf } from '../openapi/security';
import { keyOf, serverOf, usableIds } from './operation-list';
import { referencesIn } from './references-in';
import { usableSchemes } from './schemes';
import { someOf } from './some-of';

/** This visits the whole description, so it is kept apart from listing the operations. */
export function faultsOf(description: Description): string[] {
  const operations = listOperations(description);
  const dangling = referencesIn(description)
    .map(({ $ref }) => $ref)
    .filter((ref) => ref.startsWith('#') && valueAt(description, fromPointer(pointerOf(ref))) === undefined);
  // YAML that is cut off still parses. It shows in that the sections at its end are gone.
  const isCutOff = dangling.some(
    (ref) => /^#\/(components|definitions)\//.test(ref) && !description[ref.split('/')[1] ?? ''],
  );
  const unreadable = keysOf(description.paths).filter(
    (path) => path.startsWith('/') && !isObject(valueAt(description, ['paths', path])),
  );
  const notOperations = keysOf(description.paths).flatMap((path) =>
    entriesOf(valueAt(description, ['paths', path]) as JsonObject)
      .filter(([key, value]) => valueAt(value, ['responses']) && !METHODS.includes(key.toLowerCase()))
      .map(([key]) => `"${key}" under ${path}`),
  );
  const ids = usableIds(operations);
  const repeated = operations.flatMap(({ definition: { operationId } }) =>
    typeof operationId === 'string' && operationId && !ids.has(operationId) ? operationId : [],
  );
  const [declared, usable] = [keysOf(securitySchemesOf(description)), usableSchemes(description)];
  const undeclared = operations
    .flatMap((operation) => securityOf(operation).flat())
    .filter((name) => !declared.includes(name));
  const server = serverOf(description);
  const elsewhere = operations.filter((operation) => {
    const own = declaredServer(operation);
    return own !== server && own.includes('//');
  });

  const faults: [readonly string[], (list: string) => string][] = [
    [
      dangling,
      (list) => `References to ${list} lead nowhere, and are left out.${isCutOff ? ' The file may be cut off.' : ''}`,
    ],
    [keysOf(description.webhooks), (list) => `The webhooks (${list}) are left out: a page cannot receive calls.`],
    [notOperations, (list) => `${list} is no HTTP method that OpenAPI knows there, and is left out.`],
    [unreadable, (list) => `Nothing can be read under ${list}.`],
    [repeated, (list) => `Several operations share an id (${list}). They are named by path and method instead.`],
    [
      undeclared,
      (list) => `Operations ask for ${list}, but it is not said how that key is sent. Add the key yourself.`,
    ],
    [
      declared.filter((name) => !usable.includes(name)),
      (list) => `A page cannot send the kind of key that ${list} stands for, so it gets no field.`,
    ],
    [
      server ? elsewhere.map((operation) => `${keyOf(operation)} (${declaredServer(operation)})`) : [],
      (list) =>
        `Another server is named for ${list}. A service has one server, so import these as a service of their own.`,
    ],
  ];
  return faults.flatMap(([items, sentence]) => (items.length ? sentence(someOf([...new Set(items)])) : []));
}
