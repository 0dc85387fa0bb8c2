// Which keys an operation is sent, and where they go.
import { asList, asText, keysOf, own } from '../json/values';
import { resolve, securitySchemesOf, type Operation } from './description';

export type Credential = [location: unknown, name: string, value: string];

/** The alternative sets of schemes that an operation asks for. */
export function securityOf({ description, definition }: Operation): (readonly string[])[] {
  return asList((definition.security ?? description.security) as unknown[]).map(keysOf);
}

export const basicToken = (login: string): string => btoa(String.fromCharCode(...new TextEncoder().encode(login)));

/** `keys` are by security scheme, and only those that are filled in. */
export function credentialsFor(operation: Operation, keys: ReadonlyMap<string, string>): Credential[] {
  const usable = securityOf(operation).filter((names) => names.some((name) => keys.has(name)));
  const chosen = usable.find((names) => names.every((name) => keys.has(name))) ?? usable[0] ?? [];
  return chosen.flatMap((name): Credential[] => {
    const key = keys.get(name);
    const scheme = resolve(operation.description, own(securitySchemesOf(operation.description), name));
    if (!key || !scheme) return [];
    if (scheme.type === 'apiKey') return [[scheme.in, asText(scheme.name) ?? name, key]];
    const kind = asText(scheme.type === 'basic' ? scheme.type : scheme.scheme)?.toLowerCase() ?? 'bearer';
    const token = kind === 'basic' ? basicToken(key) : key.replace(/^bearer /i, '');
    return [['header', 'Authorization', `${kind.charAt(0).toUpperCase()}${kind.slice(1)} ${token}`]];
  });
}
