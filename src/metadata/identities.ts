// What only a whole collection shows: ids that are used twice, and links to records that it should hold and does not.
import { addToGroup } from '../json/groups';
import { entriesOf, isObject, keysOf, type JsonPath } from '../json/values';
import { jsonText } from '../json/whole-numbers';
import type { Finding } from './finding';
import { idOfNode } from './instances';
import { shortName, typeIri } from './iris';

const isReference = (value: unknown): boolean => keysOf(value).every((key) => key === '@id' || key === '@type');

/** The same for two nodes that say the same, however they are written. */
function contentOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.length === 1 ? contentOf(value[0]) : value.map(contentOf);
  if (!isObject(value)) return value;
  return entriesOf(value)
    .filter(([key, inner]) => key !== '@context' && inner !== null)
    .map(([key, inner]) => ({
      name: shortName(key),
      content: key === '@type' && typeof inner === 'string' ? typeIri(inner) : contentOf(inner),
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Visits each object within a node that has an id. */
function eachIdentified(
  value: unknown,
  visit: (inner: unknown, id: string, path: JsonPath) => void,
  path: JsonPath = [],
): void {
  const id = idOfNode(value);
  if (id !== undefined && path.length) visit(value, id, path);
  const members = Array.isArray(value) ? [...value.entries()] : isObject(value) ? entriesOf(value) : [];
  for (const [key, inner] of members)
    if (typeof inner === 'object' && key !== '@context')
      eachIdentified(inner, visit, [...path, typeof key === 'string' ? shortName(key) : key]);
}

export interface IdentityOptions {
  /** Ids that are known besides those of the collection. */
  published?: Iterable<string>;
  /** Where a node of the collection was read. */
  placeOf?: (node: unknown) => string | undefined;
}

export function identityChecker(
  collection: readonly unknown[],
  { published = [], placeOf }: IdentityOptions = {},
): (node: unknown) => Finding[] {
  const holders = new Map<string, unknown[]>();
  const known = new Set(published);
  for (const node of collection) {
    const id = idOfNode(node);
    eachIdentified(node, (inner, innerId) => isReference(inner) || known.add(innerId));
    if (id === undefined) continue;
    known.add(id);
    if (keysOf(node).length > 1) addToGroup(holders, id, node);
  }
  const texts = new Map<unknown, string>();
  function textOf(node: unknown): string {
    const text = texts.get(node) ?? jsonText(contentOf(node));
    texts.set(node, text);
    return text;
  }

  function repetition(node: unknown): Finding[] {
    const all = holders.get(idOfNode(node) ?? '') ?? [];
    if (all.length < 2) return [];
    const other = all.find((candidate) => textOf(candidate) !== textOf(node));
    const about = { path: ['@id'], rule: 'repeated id' };
    if (!other)
      return all[0] === node
        ? []
        : [{ severity: 'warning', ...about, message: 'An earlier node is the same as this.' }];
    const place = placeOf?.(other);
    const message = `A different node${place ? ` in ${place}` : ''} has the same id. Give each its own.`;
    return [{ severity: 'error', ...about, message }];
  }

  return (node) => {
    const findings = repetition(node);
    // Such an id is made up for one collection, and cannot be looked up anywhere else.
    eachIdentified(node, (_, id, path) => {
      if (/^urn:uuid:/i.test(id) && !known.has(id))
        findings.push({ severity: 'warning', path, rule: 'link to no node', message: `No node has the id ${id}.` });
    });
    return findings;
  };
}
