// Which UI element suits a value that an operation wants, and how that is read.
import type { ElementKind, UiElement } from '../format/kinds/elements';
import type { InputField, Option, Parameter, Step } from '../format/types';
import { asList, entriesOf, valueAt, type JsonObject } from '../json/values';
import { labelFrom } from '../text/labels';
import type { Description } from '../openapi/description';
import { boundsOf, formSchemaFor } from './form-schema';
import { blankText, helpFor, presetText } from './help-for';
import { allowedBy, ANYTHING, isBareObject, isFile, isScalar, type Shape } from './shapes';

export interface Input {
  kind: ElementKind;
  value: UiElement;
  /** What a parameter that reads it needs besides its source. */
  reading?: Pick<Parameter, 'type' | 'transform'>;
}

export const KEY_NAME =
  /(api.?key|(?<!(page|next|continuation|resumption).?)token|secret|password|^authorization|^x-.*-key)$/i;
const MAX_CHECKBOXES = 12;
const MAX_EXAMPLE_LENGTH = 60;
const YES_NO = [
  { label: 'Yes', value: 'true' },
  { label: 'No', value: 'false' },
];

/** `definition` is a parameter or a property's schema. Swagger 2 writes a parameter's type beside its name. */
export const schemaIn = (definition: JsonObject | undefined): unknown =>
  definition?.schema ?? valueAt(entriesOf(definition?.content as JsonObject)[0]?.[1], ['schema']) ?? definition;

const typeOf = ({ type, enum: values }: Shape): Parameter['type'] => {
  const kind = values ? (values.every((value) => typeof value === typeof values[0]) ? typeof values[0] : '') : type;
  return kind === 'boolean' ? kind : /^(integer|number|bigint)$/.test(kind ?? '') ? 'number' : undefined;
};

const optionsOf = (shape: Shape): Option[] =>
  shape.type === 'boolean' && !shape.enum
    ? YES_NO
    : asList(shape.enum).flatMap((option, index) => {
        const value = presetText(option);
        return value ? { label: shape.labels?.[index] ?? value, value } : [];
      });

/** Patterns are left to the server: those of real parameters often refuse what it takes. */
function rulesOf(shape: Shape): InputField {
  const { type, format } = shape;
  if (type !== 'integer' && type !== 'number')
    return { type: (['date', 'email', 'url'] as const).find((name) => name === format) };
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = boundsOf(shape);
  const step = type === 'integer' ? 1 : 0;
  return {
    type: 'number',
    min: exclusiveMinimum === undefined ? minimum : exclusiveMinimum + step,
    max: exclusiveMaximum === undefined ? maximum : exclusiveMaximum - step,
    ...(type === 'integer' && { pattern: '[+-]?\\d+', patternMessage: 'Enter a whole number, in digits only.' }),
  };
}

function exampleText(example: unknown): string | undefined {
  const text = presetText(example);
  return text && text.length <= MAX_EXAMPLE_LENGTH && text !== 'string' ? `e.g. ${text}` : undefined;
}

const asEach = (type: Parameter['type']): Step[] => (type ? [{ do: 'map', to: { item: true, type } }] : []);

/** A list of plain values: boxes to tick, or a line for each. */
function listInput(base: InputField, item: Shape, preset: unknown): Input {
  const options = item.enum ? optionsOf(item) : [];
  const conversion = asEach(typeOf(item));
  const usual = base.required ? undefined : blankText(preset);
  const withHelp = (...more: (string | undefined)[]): InputField => {
    const sentences = [base.help, ...more].flatMap((text) => text?.replace(/(?<![.!?…])$/, '.') ?? []);
    return { ...base, help: sentences.join(' ') || undefined };
  };
  if (options.length && options.length <= MAX_CHECKBOXES) {
    const reading = conversion.length ? { transform: conversion } : undefined;
    return { kind: 'selects', value: { ...withHelp(usual), options, multiple: true }, reading };
  }
  const among = options.length ? `, from: ${options.map(({ value }) => `\`${value}\``).join(', ')}` : '';
  return {
    kind: 'inputFields',
    value: { ...withHelp(`One on each line${among}.`), textArea: true, placeholder: usual },
    reading: { transform: [{ do: 'split' }, ...conversion] },
  };
}

function choiceInput(base: InputField, shape: Shape, preset: unknown): Input {
  const options = optionsOf(shape);
  const reading = { type: typeOf(shape) };
  if (!base.required) {
    const blank = { label: blankText(preset) ?? 'Not set', value: '' };
    return { kind: 'selects', value: { ...base, options: [blank, ...options] }, reading };
  }
  const start = options.find(({ value }) => options.length === 1 || value === presetText(preset))?.value;
  // A box that is required would have to be ticked.
  return options === YES_NO
    ? { kind: 'checkBoxes', value: { label: base.label, help: base.help, default: start === 'true' || undefined } }
    : { kind: 'selects', value: { ...base, options, default: start }, reading };
}

/** Of several kinds of plain value, text can say each. */
const plainShapeOf = ([first, ...others]: readonly [Shape, ...Shape[]]): Shape | undefined =>
  ![first, ...others].every((shape) => isScalar(shape) || !shape.type)
    ? undefined
    : others.length
      ? ([first, ...others].find(isFile) ?? ANYTHING)
      : first;

export function inputFor(
  description: Description,
  name: string,
  definition: JsonObject | undefined,
  required: boolean,
): Input {
  const schema = schemaIn(definition);
  const { shapes, common } = allowedBy(description, schema);
  const label = /^(q|search)$/.test(name) ? 'Search for' : labelFrom(name);
  const about = { label, help: helpFor(definition?.description ?? common.description, label) };
  const base = { ...about, ...(required ? { required } : { optional: true }) };
  const mayBeLeft = { ...about, optional: !required || undefined };
  // One value is a valid list too.
  const list = shapes.find(({ type }) => type === 'array');
  const isList = list && shapes.every((shape) => shape === list || isScalar(shape));
  const inner = isList ? allowedBy(description, list.items).shapes : shapes;
  const isInAddress = !definition?.content && (definition?.in === 'path' || (definition?.in === 'query' && isList));
  // Generators write "object" for a type that they do not know, such as an enum.
  const shape = isInAddress && inner.every(isBareObject) ? ANYTHING : plainShapeOf(inner);
  if (!shape) {
    const example = definition?.example;
    const form = formSchemaFor(description, schema, { example, isOptional: !required });
    return { kind: 'forms', value: { ...mayBeLeft, schema: form } };
  }
  if (isFile(shape)) return { kind: 'fileInputs', value: { ...mayBeLeft, keepAsFile: true, multiple: isList } };
  if (isList) return listInput(base, shape, common.default);
  if (optionsOf(shape).length) return choiceInput(base, shape, common.default);
  const rules = rulesOf(shape);
  const secret = shape.format === 'password' || KEY_NAME.test(name) || undefined;
  const preset = secret ? undefined : common.default;
  const example = secret ? undefined : (definition?.example ?? common.example);
  // What is pasted often brings a blank along, which no id and no formatted value has.
  const isTrimmed = !rules.type && !secret && (definition?.in === 'path' || shape.format !== undefined);
  return {
    kind: 'inputFields',
    value: {
      ...base,
      ...rules,
      secret,
      textArea: (!definition?.in && /^(description|abstract|notes?|comment)$|json/i.test(name)) || undefined,
      // The server applies the default of an optional value itself.
      default: required ? presetText(preset) : undefined,
      placeholder: (required ? undefined : blankText(preset)) ?? exampleText(example),
    },
    reading: isTrimmed ? { transform: [{ do: 'trim' }] } : undefined,
  };
}
