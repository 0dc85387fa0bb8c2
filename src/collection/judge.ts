// What each record still lacks. A record is checked once, and its links whenever the collection has changed.
import { memoize } from '../json/memoize';
import { asList, asText, entriesOf, isObject, type JsonObject, type JsonPath } from '../json/values';
import { shapeOf } from '../metadata/alternatives';
import { isError, type Finding } from '../metadata/finding';
import { normalise } from '../metadata/instances';
import { lastSegment } from '../metadata/iris';
import { isLink, itemsOf, linkedTypesOf, propertyOf, type Schema } from '../metadata/schema';
import { labelFrom } from '../text/labels';
import { memberOf } from './editing';
import type { Model, Rules } from './model';
import { idOf, type Records } from './records';

interface Link {
  path: JsonPath;
  id: string;
  types: readonly string[];
}

function linksIn(value: unknown, written: Schema | undefined, root: Schema, path: JsonPath): Link[] {
  if (!written || typeof value !== 'object' || !value) return [];
  const schema = shapeOf(value, written, root);
  if (!isObject(value))
    return asList(value as unknown[]).flatMap((item, index) => linksIn(item, itemsOf(schema), root, [...path, index]));
  if (path.length && isLink(schema)) return [{ path, id: idOf(value), types: linkedTypesOf(schema) }];
  return entriesOf(value).flatMap(([name, inner]) => linksIn(inner, propertyOf(schema, name), root, [...path, name]));
}

/** A node that stands in the place of its link lacks nothing that could be filled in. */
const explained = (finding: Finding): Finding =>
  finding.rule === 'required' && finding.path.length > 1 && finding.path.at(-1) === '@id'
    ? { ...finding, rule: 'link', message: 'This has no identifier, so it is no link. Choose or make its record.' }
    : finding;

const checked = memoize(({ schema, check }: Rules) =>
  memoize((record: JsonObject) => {
    const { value, findings } = normalise(record, schema);
    return {
      errors: [...findings, ...check(value)].filter(isError).map(explained),
      links: linksIn(value, schema, schema, []),
    };
  }),
);

/** Such an id means nothing outside its collection. */
const isLocal = (id: string): boolean => /^(urn:uuid|_):/i.test(id);

function linkFault(model: Model, records: Records, { id, types }: Link): string | undefined {
  const target = records.get(id);
  if (!target) return isLocal(id) ? 'The record that this links to is not in the collection.' : undefined;
  const type = model.typeOf(target);
  return type && types.length && !types.includes(type.iri) ? `This cannot link to the type ${type.label}.` : undefined;
}

/** None where its type is not in the model, or not loaded yet. */
export function faultsOf(model: Model, records: Records, record: JsonObject): Finding[] | undefined {
  const rules = model.rules.get(model.typeOf(record)?.iri ?? '');
  if (!rules) return undefined;
  const { errors, links } = checked(rules)(record);
  const wrong = links.flatMap((link): Finding[] => {
    const message = linkFault(model, records, link);
    return message ? [{ severity: 'error', path: link.path, rule: 'link', message }] : [];
  });
  return wrong.length ? [...errors, ...wrong] : errors;
}

export const incompleteIn = (model: Model, records: Records): JsonObject[] =>
  [...records.values()].filter((record) => faultsOf(model, records, record)?.length);

export function propertyLabel(model: Model, record: JsonObject, name: string): string {
  const schema = model.rules.get(model.typeOf(record)?.iri ?? '')?.schema;
  return asText(schema && memberOf(schema, name)?.title) ?? labelFrom(lastSegment(name));
}

/** The names of the properties that are missing, and of those that are wrong. */
export function shortcomings(faults: readonly Finding[]): { lacking: string[]; wrong: string[] } {
  const names = (isLacking: boolean): string[] => [
    ...new Set(
      faults.flatMap(({ rule, path }) => ((rule === 'required') === isLacking ? String(path[0] ?? '@type') : [])),
    ),
  ];
  return { lacking: names(true), wrong: names(false) };
}
