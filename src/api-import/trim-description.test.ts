import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonFileText } from '../json/write';
import { findOperation, listOperations, parametersOf, takesBody, type Operation } from '../openapi/description';
import { buildRequest } from '../openapi/request-body';
import { credentialsFor } from '../openapi/security';
import { referencesIn } from './references-in';
import { faultsOf } from './description-faults';
import { api, jsonBody } from './test-support/descriptions';
import { trimDescription } from './trim-description';

const some = <T>(item: fc.Arbitrary<T>) => fc.option(fc.array(item, { maxLength: 3 }), { nil: undefined });
const oneOf = <const T>(...values: T[]) => fc.constantFrom(...values);
// The last name is never defined, and the others need escaping in a pointer.
const NAMES = { A: 'A', 'b/c~': 'b~1c~0', 'd e%': 'd%20e%25' };
const refTo = (...homes: string[]) =>
  fc
    .tuple(oneOf(...homes), oneOf(...Object.values(NAMES), 'Gone'))
    .map(([home, name]) => ({ $ref: `#/${home}/${name}` }));
const named = (value: fc.Arbitrary<unknown>) =>
  fc.record(Object.fromEntries(Object.keys(NAMES).map((name) => [name, value])));

function descriptions(isSwagger: boolean) {
  const [schemas, parameters] = isSwagger
    ? ['definitions', 'parameters']
    : ['components/schemas', 'components/parameters'];
  const inner = fc.oneof(refTo(schemas, 'x-odd'), oneOf({ type: 'string' }, { type: 'integer', example: 7 }));
  const schema = fc.oneof(
    inner,
    fc.record({ properties: fc.dictionary(oneOf('a.b', 'c', '$ref'), inner), allOf: some(inner) }),
  );
  const written = fc.record(
    {
      name: oneOf('id', 'q', 'page[size]'),
      in: isSwagger ? oneOf('query', 'path', 'formData', 'body') : oneOf('query', 'path', 'header'),
      required: fc.boolean(),
      ...(isSwagger
        ? { collectionFormat: oneOf('csv', 'multi', 'pipes') }
        : { style: oneOf('form', 'pipeDelimited', 'label'), explode: fc.boolean() }),
      schema,
    },
    { requiredKeys: ['name', 'in'] },
  );
  const reference = refTo(parameters);
  const parameter = fc.oneof(
    written,
    reference,
    fc.tuple(written, reference).map(([a, b]) => ({ ...a, ...b })),
  );
  const security = some(oneOf(...Object.keys(NAMES)).map((name) => ({ [name]: [] })));
  const servers = some(oneOf({ url: 'https://a.example/v1' }, { url: '/relative' }));
  const types = oneOf('application/json', 'multipart/form-data', 'application/x-www-form-urlencoded', '*/*');
  const content = fc.record({ content: fc.dictionary(types, fc.record({ schema })) });
  const body = fc.oneof(content, refTo('components/requestBodies'));
  const operation = fc.record({
    parameters: some(parameter),
    security,
    responses: fc.record({ 200: isSwagger ? fc.record({ schema }) : body }),
    ...(isSwagger ? { consumes: some(types) } : { servers, requestBody: fc.option(body, { nil: undefined }) }),
  });
  const pathItem = fc.record(
    { get: operation, post: operation, parameters: some(parameter), servers },
    { requiredKeys: ['post'] },
  );
  const scheme = fc.oneof(
    oneOf(
      { type: 'apiKey', in: 'header', name: 'X-Key' },
      { type: 'apiKey', in: 'query', name: 'key' },
      { type: 'oauth2' },
    ),
    refTo('components/securitySchemes'),
  );
  const paths = fc.record({
    '/a/{id}': pathItem,
    '/b': fc.oneof(pathItem, fc.constant({ $ref: '#/paths/~1a~1%7Bid%7D' })),
  });
  const ofVersion = isSwagger
    ? {
        swagger: fc.constant(2),
        host: oneOf('a.example', undefined),
        basePath: oneOf('/v2', undefined),
        consumes: some(types),
        produces: some(types),
        definitions: named(schema),
        parameters: named(parameter),
        securityDefinitions: named(scheme),
      }
    : {
        openapi: fc.constant('3.1.0'),
        servers,
        components: fc.record({
          schemas: named(schema),
          parameters: named(parameter),
          requestBodies: named(body),
          securitySchemes: named(scheme),
        }),
      };
  return fc
    .record({ paths, security, 'x-odd': named(schema), ...ofVersion })
    .map((value) => JSON.parse(JSON.stringify(value)));
}

/** All that goes over the wire, or the reason why nothing does. */
function exchangeOf(operation: Operation) {
  try {
    const { headers, body, ...request } = buildRequest(operation, {
      parameters: new Map(parametersOf(operation).map(({ name }) => [name, ['a b', 'é/&']])),
      body:
        takesBody(operation) && operation.method === 'post'
          ? {
              parts: [
                ['a.b', 1],
                ['id', [2, 3]],
              ],
            }
          : undefined,
      server: undefined,
      credentials: credentialsFor(operation, new Map(Object.keys(NAMES).map((name, index) => [name, `key${index}`]))),
      descriptionUrl: 'https://site.example/openapi.json',
    });
    return { ...request, headers: [...headers], body: body instanceof FormData ? [...body] : body };
  } catch (error) {
    return (error as Error).message;
  }
}

test('cutting a description down changes no request, and leaves no reference dangling', () => {
  let sent = 0;
  const property = fc.property(
    fc.boolean().chain(descriptions),
    fc.infiniteStream(fc.boolean()),
    (description, ticks) => {
      const before = JSON.stringify(description);
      const chosen = listOperations(description).filter(() => ticks.next().value);
      const trimmed = JSON.parse(jsonFileText(trimDescription(description, chosen)));
      expect(listOperations(trimmed)).toHaveLength(chosen.length);
      for (const operation of chosen) {
        const exchange = exchangeOf(operation);
        expect(exchangeOf(findOperation(trimmed, operation)!)).toEqual(exchange);
        if (typeof exchange !== 'string') sent++;
      }
      expect(referencesIn(trimmed).filter(({ $ref }) => !$ref.startsWith('#/'))).toEqual([]);
      expect(faultsOf(trimmed).join()).not.toContain('lead nowhere');
      expect(JSON.stringify(description)).toBe(before);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 200 });
  expect(sent).toBeGreaterThan(200);
});

test('only what the chosen operations refer to comes along', () => {
  const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
  const schemas = { Map: { properties: { sheet: ref('Sheet') } }, Sheet: { items: ref('Map') }, Other: {} };
  const paths = {
    '/maps': { post: { requestBody: jsonBody(ref('Map')) }, put: { requestBody: jsonBody(ref('Other')) } },
  };
  const description = api(paths, { components: { schemas } });
  const trimmed: any = trimDescription(description, listOperations(description).slice(0, 1));
  expect(Object.keys(trimmed.paths['/maps'])).toEqual(['post']);
  expect(trimmed.components).toEqual({ schemas: { Map: schemas.Map, Sheet: schemas.Sheet } });
});
