// Giving a service a relay, and making it an external tool of Dataverse, each in a state that works.
import { ownOrigin } from '../calls/relays';
import { toolPlanOf, type PlannedCall } from '../calls/tool-plan';
import { capabilityOf, findService, serviceTitle, type LoadedService } from '../format/load-page';
import { lookUpParameter } from '../format/parameter-lookup';
import { referencesOfService } from '../format/references';
import type { Link } from '../format/types';
import { placeAt, type Located } from '../json/place';
import { asList, own } from '../json/values';
import { applyPatches, Refusal, type Files, type Patch } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { projectSources } from '../project/project-sources';
import { reloaded } from './lookup';

function linkOf(service: LoadedService): Located<Link> {
  if (!service.link) throw new Refusal(`"${serviceTitle(service)}" calls no server. Give it a bridge first.`);
  return service.link;
}

/** The path is made of the host, so that all services and pages that call one server share one relay. */
export function withRelay(page: ProjectPage, service: LoadedService): Files {
  const link = linkOf(service);
  if (link.value.relay) return page.files;
  const origin = ownOrigin(projectSources(page), service);
  if (!origin) throw new Refusal(`A relay stands for one server. Give "${serviceTitle(service)}" one first.`);
  const value = `/relay/${new URL(origin).host.replace(/[^\w.-]+/g, '-')}`;
  return applyPatches(page.files, [{ op: 'set', ...placeAt(link, 'relay'), value }]);
}

export const usedCapabilities = (service: LoadedService): string[] => [
  ...new Set(
    referencesOfService(service).flatMap(({ kind, name }) =>
      kind === 'capability' && capabilityOf(service, name)?.operation ? name : [],
    ),
  ),
];

export const manifestName = (capability: string): string => capability.replace(/^_+/, '') || capability;

/** A field that visitors would have typed the dataset's PID into is filled by Dataverse. */
function pidFromDataverse(service: LoadedService, { uses }: PlannedCall): Patch[] {
  return uses.flatMap(({ call }): Patch[] => {
    const { field = '' } = lookUpParameter(service, call?.value.parameters, 'persistentId')?.parameter ?? {};
    const place = placeAt(service.definition, 'ui', 'inputFields', field, 'fromQueryParam');
    return own(service.definition.value.ui?.inputFields, field) ? [{ op: 'set', ...place, value: 'datasetPid' }] : [];
  });
}

const isSignable = ({ uses, template }: PlannedCall): boolean =>
  uses.every((use) => !use.uncarried.length && use.template === template);

/** It signs each call of the service that a signed URL can carry. */
export function withDataverseTool(page: ProjectPage, service: LoadedService): Files {
  const link = linkOf(service);
  if (link.value.dataverseTool) return page.files;
  const listing = (capabilities: readonly string[]): Patch => ({
    op: 'set',
    ...placeAt(link, 'dataverseTool'),
    value: { calls: Object.fromEntries(capabilities.map((name) => [name, manifestName(name)])) },
  });
  function plannedIn(files: Files): PlannedCall[] {
    const now = reloaded(page, files);
    const here = findService(now, service.name);
    return toolPlanOf(now, projectSources(now))?.calls.filter((call) => call.service === here) ?? [];
  }
  const origin = ownOrigin(projectSources(page), service);
  const needsList = origin && !asList(link.value.allowedServers).length;
  const withAll = applyPatches(page.files, [
    ...(needsList ? [{ op: 'set', ...placeAt(link, 'allowedServers'), value: [origin] } as const] : []),
    listing(usedCapabilities(service)),
  ]);
  const wired = applyPatches(
    withAll,
    plannedIn(withAll).flatMap((call) => pidFromDataverse(service, call)),
  );
  return applyPatches(wired, [
    listing(
      plannedIn(wired)
        .filter(isSignable)
        .map(({ capability }) => capability),
    ),
  ]);
}
