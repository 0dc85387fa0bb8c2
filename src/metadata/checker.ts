// Validation in plain words. Forms and the command line share it, so a form accepts what the command accepts.
import { Ajv, type ErrorObject } from 'ajv';
import { asList, asText, fromPointer, own, type JsonObject } from '../model/json';
import type { Finding } from './finding';
import { FORMAT_WORDS, FORMATS, usablePattern } from './formats';
import { branchesOf, formatsOf, mapSchemas, typedBranches, without, type Schema } from './schema';

const ajv = new Ajv({
  allErrors: true,
  verbose: true,
  strict: false,
  logger: false,
  ownProperties: true,
  addUsedSchema: false,
  validateSchema: false,
  multipleOfPrecision: 9,
  formats: FORMATS,
});

const TYPE_WORDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

const either = (words: readonly unknown[]): string => words.map(String).join(' or ');
const formatWords = (format: string): string => own(FORMAT_WORDS, format) ?? `in the format "${format}"`;

function messageOf({ keyword, params, parentSchema = {}, message }: ErrorObject): string {
  const { limit, type, allowedValue, allowedValues, pattern, i, j } = params as JsonObject;
  const count = (one: string, many: string): string => `${String(limit)} ${limit === 1 ? one : many}`;
  const formats = [...formatsOf(parentSchema), ...branchesOf(parentSchema).flatMap(formatsOf)];
  if (keyword === 'format' || (keyword === 'anyOf' && formats.length))
    return `This must be ${[...new Set(formats)].map(formatWords).join(', or ')}.`;
  const messages: Record<string, () => string> = {
    required: () => 'This is required.',
    additionalProperties: () => 'The schema allows no such property.',
    type: () => `This must be ${either([type].flat().map((name) => own(TYPE_WORDS, String(name)) ?? name))}.`,
    const: () => `This must be ${JSON.stringify(allowedValue)}.`,
    enum: () => `This must be ${either(asList(allowedValues as unknown[]).map((value) => JSON.stringify(value)))}.`,
    pattern: () => `This must match the pattern ${String(pattern)}`,
    minItems: () => `This needs at least ${count('entry', 'entries')}.`,
    maxItems: () => `This takes at most ${count('entry', 'entries')}.`,
    minLength: () => `This needs at least ${count('character', 'characters')}.`,
    maxLength: () => `This takes at most ${count('character', 'characters')}.`,
    minimum: () => `This must be ${String(limit)} or more.`,
    maximum: () => `This must be ${String(limit)} or less.`,
    exclusiveMinimum: () => `This must be more than ${String(limit)}.`,
    exclusiveMaximum: () => `This must be less than ${String(limit)}.`,
    uniqueItems: () => `Entries ${[Number(i) + 1, Number(j) + 1].sort((a, b) => a - b).join(' and ')} are the same.`,
    anyOf: () => 'This fits none of the alternatives.',
    oneOf: () => 'This must fit exactly one of the alternatives.',
  };
  return own(messages, keyword)?.() ?? `This ${message?.replace('NOT', 'not')}.`;
}

/** Where `@type` picks the branch, only that branch's errors are of use. */
function forAjv(schema: Schema, root: Schema): Schema {
  const pattern = asText(schema.pattern);
  const usable = pattern ? { ...schema, pattern: usablePattern(pattern) ?? pattern } : schema;
  const branches = typedBranches(schema, root);
  if (!branches) return usable;
  const typed = (type: Schema): Schema => ({ type: 'object', required: ['@type'], properties: { '@type': type } });
  return {
    ...without(usable, schema.anyOf ? 'anyOf' : 'oneOf'),
    allOf: [
      ...asList(schema.allOf as Schema[]),
      typed({ enum: [...branches.keys()] }),
      ...[...branches].map(([type, branch]) => ({ if: { not: typed({ const: type }) }, else: branch })),
    ],
  };
}

function findingOf(error: ErrorObject): Finding {
  const { missingProperty, additionalProperty } = error.params as JsonObject;
  const inner = asText(missingProperty ?? additionalProperty);
  const message = messageOf(error);
  return {
    severity: 'error',
    path: [...fromPointer(error.instancePath), ...(inner === undefined ? [] : [inner])],
    rule: error.keyword === 'anyOf' && message.startsWith('This must be') ? 'format' : error.keyword,
    message,
  };
}

export type Checker = (value: unknown) => Finding[];

/** Throws where the schema is not one. It must stand alone. */
export function checkerFor(schema: Schema): Checker {
  const validate = ajv.compile(mapSchemas(without(schema, '$id', '$async'), (inner) => forAjv(inner, schema)));
  return (value) => {
    if (validate(value)) return [];
    const errors = validate.errors ?? [];
    // One message for a choice between alternatives, and not one more for each of them.
    const choices = errors.filter(({ keyword }) => keyword === 'anyOf' || keyword === 'oneOf');
    const isOfBranch = ({ instancePath, schemaPath }: ErrorObject): boolean =>
      choices.some((choice) => choice.instancePath === instancePath && schemaPath.startsWith(`${choice.schemaPath}/`));
    const findings = errors.filter((error) => error.keyword !== 'if' && !isOfBranch(error)).map(findingOf);
    return [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()];
  };
}

/** The first keyword whose value draft-07 does not allow. */
export function schemaFault(schema: Schema): { path: string[]; message: string } | undefined {
  if (ajv.validateSchema(without(schema, '$schema')) === true) return undefined;
  const [error] = ajv.errors ?? [];
  return error && { path: fromPointer(error.instancePath), message: messageOf(error) };
}
