import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findOperation } from './description';
import { buildRequestHead, needsStyles, promisesJson, type BuiltRequest, type RequestInput } from './request';
import { buildRequest } from './request-body';
import { credentialsFor } from './security';
import { buildStyledHead } from './styled-request';

interface Given extends Partial<Omit<RequestInput, 'parameters' | 'credentials'>> {
  path?: string;
  method?: string;
  root?: object;
  values?: object;
  keys?: Record<string, string>;
}

function operationOf(definition: object, { path = '/x', method = 'post', root }: Given = {}) {
  const description = { servers: [{ url: 'https://api.test' }], paths: { [path]: { [method]: definition } }, ...root };
  return findOperation(description, { path, method })!;
}

const build = (definition: object, given: Given = {}) =>
  buildRequest(operationOf(definition, given), {
    parameters: new Map(Object.entries(given.values ?? {})),
    credentials: credentialsFor(operationOf(definition, given), new Map(Object.entries(given.keys ?? {}))),
    body: given.body,
    server: given.server,
    descriptionUrl: 'https://site.test/docs/api.json',
  });

const sent = (definition: object, given: Given) => {
  const { url, ...init } = build(definition, given);
  return new Request(url, init);
};
const taking = (type: string, media = {}) => ({ requestBody: { content: { [type]: media } } });
const SEED = { seed: 11, numRuns: 300 };
const anyText = fc.string({ unit: 'grapheme', minLength: 1 });

describe('parameters', () => {
  const VALUES = ['oak', ['oak', 'elm'], { h: 3, w: 4 }];
  const written = (parameter: object, value: unknown) => {
    const path = 'in' in parameter && parameter.in === 'path' ? '/{t}' : '/';
    const { url, headers } = build({ parameters: [{ name: 't', ...parameter }] }, { path, values: { t: value } });
    return headers.get('t') ?? url.replace(/^https:\/\/api.test\/\??/, '');
  };

  test.each([
    ['path', undefined, undefined, 'oak oak,elm h,3,w,4'],
    ['path', 'simple', true, 'oak oak,elm h=3,w=4'],
    ['path', 'label', false, '.oak .oak,elm .h,3,w,4'],
    ['path', 'label', true, '.oak .oak.elm .h=3.w=4'],
    ['path', 'matrix', false, ';t=oak ;t=oak,elm ;t=h,3,w,4'],
    ['path', 'matrix', true, ';t=oak ;t=oak;t=elm ;h=3;w=4'],
    ['query', undefined, undefined, 't=oak t=oak&t=elm h=3&w=4'],
    ['query', 'form', false, 't=oak t=oak,elm t=h,3,w,4'],
    ['query', 'spaceDelimited', undefined, 't=oak t=oak%20elm t=h%203%20w%204'],
    ['query', 'pipeDelimited', undefined, 't=oak t=oak%7Celm t=h%7C3%7Cw%7C4'],
    ['query', 'pipeDelimited', true, 't=oak t=oak&t=elm h=3&w=4'],
    ['query', 'deepObject', true, 't=oak t=oak&t=elm t%5Bh%5D=3&t%5Bw%5D=4'],
    ['header', undefined, undefined, 'oak oak,elm h,3,w,4'],
    ['header', 'simple', true, 'oak oak,elm h=3,w=4'],
  ])('in the %s, style %s, explode %s', (location, style, explode, expected) => {
    expect(VALUES.map((value) => written({ in: location, style, explode }, value)).join(' ')).toBe(expected);
  });

  test.each([
    [undefined, 't=1,2'],
    ['ssv', 't=1%202'],
    ['tsv', 't=1%092'],
    ['pipes', 't=1%7C2'],
    ['multi', 't=1&t=2'],
  ])("Swagger 2's collection format %s", (collectionFormat, expected) => {
    expect(written({ in: 'query', type: 'array', collectionFormat }, [1, 2])).toBe(expected);
  });

  test.each([
    ['zero', {}, 0, 't=0'],
    ['false', {}, false, 't=false'],
    ['empty text', {}, '', 't='],
    ['null', {}, null, ''],
    ['an empty list', { explode: false }, [], ''],
    ['a list with gaps', {}, [1, null, undefined, 2], 't=1&t=2'],
    ['JSON content', { content: { 'application/json': {} } }, [1], 't=%5B1%5D'],
    ['reserved characters where allowed', { allowReserved: true }, 'a/b:c&d', 't=a/b:c%26d'],
    ['half a surrogate pair', {}, '\ud83d', 't=%EF%BF%BD'],
  ])('%s in a query', (_, parameter, value, expected) => {
    expect(written({ in: 'query', ...parameter }, value)).toBe(expected);
  });

  test('any text arrives as it was, and stays in its place', () => {
    const parameters = [{ name: 'q', in: 'query' }];
    const property = fc.property(anyText, anyText, (id, q) => {
      fc.pre(!/^\.\.?$/.test(id));
      const url = new URL(build({ parameters }, { path: '/a/{id}/b', values: { id, q } }).url);
      expect(url.pathname.split('/').map(decodeURIComponent)).toEqual(['', 'a', id, 'b']);
      expect([...url.searchParams]).toEqual([['q', q]]);
    });
    fc.assert(property, SEED);
  });

  test('a request that is said to need no styles is the same with them', () => {
    const sometimes = (...values: unknown[]) =>
      fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, fc.constantFrom(...values));
    const parameter = fc.record({
      name: fc.constant('t'),
      in: fc.constantFrom('path', 'query', 'querystring', 'header'),
      style: sometimes('simple', 'label', 'matrix', 'form', 'spaceDelimited', 'pipeDelimited', 'deepObject'),
      explode: sometimes(true, false),
      collectionFormat: sometimes('multi', 'ssv'),
      allowReserved: sometimes(true, false),
      content: sometimes({ 'application/json': {} }),
      'x-send-as': sometimes('doi', 'words'),
    });
    const value = fc.constantFrom<unknown>('A/b:c d', 'doi:10.1234/x', 7, 2n ** 60n, false, ['a', 'b'], { h: 3 });
    const headOf = ({ url, headers }: BuiltRequest) => [url, ...headers];
    const property = fc.property(parameter, value, (declared, t) => {
      const operation = operationOf({ parameters: [declared] }, { path: declared.in === 'path' ? '/{t}' : '/' });
      fc.pre(!needsStyles(operation, [t]));
      const input = {
        parameters: new Map([['t', t]]),
        credentials: [],
        body: undefined,
        server: undefined,
        descriptionUrl: 'https://site.test/',
      };
      expect(headOf(buildRequestHead(operation, input))).toEqual(headOf(buildStyledHead(operation, input)));
    });
    fc.assert(property, SEED);
  });

  test('what cannot be sent is refused by name', () => {
    const required = (location: string) => ({ parameters: [{ name: 'site', in: location, required: true }] });
    expect(() => build({}, { path: '/{id}', values: { id: '' } })).toThrow('"id" needs a value');
    expect(() => build(required('query'))).toThrow('"site" needs a value');
    expect(() => build(required('header'))).toThrow('"site" needs a value');
    expect(() => build({}, { path: '/a/{id}', values: { id: '..' } })).toThrow('".." cannot be used');
    expect(() => build(required('header'), { values: { site: 'a\nb' } })).toThrow(
      /^The value for "site" holds a line break/,
    );
    expect(() => build({}, { method: 'get', body: { whole: 1 } })).toThrow('cannot send a body with GET');
  });

  test('a path may hold a pattern or a fixed query', () => {
    expect(build({}, { path: '/f/{id:[0-9]{2}}?raw=1', values: { id: 12 } }).url).toBe('https://api.test/f/12?raw=1');
  });
});

describe('servers', () => {
  const swagger = { swagger: '2.0', basePath: '/v2' };
  test.each([
    [{ root: { servers: [] } }, 'https://site.test/x'],
    [{ root: { servers: [{ url: 'v1/' }] } }, 'https://site.test/docs/v1/x'],
    [
      { root: { servers: [{ url: 'https://{zone}.test', variables: { zone: { default: 'eu' } } }] } },
      'https://eu.test/x',
    ],
    [{ root: { ...swagger, host: 'old.test', schemes: ['http', 'https'] } }, 'https://old.test/v2/x'],
    [{ root: swagger }, 'https://site.test/v2/x'],
    [{ root: swagger, server: 'http://mine.test/base/' }, 'http://mine.test/base/x'],
    [{ server: ' mine.test:8443 ' }, 'https://mine.test:8443/x'],
    [{ server: '' }, 'https://api.test/x'],
  ])('%j', (given, url) => expect(build({}, given).url).toBe(url));

  test("the operation's own server wins, and a link's wins over that", () => {
    const definition = { servers: [{ url: 'https://own.test' }] };
    expect(build(definition).url).toBe('https://own.test/x');
    expect(build(definition, { server: 'https://link.test' }).url).toBe('https://link.test/x');
  });

  test.each(['ftp://files.test', 'https://{zone}.test', 'http://'])('%s is refused', (server) => {
    expect(() => build({}, { server })).toThrow(`"${server}" is not the address of a server`);
  });
});

describe('keys', () => {
  const securitySchemes = {
    header: { type: 'apiKey', in: 'header', name: 'X-Pass' },
    query: { type: 'apiKey', in: 'query', name: 'pass' },
    bearer: { type: 'http', scheme: 'Bearer' },
    basic: { type: 'http', scheme: 'basic' },
    oldBasic: { type: 'basic' },
    oauth: { type: 'oauth2' },
  };
  function carried(definition: object, keys: Record<string, string>, security?: object[]) {
    const { url, headers } = build(definition, { keys, root: { components: { securitySchemes }, security } });
    return Object.fromEntries([...headers, ...new URL(url).searchParams]);
  }
  const login = `Basic ${Buffer.from('åsa:p:w').toString('base64')}`;

  test.each([
    ['header', 'k', { 'x-pass': 'k' }],
    ['query', 'k+&', { pass: 'k+&' }],
    ['bearer', 'k', { authorization: 'Bearer k' }],
    ['bearer', 'Bearer k', { authorization: 'Bearer k' }],
    ['oauth', 'k', { authorization: 'Bearer k' }],
    ['basic', 'åsa:p:w', { authorization: login }],
    ['oldBasic', 'åsa:p:w', { authorization: login }],
  ])('%s sends %s', (scheme, key, expected) => {
    expect(carried({}, { [scheme]: key }, [{ [scheme]: [] }])).toEqual(expected);
  });

  test('a key goes only where its scheme is asked for', () => {
    expect(carried({}, { header: 'k' })).toEqual({});
    expect(carried({ security: [] }, { header: 'k' }, [{ header: [] }])).toEqual({});
    expect(carried({ security: [{ bearer: [] }] }, { header: 'k' }, [{ header: [] }])).toEqual({});
  });

  test('of several ways in, the first that is complete is taken', () => {
    const security = [{}, { bearer: [], query: [] }, { header: [], query: [] }];
    expect(carried({ security }, { header: 'a', query: 'b' })).toEqual({ 'x-pass': 'a', pass: 'b' });
  });

  test('a key also fills a required parameter of its name', () => {
    const parameters = [{ name: 'x-pass', in: 'header', required: true }];
    expect(carried({ parameters }, { header: 'k' }, [{ header: [] }])).toEqual({ 'x-pass': 'k' });
  });
});

describe('bodies', () => {
  const parts = (values: object) => ({ body: { parts: Object.entries(values) } });

  test('any JSON arrives as it was', () => {
    const property = fc.property(fc.jsonValue(), (whole) => {
      fc.pre(typeof whole !== 'string');
      const { body, headers } = build(taking('application/ld+json'), { body: { whole } });
      expect([headers.get('content-type'), body]).toEqual(['application/ld+json', JSON.stringify(whole)]);
    });
    fc.assert(property, SEED);
  });

  test('a string goes as it is, under the type that suits it', () => {
    const both = { requestBody: { content: { 'application/json': {}, 'text/csv': {} } } };
    const of = (whole: string) => build(both, { body: { whole } });
    expect([of('a,b').body, of('a,b').headers.get('content-type')]).toEqual(['a,b', 'text/csv']);
    expect([of('{ }').body, of('{ }').headers.get('content-type')]).toEqual(['{ }', 'application/json']);
  });

  test('a key is a path, unless the schema has a property of that name', async () => {
    const root = { components: { schemas: { Base: { properties: { 'dc.title': {} } } } } };
    const definition = taking('application/json', { schema: { allOf: [{ $ref: '#/components/schemas/Base' }] } });
    const request = sent(definition, { root, ...parts({ 'dc.title': 'T', 'by[0].name': 'N', 'by[0].age': 0 }) });
    expect(await request.json()).toEqual({ 'dc.title': 'T', by: [{ name: 'N', age: 0 }] });
  });

  test('paths change neither the values that they are laid over nor any prototype', () => {
    const stored = { tags: ['a'] };
    const { body } = build(taking('application/json'), parts({ meta: stored, 'meta.tags[1]': 'b', '__proto__.x': 1 }));
    expect(body).toBe('{"meta":{"tags":["a","b"]},"__proto__":{"x":1}}');
    expect([stored, 'x' in {}]).toEqual([{ tags: ['a'] }, false]);
  });

  test('any text survives a form', () => {
    const property = fc.property(anyText, fc.array(anyText), (name, list) => {
      const { body } = build(taking('application/x-www-form-urlencoded'), { body: { parts: [[name, list]] } });
      expect([...new URLSearchParams(body as string)]).toEqual(list.map((item) => [name, item]));
    });
    fc.assert(property, SEED);
  });

  test('multipart carries files, lists and objects, and leaves out what is absent', async () => {
    const file = new File([new Uint8Array([0, 255])], 'scan.tif');
    const values = { file, tag: ['a', 'b'], meta: { n: 1 }, none: null };
    const form = await sent(taking('multipart/form-data'), parts(values)).formData();
    const arrived = form.get('file') as File;
    expect([arrived.name, ...new Uint8Array(await arrived.arrayBuffer())]).toEqual(['scan.tif', 0, 255]);
    expect([...form].slice(1)).toEqual([
      ['tag', 'a'],
      ['tag', 'b'],
      ['meta', '{"n":1}'],
    ]);
  });

  test('a part that is declared as JSON says so', async () => {
    const definition = taking('multipart/form-data', { encoding: { ids: { contentType: 'application/json' } } });
    expect(await sent(definition, parts({ ids: [1, 2] })).text()).toContain(
      'Content-Type: application/json\r\n\r\n[1,2]\r\n',
    );
  });

  test('bytes are passed on untouched', () => {
    const whole = new Blob(['x'], { type: 'image/png' });
    const { body, headers } = build(taking('image/*'), { body: { whole } });
    expect(body).toBe(whole);
    expect(headers.get('content-type')).toBe('image/png');
  });

  test("Swagger 2's form fields are multipart where one is a file", async () => {
    const tags = { name: 'tags', in: 'formData', type: 'array' };
    const file = { name: 'file', in: 'formData', type: 'file' };
    expect(build({ parameters: [tags] }, parts({ tags: [1, 2] })).body).toBe('tags=1,2');
    expect([...(await sent({ parameters: [tags, file] }, parts({ tags: [1, 2] })).formData())]).toEqual([
      ['tags', '1,2'],
    ]);
  });
});

test.each([
  [['application/json'], true],
  [['application/json', 'application/xml'], true],
  [['application/json', 'text/html'], false],
  [['*/*'], false],
  [[], false],
])('replies of the types %j promise JSON: %s', (produces, expected) => {
  expect(promisesJson(operationOf({ produces }))).toBe(expected);
});

describe('what is sent is what was meant', () => {
  const taking = (type: string, required = false) => ({ requestBody: { required, content: { [type]: {} } } });

  test('a required body that is nothing fails', () => {
    expect(() => build(taking('application/json', true))).toThrow(/needs a body/);
    expect(() => build({ parameters: [{ name: 'it', in: 'body', required: true }] })).toThrow(/needs a body/);
    expect(build(taking('application/json')).body).toBeUndefined();
  });

  test.each([
    ['application/json', 'say "hi"', '"say \\"hi\\""'],
    ['application/json', '{"a": 1.0}', '{"a": 1.0}'],
    ['application/xml', '<a/>', '<a/>'],
    ['application/json', { id: 9007199254740993n }, '{"id":9007199254740993}'],
    ['application/x-ndjson', [{ a: 1 }, { a: 2 }], '{"a":1}\n{"a":2}\n'],
  ])('a body is written as %s', (type, whole, text) =>
    expect(build(taking(type), { body: { whole } }).body).toBe(text),
  );

  test('an object is not passed off as XML', () =>
    expect(() => build(taking('application/xml'), { body: { whole: { a: 1 } } })).toThrow(/takes application\/xml/));

  test('allowReserved keeps an escape, and encodes a lone percent sign', () =>
    expect(
      build({ parameters: [{ name: 'p', in: 'query', allowReserved: true }] }, { values: { p: 'a%2Fb/5%' } }).url,
    ).toBe('https://api.test/x?p=a%2Fb/5%25'));

  test('the only type of reply is asked for', () =>
    expect(build({ responses: { 200: { content: { 'text/csv': {} } } } }).headers.get('Accept')).toMatch(
      /^text\/csv,/,
    ));
});
