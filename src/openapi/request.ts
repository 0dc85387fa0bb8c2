import { asList, asText, entriesOf, keysOf, valueAt, type JsonObject } from '../json/values';
import { fault } from '../text/wording';
import { parametersOf, PATH_VARIABLE, resolve, type Operation } from './description';
import type { Credential } from './security';
import { encode, isJsonType, plainText, presentItems, type Body } from './serialise';

export interface RequestInput {
  parameters: ReadonlyMap<string, unknown>;
  body: Body | undefined;
  /** Replaces the description's servers. */
  server: string | undefined;
  credentials: readonly Credential[];
  /** Where the description came from. A relative server starts there. */
  descriptionUrl: string;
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

function setHeader(headers: Headers, name: string, value: string): void {
  try {
    headers.set(name, value);
  } catch {
    // The browser's own message would repeat the value, which may be a key.
    throw fault('The value for "{name}" holds a line break or a character that cannot be sent in a header.', { name });
  }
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

/** How a value is written into a path or a header, and as the parts of a query. */
interface Writing {
  inline: (name: string, definition: JsonObject, value: unknown, escape: (text: string) => string) => string;
  inQuery: (name: string, definition: JsonObject, value: unknown) => string[];
}

const SINGLE_VALUES: Writing = {
  inline: (_, __, value, escape) => escape(plainText(value)),
  inQuery: (name, _, value) => [`${encode(name)}=${encode(plainText(value))}`],
};

/** Whether `buildRequestHead` needs the writing of styled-request.ts, which most pages then do not have to load. */
export const needsStyles = (operation: Operation, values: Iterable<unknown> = []): boolean =>
  [...values].some((value) => value && typeof value === 'object') ||
  parametersOf(operation).some(
    ({ location, definition: { content, allowReserved, style, type, schema, 'x-send-as': form } }) =>
      [content, allowReserved, form].some(Boolean) ||
      /label|matrix|array|object|querystring/.test([style, type, valueAt(schema, ['type']), location].join()),
  );

/** A request without its body, which only a page that writes has to load the code for. */
export function buildRequestHead(
  operation: Operation,
  input: RequestInput,
  { inline, inQuery } = SINGLE_VALUES,
): BuiltRequest {
  const declared = parametersOf(operation);
  const headers = new Headers();
  const query: string[] = [];
  const missing = (name: string): Error => fault('"{name}" needs a value.', { name });
  const { parameters, credentials } = input;
  const [template = '', fixedQuery] = operation.path.replace(PATH_VARIABLE, '{$1}').replace(/#.*/, '').split('?');
  const path = template.replace(PATH_VARIABLE, (_, name: string) => {
    const definition = declared.find((it) => it.name === name && it.location === 'path')?.definition ?? {};
    const value = parameters.get(name);
    if (value == null || value === '') throw missing(name);
    return inline(name, definition, value, encode);
  });
  // A browser would resolve these, and so call another operation than the one meant.
  if (/\/\.\.?(\/|$)/.test(path)) throw new Error('"." and ".." cannot be used as a value in an address.');

  const offered = replyTypes(operation).filter((type) => /^[\w.+-]+\/[\w.+-]+(;[ -~]*)?$/.test(type));
  const accepted = offered.some(isJsonType) ? offered.filter(isJsonType) : offered.slice(0, 1);
  if (accepted.length) setHeader(headers, 'Accept', `${accepted.slice(0, 2).join(', ')}, */*;q=0.5`);
  function add(location: unknown, name: string, value: unknown, definition: JsonObject = {}): void {
    if (location === 'query' || location === 'querystring') query.push(...inQuery(name, definition, value));
    if (location === 'header') setHeader(headers, name, inline(name, definition, value, String));
  }
  for (const { name, location, required, definition } of declared) {
    // Some descriptions list their key among the parameters as well.
    if (credentials.some(([at, field]) => at === location && field.toLowerCase() === name.toLowerCase())) continue;
    const value = parameters.get(name);
    if (value != null && (location !== 'header' || presentItems(value).length)) add(location, name, value, definition);
    // OpenAPI leaves these three headers to the body and the security schemes.
    else if (
      required &&
      (location.startsWith('query') || (location === 'header' && !/^(accept|content-type|authorization)$/i.test(name)))
    )
      throw missing(name);
  }
  for (const credential of credentials) add(...credential);

  const method = operation.method.toUpperCase();
  const { origin, pathname, search } = baseUrl(operation, input);
  const pairs = [search.slice(1), fixedQuery, ...query].filter(Boolean).join('&');
  const url = `${origin}${pathname.replace(/\/+$/, '')}${path.replace(/^\/?/, '/')}${pairs && `?${pairs}`}`;
  return { url, method, headers };
}
