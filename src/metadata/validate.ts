import { isObject, own, type JsonObject, type JsonPath } from '../json/values';
import type { Catalogue, MetadataType, Relation } from './catalogue';
import { checkerFor, type Checker } from './checker';
import { compile } from './compile';
import { isError, type Finding } from './finding';
import { identityChecker, type IdentityOptions } from './identities';
import { idOfNode, normalise, typeOfNode } from './instances';
import { isNamesake, lastSegment, shortName, typeIri } from './iris';
import { renameProperties, type Schema } from './schema';

export interface Verdict {
  id: string | undefined;
  type: string | undefined;
  verdict: 'valid' | 'invalid' | 'unchecked';
  findings: Finding[];
}

const prepared = new WeakMap<MetadataType, { schema: Schema; check: Checker }>();

function prepare(catalogue: Catalogue, type: MetadataType): { schema: Schema; check: Checker } {
  const schema = prepared.get(type)?.schema ?? renameProperties(compile(catalogue, type), shortName);
  const both = prepared.get(type) ?? { schema, check: checkerFor(schema) };
  prepared.set(type, both);
  return both;
}

const error = (path: JsonPath, rule: string, message: string): Finding => ({ severity: 'error', path, rule, message });
const warning = (path: JsonPath, rule: string, message: string): Finding => ({
  severity: 'warning',
  path,
  rule,
  message,
});

/** Judges the nodes of one collection, whose links may point to each other. */
export function validatorFor(
  catalogue: Catalogue,
  collection: readonly unknown[],
  placeOf?: IdentityOptions['placeOf'],
): (node: unknown, as?: MetadataType) => Verdict {
  const loaded = (type: string): MetadataType | undefined =>
    catalogue.types.get(type) ?? catalogue.types.get(typeIri(type));
  const byId = new Map(collection.toReversed().map((node) => [idOfNode(node), node]));
  const published = [...catalogue.offers.values()].flat().map((offer) => offer['@id']);
  const identityFindings = identityChecker(collection, { published, placeOf });

  function linkFindings(link: JsonObject, { types, categories }: Relation, path: JsonPath): Finding[] {
    const id = idOfNode(link);
    const type = typeOfNode(link) ?? (id === undefined ? undefined : typeOfNode(byId.get(id)));
    // A schema cannot know that a type which is not loaded may belong to a category, so it is not asked.
    if (typeOfNode(link) !== undefined) delete link['@type'];
    if (type === undefined || types.includes(type) || types.includes(typeIri(type))) return [];
    if (!loaded(type) && types.some((allowed) => isNamesake(allowed, type)))
      return [warning(path, 'other namespace', `This links to a ${lastSegment(type)} of another release.`)];
    const wanted = categories.length ? `the category ${categories.join(' or ')}` : types.join(' or ');
    return categories.length && !loaded(type)
      ? [warning(path, 'linked type not loaded', `${lastSegment(type)} is not loaded, so it may not be of ${wanted}.`)]
      : [error(path, 'linked type', `This links to a ${type}, but must link to ${wanted}.`)];
  }

  function relationFindings(node: JsonObject, { properties }: MetadataType, path: JsonPath): Finding[] {
    return properties.flatMap(({ name, relation }) => {
      const value = own(node, name);
      return [value].flat().flatMap((item, index) => {
        if (!relation || !isObject(item)) return [];
        const at = Array.isArray(value) ? [...path, name, index] : [...path, name];
        if (relation.kind === 'linked') return linkFindings(item, relation, at);
        const written = typeOfNode(item);
        const type = written === undefined ? undefined : loaded(written);
        if (type && !relation.types.length)
          return [
            error(at, 'embedded type', `${type.name} is not of the category ${relation.categories.join(' or ')}.`),
          ];
        if (type) return relationFindings(item, type, at);
        return written !== undefined && (!relation.types.length || relation.types.includes(written))
          ? [warning(at, 'embedded type not loaded', `${lastSegment(written)} is not loaded, so this went unchecked.`)]
          : [];
      });
    });
  }

  function findingsOf(node: JsonObject, type: MetadataType): Finding[] {
    const { schema, check } = prepare(catalogue, type);
    const { value, findings } = normalise(node, schema);
    return [...findings, ...relationFindings(value as JsonObject, type, []), ...check(value)];
  }

  return (node, as) => {
    const [id, written] = [idOfNode(node), typeOfNode(node)];
    const type = as ?? (written === undefined ? undefined : loaded(written));
    const isUnchecked = !type && written !== undefined;
    const ofContent = !isObject(node)
      ? [error([], 'type', 'A node must be an object.')]
      : type
        ? findingsOf(node, type)
        : isUnchecked
          ? [warning(['@type'], 'type not loaded', `${written} is in none of the loaded models.`)]
          : [error(['@type'], node['@type'] == null ? 'required' : 'type', 'A node needs exactly one type.')];
    const findings = [...ofContent, ...identityFindings(node)];
    return {
      id,
      type: written,
      verdict: findings.some(isError) ? 'invalid' : isUnchecked ? 'unchecked' : 'valid',
      findings,
    };
  };
}
