// A small model in the format of a compiled openMINDS release, with terms.
import { readCatalogue } from '../../metadata/catalogue';
import { PROPS, TEXT, TYPES } from '../../metadata/test-support/models';
import { labelFrom } from '../../text/labels';
import { Model } from '../model';
import { INDEX_FILE, modelFiles } from '../model-files';

export { PROPS, TYPES };
export const TERMS = 'https://example.org/instances/';

const link = (...types: string[]) => ({ _linkedTypes: types.map((type) => TYPES + type) });
const many = (property: object) => ({ type: 'array', minItems: 1, uniqueItems: true, ...property });

/** A name that ends in `!` is required. */
const SCHEMAS: Record<string, Record<string, object>> = {
  Dataset: {
    'author!': { ...many(link('Organization', 'Person')), nameForReverseLink: 'isAuthorOf' },
    'fullName!': TEXT,
    'hasVersion!': { ...many(link('DatasetVersion')), nameForReverseLink: 'isVersionOf' },
  },
  DatasetVersion: {
    description: { ...TEXT, multiline: true },
    homepage: { ...TEXT, _formats: ['iri'] },
    howToCite: TEXT,
    keyword: many({ items: TEXT }),
    'releaseDate!': { ...TEXT, _formats: ['date'] },
    'shortName!': TEXT,
    studyTarget: many(link('Organ', 'BrainRegion')),
    supportChannel: TEXT,
    'versionIdentifier!': TEXT,
  },
  Person: {
    affiliation: many({ _embeddedTypes: [`${TYPES}Affiliation`] }),
    alternateName: many({ items: TEXT }),
    familyName: TEXT,
    'givenName!': TEXT,
    supervisor: link('Person'),
    yearOfBirth: { type: 'integer', minimum: 1900 },
  },
  Affiliation: { 'memberOf!': link('Organization'), startDate: { ...TEXT, _formats: ['date'] } },
  Organization: { 'fullName!': TEXT, shortName: TEXT },
  CustomAnnotation: {
    'coordinateSpace!': link('CommonCoordinateSpaceVersion', 'CustomCoordinateSpace'),
    internalIdentifier: TEXT,
  },
  CustomCoordinateSpace: { 'name!': TEXT },
  CommonCoordinateSpaceVersion: { 'fullName!': TEXT, 'versionIdentifier!': TEXT },
  Organ: { 'name!': TEXT, definition: TEXT, synonym: many({ items: TEXT }) },
  BrainRegion: { 'name!': TEXT, definition: TEXT },
};

const INSTANCES: Record<string, object> = {
  'CommonCoordinateSpaceVersion/mouse-v2': { fullName: 'Mouse brain space', versionIdentifier: 'v2' },
  'CommonCoordinateSpaceVersion/mouse-v3': { fullName: 'Mouse brain space', versionIdentifier: 'v3' },
  'Organ/brain': { name: 'brain', definition: 'The organ in the skull.', synonym: ['encephalon'] },
  'Organ/heart': { name: 'heart' },
  'BrainRegion/brain': { name: 'brain', definition: 'All regions together.' },
  'BrainRegion/brainStem': { name: 'brain stem' },
};

export const node = (type: string, id: string, members: object = {}): any => ({
  '@context': { '@vocab': PROPS },
  '@id': id,
  '@type': TYPES + type,
  ...members,
});

function compiled(name: string, written: Record<string, object>) {
  const properties = Object.entries(written).map(([key, property]) => ({ short: key.replace('!', ''), key, property }));
  return {
    _module: /^(Custom|Common)/.test(name) ? 'SANDS' : 'core',
    _type: TYPES + name,
    name,
    label: labelFrom(name),
    properties: Object.fromEntries(
      properties.map(({ short, property }) => [PROPS + short, { name: short, label: labelFrom(short), ...property }]),
    ),
    required: properties.flatMap(({ short, key }) => (key === short ? [] : PROPS + short)),
  };
}

export const ATLAS_FILES: Record<string, string> = Object.fromEntries([
  ...Object.entries(SCHEMAS).map(([name, properties]) => [
    `schemas/${name}.schema.omi.json`,
    JSON.stringify(compiled(name, properties)),
  ]),
  ...Object.entries(INSTANCES).map(([path, members]) => [
    `instances/${path}.jsonld`,
    JSON.stringify(node(path.split('/')[0] ?? '', TERMS + path, members)),
  ]),
]);

export const atlasCatalogue = readCatalogue(new Map(Object.entries(ATLAS_FILES)), ['']);

/** As a page has it. `asked` lists the files that it has read. */
export function atlasModel() {
  const files = modelFiles(atlasCatalogue);
  const asked: string[] = [];
  const read = (file: string) => JSON.parse(files.get(file) ?? '');
  const model = new Model(read(INDEX_FILE), async (file) => (asked.push(file), read(file)));
  return { model, asked, type: (name: string) => model.named(name)! };
}
