import { expect, test } from 'vitest';
import { model, PROPS, TEXT, TYPES } from './test-support/models';
import { displayName, updateVocab } from './update-vocab';
import type { VocabKind } from './vocab';

const { catalogue } = model({
  'lab/version.txt': 'v2\r\n',
  base: { properties: { givenName: TEXT } },
  'parts/robot': {
    _type: 'lab:Robot',
    _extends: 'base.schema.tpl.json',
    properties: { maker: { _linkedTypes: ['core:Person'] } },
  },
  arm: { _type: 'lab:RobotArm', _extends: 'base.schema.tpl.json' },
});

function updated(kind: VocabKind, before?: object) {
  const { text, deprecated } = updateVocab(catalogue, kind, 'file', before && JSON.stringify(before, null, 2));
  expect(updateVocab(catalogue, kind, 'file', text)).toEqual({ text, added: [], deprecated: [] });
  return { entries: JSON.parse(text), text, deprecated };
}

test('display names follow the official rule', () => {
  expect(['givenName', `${TYPES}DatasetVersion`, 'URL', 'UBERONParcellation'].map(displayName)).toEqual([
    'Given name',
    'Dataset version',
    'Url',
    'Uberonparcellation',
  ]);
});

test('a new file lists every target that has a property, with sorted keys', () => {
  const { entries, text } = updated('properties');
  expect(entries.givenName).toEqual({
    description: null,
    name: 'Given name',
    nameForReverseLink: null,
    sameAs: null,
    schemas: ['lab/v2/arm', 'lab/v2/parts/robot'],
  });
  expect(text).toMatch(/^\{\n {4}"givenName": \{\n {8}"description"/);
});

test('what people wrote stays, what is gone is deprecated, and what returns no longer is', () => {
  const { entries, deprecated } = updated('properties', {
    maker: { name: 'Built by', note: 'Ours', deprecated: true, linkedTypes: [], schemas: [] },
    old: { name: 'Old', schemas: ['lab/v1/old.schema.tpl.json'] },
  });
  expect(entries.maker).toEqual({
    name: 'Built by',
    note: 'Ours',
    linkedTypes: [`${TYPES}Person`],
    schemas: ['lab/v2/parts/robot.schema.tpl.json'],
  });
  expect([entries.old, deprecated]).toEqual([{ name: 'Old', schemas: [], deprecated: true }, ['old']]);
});

test('a file of the later layout keeps its keys, and new entries follow it', () => {
  const [maker, robot] = ['https://openminds.ebrains.eu/vocab/maker', 'https://openminds.ebrains.eu/lab/Robot'];
  const { entries } = updated('properties', { [maker]: { label: 'Built by', name: 'maker' } });
  expect(entries).toMatchObject({
    [maker]: { label: 'Built by' },
    [`${PROPS}givenName`]: { label: 'Given name', name: 'givenName' },
  });
  expect(Object.keys(updated('types', { [robot]: { name: 'Robot' } }).entries)).toEqual([robot, `${TYPES}RobotArm`]);
});

test('a file that cannot be read is refused, not replaced', () => {
  expect(() => updateVocab(catalogue, 'types', 'types.json', '{"a": }')).toThrow(
    'types.json: error at line 1, column 7',
  );
});
