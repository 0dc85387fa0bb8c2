// Cuts a description down to some operations and what they refer to, as plain JSON that stands alone.
import {
  asList,
  asText,
  entriesOf,
  fromPointer,
  isObject,
  keysOf,
  objectFrom,
  own,
  toPointer,
  valueAt,
  type JsonObject,
} from '../json/values';
import { setOwn } from '../json/nested';
import { MAX_NESTING } from '../json/parse';
import { nameFrom, uniqueName } from '../text/names';
import { Refusal } from '../project/project';
import {
  METHODS,
  pointerOf,
  resolve,
  securitySchemesOf,
  type Description,
  type Operation,
} from '../openapi/description';
import { isForbiddenHeader } from '../openapi/forbidden-headers';
import { FILES_KEY } from './read-description';
import { schemeNamed } from './schemes';

/** JSON has no aliases, so YAML's are written out. A description built to explode stops here. */
const MAX_VALUES = 2_000_000;
const KEPT = ['openapi', 'swagger', 'servers', 'host', 'basePath', 'schemes', 'consumes', 'produces', 'security'];
const SHARED_KEY = 'x-shared';
const HAS_A_HOME = /^\/(components\/[^/]+|definitions|parameters|responses)\/[^/]+$/;

/** Of parameters with the same name and place, the last counts. Those that cannot be read are left out. */
function withoutOverridden(description: Description, parameters: readonly unknown[]): unknown[] | undefined {
  const byName = new Map<string, unknown>();
  for (const written of parameters) {
    const parameter = resolve(description, written);
    if (!parameter) continue;
    // Such a header is the browser's to send, so a page must not wait for a value.
    const isBrowsers =
      parameter.required && parameter.in === 'header' && isForbiddenHeader(asText(parameter.name) ?? '');
    byName.set(
      JSON.stringify([asText(parameter.in), asText(parameter.name)]),
      isBrowsers ? { ...parameter, required: false } : written,
    );
  }
  return byName.size ? [...byName.values()] : undefined;
}

/** An operation may come from another description: what it refers to is then taken from there. */
export function trimDescription(description: Description, operations: readonly Operation[]): Description {
  const homes = new Map<Description, Map<string, string[]>>();
  const sharedNames = new Set<string>();
  const pending: { source: Description; value: unknown; home: string[] }[] = [];
  let budget = MAX_VALUES;

  function newHome(path: readonly string[]): string[] {
    const words = path.filter((key) => key !== FILES_KEY && key !== SHARED_KEY).slice(-2);
    const name = uniqueName(nameFrom(words.join(' '), 'part'), (taken) => sharedNames.has(taken));
    sharedNames.add(name);
    return [SHARED_KEY, name];
  }

  function homeOf(source: Description, ref: string): string[] | undefined {
    const pointer = pointerOf(ref);
    const known = homes.get(source) ?? new Map<string, string[]>();
    if (!ref.startsWith('#/')) return undefined;
    if (known.has(pointer)) return known.get(pointer);
    const path = fromPointer(pointer);
    const value = valueAt(source, path);
    if (value === undefined) return undefined;
    const home = source === description && HAS_A_HOME.test(pointer) ? path : newHome(path);
    homes.set(source, known.set(pointer, home));
    pending.push({ source, value, home });
    return home;
  }

  function copy(source: Description, value: unknown, depth = 0): unknown {
    if (--budget < 0)
      throw new Refusal(
        `These operations expand to more than the limit of ${MAX_VALUES.toLocaleString('en')} values. Choose fewer.`,
      );
    if (depth > MAX_NESTING - 10)
      throw new Refusal(`The description is nested deeper than the limit of ${MAX_NESTING} levels.`);
    if (Array.isArray(value)) return value.map((item) => copy(source, item, depth + 1));
    if (!isObject(value)) return value;
    const entries = entriesOf(value).map(([key, inner]) => [key, copy(source, inner, depth + 1)] as const);
    if (typeof value.$ref !== 'string') return objectFrom(entries);
    const home = homeOf(source, value.$ref);
    // What stands beside a dangling reference had no effect, and must not gain one.
    return home ? { ...objectFrom(entries), $ref: `#${encodeURI(toPointer(home))}` } : {};
  }

  const top = objectFrom(entriesOf(description).filter(([key]) => KEPT.includes(key)));
  const trimmed = copy(description, top) as Description;
  function put(path: readonly string[], value: unknown): void {
    let holder = trimmed;
    for (const key of path.slice(0, -1)) {
      if (own(holder, key) === undefined) setOwn<unknown>(holder, key, {});
      holder = holder[key] as JsonObject;
    }
    setOwn(holder, path.at(-1) ?? '', value);
  }

  // YAML reads an unquoted 2.0 as a number.
  if (trimmed.swagger) trimmed.swagger = '2.0';
  else trimmed.openapi = asText(trimmed.openapi) ?? '3.0.3';
  trimmed.info = {
    title: asText(valueAt(description, ['info', 'title'])) ?? 'API',
    version: String((valueAt(description, ['info', 'version']) as string | undefined) ?? ''),
    license: copy(description, valueAt(description, ['info', 'license'])),
  };
  trimmed.paths = {};
  for (const { description: source, path, method, pathItem, definition } of operations) {
    const kept = objectFrom(entriesOf(definition).filter(([key]) => key !== 'callbacks' && !key.startsWith('x-')));
    // Each operation takes along what its path says, since its neighbours there may come from another description.
    const parameters = [pathItem, definition].flatMap((holder) => asList(holder.parameters as unknown[]));
    const servers = [definition, pathItem]
      .map((holder) => asList(holder.servers as unknown[]))
      .find(({ length }) => length);
    const at = METHODS.includes(method) ? [method] : ['additionalOperations', method.toUpperCase()];
    put(['paths', path, ...at], copy(source, { ...kept, parameters: withoutOverridden(source, parameters), servers }));
  }
  const schemesAt = trimmed.swagger ? ['securityDefinitions'] : ['components', 'securitySchemes'];
  for (const name of keysOf(securitySchemesOf(description))) {
    const scheme = schemeNamed(description, name);
    if (scheme) put([...schemesAt, name], copy(description, scheme));
  }
  for (const { source, value, home } of pending) put(home, copy(source, value));
  return trimmed;
}
