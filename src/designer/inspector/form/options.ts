// What the pickers offer.
import { activityModules } from '../../../calls/execution';
import { executionIn } from '../../../project/project-sources';
import { titleFor } from '../../../api-import/title-for';
import { activitiesOf, activityTitle } from '../../../format/activities';
import { addressOfPath } from '../../../project/addresses';
import { labelOf, type ElementKind, type UiElement } from '../../../format/kinds/elements';
import { toPointer, asText, keysOf, objectEntries } from '../../../json/values';
import { findService, serviceTitle, type LoadedService } from '../../../format/load-page';
import { serviceId, type NodeId } from '../../../format/nodes';
import type { ProjectPage } from '../../../project/project-page';
import { toldApart, whichOne } from '../../drawing/tell-apart';
import type { Option } from './Picker';
import { functionNames } from '../../../project/function-names';

/** A picker with more options than this is slow to draw, and of no use. */
const MAX_OPTIONS = 1500;

export const plainOptions = (names: readonly string[], group?: string): Option[] =>
  names.map((name) => ({ value: name, label: name, group }));

export function elementOptions(
  page: ProjectPage,
  service: LoadedService,
  kinds: readonly ElementKind[],
): (Option & { value: string })[] {
  const options = kinds.flatMap((kind) =>
    objectEntries<UiElement>(service.definition.value.ui?.[kind]).map(([name, element]) => ({
      value: name,
      label: asText(labelOf(element)) || name,
      id: serviceId(service) + toPointer(['ui', kind, name]),
    })),
  );
  return toldApart(
    options,
    ({ id }) => whichOne(page, id),
    ({ value }) => value,
  );
}

export function activityOptions(service: LoadedService): Option[] {
  const options = [...activitiesOf(service).values()].map((activity) => ({
    value: activity.name,
    label: activityTitle(activity),
  }));
  return toldApart(options, ({ value }) => value);
}

/** The top-level activities of all services, the given one's first. Each value is `[service, activity]`. */
export function activityOptionsAcross({ services }: ProjectPage, first: LoadedService): Option[] {
  const options: Option[] = [];
  for (const service of new Set([first, ...services])) {
    if (options.length < MAX_OPTIONS)
      options.push(
        ...activityOptions(service).map(({ value, label }) => ({
          value: [service.name, value],
          label,
          group: serviceTitle(service),
        })),
      );
  }
  return options;
}

/** The node that such a value stands for. */
export function activityIdOf(
  page: ProjectPage,
  [serviceName, name = '']: readonly string[],
  holder = 'activities',
): NodeId {
  const service = findService(page, serviceName);
  return service ? serviceId(service) + toPointer([holder, name]) : '';
}

function capabilityTitle(page: ProjectPage, service: LoadedService, bridgeCapability: string): string {
  const execution = executionIn(page, service, { bridgeCapability });
  return execution.kind === 'operation'
    ? `${titleFor(execution.operation, bridgeCapability)} (${bridgeCapability})`
    : bridgeCapability;
}

/** Each value is `[key, name]`. */
export function callOptions(page: ProjectPage, service: LoadedService): Option[] {
  return [
    ...keysOf(service.bridge?.value.capabilities).map((name) => ({
      value: ['bridgeCapability', name],
      label: capabilityTitle(page, service, name),
      group: 'Capabilities of the repository',
    })),
    ...functionNames(page, activityModules(page, service)).map((name) => ({
      value: ['moduleFunction', name],
      label: `${name}()`,
      group: 'Functions',
    })),
  ];
}

export function addressesOf({ files, page }: ProjectPage, isWanted: (file: string) => boolean): string[] {
  return [...files.keys()].filter(isWanted).map((file) => addressOfPath(page.file, page.value, file));
}
