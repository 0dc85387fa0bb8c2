// An operation as something that runs: fields by type, a button and a result view.
import type { Activity, Parameter } from '../model/format';
import { asList, asText, entriesOf, keysOf } from '../model/json';
import { labelFrom } from '../model/names';
import { isBodyParameter, parametersOf, resolve, type Operation } from '../openapi/description';
import { bodyContent, propertiesOf } from '../openapi/request-body';
import { sampleReply } from '../openapi/sample';
import { isJsonType } from '../openapi/serialise';
import { formSchemaFor } from './form-schema';
import { inputFor, type Input } from './input-for';
import { resultViewFor } from './result-view-for';

/** A summary longer than this describes an operation instead of naming it. */
const MAX_TITLE_LENGTH = 40;
const MAX_OPTIONAL_FIELDS = 3;
const SEARCH_NAMES = /^(q|query|search|search_for|keywords?|term)$/i;

export function titleFor(operation: Operation | undefined, capability: string): string {
  const summary = asText(operation?.definition.summary)?.trim().replace(/\.$/, '');
  return summary && summary.length <= MAX_TITLE_LENGTH ? summary : labelFrom(capability);
}

/** Adds an element for a value and gives the source that reads it. */
export type AddInput = (name: string, input: Input) => Parameter;

function bodyFor(operation: Operation, addInput: AddInput): Activity['requestBody'] {
  const { description } = operation;
  const content = bodyContent(operation);
  const types = keysOf(content);
  const type = types.find((candidate) => isJsonType(candidate) || candidate === '*/*') ?? types[0];
  if (type === undefined) return undefined;
  const schema = resolve(description, content[type]?.schema);
  const properties = entriesOf(propertiesOf(description, schema));
  const asFile = (name: string): Parameter =>
    addInput(name, { kind: 'fileInputs', value: { label: 'File', keepAsFile: true } });
  if (/^multipart\/|urlencoded/.test(type)) {
    const required = asList(schema?.required as string[]);
    const parts = properties.map(
      ([name, property]) =>
        [
          name,
          addInput(name, inputFor(description, name, resolve(description, property), required.includes(name))),
        ] as const,
    );
    if (parts.length || type.startsWith('multipart/'))
      return parts.length ? Object.fromEntries(parts) : { file: asFile('file') };
  }
  const isJson = isJsonType(type) || type === '*/*';
  if (schema?.format === 'binary' || !(isJson || /^text\/|xml|urlencoded/.test(type))) return { data: asFile('file') };
  const form = isJson ? formSchemaFor(description, schema) : undefined;
  const isForm = form?.type === 'object' || form?.type === 'array';
  return {
    data: addInput(
      'body',
      isForm
        ? { kind: 'forms', value: { label: 'Details', schema: form } }
        : { kind: 'inputFields', value: { label: `Request body (${isJson ? 'JSON' : type})`, textArea: true } },
    ),
  };
}

export function activityFor(operation: Operation, bridgeCapability: string, addInput: AddInput): Activity {
  const declared = parametersOf(operation).filter(
    (parameter) => !isBodyParameter(parameter) && parameter.location !== 'cookie',
  );
  const optional = declared.filter(({ required, location }) => !required && location === 'query');
  const offered =
    optional.length > MAX_OPTIONAL_FIELDS ? optional.filter(({ name }) => SEARCH_NAMES.test(name)) : optional;
  const chosen = new Map(
    declared
      .filter((parameter) => parameter.required || offered.includes(parameter))
      .map((parameter) => [parameter.name, parameter]),
  );
  const parameters = [...chosen].map(
    ([name, { definition, required }]) =>
      [name, addInput(name, inputFor(operation.description, name, definition, required))] as const,
  );
  const { type, value } = sampleReply(operation);
  const resultView =
    isJsonType(type) || type.startsWith('text/plain') ? resultViewFor(value) : { type: 'download' as const };
  return {
    title: titleFor(operation, bridgeCapability),
    bridgeCapability,
    parameters: parameters.length ? Object.fromEntries(parameters) : undefined,
    requestBody: bodyFor(operation, addInput),
    ui: value === undefined ? undefined : { resultView },
  };
}
