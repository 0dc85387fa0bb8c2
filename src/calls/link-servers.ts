// Which servers a page itself names, and whether a link to the page can choose another.
import { parameterFromQuery } from '../format/query-fields';
import type { LoadedService } from '../format/load-page';
import type { InputField, Select } from '../format/types';
import { asList, asText, own, valueAt } from '../json/values';
import type { Description } from '../openapi/description';
import { declaredServer } from '../openapi/request';

/** People write a host without its scheme. */
export function originOf(address: string): string | undefined {
  const url = address.trim().replace(/^(\/\/|(?![a-z]+:\/)(?=[\w[]))/i, 'https://');
  return /^https?:/i.test(url) && URL.canParse(url) ? new URL(url).origin : undefined;
}

/** The server of a description as a whole, whatever its operations say. */
export const describedServer = (description: Description): string =>
  declaredServer({ description, pathItem: {}, definition: {} });

const fieldNamed = ({ definition }: LoadedService, name: string): Partial<InputField & Select> | undefined =>
  own(definition.value.ui?.inputFields, name) ?? own(definition.value.ui?.selects, name);

/** The addresses that the page writes for a value: a constant, or a field's default and options. */
export function writtenServers(service: LoadedService, value: unknown): string[] {
  const name = asText(valueAt(value, ['field'])) ?? '';
  const field = fieldNamed(service, name);
  const preset = ['inputFields', 'selects']
    .map((kind) => valueAt(service.settings.value, ['ui', 'sections', 'input', kind, name, 'default']))
    .find(asText);
  return [
    value,
    valueAt(value, ['constant']),
    preset ?? field?.default,
    ...asList(field?.options).map((option) => option?.value),
  ].flatMap((address) => asText(address) || []);
}

/** The name in the page's address that can give a value. */
export function queryNameOf(service: LoadedService, value: unknown): string | undefined {
  const [name, queryParam, fromQueryParam] = ['field', 'queryParam', 'fromQueryParam'].map((key) =>
    asText(valueAt(value, [key])),
  );
  return name === undefined
    ? (queryParam ?? fromQueryParam)
    : (asText(fieldNamed(service, name)?.fromQueryParam) ?? parameterFromQuery(service, name));
}
