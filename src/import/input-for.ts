// Which UI element suits a value that an operation wants.
import type { ElementKind, UiElement } from '../model/elements';
import { asList, asText, type JsonObject } from '../model/json';
import { labelFrom } from '../model/names';
import { resolve, type Description } from '../openapi/description';

export interface Input {
  kind: ElementKind;
  value: UiElement;
}

/** `definition` is a parameter or a property's schema. Swagger 2 writes a parameter's type beside its name. */
export function inputFor(
  description: Description,
  name: string,
  definition: JsonObject | undefined,
  required: boolean,
): Input {
  const schema = resolve(description, definition?.schema) ?? definition ?? {};
  const label = labelFrom(name);
  const types = [schema.type].flat();
  const options = asList(schema.enum as unknown[])
    .filter((option) => typeof option === 'string' || typeof option === 'number')
    .map(String);
  if (types.includes('file') || schema.format === 'binary')
    return { kind: 'fileInputs', value: { label, keepAsFile: true } };
  if (types.includes('boolean'))
    return { kind: 'checkBoxes', value: { label, default: schema.default === true || undefined } };
  if (options.length) {
    const choices = [
      ...(required ? [] : [{ label: 'Any', value: '' }]),
      ...options.map((value) => ({ label: value, value })),
    ];
    return { kind: 'selects', value: { label, options: choices, default: asText(schema.default) } };
  }
  return {
    kind: 'inputFields',
    value: { label, required: required || undefined, secret: schema.format === 'password' || undefined },
  };
}
