import { expect, test } from 'vitest';
import { checkProjectPage } from '../check/check-project';
import { serviceId } from '../format/nodes';
import { loadProjectPage } from '../project/project-page';
import { findOperation, parametersOf } from '../openapi/description';
import { declaredServer } from '../openapi/request';
import { securityOf } from '../openapi/security';
import { bridgeFiles, type BridgeOptions } from './bridge-files';
import { describeChoice } from './describe-choice';
import { compare } from './import-again';
import { importApi } from './import-api';
import { listForImport, schemesAskedBy } from './operation-list';
import { api, inQuery, jsonBody, text } from './test-support/descriptions';

/** Imports all of `first`, then `second` into the same service with `keys` ticked. */
function importTwice(first, second, keys: string[] = [], options: BridgeOptions = {}) {
  const before = bridgeFiles(first, { page: true, ...options }).files;
  const page = loadProjectPage(before, 'page.json')!;
  const earlier = JSON.parse(before.get('openapi.json')!);
  const list = listForImport(second);
  const ticked = list.operations.filter(({ key }) => keys.includes(key));
  const { files } = importApi(page, {
    ...describeChoice(second, { keys, schemes: schemesAskedBy(list.operations, list), earlier }),
    operations: new Map(ticked.map((operation) => [operation.proposal, operation])),
    into: { service: serviceId(page.services[0]) },
    makesActivities: true,
  });
  expect(checkProjectPage(files, 'page.json').filter(({ severity }) => severity === 'error')).toEqual([]);
  const json = (file: string) => JSON.parse(files.get(file)!);
  return {
    page: json('page.json'),
    isPageUnchanged: files.get('page.json') === before.get('page.json'),
    changed: [...files.keys()].filter((file) => files.get(file) !== before.get(file)),
    changes: compare(earlier, second).changes,
    operationOf: (name: string) =>
      findOperation(json('openapi.json'), json('bridge.json').capabilities[name].operation)!,
  };
}

const list = { operationId: 'list' };

test('the same description changes nothing', () => {
  const description = api(
    { '/maps': { parameters: [inQuery('q')], get: list, post: { requestBody: jsonBody({ $ref: '#/x-map' }) } } },
    { 'x-map': { properties: { title: text } } },
  );
  expect(importTwice(description, description)).toMatchObject({ changed: [], changes: [] });
});

test('an added operation gets its own block, below what was there', () => {
  const { page } = importTwice(api({ '/maps': { get: list } }), api({ '/maps': { get: list, put: {} } }), [
    'PUT /maps',
  ]);
  expect(page.services.archive.ui.sections.input.blocks.map(({ items }) => items)).toEqual([
    ['server_url'],
    ['run_list'],
    ['run_put_maps'],
  ]);
});

test('changed values are told', () => {
  const version = (parameter: object, field: string) =>
    api({ '/maps': { post: { parameters: [parameter], requestBody: jsonBody({ properties: { [field]: text } }) } } });
  const { changes, isPageUnchanged } = importTwice(
    version(inQuery('q'), 'name'),
    version(inQuery('year', text, true), 'title'),
  );
  expect(changes).toEqual([
    'POST /maps gains required parameter year, body field title; loses optional parameter q, body field name.',
  ]);
  expect(isPageUnchanged).toBe(true);
});

test('paging parameters that an author added stay, but not those that the API has dropped', () => {
  const version = (names: string[], example?: object) =>
    api({
      '/maps': {
        get: {
          ...list,
          parameters: names.map((name) => inQuery(name, { type: 'integer' })),
          responses: { 200: jsonBody({}, example) },
        },
      },
    });
  const namesAfter = (first, second) =>
    parametersOf(importTwice(first, second).operationOf('_list')).map(({ name }) => name);
  const completed = version(['year', 'start', 'rows']);
  expect(namesAfter(completed, version(['year']))).toEqual(['year', 'start', 'rows']);
  expect(importTwice(completed, version(['year'])).changes).toEqual([]);
  expect(namesAfter(completed, version(['page']))).toEqual(['page']);
  expect(compare(version(['page'], [{}]), version([], [{}])).changes).toEqual([
    'GET /maps loses optional parameter page.',
  ]);
});

test('a capability follows its operation to a new path, and keeps it under a new id', () => {
  const first = api({ '/maps': { get: list }, '/sheets': { get: { operationId: 'sheets' } } });
  const second = api({ '/v2/maps': { get: list }, '/sheets': { get: { operationId: 'listSheets' } } });
  const { operationOf, changes, isPageUnchanged } = importTwice(first, second);
  expect([operationOf('_list').path, operationOf('_sheets').definition.operationId]).toEqual([
    '/v2/maps',
    'listSheets',
  ]);
  expect(changes).toEqual(['GET /maps is now GET /v2/maps.']);
  expect(isPageUnchanged).toBe(true);
});

test('an operation that is gone is kept with its own parts, and so is the server', () => {
  const version = (method: string, name: string, url: string) =>
    api(
      { '/maps': { parameters: [{ $ref: '#/components/parameters/P' }], [method]: {} } },
      { components: { parameters: { P: inQuery(name) } }, servers: [{ url }] },
    );
  const { operationOf, changes } = importTwice(
    version('get', 'old', 'https://a.example'),
    version('put', 'new', 'https://b.example'),
    ['PUT /maps'],
  );
  expect(['_get_maps', '_put_maps'].map((name) => parametersOf(operationOf(name)).map((it) => it.name))).toEqual([
    ['old'],
    ['new'],
  ]);
  expect(declaredServer(operationOf('_put_maps'))).toBe('https://a.example');
  expect(changes).toEqual([
    expect.stringMatching(/kept as before: GET \/maps/),
    expect.stringContaining('https://b.example'),
  ]);
});

test.each([
  ['still names no scheme', {}],
  [
    'names the same scheme otherwise',
    { security: [{ token: [] }], components: { securitySchemes: { token: { type: 'oauth2' } } } },
  ],
  ['is Swagger 2', { openapi: undefined, swagger: '2.0' }],
])('an added key keeps its field where the new description %s', (_, rest) => {
  const [first, second] = [api({ '/maps': { get: list } }), api({ '/maps': { get: list, put: {} } }, rest)];
  const { operationOf, page } = importTwice(first, second, ['PUT /maps'], { key: { kind: 'bearer' } });
  expect(['_list', '_put_maps'].map((name) => securityOf(operationOf(name)))).toEqual([[['ApiKey']], [['ApiKey']]]);
  expect(Object.keys(page.process.instance.services.archive.bridge.authorization)).toEqual(['ApiKey']);
});

test('a name that the bridge has is refused', () =>
  expect(() =>
    importTwice(api({ '/maps': { get: list } }), api({ '/maps': { get: {} }, '/b': { get: list } }), ['GET /b']),
  ).toThrow('The bridge has a capability _list already.'));
