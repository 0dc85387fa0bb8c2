import { activitiesOf, type LoadedActivity } from '../format/activities';
import { ELEMENT_KINDS, kindOfElement, NEW_ELEMENTS, type ElementKind, type UiElement } from '../format/kinds/elements';
import type { Activity, Service } from '../format/types';
import { asText, keysOf, own } from '../json/values';
import { COMMON, findService, type LoadedService } from '../format/load-page';
import { nameFrom, uniqueName } from '../text/names';
import { labelFrom } from '../text/labels';
import { idOf, type ElementNode, type NodeId } from '../format/nodes';
import { placeAt, type Place } from '../json/place';
import { applyPatches, Refusal, type Patch } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import type { Edited } from './edited';
import { nodeIn } from './lookup';

function put(page: ProjectPage, place: Place, value: unknown): Edited {
  return { files: applyPatches(page.files, [{ op: 'set', ...place, value }]), select: [idOf(page, place)] };
}

export function processOf(page: ProjectPage): NonNullable<ProjectPage['process']> {
  if (!page.process) throw new Refusal("This page's process file is missing. Add it first.");
  return page.process;
}

/** `common` and `process` stand for the common section in element ids. */
export const isServiceNameTaken = (page: ProjectPage, name: string): boolean =>
  name === COMMON || name === 'process' || own(processOf(page).value.services, name) !== undefined;

export function addService(page: ProjectPage, service: Service = {}): Edited {
  const name = uniqueName(nameFrom(service.title ?? '', 'service'), (taken) => isServiceNameTaken(page, taken));
  return put(page, placeAt(processOf(page), 'services', name), { title: labelFrom(name), ...service });
}

export function addCommon(page: ProjectPage): Edited {
  if (findService(page, COMMON)) throw new Refusal('The page has its common section already.');
  return put(page, placeAt(processOf(page), COMMON), {});
}

export const hasStartingLabel = ({ elementKind, name, title }: ElementNode): boolean =>
  name.replace(/_\d+$/, '') === NEW_ELEMENTS[elementKind].name && title === labelFrom(name);

export const isElementNameTaken = (service: LoadedService, name: string): boolean =>
  kindOfElement(service.definition.value.ui, name, ELEMENT_KINDS) !== undefined;

/** Adds to the service of any node. The name is made unique; without a value the element starts as a new one does. */
export function addElement(
  page: ProjectPage,
  within: NodeId,
  kind: ElementKind,
  given: { name?: string; value?: UiElement } = {},
): Edited {
  const { service } = nodeIn(page, within);
  const name = uniqueName(given.name ?? NEW_ELEMENTS[kind].name, (taken) => isElementNameTaken(service, taken));
  return put(page, placeAt(service.definition, 'ui', kind, name), {
    ...(kind !== 'texts' && { label: labelFrom(name) }),
    ...(given.value ?? NEW_ELEMENTS[kind].value),
  });
}

export function addSequence(page: ProjectPage, within: NodeId): Edited {
  const { definition } = nodeIn(page, within).service;
  const name = uniqueName('sequence', (taken) => own(definition.value.sequences, taken) !== undefined);
  return put(page, placeAt(definition, 'sequences', name), { title: labelFrom(name), activities: [] });
}

/** Where activities stand side by side: at the top of a service, or under an activity. */
export interface Siblings {
  holder: Place;
  service: LoadedService;
  parent: LoadedActivity | undefined;
  /** In run order. */
  activities: readonly LoadedActivity[];
  isTaken: (name: string) => boolean;
}

/** The sub-activities of an activity; for any other node, the activities of its service. */
export function siblingsUnder(page: ProjectPage, id: NodeId): Siblings {
  const node = nodeIn(page, id);
  const { service } = node;
  const parent = node.kind === 'activity' ? node.activity : undefined;
  const names = new Set(keysOf(parent ? parent.value.subActivities : service.definition.value.activities));
  return {
    holder: parent ? placeAt(parent, 'subActivities') : placeAt(service.definition, 'activities'),
    service,
    parent,
    activities: parent?.children ?? [...activitiesOf(service).values()],
    isTaken: (name) => names.has(name),
  };
}

/** File order decides unless priorities are in use; then they are renumbered to give the wanted order. */
export function priorityPatches({ holder, parent, activities }: Siblings, order: readonly string[]): Patch[] {
  if (!parent || activities.every(({ value }) => value.priority === undefined)) return [];
  return order.map((name, index) => ({ op: 'set', ...placeAt(holder, name, 'priority'), value: index + 1 }));
}

export function insertActivity(siblings: Siblings, name: string, activity: Activity, index?: number): Patch[] {
  const names = siblings.activities.map((sibling) => sibling.name);
  const isLast = index === undefined || index >= names.length;
  return [
    { op: 'set', ...placeAt(siblings.holder, name), value: activity, index },
    ...(isLast ? [] : priorityPatches(siblings, names.toSpliced(index, 0, name))),
  ];
}

/** Without an activity it adds one that does nothing yet. `index` is its place in run order. */
export function addActivity(page: ProjectPage, under: NodeId, activity?: Activity, index?: number): Edited {
  const siblings = siblingsUnder(page, under);
  const { holder, parent, service, isTaken } = siblings;
  const source = asText(activity?.bridgeCapability ?? activity?.moduleFunction ?? activity?.activityName);
  const name = uniqueName(source?.replace(/^_+/, '') || (parent ? 'step' : 'activity'), isTaken);
  const value = activity ?? {
    title: labelFrom(name),
    ...(service.link ? { bridgeCapability: '' } : { moduleFunction: '' }),
  };
  return {
    files: applyPatches(page.files, insertActivity(siblings, name, value, index)),
    select: [idOf(page, placeAt(holder, name))],
  };
}
