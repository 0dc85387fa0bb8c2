import fc from 'fast-check';
import { expect, test } from 'vitest';
import { brokenRef, findOperation, listOperations, parametersOf, resolve } from './description';
import { parseYaml } from './parse-yaml';
import { bodyContent } from './request-body';
import { sampleOf, sampleReply } from './sample';

test('a $ref is followed through others and through escapes, and one that leads nowhere is named', () => {
  const description = {
    a: { $ref: '#/x~1y/b%20c' },
    'x/y': { 'b c': { type: 'string' } },
    loop: { $ref: '#/loop' },
    out: { $ref: 'other.yaml' },
  };
  expect(resolve(description, { $ref: '#/a' })).toEqual({ type: 'string' });
  expect(brokenRef(description, { $ref: '#/a' })).toBeUndefined();
  for (const [$ref, broken] of [
    ['#/loop', '#/loop'],
    ['#/none', '#/none'],
    ['#/out', 'other.yaml'],
  ])
    expect([resolve(description, { $ref }), brokenRef(description, { $ref })]).toEqual([undefined, broken]);
});

test('path and method tell apart operations that share an id', () => {
  const description = {
    paths: {
      '/a': { get: { operationId: 'same' }, summary: 'A' },
      '/b': { put: { operationId: 'same' } },
      'x-note': { get: {} },
    },
  };
  expect(listOperations(description).map(({ method, path }) => method + path)).toEqual(['get/a', 'put/b']);
  expect(findOperation(description, { operationId: 'same' })?.path).toBe('/a');
  expect(findOperation(description, { operationId: 'same', path: '/b', method: 'PUT' })?.path).toBe('/b');
});

test("an operation's parameters win over its path's, and the path's variables always count", () => {
  const parameters = [
    { name: 'q', in: 'query' },
    { name: 'stale', in: 'path' },
  ];
  const [operation] = listOperations({
    paths: { '/{id}': { parameters, get: { parameters: [{ name: 'q', in: 'query', required: true }] } } },
  });
  expect(parametersOf(operation).map(({ name, required }) => [name, required])).toEqual([
    ['q', true],
    ['id', true],
  ]);
});

test('YAML is read as its authors mean it, and a mistake has its line', () => {
  expect(parseYaml('a: &a {day: 2020-01-02}\r\nb: {<<: *a, n: 1, n: 2}')).toMatchObject({
    value: { b: { day: '2020-01-02', n: 2 } },
  });
  expect(parseYaml('a: 1\nb: 2\n  c: 3')).toMatchObject({ ok: false, line: 3 });
});

test('a sample follows the schema, prefers examples and ends where the schema loops', () => {
  const Tree = {
    properties: { age: { type: 'integer', minimum: 5 }, kind: { enum: ['oak'] }, twigs: { items: { $ref: '#/Tree' } } },
  };
  expect(sampleOf({ Tree }, Tree)).toEqual({ age: 5, kind: 'oak', twigs: [] });
  const responses = { 404: {}, 201: { content: { 'application/json': { schema: Tree, example: { age: 80 } } } } };
  const [operation] = listOperations({ paths: { '/': { post: { responses } } } });
  expect(sampleReply(operation)).toMatchObject({ status: 201, value: { age: 80 }, source: 'example' });
});

test('no description, however malformed, makes reading it throw', () => {
  const key = fc.constantFrom(
    ...'$ref parameters requestBody responses 200 content schema properties items allOf examples name in consumes a/json'.split(
      ' ',
    ),
  );
  const { value } = fc.letrec<{ value: unknown }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom(null, 1, true, 'body', 'formData', '#', '#/paths', '#/%'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 6 }),
    ),
  }));
  const property = fc.property(fc.dictionary(key, value), (post) => {
    for (const operation of listOperations({ paths: { '/{id}': { post } } })) {
      expect(parametersOf(operation).map(({ name }) => name)).toContain('id');
      expect(bodyContent(operation)).toBeTypeOf('object');
      expect(sampleReply(operation).status).toBe(200);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});
