// Sample values for a description. Real ones loop, dangle and fan out, so this never throws and its size is bounded.
import { asList, asText, entriesOf, isObject, keysOf, objectFrom, type JsonObject } from '../json/values';
import { labelFrom } from '../text/labels';
import { resolve, type Description, type Operation } from './description';
import { isJsonType } from './serialise';

const MAX_VALUES = 3000;
const MAX_DEPTH = 8;
const BY_FORMAT = new Map([
  ['date', '2024-05-17'],
  ['date-time', '2024-05-17T09:30:00Z'],
  ['time', '09:30:00Z'],
  ['email', 'someone@example.org'],
  ['uri', 'https://example.org/sample'],
  ['url', 'https://example.org/sample'],
  ['uuid', '3fa85f64-5717-4562-b3fc-2c963f66afa6'],
]);

export function sampleOf(description: Description, root: unknown, rootName = 'value'): unknown {
  let budget = MAX_VALUES;
  function sample(written: unknown, name: string, above: readonly unknown[]): unknown {
    const schema = resolve(description, written);
    if (!schema || above.includes(schema) || above.length > MAX_DEPTH || budget-- < 0) return undefined;
    const given = [
      schema.example,
      asList(schema.examples as unknown[])[0],
      schema.const,
      schema.default,
      asList(schema.enum as unknown[])[0],
    ].find((value) => value != null);
    if (given !== undefined) return given;
    const inner = (part: unknown, partName = name): unknown => sample(part, partName, [...above, schema]);
    const parts = [
      ...asList(schema.allOf as unknown[]),
      ...asList((schema.oneOf ?? schema.anyOf) as unknown[]).slice(0, 1),
    ]
      .map((part) => inner(part))
      .filter((part) => part !== undefined);
    const type = [schema.type].flat().find((candidate) => candidate !== 'null');
    if (parts.length && !parts.every(isObject)) return parts[0];
    if (type === 'array' || schema.items) return [inner(schema.items)].filter((item) => item !== undefined);
    if (type === 'object' || schema.properties || parts.length) {
      const properties = entriesOf(schema.properties as JsonObject).map(
        ([key, property]) => [key, inner(property, key)] as const,
      );
      return objectFrom(
        [...parts.flatMap((part) => entriesOf(part as JsonObject)), ...properties].filter(
          ([, value]) => value !== undefined,
        ),
      );
    }
    if (/year$/i.test(name) && (type === 'integer' || (type === 'string' && !schema.format)))
      return type === 'string' ? '2024' : 2024;
    if (/^doi$/i.test(name) && type === 'string' && !schema.format) return '10.5072/sample';
    if (type === 'integer' || type === 'number') return typeof schema.minimum === 'number' ? schema.minimum : 1;
    return type === 'boolean'
      ? true
      : (BY_FORMAT.get(asText(schema.format) ?? '') ?? `Sample ${labelFrom(name).toLowerCase()}`);
  }
  return sample(root, rootName, []);
}

export interface SampleReply {
  status: number;
  type: string;
  /** None for an empty reply. */
  value: unknown;
  source: 'example' | 'schema';
}

/** The first successful reply: its documented example, else a sample from its schema. */
export function sampleReply({ description, definition }: Operation): SampleReply {
  const replies = definition.responses as JsonObject | undefined;
  const code = keysOf(replies).find((key) => key.startsWith('2')) ?? 'default';
  const reply = resolve(description, replies?.[code]) ?? {};
  const status = Number(code) || 200;
  const types = keysOf(reply.content ?? reply.examples);
  const written = types.find(isJsonType) ?? types[0] ?? '*/*';
  const media = resolve(description, (reply.content as JsonObject | undefined)?.[written]) ?? {
    schema: reply.schema,
    example: (reply.examples as JsonObject | undefined)?.[written],
  };
  const example = media.example ?? resolve(description, entriesOf(media.examples as JsonObject)[0]?.[1])?.value;
  const type = written.includes('*') ? 'application/json' : written;
  if (status === 204) return { status, type, value: undefined, source: 'schema' };
  if (example != null) return { status, type, value: resolve(description, example) ?? example, source: 'example' };
  return {
    status,
    type,
    value: sampleOf(description, media.schema) ?? (isJsonType(type) ? {} : 'Sample content'),
    source: 'schema',
  };
}
