// Types and properties in words, for the reference pages and the designer.
import { asList, asText, own } from '../json/values';
import { labelFrom } from '../text/labels';
import type { Catalogue, MetadataType, Property } from './catalogue';
import { formatsOf, itemsOf, kindOf, type Schema } from './schema';

const WORDS: Record<string, string> = {
  string: 'text',
  integer: 'whole number',
  boolean: 'yes or no',
  array: 'list',
  iri: 'IRI',
  email: 'e-mail address',
  'date-time': 'date and time',
  regex: 'regular expression',
};
const LIMITS = 'minItems maxItems minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum pattern enum';

/** Such as `text or whole number`. */
export const valueKindWords = (schema: Schema): string =>
  [schema.type ?? kindOf(schema)]
    .flat()
    .map((type) => asText(type) ?? 'any value')
    .map((type) => own(WORDS, type) ?? type)
    .join(' or ');

/** Such as `List of date`, or `Link to`, which the related types then follow. */
export function valueWords({ keywords, relation }: Property): string {
  const isList = kindOf(keywords) === 'array';
  if (relation) {
    const words =
      relation.kind === 'linked' ? (isList ? 'Links to' : 'Link to') : isList ? 'Embedded list of' : 'Embedded';
    return relation.categories.length
      ? `${words} any ${relation.categories.map((name) => labelFrom(name).toLowerCase()).join(' or ')}${relation.types.length ? ':' : ''}`
      : words;
  }
  const value = isList ? itemsOf(keywords) : keywords;
  const formats = [...asList((value._formats ?? keywords._formats) as string[]), ...formatsOf(value)];
  const words = formats.map((format) => own(WORDS, format) ?? format).join(' or ') || valueKindWords(value);
  return isList ? `List (${words})` : words.charAt(0).toUpperCase() + words.slice(1);
}

export const limitsOf = ({ keywords }: Property): string[] =>
  [keywords, itemsOf(keywords)].flatMap((schema) =>
    LIMITS.split(' ').flatMap((key) =>
      key in schema ? `${key}: ${asText(schema[key]) ?? JSON.stringify(schema[key])}` : [],
    ),
  );

export const requiredFirst = ({ properties }: MetadataType): Property[] =>
  properties.toSorted((a, b) => Number(b.isRequired) - Number(a.isRequired));

export const sortedTypes = ({ types }: Catalogue): MetadataType[] =>
  [...types.values()].sort((a, b) => a.model.localeCompare(b.model, 'en') || a.label.localeCompare(b.label, 'en'));

/** The types that link to this one or embed it. */
export const usersOf = (catalogue: Catalogue, { iri }: MetadataType): MetadataType[] =>
  sortedTypes(catalogue).filter(({ properties }) => properties.some(({ relation }) => relation?.types.includes(iri)));
