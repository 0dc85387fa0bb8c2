import { describe, expect, test } from 'vitest';
import { checkProjectPage } from '../check/check-project';
import { listOperations } from '../openapi/description';
import { securityOf } from '../openapi/security';
import { bridgeFiles, type BridgeOptions } from './bridge-files';
import { api, inQuery, jsonBody, text } from './test-support/descriptions';

function pageFor(description, options: BridgeOptions = {}) {
  const { files, warnings } = bridgeFiles(description, { page: true, ...options });
  expect(checkProjectPage(files, 'page.json')).toEqual([]);
  const json = (file: string) => JSON.parse(files.get(file)!);
  const service = json('page.json').process.instance.services.archive;
  return { ...service, warnings, capabilities: json('bridge.json').capabilities, description: json('openapi.json') };
}

const uiFor = (definition: object, rest?: object) =>
  pageFor(api({ '/maps': { post: { operationId: 'save', ...definition } } }, rest)).ui;
const formFor = (schema: object, example?: unknown, rest?: object) =>
  uiFor({ requestBody: jsonBody(schema, example) }, rest).forms?.save_body.schema;

describe('choosing operations', () => {
  const description = api({
    '/a': { get: { operationId: 'first' }, put: { operationId: 'twice' } },
    '/b': { put: { operationId: 'twice' }, get: { requestBody: jsonBody(text) } },
  });

  test('all of them, but for what a browser cannot send', () => {
    const { capabilities, warnings } = pageFor(description);
    expect(capabilities).toEqual({
      _first: { operation: { operationId: 'first' } },
      _put_a: { operation: { path: '/a', method: 'put' } },
      _put_b: { operation: { path: '/b', method: 'put' } },
    });
    expect(warnings[0]).toBe('GET /b is left out. A browser cannot send a GET with a body.');
  });

  test('by id, or by method and path', () =>
    expect(Object.keys(pageFor(description, { operations: ['put /b', 'first'] }).capabilities)).toEqual([
      '_put_b',
      '_first',
    ]));

  test.each([
    ['third', /no operation "third"/],
    ['twice', /Name one of: PUT \/a, PUT \/b/],
    ['GET /b', /GET with a body/],
  ])('%s is refused', (wanted, message) =>
    expect(() => bridgeFiles(description, { operations: [wanted] })).toThrow(message),
  );
});

describe('fields', () => {
  test('follow the type, also behind a wrapper or in a list', () => {
    const { selects, checkBoxes, inputFields } = uiFor({
      parameters: [
        inQuery('scale', { enum: [50, 100], default: 100 }, true),
        inQuery('kinds', { type: 'array', items: { enum: ['sea'] } }),
        inQuery('folded', { anyOf: [{ type: 'boolean' }, { type: 'null' }], default: true }),
        inQuery('flat', { type: 'boolean', default: true }, true),
        inQuery('sheet', { type: 'string', default: 'A1' }, true),
      ],
    });
    expect(selects.save_scale).toMatchObject({ default: '100', options: [{ value: '50' }, { value: '100' }] });
    expect(selects.save_kinds).toMatchObject({ multiple: true, options: [{ value: 'sea' }] });
    expect(selects.save_folded.options.map(({ label }) => label)).toEqual(['Default: Yes', 'Yes', 'No']);
    expect(checkBoxes).toEqual({ save_flat: { label: 'Flat', default: true } });
    expect(inputFields).toEqual({
      server_url: { label: 'Server', default: 'https://archive.example' },
      save_sheet: { label: 'Sheet', default: 'A1', required: true },
    });
  });

  test('leave the type of the body to the runtime', () => {
    const parameters = [{ name: 'Content-Type', in: 'header', required: true }];
    const { files } = bridgeFiles(api({ '/maps': { post: { parameters } } }), { page: true });
    expect(files.get('page.json')).not.toContain('Content-Type');
  });

  test('are secret where a parameter is a key, and never take its default', () => {
    const names = ['api_key', 'access_token', 'pageToken', 'sort_key'];
    const { inputFields } = uiFor({ parameters: names.map((name) => inQuery(name, { default: 'given' }, true)) });
    expect(
      Object.values<any>(inputFields)
        .slice(1)
        .map(({ secret, default: preset }) => secret ?? preset),
    ).toEqual([true, true, 'given', 'given']);
    expect(inputFields.save_api_key.default).toBeUndefined();
  });

  test('stand for the parts of an upload', () => {
    const properties = {
      scan: { type: 'string', format: 'binary' },
      year: { type: 'integer' },
      id: { readOnly: true },
    };
    const requestBody = { content: { 'multipart/form-data': { schema: { properties } } } };
    expect(
      pageFor(api({ '/maps': { post: { operationId: 'save', requestBody } } })).activities.save.requestBody,
    ).toEqual({
      scan: { fileInput: 'save_scan' },
      year: { field: 'save_year' },
    });
  });

  test('ask for the server where the description has only its path', () =>
    expect(uiFor({}, { servers: [{ url: '/v2' }] }).inputFields.server_url).toEqual({
      label: 'Server (ending in /v2)',
      required: true,
    }));
});

describe('a JSON body', () => {
  const self = { $ref: '#/components/schemas/Map' };
  const components = (required: string[]) => ({
    components: { schemas: { Map: { required, properties: { id: { readOnly: true }, title: text, parent: self } } } },
  });

  test('becomes a form, without what is read-only', () => {
    const map = {
      type: 'object',
      properties: { title: text, parent: { $ref: '#/definitions/map' } },
      required: ['title'],
    };
    expect(formFor(self, undefined, components(['id', 'title']))).toEqual({ ...map, definitions: { map } });
  });

  test('shows the default of an optional value, and does not fill it in', () =>
    expect(formFor({ properties: { open: { type: 'boolean', default: true } } }).properties.open).toEqual({
      type: 'boolean',
      'x-blank': 'Default: Yes',
    }));

  test('takes its shape from the example where the schema says only "object"', () =>
    expect(
      formFor({ type: 'object' }, { open: true, sheets: [{ name: 'A' }, { scale: 50 }] }).properties,
    ).toMatchObject({
      open: { type: 'boolean' },
      sheets: { type: 'array', items: { type: 'object', properties: { name: text, scale: { type: 'number' } } } },
    }));

  test('drops keywords of the wrong type, which would break the form', () =>
    expect(
      formFor({ properties: { a: { type: 'string', minLength: '1', enum: 'x', title: {} } }, required: true })
        .properties,
    ).toEqual({ a: text }));
});

describe('keys', () => {
  const paths = { '/a': { get: {}, put: { security: [{ undeclared: [] }] }, post: { security: [] } } };

  test('an added one is asked of every operation but those marked public', () => {
    const { bridge, ui, description } = pageFor(api(paths), { key: { kind: 'header', name: 'X-Key' } });
    expect(ui.inputFields[bridge.authorization.ApiKey.field]).toEqual({ label: 'API key', secret: true });
    expect(description.components.securitySchemes).toEqual({ ApiKey: { type: 'apiKey', in: 'header', name: 'X-Key' } });
    expect(listOperations(description).map(securityOf)).toEqual([[['ApiKey']], [['undeclared'], ['ApiKey']], []]);
  });

  test('each scheme that is asked for gets a field, optional ones too, and a cookie does not', () => {
    const securitySchemes = {
      login: { type: 'http', scheme: 'Basic' },
      token: { type: 'oauth2' },
      unused: { type: 'oauth2' },
      session: { type: 'apiKey', in: 'cookie', name: 'id' },
    };
    const security = [{}, { login: [] }, { token: [] }, { session: [] }];
    const { bridge } = pageFor(api(paths, { security, components: { securitySchemes } }));
    expect(Object.keys(bridge.authorization)).toEqual(['login', 'token']);
  });
});
