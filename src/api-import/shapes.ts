// What a schema of an API description allows, as a few plain schemas: no `$ref`, `allOf` or choice is left at their top.
import { asList, asText, entriesOf, isObject, keysOf, objectFrom, valueAt, type JsonObject } from '../json/values';
import { labelFrom } from '../text/labels';
import { resolve, type Description } from '../openapi/description';

const MAX_SHAPES = 60;
const TYPES = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'file', 'null'];
const SHAPING_KEYS = ['type', 'properties', 'items', 'enum', 'const', '$ref', 'allOf', 'oneOf', 'anyOf'];
const TEXT_KEYS = ['format', 'pattern', 'minLength', 'maxLength'];

/** Its properties and items are as written. A `const` has become an `enum`. */
export interface Shape extends JsonObject {
  /** None where it allows anything. */
  type: string | undefined;
  enum: unknown[] | undefined;
  properties: JsonObject;
  required: string[];
  /** What tells it from the other alternatives. */
  name?: string;
  /** A label for each of `enum`, where every one has its own. */
  labels?: string[];
}

export interface Allowed {
  /** One at least. */
  shapes: [Shape, ...Shape[]];
  isNullable: boolean;
  /** The keywords that all shapes share, such as `description`, `default` and `readOnly`. */
  common: JsonObject;
}

export const isPlain = (value: unknown): boolean => value != null && typeof value !== 'object';
export const isScalar = ({ type }: Shape): boolean => type !== undefined && type !== 'object' && type !== 'array';
export const isBareObject = ({ type, properties, additionalProperties }: Shape): boolean =>
  type === 'object' && !keysOf(properties).length && !additionalProperties;
export const isFile = ({ type, format, contentMediaType, contentEncoding }: Shape): boolean =>
  type === 'file' || format === 'binary' || (contentMediaType !== undefined && contentEncoding === undefined);

/** A schema and all that it is made of, the outermost last. */
function partsOf(description: Description, written: unknown, seen: Set<unknown>): JsonObject[] {
  if (!isObject(written) || seen.has(written)) return [];
  seen.add(written);
  const inner = [asText(written.$ref) && resolve(description, written), ...asList(written.allOf as unknown[])];
  return [...inner.flatMap((part) => partsOf(description, part, seen)), written];
}

/** Branches that only say what is required do not change what can be entered. */
function branchesOf(part: JsonObject): JsonObject[] {
  const branches = asList((part.oneOf ?? part.anyOf) as unknown[]).filter(isObject);
  return branches.some((branch) => SHAPING_KEYS.some((key) => key in branch)) ? branches : [];
}

/** Names a branch, and fixes the property that tells it from the others. */
function markOf(description: Description, { discriminator }: JsonObject, branch: JsonObject): JsonObject {
  const ref = asText(branch.$ref);
  const refName = ref?.split('/').at(-1);
  const title = asText(branch.title ?? resolve(description, branch)?.title) ?? (refName && labelFrom(refName));
  const key = asText(valueAt(discriminator, ['propertyName']));
  const mapped = entriesOf(valueAt(discriminator, ['mapping']) as JsonObject).flatMap(([tag, target]) =>
    ref && asText(target)?.split('/').at(-1) === refName ? [tag] : [],
  );
  if (!key) return { 'x-name': title };
  const declared = partsOf(description, branch, new Set())
    .flatMap(({ properties }) => partsOf(description, valueAt(properties, [key]), new Set()))
    .map(valuesOf)
    .findLast((values) => values?.length === 1);
  const tags = mapped.length ? mapped : (declared ?? (refName ? [refName] : []));
  const tag = asText(tags[0]) ?? '';
  return {
    'x-name': !title || title.toLowerCase() === labelFrom(tag).toLowerCase() || !tag ? title : `${title} (${tag})`,
    properties: tags.length ? { [key]: { enum: tags } } : undefined,
    required: [key],
  };
}

/** The parts of each alternative. A branch may be made of the very schema that lists it. */
function expanded(description: Description, parts: JsonObject[], done: readonly JsonObject[] = []): JsonObject[][] {
  const choice = parts.find((part) => !done.includes(part) && branchesOf(part).length);
  if (!choice) return [parts];
  const all: JsonObject[][] = [];
  for (const branch of branchesOf(choice)) {
    if (all.length > MAX_SHAPES) break;
    const own = [...partsOf(description, branch, new Set(parts)), markOf(description, choice, branch)];
    all.push(...expanded(description, [...parts, ...own], [...done, choice]));
  }
  return all;
}

const valuesOf = (part: JsonObject): unknown[] | undefined =>
  part.const !== undefined ? [part.const] : Array.isArray(part.enum) && part.enum.length ? part.enum : undefined;

/** What every list allows. Where they contradict each other, the later one is meant. */
const shared = <T>(lists: readonly (T[] | undefined)[]): T[] | undefined =>
  lists.reduce((kept, list) => {
    const both = kept?.filter((entry) => list?.includes(entry));
    return both?.length ? both : (list ?? kept);
  }, undefined);

const allOf = (schemas: readonly unknown[]): unknown => (schemas.length > 1 ? { allOf: schemas } : schemas[0]);

const keywordsOf = (parts: readonly JsonObject[]): JsonObject =>
  objectFrom(parts.flatMap(entriesOf).filter(([, value]) => value !== undefined));

function typesOf({ type }: JsonObject): string[] | undefined {
  const types = [type].flat().flatMap((name) => TYPES.find((known) => known === asText(name)?.toLowerCase()) ?? []);
  // A number may be a whole one, so that `number` and `integer` meet.
  return types.length ? [...new Set(types.includes('number') ? [...types, 'integer'] : types)] : undefined;
}

function shapesFrom(parts: readonly JsonObject[]): Shape[] {
  const keywords = keywordsOf(parts);
  const all = (...path: string[]): unknown[] => parts.map((part) => valueAt(part, path)).filter(isObject);
  const names = new Set(parts.flatMap(({ properties }) => keysOf(properties)));
  const values = shared(parts.map(valuesOf));
  const plain = [...new Set(values?.filter(isPlain))];
  const patterned = parts.flatMap(({ patternProperties }) => entriesOf(patternProperties as JsonObject));
  const shape = {
    ...keywords,
    name: asText(keywords['x-name']),
    enum: plain.length ? plain : undefined,
    properties: objectFrom([...names].map((name) => [name, allOf(all('properties', name)) ?? {}])),
    required: [...new Set(parts.flatMap(({ required }) => asList(required as string[])))],
    items: allOf(all('items')),
    additionalProperties:
      allOf(all('additionalProperties')) ??
      (patterned.length ? { anyOf: patterned.map(([, schema]) => schema) } : keywords.additionalProperties),
  };
  const [first] = plain;
  const ofValues = first === undefined ? undefined : typeof first === 'bigint' ? 'integer' : typeof first;
  const understood =
    (names.size || shape.additionalProperties ? 'object' : shape.items ? 'array' : ofValues) ??
    (TEXT_KEYS.some((key) => key in keywords) ? 'string' : undefined);
  const types = shared(parts.map(typesOf)) ?? [values?.every((value) => value === null) ? 'null' : understood];
  if (parts.some((part) => part.nullable === true || part['x-nullable'] === true) || values?.includes(null))
    types.push('null');
  return types.filter((type) => type !== 'integer' || !types.includes('number')).map((type) => ({ ...shape, type }));
}

/** Two kinds of text, say, need only one field. */
function joined(same: readonly Shape[]): Shape {
  const values = same.every((shape) => shape.enum) ? [...new Set(same.flatMap((shape) => shape.enum))] : undefined;
  const labels = same.flatMap(({ name }) => name ?? []);
  const isLabelled = labels.length === same.length && labels.length === values?.length;
  return { type: same[0]?.type, enum: values, labels: isLabelled ? labels : undefined, properties: {}, required: [] };
}

export const ANYTHING: Shape = { type: undefined, enum: undefined, properties: {}, required: [] };

export function allowedBy(description: Description, written: unknown): Allowed {
  const parts = partsOf(description, written, new Set());
  const alternatives = expanded(description, parts);
  const all = alternatives.flatMap(shapesFrom);
  const present = all.filter(({ type }) => type !== 'null');
  const [first = ANYTHING, ...others] = present.flatMap((shape) => {
    const same = isScalar(shape) && !isFile(shape) ? present.filter((it) => it.type === shape.type && !isFile(it)) : [];
    return same.length < 2 ? shape : same[0] === shape ? joined(same) : [];
  });
  const isOpen = alternatives.length > MAX_SHAPES || (others.length > 0 && present.some(({ type }) => !type));
  return {
    shapes: isOpen ? [ANYTHING] : [first, ...others],
    isNullable: present.length < all.length,
    common: { ...(others.length ? {} : first), ...keywordsOf(parts) },
  };
}
