// Where a page's visitors sign in: what its links say, completed from the security schemes of their descriptions.
import type { LoadedPage, LoadedService } from '../format/load-page';
import type { SignIn } from '../format/types';
import { locatedAt, type Located } from '../json/place';
import { asList, asText, isObject, keysOf, own, valueAt } from '../json/values';
import { listOperations, resolve, securitySchemesOf, type Description } from '../openapi/description';
import { withScheme } from '../openapi/request';
import { descriptionOf } from './execution';
import { describedServer, writtenServers } from './link-servers';
import type { Sources } from './named-files';

export type Flow = NonNullable<SignIn['flow']>;

export interface Endpoints {
  issuer?: string;
  /** A description names the document of an issuer, and not the issuer. */
  discoveryUrl?: string;
  authorizationUrl?: string;
  tokenUrl?: string;
  refreshUrl?: string;
}

/** All that it takes to sign in. */
export interface Provider extends Endpoints {
  flow: Flow;
  clientId: string;
  scopes: string[];
}

/** A `signIn` as it is written, under the name of a security scheme. */
export interface SignInUse extends Located<SignIn> {
  service: LoadedService;
  scheme: string;
}

/** Services with the same client at the same provider share one sign-in. */
export interface SharedSignIn {
  provider: Provider;
  uses: [SignInUse, ...SignInUse[]];
}

const FLOW_NAMES: Record<Flow, [openApi: string, swagger: string]> = {
  code: ['authorizationCode', 'accessCode'],
  implicit: ['implicit', 'implicit'],
};

/** As the description writes them. Nothing where the scheme lacks the flow. */
export function schemeEndpoints(description: Description, name: string, flow: Flow): Endpoints | undefined {
  const scheme = resolve(description, own(securitySchemesOf(description), name));
  const [openApi, swagger] = FLOW_NAMES[flow];
  const written = scheme?.flow === swagger ? scheme : valueAt(scheme, ['flows', openApi]);
  const [authorizationUrl, tokenUrl, refreshUrl] = ['authorizationUrl', 'tokenUrl', 'refreshUrl'].map(
    (key) => asText(valueAt(written, [key])) || undefined,
  );
  if (authorizationUrl && (tokenUrl || flow === 'implicit')) return { authorizationUrl, tokenUrl, refreshUrl };
  const discoveryUrl = asText(scheme?.openIdConnectUrl ?? scheme?.oauth2MetadataUrl);
  return discoveryUrl ? { discoveryUrl } : undefined;
}

/** The better of the flows that a scheme offers to a page. */
export const offeredFlow = (description: Description, name: string): Flow | undefined =>
  (['code', 'implicit'] as const).find((flow) => schemeEndpoints(description, name, flow));

/** The scopes that the description's operations ask of a scheme. */
export function askedScopes(description: Description, name: string): string[] {
  const asked = listOperations(description).flatMap(({ definition }) =>
    asList((definition.security ?? description.security) as unknown[]).flatMap((schemes) =>
      scopesOf({ scopes: valueAt(schemes, [name]) as string[] }),
    ),
  );
  return [...new Set(asked)];
}

/** What a sign-in starts as. Where the scheme names no provider, that is left to be filled in. */
export function signInFor(description: Description, name: string, clientId: string): SignIn {
  const flow = offeredFlow(description, name);
  const isOpenId = resolve(description, own(securitySchemesOf(description), name))?.type === 'openIdConnect';
  const scopes = [...new Set([...(isOpenId ? ['openid'] : []), ...askedScopes(description, name)])];
  return {
    clientId,
    ...(!flow && { issuer: '' }),
    ...(scopes.length > 0 && { scopes }),
    ...(flow === 'implicit' && { flow }),
  };
}

export function signInUses(service: LoadedService): SignInUse[] {
  const { link } = service;
  if (!link) return [];
  return keysOf(link.value.authorization).flatMap((scheme) => {
    const { value, ...place } = locatedAt<SignIn>(link, 'authorization', scheme, 'signIn');
    return isObject(value) ? { ...place, value: value as SignIn, service, scheme } : [];
  });
}

/** A relative address starts at the server that the page itself names, never at one that a link chooses. */
function describedEndpoints(sources: Sources, { service, scheme }: SignInUse, flow: Flow): Endpoints {
  const description = descriptionOf(sources, service);
  if (!description) return {};
  const [server = describedServer(description)] = writtenServers(service, service.link?.value.server);
  const base = withScheme(server).replace(/^\/\//, 'https://').replace(/\/?$/, '/');
  return Object.fromEntries(
    Object.entries({ ...schemeEndpoints(description, scheme, flow) }).map(([key, url]) => [
      key,
      url && URL.canParse(url, base) ? new URL(url, base).href : url,
    ]),
  );
}

export const scopesOf = ({ scopes }: Pick<SignIn, 'scopes'>): string[] =>
  [scopes].flat().flatMap((scope) => asText(scope)?.match(/\S+/g) ?? []);

export function providerOf(sources: Sources, use: SignInUse): Provider {
  const { value } = use;
  const flow = value.flow === 'implicit' ? 'implicit' : 'code';
  const [clientId = '', issuer, authorizationUrl, tokenUrl] = [
    value.clientId,
    value.issuer,
    value.authorizationUrl,
    value.tokenUrl,
  ].map((text) => asText(text)?.trim());
  const client = { flow, clientId, scopes: scopesOf(value) } as const;
  if (issuer !== undefined) return { ...client, issuer };
  const described = describedEndpoints(sources, use, flow);
  if (authorizationUrl === undefined && tokenUrl === undefined) return { ...client, ...described };
  return {
    ...client,
    authorizationUrl: authorizationUrl ?? described.authorizationUrl,
    tokenUrl: tokenUrl ?? described.tokenUrl,
  };
}

/** The first address that signing in goes to. */
export const addressOf = ({ issuer, discoveryUrl, authorizationUrl }: Endpoints): string | undefined =>
  issuer ?? discoveryUrl ?? authorizationUrl;

/** Passwords and tokens go to these, so plain HTTP will do only on this computer. */
export const isSafeAddress = (address: string): boolean =>
  URL.canParse(address) &&
  /^(https:\/\/|http:\/\/(([\w.-]+\.)?localhost|127(\.\d+){3}|\[::1\])(:\d+)?$)/.test(new URL(address).origin);

export function signInsOf({ services }: LoadedPage, sources: Sources): SharedSignIn[] {
  const shared = new Map<string, SharedSignIn>();
  for (const use of services.flatMap(signInUses)) {
    const provider = providerOf(sources, use);
    const address = addressOf(provider)?.replace(/\/(\.well-known\/openid-configuration)?$/, '');
    const key = JSON.stringify([provider.flow, provider.clientId, address, provider.tokenUrl]);
    const known = shared.get(key);
    if (known) {
      known.uses.push(use);
      known.provider.scopes = [...new Set([...known.provider.scopes, ...provider.scopes])];
    } else shared.set(key, { provider, uses: [use] });
  }
  return [...shared.values()];
}
