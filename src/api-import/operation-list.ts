// What a person chooses from: a line for each operation, small enough to pass out of a worker.
import { offeredFlow } from '../calls/sign-ins';
import { asList, asText, valueAt } from '../json/values';
import { nameFrom, uniqueName } from '../text/names';
import { listOperations, parametersOf, resolve, type Description, type Operation } from '../openapi/description';
import { declaredServer, serverUrl } from '../openapi/request';
import { securityOf } from '../openapi/security';
import { usableSchemes } from './schemes';
import { sharedNames } from './shared-names';

const MAX_SUMMARY_LENGTH = 160;

export interface ListedOperation {
  /** `GET /path`. */
  key: string;
  method: string;
  path: string;
  id: string | undefined;
  summary: string;
  tags: string[];
  /** A capability name that no other operation here is given. */
  proposal: string;
  /** The same where the proposal is no shared name. It serves where a bridge has that name already. */
  ownName: string;
  /** Why a browser cannot make this call. */
  unusable: string | undefined;
  schemes: string[];
}

export interface OperationList {
  title: string;
  servers: string[];
  /** What has to follow the host, where the description gives only that. */
  basePath: string;
  schemes: string[];
  /** Those of them that a visitor can sign in for. */
  signInSchemes: string[];
  operations: ListedOperation[];
}

export const keyOf = ({ method, path }: Pick<Operation, 'method' | 'path'>): string =>
  `${method.toUpperCase()} ${path}`;

export const serverOf = (description: Description): string =>
  declaredServer({ description, pathItem: {}, definition: {} });

/** The operations by their ids, without the ids that repeat. */
export function usableIds(operations: readonly Operation[]): Map<unknown, Operation> {
  const byId = new Map<unknown, Operation | undefined>();
  for (const operation of operations) {
    const id = asText(operation.definition.operationId);
    if (id) byId.set(id, byId.has(id) ? undefined : operation);
  }
  return new Map([...byId].filter((entry): entry is [unknown, Operation] => entry[1] !== undefined));
}

/** The schemes that get a key field unless the person says otherwise. */
export const schemesAskedBy = (chosen: readonly ListedOperation[], { schemes }: OperationList): string[] =>
  schemes.filter((scheme) => chosen.some((operation) => operation.schemes.includes(scheme)));

function whyUnusable(operation: Operation): string | undefined {
  const { method, definition, description } = operation;
  if (/^(trace|track|connect)$/.test(method)) return `A browser cannot send ${method.toUpperCase()}.`;
  const parameters = parametersOf(operation);
  if (parameters.some(({ location, required }) => location === 'cookie' && required))
    return 'A page cannot set a cookie for another site.';
  const hasBody =
    resolve(description, definition.requestBody) ??
    parameters.some(({ location }) => location === 'body' || location === 'formData');
  return hasBody && (method === 'get' || method === 'head')
    ? `A browser cannot send a ${method.toUpperCase()} with a body.`
    : undefined;
}

const nameOf = ({ method, path }: Operation, id: string | undefined): string =>
  `_${nameFrom(id ?? '', '') || nameFrom(`${method} ${path.replace(/^\/(api\/)?(v\d+\/)?/, '').replaceAll('{', 'by ')}`, method)}`;

function serversOf(description: Description, operations: readonly Operation[], url: string | undefined): string[] {
  const written = description.swagger
    ? [serverOf(description)]
    : asList(description.servers as unknown[]).map(serverUrl);
  const servers = [...new Set([...written, ...operations.map(declaredServer).filter(Boolean)])]
    .filter((server) => !server.includes('{'))
    .map((server) => (url && URL.canParse(server, url) ? new URL(server || '/', url).href : server))
    .map((server) => server.replace(/^\/\//, 'https://').replace(/\/$/, ''));
  return [...new Set(servers)];
}

/** `url` is where the description was fetched, if it was: a relative server starts there. */
export function listForImport(description: Description, url?: string): OperationList {
  const operations = listOperations(description);
  const [ids, shared] = [usableIds(operations), sharedNames(operations)];
  const taken = new Set<string>();
  const listed = operations.map((operation): ListedOperation => {
    const { method, path, definition } = operation;
    const id = ids.has(definition.operationId) ? asText(definition.operationId) : undefined;
    const ownName = uniqueName(nameOf(operation, id), (name) => taken.has(name));
    taken.add(ownName);
    const about = asText(definition.summary) || asText(definition.description) || '';
    return {
      key: keyOf(operation),
      method,
      path,
      id,
      summary: about.trim().split('\n', 1)[0]?.slice(0, MAX_SUMMARY_LENGTH) ?? '',
      tags: asList(definition.tags as unknown[]).flatMap((tag) => asText(tag) ?? []),
      proposal: shared.get(operation) ?? ownName,
      ownName,
      unusable: whyUnusable(operation),
      schemes: securityOf(operation).flat(),
    };
  });
  const servers = serversOf(description, operations, url);
  return {
    title: asText(valueAt(description, ['info', 'title']))?.trim() || 'API',
    servers: servers.filter((server) => /^https?:\/\//.test(server)),
    basePath: servers.find((server) => server.startsWith('/')) ?? '',
    schemes: usableSchemes(description),
    signInSchemes: usableSchemes(description).filter((name) => offeredFlow(description, name)),
    operations: listed,
  };
}
