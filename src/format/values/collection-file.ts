// What a collection gives: its records as one JSON-LD graph.
import { entriesOf, objectFrom, type JsonObject } from '../../json/values';
import { jsonText } from '../../json/whole-numbers';
import { jsonFileText } from '../../json/write';

const COLLECTION_FILE = 'collection.jsonld';

/** By type and id, so that the same records give the same bytes. */
export function inGraphOrder(records: readonly JsonObject[]): JsonObject[] {
  const keyed = records.map((record) => ({ record, key: jsonText([record['@type'], record['@id']]) }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ record }) => record);
}

/** A context that all records share is written once. */
function graphOf(records: readonly JsonObject[]): JsonObject {
  const sorted = inGraphOrder(records);
  const context = sorted[0]?.['@context'];
  if (new Set(sorted.map((record) => jsonText(record['@context']))).size > 1 || !context) return { '@graph': sorted };
  const nodes = sorted.map((record) => objectFrom(entriesOf(record).filter(([key]) => key !== '@context')));
  return { '@context': context, '@graph': nodes };
}

export const collectionFile = (records: readonly JsonObject[], name?: string): File =>
  new File([jsonFileText(graphOf(records))], name || COLLECTION_FILE, { type: 'application/ld+json' });
