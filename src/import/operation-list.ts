// What a person chooses from: a line for each operation, small enough to pass out of a worker.
import { asList, asText, entriesOf, valueAt } from '../model/json';
import { nameFrom, uniqueName } from '../model/names';
import {
  listOperations,
  parametersOf,
  resolve,
  securitySchemesOf,
  type Description,
  type Operation,
} from '../openapi/description';
import { declaredServer, securityOf, serverUrl } from '../openapi/request';
import { sharedNameFor } from './shared-names';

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
  /** Why a browser cannot make this call. */
  unusable: string | undefined;
  schemes: string[];
  needsKey: boolean;
}

export interface OperationList {
  title: string;
  servers: string[];
  schemes: string[];
  operations: ListedOperation[];
}

export const keyOf = ({ method, path }: Pick<Operation, 'method' | 'path'>): string =>
  `${method.toUpperCase()} ${path}`;

function whyUnusable(operation: Operation): string | undefined {
  const { method, definition, description } = operation;
  if (method === 'trace') return 'A browser cannot send TRACE.';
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

const ownName = ({ method, path }: Operation, id: string | undefined): string =>
  `_${nameFrom(id ?? `${method} ${path.replace(/^\/(api\/)?(v\d+\/)?/, '').replaceAll('{', 'by ')}`, method)}`;

export function listForImport(description: Description): OperationList {
  const operations = listOperations(description);
  const idCounts = new Map<unknown, number>();
  for (const { definition } of operations)
    idCounts.set(definition.operationId, (idCounts.get(definition.operationId) ?? 0) + 1);
  const shared = operations.map(sharedNameFor);
  const taken = new Set<string>();
  const listed = operations.map((operation, index): ListedOperation => {
    const { method, path, definition } = operation;
    const id = idCounts.get(definition.operationId) === 1 ? asText(definition.operationId) : undefined;
    // Where two operations could bear a shared name, neither does: a wrong one is worse than none.
    const isClear = shared[index] && shared.indexOf(shared[index]) === shared.lastIndexOf(shared[index]);
    const proposal = uniqueName((isClear && shared[index]) || ownName(operation, id), (name) => taken.has(name));
    taken.add(proposal);
    const security = securityOf(operation);
    const summary =
      (asText(definition.summary) || asText(definition.description) || '').trim().split('\n', 1)[0]?.slice(0, 160) ??
      '';
    const tags = asList(definition.tags as unknown[]).map(String);
    return {
      key: keyOf(operation),
      method,
      path,
      id,
      summary,
      tags,
      proposal,
      unusable: whyUnusable(operation),
      schemes: security.flat(),
      needsKey: security.length > 0 && security.every((names) => names.length),
    };
  });
  const servers = description.swagger
    ? [declaredServer({ description, pathItem: {}, definition: {} }).replace(/^\/\//, 'https://')]
    : asList(description.servers as unknown[]).map(serverUrl);
  return {
    title: asText(valueAt(description, ['info', 'title']))?.trim() || 'API',
    servers: servers.filter((server) => /^https?:\/\/[^{]+$/.test(server)),
    schemes: entriesOf(securitySchemesOf(description)).map(([name]) => name),
    operations: listed,
  };
}
