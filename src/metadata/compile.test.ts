import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { compiledFiles } from './compiled-files';
import { FORMATS } from './formats';
import { model, PROPS, TEXT, TYPES } from './test-support/models';

const extending = (name: string) => ({ _extends: `${name}.schema.tpl.json` });

describe('inheritance', () => {
  test('merges a chain key by key, and leaves the parent as it is for its other children', () => {
    const { schema, names, problems } = model({
      'base/top': {
        required: ['input'],
        _categories: ['tool'],
        properties: { input: { type: 'array', minItems: 1, _linkedTypes: ['x:A'] } },
      },
      'base/middle': { ...extending('base/top'), _type: 'lab:Middle', properties: { note: TEXT } },
      leaf: {
        ...extending('base/middle'),
        _type: 'lab:Leaf',
        required: ['note'],
        properties: { input: { _linkedCategories: ['tool'] } },
      },
      typeless: extending('leaf'),
    });
    const linked = (name: string) => schema(name).properties[`${PROPS}input`].items.properties['@type'].enum;
    expect([names, problems]).toEqual([['Middle', 'Leaf'], []]);
    expect(schema('Leaf').required).toEqual(['@id', '@type', `${PROPS}input`, `${PROPS}note`]);
    expect(schema('Leaf').properties[`${PROPS}input`]).toMatchObject({ type: 'array', minItems: 1 });
    expect([linked('Leaf'), linked('Middle')]).toEqual([[`${TYPES}Middle`, `${TYPES}Leaf`], [`${TYPES}A`]]);
  });

  test("reads another model's parent within that model, whatever its folder is called", () => {
    const { schema, problems } = model({
      probe: { _type: 'lab:Probe', _extends: '/core/schemas/device.schema.tpl.json' },
      thing: { properties: { wrong: TEXT } },
      'download-3/schemas/device.schema.tpl.json': { _type: 'core:Device', ...extending('thing') },
      'download-3/schemas/thing.schema.tpl.json': { properties: { name: TEXT } },
    });
    expect(problems).toEqual([]);
    expect(Object.keys(schema('Probe').properties)).toEqual(['@id', '@type', `${PROPS}name`]);
  });
});

test.each([
  ['{\n"_type" 1}', 'line 2, column 9'],
  [[], ''],
  [{ _type: 5 }, '_type'],
  [{ _type: 'lab:Good' }, '_type'],
  [{ _type: 'lab:Z', required: [1] }, 'required'],
  [{ _type: 'lab:Z', properties: [] }, 'properties'],
  [{ _type: 'lab:Z', properties: { a: 'string' } }, 'properties.a'],
  [{ _type: 'lab:Z', properties: { a: { type: 'strnig' } } }, 'properties.a.type'],
  [{ _type: 'lab:Z', properties: { a: { items: { maxLength: '3' } } } }, 'properties.a.items.maxLength'],
  [{ _type: 'lab:Z', properties: { a: { _linkedTypes: ['Person'] } } }, 'properties.a._linkedTypes'],
  [{ _type: 'lab:Z', properties: { a: { $ref: 'other.json' } } }, '$ref'],
  [{ _type: 'lab:Z', ...extending('missing') }, '_extends'],
  [{ _type: 'lab:Z', ...extending('z') }, '_extends'],
  [{ _type: 'lab:Z', ...extending('../../lab/schemas/good') }, '_extends'],
  [{ _type: 'lab:Z', ...extending('/other/schemas/good') }, '_extends'],
])('the broken template %j is reported at "%s", and the others compile', (z, key) => {
  const { names, problems } = model({ good: { _type: 'lab:Good' }, z });
  expect([names, problems]).toEqual([['Good'], [`error z ${key}`]]);
});

test('a slip is a warning, and only its key is ignored', () => {
  const { schema, problems } = model({
    a: {
      _type: 'lab:A',
      requires: ['a'],
      properties: { a: { ...TEXT, unqiueItems: true, pattern: '(', _formats: ['colour'], maxLength: 3 } },
    },
    'lab/schemas/b.tpl.json': { _type: 'lab:B' },
  });
  expect(problems).toEqual(
    ['a requires', 'a properties.a.unqiueItems', 'a properties.a._formats', 'a properties.a.pattern', 'b '].map(
      (text) => `warning ${text}`,
    ),
  );
  expect(schema('A').properties[`${PROPS}a`]).toEqual({ title: 'A', type: 'string', maxLength: 3 });
});

test('keywords become strict draft-07, with the words of the vocab and the instances to link to', () => {
  const compiled = model({
    rig: {
      _type: 'lab:Rig',
      properties: {
        gain: { type: 'float', minimum: 0, exclusiveMaximum: 1, _instructions: 'Enter it.' },
        filter: { type: 'array', items: { ...TEXT, _formats: ['ECMA262'] } },
        start: { ...TEXT, _formats: ['date-time', 'time'] },
        code: { ...TEXT, pattern: '^a\\_\\d$' },
        part: { type: 'array', _embeddedTypes: ['lab:Rig', 'other:Cable'] },
        like: { _linkedTypes: ['lab:Rig'] },
        any: { _linkedCategories: ['empty'] },
      },
    },
    'lab/vocab/types.json': {
      'https://openminds.ebrains.eu/lab/Rig': { name: 'Rig', label: 'Test rig', description: 'A rig.' },
    },
    'lab/vocab/properties.json': { gain: { name: 'Amplification' } },
    'lab/instances/deep/one.jsonld': { '@id': 'urn:rig:1', '@type': `${TYPES}Rig`, name: 'First' },
  }).schema('Rig');
  const property = (name: string) => compiled.properties[PROPS + name];
  expect(compiled).toMatchObject({ $id: `${TYPES}Rig?format=json-schema`, title: 'Test rig', description: 'A rig.' });
  expect(property('gain')).toEqual({
    title: 'Amplification',
    description: 'Enter it.',
    type: 'number',
    minimum: 0,
    exclusiveMaximum: 1,
  });
  expect(property('filter').items.format).toBe('regex');
  expect(property('start').anyOf).toEqual([{ format: 'date-time' }, { format: 'time' }]);
  expect(property('like').examples).toEqual([{ '@id': 'urn:rig:1', name: 'First' }]);
  expect(property('any').properties['@type']).toEqual(TEXT);
  const validate = new Ajv({ strict: true, formats: FORMATS }).compile(compiled);
  const rig = (code: string) => ({
    '@id': 'x',
    '@type': `${TYPES}Rig`,
    [`${PROPS}part`]: [{ '@type': `${TYPES}Rig`, [`${PROPS}code`]: code }],
  });
  expect([validate(rig('a_1')), validate(rig('a-1'))]).toEqual([true, false]);
});

test.each([
  [
    undefined,
    'https://openminds.ebrains.eu/lab/A',
    'https://openminds.ebrains.eu/lab/A',
    'https://openminds.ebrains.eu/vocab/',
  ],
  ['early', 'lab:A', 'https://openminds.ebrains.eu/lab/A', 'https://openminds.ebrains.eu/vocab/'],
  ['late', 'https://openminds.ebrains.eu/lab/A', `${TYPES}A`, PROPS],
] as const)('with the namespaces %s, %s is %s', (namespaces, _type, iri, vocab) => {
  const { properties } = model({ a: { _type, properties: { name: TEXT } } }, { namespaces }).schema('A');
  expect([properties['@type'].const, Object.keys(properties).at(-1)]).toEqual([iri, `${vocab}name`]);
});

test("files have safe names that never clash, and a model's words stay text in its pages", () => {
  const files = compiledFiles(
    model({
      a: {
        _type: 'https://example.org/one/File',
        properties: { '<i>': { _instruction: '<script>', _linkedTypes: ['https://example.org/two/file'] } },
      },
      b: { _type: 'https://example.org/two/file' },
      c: { _type: 'https://example.org/..\\a"b' },
      d: { _type: 'lab:Index' },
    }).catalogue,
    { html: true },
  );
  expect([...files.keys()].filter((file) => file.endsWith('.html')).sort()).toEqual([
    'File.html',
    'Index_2.html',
    '_a_b.html',
    'file_2.html',
    'index.html',
  ]);
  expect(files.has('Index.schema.json')).toBe(true);
  expect(files.get('File.html')).toContain('<a href="file_2.html">');
  expect(files.get('File.html')).not.toMatch(/<script>|<i>/);
});
