// Every type of some models, with inheritance and categories worked out.
import { asList, asText, isObject } from '../json/values';
import { labelFrom } from '../text/labels';
import type { Files } from '../project/project';
import { linesNote } from './annotations';
import type { ModelProblem } from './finding';
import { withInheritance, type TemplateFile } from './inheritance';
import { fullName, lastSegment, modelPart, shortName, typeIri, type Namespaces } from './iris';
import {
  COMPILED_ENDING,
  filesUnder,
  findModels,
  TEMPLATE_ENDING,
  withoutSources,
  type ModelFolder,
} from './model-folders';
import { readOffers, type Offer } from './offers';
import { readPlainSchemas } from './plain-schemas';
import { readPublished } from './published-schemas';
import { releaseOfSchema } from './releases';
import { flattened, propertiesOf, requiredOf, without, type Schema } from './schema';
import { DRAWING_KEYS, readTemplate, RELATION_KEYS, type Template } from './template';
import { vocabReader, type Vocab } from './vocab';

export interface Relation {
  kind: 'linked' | 'embedded';
  /** Those listed, loaded or not; or the loaded members of the categories. */
  types: readonly string[];
  categories: readonly string[];
}

export interface Property {
  name: string;
  iri: string;
  label: string;
  /** What its link is called from the other end, as `nameForReverseLink` has it. */
  reverseName: string | undefined;
  help: string | undefined;
  isRequired: boolean;
  /** Its draft-07 keywords, and `_formats`. */
  keywords: Schema;
  relation: Relation | undefined;
}

export interface MetadataType {
  iri: string;
  name: string;
  label: string;
  description: string | undefined;
  /** The name of its model. */
  model: string;
  folder: ModelFolder;
  file: string;
  categories: readonly string[];
  properties: readonly Property[];
  /** A template's other keywords, or all of a plain schema. */
  source: { keywords: Schema } | { plain: Schema };
}

export interface Catalogue {
  folders: readonly ModelFolder[];
  types: ReadonlyMap<string, MetadataType>;
  /** By type. */
  offers: ReadonlyMap<string, readonly Offer[]>;
  problems: readonly ModelProblem[];
}

export interface CatalogueOptions {
  namespaces?: Namespaces;
  /** Looked in before the models' own `vocab/`. */
  vocabFolder?: string;
}

/** `multiline` and `formatting` as draft-07 allows them, on the text itself: in a list, that is each entry. */
function withTextNotes(property: Schema): Schema {
  const { multiline, formatting } = property;
  const notes = {
    ...(typeof multiline === 'boolean' && linesNote(multiline)),
    ...(typeof formatting === 'string' && formatting !== 'text/plain' && { contentMediaType: formatting }),
  };
  const plain = without(property, ...DRAWING_KEYS);
  return isObject(plain.items) ? { ...plain, items: { ...plain.items, ...notes } } : { ...plain, ...notes };
}

/** openMINDS makes its labels from its names by a rule that spoils acronyms: `Doi`, `Mripulse sequence`. */
function labelFor(name: string, given: string | undefined): string {
  const made = labelFrom(name.replace(/([A-Z]{2,})([A-Z][a-z]{2})/g, '$1 $2'));
  if (given === undefined) return made;
  const isMadeFromName = given.replaceAll(' ', '').toLowerCase() === name.toLowerCase();
  return isMadeFromName && /[A-Z]{2}/.test(name) && !/[A-Z]{2}/.test(given) ? made : given;
}

function propertiesFor(
  iri: string,
  { properties, required }: Pick<Template, 'properties' | 'required'>,
  vocab: Vocab,
  relationOf: (property: Schema) => Relation | undefined,
): Property[] {
  const names = new Set([...properties.keys(), ...required].filter((name) => !name.startsWith('@')));
  return [...names].map((name) => {
    const property = properties.get(name) ?? {};
    const words = vocab('properties', fullName(name, iri));
    return {
      name: shortName(name),
      iri: fullName(name, iri),
      reverseName: asText(property.nameForReverseLink) || words.reverseName,
      label: labelFor(shortName(name), words.label ?? asText(property.title)),
      help: asText(property.description) ?? words.description,
      isRequired: required.includes(name),
      keywords: withTextNotes(without(property, 'title', 'description', ...RELATION_KEYS)),
      relation: relationOf(property),
    };
  });
}

const isPublished = (file: string): boolean => file.endsWith(COMPILED_ENDING);

/** Reads the models at or below `tops`, which are folders with a closing `/`, or empty for the top. */
export function readCatalogue(given: Files, tops: readonly string[], options: CatalogueOptions = {}): Catalogue {
  const { namespaces, vocabFolder } = options;
  const problems: ModelProblem[] = [];
  const files = withoutSources(given, tops);
  const folders = findModels(files, tops).map((folder) => {
    const published = [...files.keys()].find((file) => file.startsWith(folder.schemas) && isPublished(file));
    return { ...folder, version: folder.version ?? (published && releaseOfSchema(published)) };
  });
  const vocabFor = vocabReader(files, [...folders.map(({ root }) => root), ...tops], vocabFolder, problems);
  // A compiled schema has the words of its release already.
  const vocabOf = (file: string, { root }: ModelFolder): Vocab => vocabFor(isPublished(file) ? undefined : root);

  const written = new Map<string, TemplateFile>();
  for (const folder of folders)
    for (const [file, text] of filesUnder(files, folder.schemas)) {
      if (file.endsWith(TEMPLATE_ENDING)) written.set(file, { folder, template: readTemplate(file, text, problems) });
      else if (isPublished(file)) written.set(file, { folder, template: readPublished(file, text, problems) });
      else if (file.endsWith('.tpl.json'))
        problems.push({
          severity: 'warning',
          file,
          key: '',
          message: `It is ignored, as a template's name ends in ${TEMPLATE_ENDING}.`,
        });
    }
  // A compiled schema has the namespaces of its release already.
  const iriIn = (file: string, type: string): string => typeIri(type, isPublished(file) ? undefined : namespaces);
  const targets = [...withInheritance(written, problems)].flatMap(([file, { folder, template }]) =>
    template.type === undefined ? [] : [{ file, folder, template, iri: iriIn(file, template.type) }],
  );

  function relationOf(file: string, property: Schema): Relation | undefined {
    for (const kind of ['embedded', 'linked'] as const) {
      const [listed, categories = []] = ['Types', 'Categories'].map((key) =>
        asList(property[`_${kind}${key}`] as string[]),
      );
      const types = categories.length
        ? targets
            .filter(({ template }) => template.categories.some((name) => categories.includes(name)))
            .map(({ iri }) => iri)
        : (listed ?? []).map((type) => iriIn(file, type));
      if (types.length || categories.length) return { kind, types: [...new Set(types)], categories };
    }
    return undefined;
  }

  const types = new Map<string, MetadataType>();
  function add(
    type: Omit<MetadataType, 'name' | 'label' | 'description' | 'model'>,
    part: string | undefined,
    own: Schema,
  ): void {
    const { iri, file, folder } = type;
    const other = types.get(iri);
    if (other) {
      const key = 'plain' in type.source ? 'properties.@type' : '_type';
      problems.push({ severity: 'error', file, key, message: `${other.file} has the type ${iri} already.` });
      return;
    }
    const [name, words] = [lastSegment(iri), vocabOf(file, folder)('types', iri)];
    types.set(iri, {
      ...type,
      name,
      label: labelFor(name, words.label ?? asText(own.title)),
      description: words.description ?? asText(own.description),
      model: part && part.toLowerCase() !== folder.name.toLowerCase() ? part : folder.name,
    });
  }

  for (const { file, folder, template, iri } of targets) {
    for (const name of template.required.filter((key) => !template.properties.has(key) && !key.startsWith('@')))
      problems.push({
        severity: 'warning',
        file,
        key: 'required',
        message: `"${name}" is required, but is no property.`,
      });
    const properties = propertiesFor(iri, template, vocabOf(file, folder), (property) => relationOf(file, property));
    const part = template.module ?? modelPart(template.type ?? '');
    const source = { keywords: template.rest };
    add({ iri, file, folder, categories: template.categories, properties, source }, part, template.rest);
  }
  for (const folder of folders)
    for (const { file, iri, schema } of readPlainSchemas(files, folder, problems)) {
      const flat = flattened(schema, schema);
      const declared = new Map(propertiesOf(flat).map(([name, inner]) => [name, flattened(inner, schema)]));
      const properties = propertiesFor(
        iri,
        { properties: declared, required: requiredOf(flat) },
        vocabOf(file, folder),
        () => undefined,
      );
      add({ iri, file, folder, categories: [], properties, source: { plain: schema } }, modelPart(iri), flat);
    }
  const known = new Set(
    [...types.values()].flatMap(({ iri, properties }) => [
      iri,
      ...properties.flatMap(({ relation }) => relation?.types ?? []),
    ]),
  );
  return { folders, types, offers: readOffers(files, folders, known, namespaces, problems), problems };
}
