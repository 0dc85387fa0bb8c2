// Every operation that a bridge names has to be in its description, whole.
import { asList, asText, objectEntries, valueAt, type JsonObject } from '../json/values';
import type { LoadedService } from '../format/load-page';
import { placeAt } from '../json/place';
import { brokenRef, findOperation, listOperations } from '../openapi/description';
import { descriptionOf } from '../calls/execution';
import type { Check, Reports } from './problem';
import type { Sources } from '../calls/named-files';

const refMessage = (name: string, ref: string): string =>
  `For "${name}" the API description refers to ${ref}, ${
    ref.startsWith('#')
      ? 'which it does not hold.'
      : 'but a page reads only its one file. Import it with all of its files, which joins them into one.'
  }`;

function checkBridge(sources: Sources, service: LoadedService, { error, warn }: Reports): void {
  const { bridge } = service;
  const description = descriptionOf(sources, service);
  for (const [name, { operation }] of objectEntries(bridge?.value.capabilities)) {
    if (!bridge || !operation) continue;
    const place = placeAt(bridge, 'capabilities', name, 'operation');
    if (asText(bridge.value.execute?.apiClientModuleUri) !== undefined)
      error(place, 'unknown-operation', `"${name}" names an operation, but its bridge has no API description.`);
    const [method, path, id] = [
      asText(operation.method)?.toLowerCase(),
      asText(operation.path),
      asText(operation.operationId),
    ];
    const byPath = method !== undefined && path !== undefined;
    const written = byPath ? path : id;
    if (!description || written === undefined) continue;

    const found = findOperation(description, operation);
    const pathItem = valueAt(description.paths, [written]);
    // The parts that decide what is sent; or, where the operation is not found, those that may hold it.
    const parts = found
      ? [
          found.definition.requestBody,
          ...[found.pathItem, found.definition].flatMap(({ parameters }) => asList(parameters as unknown[])),
        ]
      : [
          description.paths,
          ...(byPath
            ? [pathItem, valueAt(pathItem, [method])]
            : Object.values((description.paths ?? {}) as JsonObject)),
        ];
    const ref = parts.map((part) => brokenRef(description, part)).find(Boolean);
    if (ref) (found ? warn : error)(place, 'broken-ref', refMessage(name, ref));
    if (found || ref) continue;

    const near = listOperations(description).flatMap((other) =>
      byPath ? (other.method === method ? other.path : []) : (asText(other.definition.operationId) ?? []),
    );
    error(
      placeAt(place, byPath ? 'path' : 'operationId'),
      'unknown-operation',
      `The API description has no operation "${byPath ? `${method.toUpperCase()} ` : ''}${written}".`,
      [written, near],
    );
  }
}

export const checkOperations: Check = (loaded, sources, reports) => {
  for (const service of loaded.services) checkBridge(sources, service, reports);
};
