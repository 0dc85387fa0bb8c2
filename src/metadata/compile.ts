import { pathGiver } from '../project/addresses';
import { asList, isObject, objectFrom } from '../json/values';
import { uniqueName } from '../text/names';
import type { Catalogue, MetadataType, Property, Relation } from './catalogue';
import { fullName, lastSegment } from './iris';
import { DRAFT_07, itemsOf, kindOf, mapSchemas, movedTo, renameProperties, without, type Schema } from './schema';

/** Fit for a file name, a URL and a JSON pointer alike. */
export const safeName = (iri: string): string =>
  lastSegment(iri)
    .replace(/[^\w-]+/g, '_')
    .slice(0, 100);

/** For each type the name of its files: its own, unless an earlier type has that. */
export function fileStems({ types }: Catalogue, ...reserved: string[]): Map<string, string> {
  const claim = pathGiver(...reserved);
  return new Map([...types.keys()].map((iri) => [iri, claim(safeName(iri))]));
}

function withFormats(schema: Schema): Schema {
  const formats = asList(schema._formats as string[]).map((format) => ({ format }));
  const plain = without(schema, '_formats');
  if (!formats.length) return plain;
  if (kindOf(schema) === 'array' && !Array.isArray(schema.items))
    return { ...plain, items: withFormats({ ...itemsOf(schema), _formats: schema._formats }) };
  const choice = plain.anyOf ? { allOf: [...asList(plain.allOf as Schema[]), { anyOf: formats }] } : { anyOf: formats };
  return { type: 'string', ...plain, ...(formats.length > 1 ? choice : formats[0]) };
}

/** Those that share their name with another also get what tells them apart. */
function examplesFor({ offers, types: known }: Catalogue, types: readonly string[]): Schema[] {
  const all = types.flatMap((type) => offers.get(type) ?? []).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const counts = new Map<string, number>();
  for (const { name } of all) counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  return all.map(({ '@id': id, name, type, version, definition }) =>
    counts.get(name.toLowerCase()) === 1
      ? { '@id': id, name }
      : without({ '@id': id, name, type: known.get(type)?.label ?? lastSegment(type), version, definition }),
  );
}

function linkSchema(catalogue: Catalogue, { types }: Relation): Schema {
  const examples = examplesFor(catalogue, types);
  return {
    type: 'object',
    required: ['@id'],
    properties: {
      '@id': { type: 'string', anyOf: [{ format: 'iri' }, { pattern: '^_:\\S+$' }] },
      '@type': { type: 'string', ...(types.length > 0 && { enum: types }) },
    },
    ...(examples.length > 0 && { examples }),
  };
}

/** For an embedded type that is not loaded, or for any type at all. */
const uncheckedObject = (iri?: string): Schema => ({
  type: 'object',
  required: ['@type'],
  properties: { '@type': { type: 'string', ...(iri && { const: iri }) } },
  additionalProperties: true,
});

/** A draft-07 schema that stands alone, with full IRIs for names. */
export function compile(catalogue: Catalogue, top: MetadataType): Schema {
  if ('plain' in top.source) return top.source.plain;
  const embedded = new Map<string, string>();
  const definitions: [string, unknown][] = [];

  function reference(iri: string): Schema {
    const name = embedded.get(iri) ?? uniqueName(safeName(iri), (other) => [...embedded.values()].includes(other));
    embedded.set(iri, name);
    return { $ref: `#/definitions/${name}` };
  }

  function relationSchema(relation: Relation): Schema {
    if (relation.kind === 'linked') return linkSchema(catalogue, relation);
    // Draft-07 ignores what stands beside a `$ref`, so even a single one goes into an `anyOf`.
    return relation.types.length ? { type: 'object', anyOf: relation.types.map(reference) } : uncheckedObject();
  }

  function propertySchema({ label, help, keywords, relation }: Property): Schema {
    const words = without({ title: label, description: help });
    if (!relation) return { ...words, ...mapSchemas(keywords, withFormats) };
    const plain = without(keywords, '_formats', 'items');
    return kindOf(keywords) === 'array'
      ? { ...words, ...plain, type: 'array', items: relationSchema(relation) }
      : { ...words, ...plain, ...relationSchema(relation) };
  }

  function objectSchema({ iri, label, description, properties, source }: MetadataType, isTop: boolean): Schema {
    if ('plain' in source) return movedTo(String(reference(iri).$ref), source.plain);
    const own = source.keywords;
    if (isObject(own.definitions)) definitions.push(...Object.entries(own.definitions));
    const schema = without({
      title: label,
      description,
      type: 'object',
      required: [
        ...(isTop ? ['@id'] : []),
        '@type',
        ...properties.flatMap(({ name, isRequired }) => (isRequired ? name : [])),
      ],
      ...without(own, 'title', 'description', 'definitions'),
      properties: objectFrom([
        ['@id', { type: 'string' }],
        ['@type', { type: 'string', const: iri }],
        ...properties.map((property) => [property.name, propertySchema(property)] as const),
      ]),
    });
    const iris = new Map(properties.map((property) => [property.name, property.iri]));
    return renameProperties(schema, (name) => iris.get(name) ?? fullName(name, iri));
  }

  const schema = objectSchema(top, true);
  for (const [iri, name] of embedded) {
    const type = catalogue.types.get(iri);
    definitions.push([name, type ? objectSchema(type, false) : uncheckedObject(iri)]);
  }
  return {
    $schema: DRAFT_07,
    $id: `${top.iri.replace('#', '/')}?format=json-schema`,
    ...schema,
    ...(definitions.length > 0 && { definitions: objectFrom(definitions) }),
  };
}
