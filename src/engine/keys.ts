// The keys of a call. A page whose link has no `authorization` does not load this.
import { entriesOf, valueAt } from '../json/values';
import type { Operation } from '../openapi/description';
import { basicToken, credentialsFor, securityOf, type Credential } from '../openapi/security';
import { keepSecret } from './failure';
import { linkText } from './reading';
import type { Scope } from './scope';

export interface Keys {
  /** By security scheme; only those that are filled in. */
  keys: ReadonlyMap<string, string>;
  credentials: readonly Credential[];
}

export async function readKeys(scope: Scope, operation: Operation): Promise<Keys> {
  const keys = new Map<string, string>();
  for (const [scheme, value] of entriesOf(scope.service.link?.value.authorization)) {
    if (valueAt(value, ['signIn']) || !securityOf(operation).flat().includes(scheme)) continue;
    const key = await linkText(scope, scheme, value);
    if (!key) continue;
    keys.set(scheme, key);
    for (const form of [key, basicToken(key)]) keepSecret(scope.session, form);
  }
  return { keys, credentials: credentialsFor(operation, keys) };
}
