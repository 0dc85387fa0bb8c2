// The description that a project gets: what was ticked, what an earlier import had, and the keys that are wanted.
import { keysOf, type JsonObject } from '../json/values';
import { uniqueName } from '../text/names';
import { listOperations, securitySchemesOf, type Description, type Operation } from '../openapi/description';
import { counterparts } from './import-again';
import { keyOf, serverOf } from './operation-list';
import {
  askedSchemes,
  changeSchemes,
  keyPlaceOf,
  schemeFor,
  schemeNamed,
  usableSchemes,
  type KeyPlace,
} from './schemes';
import { trimDescription } from './trim-description';

export interface Choice {
  /** As in `GET /path`. */
  keys: readonly string[];
  /** The description's schemes that get a key field. */
  schemes: readonly string[];
  /** For those of them that get a sign-in instead, the client ID. */
  clientIds?: ReadonlyMap<string, string>;
  /** A key that the description does not mention. */
  addedKey?: KeyPlace;
  /** The description that the service has now. None of its operations and schemes is lost. */
  earlier?: Description;
}

export interface Described {
  description: Description;
  /** The schemes that get a key field, under their names in `description`. */
  schemes: readonly string[];
  clientIds?: Choice['clientIds'];
}

/** With what it took from the top of its description, so that it means the same in another. */
function standingAlone(operation: Operation): Operation {
  const { security = [], consumes, produces } = operation.description;
  return { ...operation, definition: { security, consumes, produces, ...operation.definition } };
}

/** A service without a server of its own relies on the description's, and must not be sent elsewhere. */
function keepServer(trimmed: Description, server: string): void {
  if (!server || server === serverOf(trimmed)) return;
  const [, scheme, host, basePath] = /^(?:(\w+):)?(?:\/\/([^/]*))?(.*)$/.exec(server) ?? [];
  Object.assign(
    trimmed,
    trimmed.swagger ? { schemes: scheme && [scheme], host, basePath } : { servers: [{ url: server }] },
  );
}

/** Pages name a scheme, so one that sends its key as an earlier one did takes over that name. */
function earlierNames(description: Description, earlier: Description): Map<string, string> {
  const wayOf = (source: Description, name: string): string => JSON.stringify(keyPlaceOf(source, name)).toLowerCase();
  const renamed = new Map<string, string>();
  for (const old of usableSchemes(earlier).filter((name) => !schemeNamed(description, name))) {
    const same = usableSchemes(description).find(
      (name) => !renamed.has(name) && !schemeNamed(earlier, name) && wayOf(description, name) === wayOf(earlier, old),
    );
    if (same !== undefined) renamed.set(same, old);
  }
  return renamed;
}

export function describeChoice(
  description: Description,
  { keys, schemes, clientIds, addedKey, earlier = {} }: Choice,
): Described {
  const pairs = counterparts(earlier, description);
  const wanted = new Set(keys);
  const inUse = new Map(pairs.flatMap(([, now]) => (now ? [[keyOf(now), now] as const] : [])));
  const trimmed = trimDescription(description, [
    ...listOperations(description).flatMap((it) => inUse.get(keyOf(it)) ?? (wanted.has(keyOf(it)) ? it : [])),
    ...pairs.flatMap(([old, now]) => (now ? [] : standingAlone(old))),
  ]);
  keepServer(trimmed, serverOf(earlier));

  const renamed = earlierNames(description, earlier);
  const nameOf = (name: string): string => renamed.get(name) ?? name;
  const declared = new Set(keysOf(securitySchemesOf(trimmed)).map(nameOf));
  const added = new Map<string, JsonObject>();
  for (const name of keysOf(securitySchemesOf(earlier))) {
    const scheme = schemeNamed(earlier, name);
    if (scheme && !declared.has(name)) added.set(name, scheme);
  }
  const withFields = schemes.map(nameOf);
  if (addedKey) {
    const name = uniqueName('ApiKey', (taken) => declared.has(taken) || added.has(taken));
    added.set(name, schemeFor(description, addedKey));
    withFields.push(name);
  }
  // A key goes only to operations that ask for it. Many descriptions declare a scheme and never ask.
  const asked = new Set([...askedSchemes(description)].map(nameOf));
  const everywhere = [...new Set([...withFields, ...askedSchemes(earlier)])].filter((name) => !asked.has(name));
  changeSchemes(trimmed, { renamed, added, everywhere });
  const signIns = clientIds && new Map([...clientIds].map(([name, id]) => [nameOf(name), id]));
  return { description: trimmed, schemes: withFields, clientIds: signIns };
}
