import { asList, entriesOf, keysOf, objectFrom, type JsonObject } from '../model/json';
import { resolve, type Description } from '../openapi/description';
import { propertiesOf } from '../openapi/request-body';

const KEPT = [
  'title',
  'description',
  'enum',
  'format',
  'minimum',
  'maximum',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
];
const MAX_FIELDS = 400;
const MAX_DEPTH = 6;

/** A plain draft-07 schema for a request body: references written out, what cannot be entered or loops left out. */
export function formSchemaFor(description: Description, root: unknown): JsonObject | undefined {
  let budget = MAX_FIELDS;
  function convert(written: unknown, above: readonly unknown[]): JsonObject | undefined {
    const schema = resolve(description, written);
    if (!schema || schema.readOnly || above.includes(schema) || above.length > MAX_DEPTH || budget-- < 0)
      return undefined;
    const inner = (part: unknown): JsonObject | undefined => convert(part, [...above, schema]);
    const kept = objectFrom(entriesOf(schema).filter(([key, value]) => KEPT.includes(key) && value !== null));
    const type = [schema.type].flat().find((candidate) => candidate !== 'null');
    if (type === 'array') {
      const items = inner(schema.items ?? { type: 'string' });
      return items && { ...kept, type, items };
    }
    const parts = asList((schema.allOf ?? schema.oneOf ?? schema.anyOf) as unknown[]);
    const declared = entriesOf(propertiesOf(description, schema));
    if (!declared.length && parts.length) return inner(parts[0]);
    if (!declared.length)
      return type === 'object'
        ? undefined
        : { ...kept, type: ['integer', 'number', 'boolean'].includes(type as string) ? type : 'string' };
    const properties = objectFrom(
      declared.map(([name, property]) => [name, inner(property)] as const).filter(([, property]) => property),
    );
    const required = [schema, ...(schema.allOf ? parts : [])]
      .flatMap((part) => asList(resolve(description, part)?.required as string[]))
      .filter((name) => keysOf(properties).includes(name));
    return keysOf(properties).length
      ? { ...kept, type: 'object', properties, required: required.length ? [...new Set(required)] : undefined }
      : undefined;
  }
  return convert(root, []);
}
