// Security schemes: which of them a page can use, and how to add one that a description lacks.
import { asList, asText, isObject, keysOf, objectFrom, entriesOf, own, type JsonObject } from '../json/values';
import { labelFrom } from '../text/labels';
import { Refusal } from '../project/project';
import { listOperations, resolve, securitySchemesOf, type Description } from '../openapi/description';
import { securityOf } from '../openapi/security';

/** How a key travels. `name` is that of the header or query parameter. */
export type KeyPlace = { kind: 'header' | 'query'; name: string } | { kind: 'bearer' | 'basic' };

export const schemeNamed = (description: Description, name: string): JsonObject | undefined =>
  resolve(description, own(securitySchemesOf(description), name));

/** Nothing for a cookie or a client certificate, which a page cannot send. */
export function keyPlaceOf(description: Description, name: string): KeyPlace | undefined {
  const scheme = schemeNamed(description, name);
  if (!scheme || scheme.type === 'mutualTLS') return undefined;
  if (scheme.type !== 'apiKey')
    return { kind: scheme.type === 'basic' || asText(scheme.scheme)?.toLowerCase() === 'basic' ? 'basic' : 'bearer' };
  const [kind, field] = [scheme.in, asText(scheme.name)];
  return field && (kind === 'header' || kind === 'query') ? { kind, name: field } : undefined;
}

export const usableSchemes = (description: Description): string[] =>
  keysOf(securitySchemesOf(description)).filter((name) => keyPlaceOf(description, name));

/** The schemes that any of its operations asks for. */
export const askedSchemes = (description: Description): Set<string> =>
  new Set(listOperations(description).flatMap((operation) => securityOf(operation).flat()));

export function keyLabel(description: Description, name: string): string {
  const kindOf = (scheme: string): string => {
    const kind = keyPlaceOf(description, scheme)?.kind;
    return kind === 'basic' ? 'Login (user:password)' : kind === 'bearer' ? 'Access token' : 'API key';
  };
  const isShared = usableSchemes(description).some((other) => other !== name && kindOf(other) === kindOf(name));
  return isShared ? `${kindOf(name)}: ${labelFrom(name)}` : kindOf(name);
}

export function complaintAbout(place: KeyPlace): string | undefined {
  return 'name' in place && !/^[\w.-]+$/.test(place.name)
    ? 'Say what the key is called, such as X-Dataverse-key.'
    : undefined;
}

export function schemeFor(description: Description, place: KeyPlace): JsonObject {
  const complaint = complaintAbout(place);
  if (complaint) throw new Refusal(complaint);
  if ('name' in place) return { type: 'apiKey', in: place.kind, name: place.name };
  if (!description.swagger) return { type: 'http', scheme: place.kind };
  // Swagger 2 knows a bearer token only as the outcome of OAuth.
  return place.kind === 'basic' ? { type: 'basic' } : { type: 'oauth2', flow: 'implicit' };
}

export interface SchemeChanges {
  renamed: ReadonlyMap<string, string>;
  added: ReadonlyMap<string, JsonObject>;
  /** Every operation that is not marked as public is to ask for these. */
  everywhere: readonly string[];
}

/** Changes a cut-down description in place. */
export function changeSchemes(trimmed: Description, { renamed, added, everywhere }: SchemeChanges): void {
  const rename = (byName: unknown): JsonObject =>
    objectFrom(entriesOf(byName as JsonObject).map(([name, value]) => [renamed.get(name) ?? name, value]));
  const schemes = { ...rename(securitySchemesOf(trimmed)), ...Object.fromEntries(added) };
  if (!keysOf(schemes).length) return;
  if (trimmed.swagger) trimmed.securityDefinitions = schemes;
  else trimmed.components = { ...(trimmed.components as JsonObject | undefined), securitySchemes: schemes };
  for (const holder of [trimmed, ...listOperations(trimmed).map(({ definition }) => definition)]) {
    const asked = asList(holder.security as unknown[])
      .filter(isObject)
      .map(rename);
    const lacking = everywhere.filter((name) => !asked.some((names) => Object.hasOwn(names, name)));
    if (asked.length || (holder === trimmed && lacking.length))
      holder.security = [...asked, ...lacking.map((name) => ({ [name]: [] }))];
  }
}
