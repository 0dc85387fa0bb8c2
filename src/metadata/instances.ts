// Instances as they are really written: in files of one node or many, and not quite as their schema has them.
import { asText, entriesOf, isObject, keysOf, objectFrom, own, type JsonObject, type JsonPath } from '../json/values';
import { parseJson, type Unreadable } from '../json/parse';
import { uncheckedReference } from './annotations';
import type { Finding } from './finding';
import { lastSegment, shortName, typeIri } from './iris';
import {
  branchesOf,
  flattened,
  isLink,
  itemsOf,
  kindOf,
  objectsIn,
  propertyOf,
  requiredOf,
  typedBranches,
  type Schema,
} from './schema';

export const isInstanceFile = (file: string): boolean => /\.json(ld)?$/i.test(file);

const unwrapped = (value: unknown): unknown => (Array.isArray(value) && value.length === 1 ? value[0] : value);

/** Writes out the terms and prefixes that a context defines. A context elsewhere is never fetched. */
export function expanded(value: unknown, outer: JsonObject): unknown {
  if (Array.isArray(value)) return value.map((item) => expanded(item, outer));
  if (!isObject(value)) return value;
  const context = value['@context'];
  const terms = context ? objectFrom([outer, ...objectsIn([context].flat())].flatMap(entriesOf)) : outer;
  function expand(name: string): string {
    if (!name.includes(':')) return name;
    const [, prefix = '', rest = ''] = /^([^:]+):(?!\/\/)(.+)$/.exec(name) ?? [];
    const start = asText(own(terms, prefix));
    return start ? start + rest : name;
  }
  return objectFrom(
    entriesOf(value).map(([key, inner]) => {
      const type = key === '@type' ? asText(unwrapped(inner)) : undefined;
      if (type !== undefined) return [key, expand(type)];
      return [expand(key), key === '@context' ? inner : expanded(inner, terms)];
    }),
  );
}

/** The nodes of a file that holds one, a list of them or a `@graph`. */
export function readNodes(text: string): unknown[] | Unreadable {
  const parsed = parseJson(text);
  if (!parsed.ok) return parsed;
  return [expanded(parsed.value, {})]
    .flat()
    .flatMap((node) => (isObject(node) && '@graph' in node ? node['@graph'] : [node]));
}

export const idOfNode = (node: unknown): string | undefined => (isObject(node) ? asText(node['@id']) : undefined);

export const typeOfNode = (node: unknown): string | undefined => (isObject(node) ? asText(node['@type']) : undefined);

export const isSameType = (a: string | undefined, b: string | undefined): boolean =>
  a !== undefined && b !== undefined && typeIri(a) === typeIri(b);

/** A model may have a namespace of its own, in which its names stay full. */
function nameIn(schema: Schema, key: string): string {
  const name = propertyOf(schema, key) ? key : shortName(key);
  if (propertyOf(schema, name) || name.startsWith('@')) return name;
  return keysOf(schema.properties).find((full) => lastSegment(full) === name) ?? name;
}

interface Shape {
  root: Schema;
  schema: Schema;
  branches: Map<string, Schema> | undefined;
}

/** A collection asks the same of each place in a schema thousands of times. */
const shapes = new WeakMap<Schema, Shape>();

function shapeAt(written: Schema, root: Schema): Shape {
  const known = shapes.get(written);
  if (known?.root === root) return known;
  const schema = flattened(written, root);
  const shape = { root, schema, branches: typedBranches(schema, root) };
  shapes.set(written, shape);
  return shape;
}

/** A node in the shape of its schema, which has short names. What the schema does not know is reported and left out. */
export function normalise(node: unknown, root: Schema, keepsNull = false): { value: unknown; findings: Finding[] } {
  const findings: Finding[] = [];
  const report = (severity: Finding['severity'], path: JsonPath, rule: string, message: string): void =>
    void findings.push({ severity, path, rule, message });

  function members(object: JsonObject, schema: Schema, path: JsonPath): JsonObject {
    // What these keywords allow is for the validator to say.
    const isOpen =
      !schema.properties ||
      isLink(schema) ||
      ['additionalProperties', 'patternProperties', 'anyOf', 'oneOf', 'if', 'dependencies'].some((key) => schema[key]);
    const entries = new Map<string, unknown>();
    for (const [key, value] of entriesOf(object)) {
      const name = nameIn(schema, key);
      const property = propertyOf(schema, name);
      const at = [...path, name];
      if ((value === null && !keepsNull) || (name === '@context' && !property)) continue;
      if (entries.has(name)) report('error', at, 'given twice', 'This is given under its short and its full name.');
      else if (property || isOpen || requiredOf(schema).includes(name))
        entries.set(name, shaped(value, property ?? {}, at));
      else if (schema.additionalProperties === false)
        report('error', at, 'additionalProperties', 'The schema allows no such property.');
      else report('warning', at, 'unknown property', 'The type has no such property.');
    }
    return objectFrom([...entries]);
  }

  function shaped(given: unknown, written: Schema, path: JsonPath): unknown {
    if (given === null && keepsNull) return given;
    const { schema, branches } = shapeAt(written, root);
    const wanting = uncheckedReference(schema);
    if (wanting) report('warning', path, 'unchecked', `This went unchecked, as ${wanting} cannot be had.`);
    const kind = branches ? 'object' : kindOf(schema);
    const types = [schema.type ?? kind].flat();
    if (kind === 'array' && (Array.isArray(given) || types.length === 1 || types.includes('null'))) {
      if (!Array.isArray(given)) report('warning', path, 'single value for a list', 'This should be a list.');
      // A list of lists, or one that is its own item, is wrapped only once.
      const items = Array.isArray(given) || kindOf(flattened(itemsOf(schema), root)) !== 'array' ? itemsOf(schema) : {};
      return (Array.isArray(given) ? given : [given]).map((item, index) => shaped(item, items, [...path, index]));
    }
    const value = kind && !types.includes('array') ? unwrapped(given) : given;
    if (value !== given) report('warning', path, 'list for a single value', 'This should be one value, not a list.');
    if (path.at(-1) === '@type' && isSameType(asText(value), asText(schema.const))) return schema.const;
    if (!isObject(value) || (!kind && !branchesOf(schema).length)) return value;
    const branch = [...(branches ?? [])].find(([type]) => isSameType(type, typeOfNode(value)))?.[1];
    return members(value, branch ? shapeAt(branch, root).schema : schema, path);
  }

  return { value: shaped(node, root, []), findings };
}
