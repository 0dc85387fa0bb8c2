// Cuts a description down to some operations and what they refer to, as plain JSON that stands alone.
import {
  asText,
  entriesOf,
  fromPointer,
  isObject,
  keysOf,
  objectFrom,
  own,
  setOwn,
  toPointer,
  valueAt,
  type JsonObject,
} from '../model/json';
import { MAX_NESTING } from '../model/json-parse';
import { nameFrom, uniqueName } from '../model/names';
import { Refusal } from '../model/project';
import { pointerOf, securitySchemesOf, type Description, type Operation } from '../openapi/description';

/** JSON has no aliases, so YAML's are written out. A description built to explode stops here. */
const MAX_VALUES = 2_000_000;
const KEPT = ['openapi', 'swagger', 'servers', 'host', 'basePath', 'schemes', 'consumes', 'produces', 'security'];
const HAS_A_HOME = /^\/(components\/[^/]+|definitions|parameters|responses)\/[^/]+$/;

export function trimDescription(
  description: Description,
  operations: readonly Operation[],
): { trimmed: Description; dangling: string[] } {
  const homes = new Map<string, string[]>();
  const sharedNames = new Set<string>();
  const dangling = new Set<string>();
  let budget = MAX_VALUES;

  function homeOf(ref: string): string[] | undefined {
    const pointer = pointerOf(ref);
    const path = fromPointer(pointer);
    if (!ref.startsWith('#/') || valueAt(description, path) === undefined) return void dangling.add(ref);
    const home =
      homes.get(pointer) ??
      (HAS_A_HOME.test(pointer)
        ? path
        : ['x-shared', uniqueName(nameFrom(path.slice(-2).join(' '), 'part'), (name) => sharedNames.has(name))]);
    if (home[0] === 'x-shared') sharedNames.add(home[1] ?? '');
    homes.set(pointer, home);
    return home;
  }

  function copy(value: unknown, depth = 0): unknown {
    if (--budget < 0)
      throw new Refusal(
        `These operations expand to more than the limit of ${MAX_VALUES.toLocaleString('en')} values. Choose fewer.`,
      );
    if (depth > MAX_NESTING - 10)
      throw new Refusal(`The description is nested deeper than the limit of ${MAX_NESTING} levels.`);
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1));
    if (!isObject(value)) return value;
    const entries = entriesOf(value).flatMap(([key, inner]): [string, unknown][] => {
      if (key !== '$ref' || typeof inner !== 'string') return [[key, copy(inner, depth + 1)]];
      const home = homeOf(inner);
      return home ? [[key, `#${encodeURI(toPointer(home))}`]] : [];
    });
    return objectFrom(entries);
  }

  const trimmed = copy(objectFrom(entriesOf(description).filter(([key]) => KEPT.includes(key)))) as Description;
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
    license: copy(valueAt(description, ['info', 'license'])),
  };
  trimmed.paths = {};
  for (const { path, method, pathItem, definition } of operations) {
    for (const key of keysOf(pathItem))
      if (key === 'parameters' || key === 'servers') put(['paths', path, key], copy(pathItem[key]));
    put(
      ['paths', path, method],
      copy(objectFrom(entriesOf(definition).filter(([key]) => key !== 'callbacks' && !key.startsWith('x-')))),
    );
  }
  for (const [name, scheme] of entriesOf(securitySchemesOf(description)))
    put(trimmed.swagger ? ['securityDefinitions', name] : ['components', 'securitySchemes', name], copy(scheme));
  for (const [pointer, home] of homes) put(home, copy(valueAt(description, fromPointer(pointer))));
  return { trimmed, dangling: [...dangling] };
}
