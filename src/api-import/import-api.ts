// Turns chosen operations into a service with a bridge, or adds them to one that exists.
import { descriptionOf } from '../calls/execution';
import { projectSources } from '../project/project-sources';
import { withNewFile } from '../project/new-file';
import { addService } from '../edits/add';
import type { Edited } from '../edits/edited';
import { nodeIn, reloaded } from '../edits/lookup';
import { activitiesOf } from '../format/activities';
import type { Bridge, Capability, OperationPointer } from '../format/types';
import { asText, objectEntries, own } from '../json/values';
import { jsonFileText } from '../json/write';
import type { LoadedService } from '../format/load-page';
import { nameFrom } from '../text/names';
import type { NodeId } from '../format/nodes';
import { placeAt, type Located } from '../json/place';
import { applyPatches, Refusal, withFile, type Files, type Patch } from '../project/project';
import { titleIfUntitled } from '../project/new-page';
import type { ProjectPage } from '../project/project-page';
import { findOperation, listOperations, type Description } from '../openapi/description';
import { titleFor } from './title-for';
import type { Described } from './describe-choice';
import { counterparts } from './import-again';
import { keyOf, usableIds, type ListedOperation } from './operation-list';
import { pagingFor } from './paging-for';
import { servicePatches, type ServiceAdditions } from './service-patches';

/** By capability name. */
export type NamedOperations = ReadonlyMap<
  string,
  Pick<ListedOperation, 'method' | 'path'> & Pick<Capability, 'paging' | 'replyAs'> & { id?: string }
>;

interface NewService {
  title: string;
  server: ServiceAdditions['server'];
  errorMessagePath?: string;
  /** Where the new files go, as addresses; by default they are named after the service. */
  addresses?: { bridge: string; description: string };
}

export interface ImportPlan extends Described {
  /** Those that the service does not have yet. */
  operations: NamedOperations;
  into: NewService | { service: NodeId };
  makesActivities: boolean;
}

export function capabilitiesFor(description: Description, operations: NamedOperations): Bridge['capabilities'] {
  const ids = usableIds(listOperations(description));
  return Object.fromEntries(
    [...operations].map(([name, { id, path, method, paging, replyAs }]) => {
      const operation = findOperation(description, { path, method });
      const pointer = ids.has(id) ? { operationId: id } : { path, method };
      return [name, { operation: pointer, paging: paging ?? (operation && pagingFor(operation)), replyAs }];
    }),
  );
}

const withJsonFile = (page: ProjectPage, files: Files, wanted: string, value: unknown): [Files, address: string] =>
  withNewFile(page, files, wanted, jsonFileText(value));

function addBridge(page: ProjectPage, { description, operations }: ImportPlan, into: NewService): Edited {
  const { title, addresses, errorMessagePath } = into;
  const name = `${nameFrom(title, 'api')}.json`;
  const [described, openapiSchemaUri] = withJsonFile(
    page,
    page.files,
    addresses?.description ?? `openapi/${name}`,
    description,
  );
  const [files, uri] = withJsonFile(page, described, addresses?.bridge ?? `bridges/${name}`, {
    execute: { openapiSchemaUri },
    errorMessagePath,
    capabilities: capabilitiesFor(description, operations),
  });
  return addService(reloaded(page, files), { title, bridge: { source: { uri } } });
}

/** Points a capability anew where its operation has moved, or has lost its id to another. */
function repointed(bridge: Located<Bridge>, earlier: Description, description: Description): Patch[] {
  const successors = new Map(counterparts(earlier, description).map(([old, now]) => [keyOf(old), now]));
  const keyIn = (source: Description, pointer: OperationPointer = {}): string => {
    const operation = findOperation(source, pointer);
    return operation ? keyOf(operation) : '';
  };
  return objectEntries(bridge.value.capabilities).flatMap(([name, { operation }]): Patch[] => {
    const now = successors.get(keyIn(earlier, operation));
    if (!now || keyIn(description, operation) === keyOf(now)) return [];
    const value = { path: now.path, method: now.method };
    return [{ op: 'set', ...placeAt(bridge, 'capabilities', name, 'operation'), value }];
  });
}

function extendBridge(page: ProjectPage, { description, operations }: ImportPlan, service: LoadedService): Files {
  const { bridge } = service;
  const earlier = descriptionOf(projectSources(page), service);
  if (!bridge || !earlier) throw new Refusal('That service has no API description to add to.');
  const taken = [...operations.keys()].find((name) => own(bridge.value.capabilities, name));
  if (taken) throw new Refusal(`The bridge has a capability ${taken} already.`);
  const patches = [
    ...repointed(bridge, earlier, description),
    ...objectEntries(capabilitiesFor(description, operations)).map(([name, value]): Patch => ({
      op: 'set',
      ...placeAt(bridge, 'capabilities', name),
      value,
    })),
  ];
  const address = asText(bridge.value.execute.openapiSchemaUri) ?? '';
  const { file } = page.readText(address);
  // YAML is the author's own text, and a file that another bridge names is not this one's to change.
  const isOwn =
    /\.json$/i.test(file) &&
    [...page.files.values()].filter((text) => text.includes(JSON.stringify(address))).length === 1 &&
    page.uses.filter((use) => page.readText(use.address).file === file).length === 1;
  if (isOwn) return applyPatches(withFile(page.files, file, jsonFileText(description)), patches);
  const [files, value] = withJsonFile(page, page.files, `openapi/${nameFrom(service.name, 'api')}.json`, description);
  return applyPatches(files, [{ op: 'set', ...placeAt(bridge, 'execute', 'openapiSchemaUri'), value }, ...patches]);
}

export function importApi(page: ProjectPage, plan: ImportPlan): Edited {
  const { into, description, schemes, clientIds, operations, makesActivities } = plan;
  const { files, select = [] } =
    'service' in into
      ? { files: extendBridge(page, plan, nodeIn(page, into.service).service), select: [into.service] }
      : addBridge(page, plan, into);
  const activities = [...(makesActivities ? operations : [])].flatMap(([name, pointer]) => {
    const operation = findOperation(description, pointer);
    return operation ? [[name, operation] as const] : [];
  });
  const patches = servicePatches(nodeIn(reloaded(page, files), select[0] ?? '').service, {
    description,
    server: 'server' in into ? into.server : undefined,
    schemes,
    clientIds,
    activities: new Map(activities),
  });
  // A list of steps that nobody has run yet only stands in a visitor's way.
  const isFirstToRun = activities.length > 0 && page.services.every((service) => !activitiesOf(service).size);
  if (isFirstToRun && page.page.value.view?.statusList === undefined)
    patches.push({ op: 'set', ...placeAt(page.page, 'view', 'statusList'), value: 'whenRun' });
  const [first] = activities;
  if (first) patches.push(...titleIfUntitled(page, titleFor(first[1], first[0])));
  return { files: applyPatches(files, patches), select };
}
