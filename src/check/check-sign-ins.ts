import { descriptionOf } from '../calls/execution';
import { describedServer, writtenServers } from '../calls/link-servers';
import type { Sources } from '../calls/named-files';
import { addressOf, isSafeAddress, offeredFlow, providerOf, signInUses, type SignInUse } from '../calls/sign-ins';
import { placeAt } from '../json/place';
import { asText, entriesOf, valueAt, type JsonObject } from '../json/values';
import type { Check, Report } from './problem';

const ADDRESS_KEYS = ['issuer', 'authorizationUrl', 'tokenUrl'] as const;

function checkEndpoints(sources: Sources, use: SignInUse, error: Report): void {
  const { service, scheme, value } = use;
  for (const key of ADDRESS_KEYS) {
    const address = asText(value[key])?.trim();
    if (address && !isSafeAddress(address))
      error(placeAt(use, key), 'sign-in-address', `"${key}" has to be a whole address that starts with https://.`);
  }
  if (value.issuer !== undefined && (value.authorizationUrl ?? value.tokenUrl) !== undefined)
    error(use, 'conflicting-keys', 'The sign-in has an "issuer" and addresses too. Keep only one of them.');
  const description = descriptionOf(sources, service);
  if (service.bridge && asText(service.bridge.value.execute?.openapiSchemaUri) === undefined)
    error(use, 'sign-in-unused', 'A sign-in needs a bridge with an API description. No module is given the token.');
  if (!description) return;
  const provider = providerOf(sources, use);
  if (addressOf(provider) === undefined) {
    const isOtherFlow = provider.flow === 'code' && offeredFlow(description, scheme);
    error(
      use,
      'missing-key',
      isOtherFlow
        ? `The API description offers only the implicit flow for "${scheme}". Set "flow" to "implicit", or give an "issuer".`
        : `The API description does not say where to sign in for "${scheme}". Give an "issuer", or an "authorizationUrl" with a "tokenUrl".`,
    );
  } else if (provider.flow === 'code' && provider.authorizationUrl !== undefined && provider.tokenUrl === undefined)
    error(use, 'missing-key', 'The sign-in needs a "tokenUrl" beside its "authorizationUrl".');
}

/** What a page cannot run with. */
export const checkSignIns: Check = ({ services }, sources, { error }) => {
  for (const service of services) {
    const { link } = service;
    if (link && valueAt(link.value.server, ['signIn']))
      error(placeAt(link, 'server', 'signIn'), 'wrong-value', 'A sign-in gives a key, not a server.');
    for (const use of signInUses(service)) checkEndpoints(sources, use, error);
  }
};

/** A page may be drawn up before it is registered, since Sample mode signs in without a provider. */
export const adviseSignIns: Check = ({ services, links }, sources, { warn }) => {
  // A link that the page replaces is published too.
  for (const { link } of links)
    for (const [scheme, key] of entriesOf(link.value.authorization))
      for (const [name, value] of entriesOf(valueAt(key, ['signIn']) as JsonObject | undefined))
        if (/secret|password/i.test(name) || /[?&]\w*secret=/i.test(asText(value) ?? ''))
          warn(
            placeAt(link, 'authorization', scheme, 'signIn', name),
            'constant-credential',
            'This holds a client secret, which anyone who opens the page can read. Signing in needs none: remove it, have the provider replace it, and register the page as a public client.',
          );
  for (const use of services.flatMap(signInUses)) {
    for (const key of ['clientId', ...ADDRESS_KEYS] as const)
      if (asText(use.value[key])?.trim() === '')
        warn(
          placeAt(use, key),
          'sign-in-unfinished',
          `${key === 'clientId' ? 'The client ID' : 'This address'} is empty, so signing in works only in Sample mode. The provider tells it when you register the page there.`,
        );
    const { service } = use;
    const { server, allowedServers } = service.link?.value ?? {};
    const description = descriptionOf(sources, service);
    const isDeclared = !description || describedServer(description).includes('//');
    if (typeof server === 'object' && !writtenServers(service, server).length && !allowedServers && !isDeclared)
      warn(
        use,
        'sign-in-unfinished',
        'A sign-in goes only to a server that the page names, and it names none. Give the server a default, or list "allowedServers".',
      );
  }
};
