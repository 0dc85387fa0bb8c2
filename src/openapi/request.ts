import { asList, asText, entriesOf, keysOf, own, valueAt, type JsonObject } from '../json/values';
import { fault } from '../text/wording';
import { parametersOf, PATH_VARIABLE, resolve, securitySchemesOf, type Operation } from './description';
import { inFormFor } from './send-as';
import { encode, inlineValue, isJsonType, pairsOf, presentItems, wholeQuery, type Body } from './serialise';

export interface RequestInput {
  parameters: ReadonlyMap<string, unknown>;
  body: Body | undefined;
  /** Replaces the description's servers. */
  server: string | undefined;
  /** By security scheme; only those that are filled in. */
  keys: ReadonlyMap<string, string>;
  /** Where the description came from. A relative server starts there. */
  descriptionUrl: string;
  /** The address of a further page, which a reply gave. It takes the place of the operation's own. */
  url?: string;
}

export interface BuiltRequest {
  url: string;
  method: string;
  headers: Headers;
  body?: BodyInit;
  /** The texts and files of a multipart body. */
  contents?: unknown[];
}

/** As the description writes it, so it may be relative or empty. */
export function declaredServer({
  description,
  pathItem,
  definition,
}: Pick<Operation, 'description' | 'pathItem' | 'definition'>): string {
  if (description.swagger) {
    const schemes = asList((definition.schemes ?? description.schemes) as string[]);
    const scheme = schemes.includes('https') ? 'https' : schemes[0];
    const host = asText(description.host);
    return (host ? `${scheme ? `${scheme}:` : ''}//${host}` : '') + (asText(description.basePath) ?? '');
  }
  const server = [definition, pathItem, description]
    .map(({ servers }) => asList(servers as unknown[])[0])
    .find(Boolean);
  return serverUrl(server);
}

export function serverUrl(server: unknown): string {
  const url = asText(valueAt(server, ['url'])) ?? '';
  return url.replace(/\{([^}]*)\}/g, (written, name: string) =>
    String((valueAt(server, ['variables', name, 'default']) as string | undefined) ?? written),
  );
}

/** People type a host without its scheme. */
export const withScheme = (address: string): string =>
  address.trim().replace(/^[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/, 'https://$&');

export function baseUrl(
  operation: Operation,
  { server, descriptionUrl }: Pick<RequestInput, 'server' | 'descriptionUrl'>,
): URL {
  const address = withScheme(server ?? '') || declaredServer(operation) || '/';
  const url = URL.canParse(address, descriptionUrl) ? new URL(address, descriptionUrl) : undefined;
  if (!url?.protocol.startsWith('http') || address.includes('{'))
    throw fault('"{address}" is not the address of a server. It should look like https://example.org.', { address });
  return url;
}

/** The alternative sets of schemes that an operation asks for. */
export function securityOf({ description, definition }: Operation): (readonly string[])[] {
  return asList((definition.security ?? description.security) as unknown[]).map(keysOf);
}

function setHeader(headers: Headers, name: string, value: string): void {
  try {
    headers.set(name, value);
  } catch {
    // The browser's own message would repeat the value, which may be a key.
    throw fault('The value for "{name}" holds a line break or a character that cannot be sent in a header.', { name });
  }
}

export const basicToken = (login: string): string => btoa(String.fromCharCode(...new TextEncoder().encode(login)));

/** The keys that an operation is sent, as `[location, name, value]`. */
function credentialsFor(operation: Operation, keys: RequestInput['keys']): [unknown, string, string][] {
  const usable = securityOf(operation).filter((names) => names.some((name) => keys.has(name)));
  const chosen = usable.find((names) => names.every((name) => keys.has(name))) ?? usable[0] ?? [];
  return chosen.flatMap((name): [unknown, string, string][] => {
    const key = keys.get(name);
    const scheme = resolve(operation.description, own(securitySchemesOf(operation.description), name));
    if (!key || !scheme) return [];
    if (scheme.type === 'apiKey') return [[scheme.in, asText(scheme.name) ?? name, key]];
    const kind = asText(scheme.type === 'basic' ? scheme.type : scheme.scheme)?.toLowerCase() ?? 'bearer';
    const token = kind === 'basic' ? basicToken(key) : key.replace(/^bearer /i, '');
    return [['header', 'Authorization', `${kind.charAt(0).toUpperCase()}${kind.slice(1)} ${token}`]];
  });
}

/** The media types of an operation's successful replies. */
function replyTypes({ description, definition }: Operation): readonly string[] {
  const successes = entriesOf(definition.responses as JsonObject).filter(([status]) => status.startsWith('2'));
  const types = successes.flatMap(([, reply]) => keysOf(resolve(description, reply)?.content));
  return [...new Set([...types, ...asList((definition.produces ?? description.produces) as string[])])];
}

/** Whether an HTML page would be the wrong answer: JSON is promised, and nothing that covers HTML. */
export function promisesJson(operation: Operation): boolean {
  const types = replyTypes(operation);
  return types.some(isJsonType) && !types.some((type) => /html|\*/.test(type));
}

/** Only the call's own origin gets its keys, so an address elsewhere is refused. */
function furtherPage(url: URL, origin: string, keyPairs: readonly string[]): string {
  if (url.origin !== origin)
    throw fault('The next page is said to be at {host}, which is another server. It was not asked.', {
      host: url.origin,
    });
  const lacking = keyPairs.filter((pair) => !url.searchParams.has(decodeURIComponent(pair.split('=')[0] ?? '')));
  url.search = [url.search.slice(1), ...lacking].filter(Boolean).join('&');
  return url.href;
}

/** A request without its body, which only a page that writes has to load the code for. */
export function buildRequestHead(operation: Operation, input: RequestInput): BuiltRequest {
  const declared = parametersOf(operation);
  const headers = new Headers();
  const query: string[] = [];
  const missing = (name: string): Error => fault('"{name}" needs a value.', { name });
  const valueFor = (name: string, definition: JsonObject): unknown =>
    inFormFor(definition['x-send-as'], input.parameters.get(name));
  const [template = '', fixedQuery] = operation.path.replace(PATH_VARIABLE, '{$1}').replace(/#.*/, '').split('?');
  const path = template.replace(PATH_VARIABLE, (_, name: string) => {
    const definition = declared.find((it) => it.name === name && it.location === 'path')?.definition ?? {};
    const value = valueFor(name, definition);
    if (value == null || value === '') throw missing(name);
    return inlineValue(name, definition, value, encode);
  });
  // A browser would resolve these, and so call another operation than the one meant.
  if (/\/\.\.?(\/|$)/.test(path)) throw new Error('"." and ".." cannot be used as a value in an address.');

  const offered = replyTypes(operation).filter((type) => /^[\w.+-]+\/[\w.+-]+(;[ -~]*)?$/.test(type));
  const accepted = offered.some(isJsonType) ? offered.filter(isJsonType) : offered.slice(0, 1);
  if (accepted.length) setHeader(headers, 'Accept', `${accepted.slice(0, 2).join(', ')}, */*;q=0.5`);
  function add(location: unknown, name: string, value: unknown, definition: JsonObject = {}): void {
    if (location === 'query') query.push(...pairsOf(name, definition, value));
    if (location === 'querystring') query.push(wholeQuery(definition, value));
    if (location === 'header') setHeader(headers, name, inlineValue(name, definition, value, String));
  }
  const credentials = credentialsFor(operation, input.keys);
  for (const { name, location, required, definition } of declared) {
    // Some descriptions list their key among the parameters as well.
    if (credentials.some(([at, field]) => at === location && field.toLowerCase() === name.toLowerCase())) continue;
    const value = valueFor(name, definition);
    if (value != null && (location !== 'header' || presentItems(value).length)) add(location, name, value, definition);
    // OpenAPI leaves these three headers to the body and the security schemes.
    else if (
      required &&
      (location.startsWith('query') || (location === 'header' && !/^(accept|content-type|authorization)$/i.test(name)))
    )
      throw missing(name);
  }
  const keysFrom = query.length;
  for (const credential of credentials) add(...credential);

  const method = operation.method.toUpperCase();
  const { origin, pathname, search } = baseUrl(operation, input);
  const pairs = [search.slice(1), fixedQuery, ...query].filter(Boolean).join('&');
  const url = input.url
    ? furtherPage(new URL(input.url), origin, query.slice(keysFrom))
    : `${origin}${pathname.replace(/\/+$/, '')}${path.replace(/^\/?/, '/')}${pairs && `?${pairs}`}`;
  return { url, method, headers };
}
