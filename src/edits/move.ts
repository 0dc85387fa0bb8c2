import { rootOf } from '../format/activities';
import type { Activity } from '../format/types';
import { entriesOf, objectFrom, startsWithPath } from '../json/values';
import { capabilityOf, serviceTitle } from '../format/load-page';
import { uniqueName } from '../text/names';
import { idOf, type ActivityNode, type NodeId } from '../format/nodes';
import { placeAt } from '../json/place';
import { applyPatches, Refusal, type Patch } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { referencesOf, type Reference } from '../format/references';
import { targetOf } from '../format/targets';
import { addActivity, insertActivity, priorityPatches, siblingsUnder, type Siblings } from './add';
import { withElementsBrought } from './bring-elements';
import { dependsOn } from './dependencies';
import { dropPatches } from './drop-references';
import type { Edited } from './edited';
import { buttonsOf, withFieldsGathered } from './gather';
import { isInside, nodeIn, pagesSharingProcess, reloaded, SERVICE_KEYS } from './lookup';
import { removeNodes } from './remove';

function activityIn(page: ProjectPage, id: NodeId): ActivityNode {
  const node = nodeIn(page, id);
  if (node.kind !== 'activity') throw new Refusal(`"${node.title}" is not an activity, and stays in its service.`);
  return node;
}

const referencesWithin = (page: ProjectPage, node: ActivityNode): Reference[] =>
  referencesOf(page).filter(({ activity }) => activity && startsWithPath(activity.path, node.path));

const referencesTo = (page: ProjectPage, node: ActivityNode): Reference[] =>
  pagesSharingProcess(page).flatMap((sharing) =>
    referencesOf(sharing).filter(
      (reference) =>
        reference.kind === 'activity' &&
        (sharing === page || reference.file === sharing.page.file) &&
        targetOf(sharing, reference)?.id === node.id,
    ),
  );

/** Throws a `Refusal` that says why an activity cannot go under a node. */
export function checkMove(page: ProjectPage, id: NodeId, under: NodeId): void {
  const node = activityIn(page, id);
  const { service, parent } = siblingsUnder(page, under);
  if (isInside(under, id)) throw new Refusal('An activity cannot go inside itself.');
  const inner = referencesWithin(page, node);
  const lacking = inner.find(({ kind, name }) => kind === 'capability' && name && !capabilityOf(service, name));
  if (service !== node.service && lacking)
    throw new Refusal(`"${serviceTitle(service)}" is not connected to an API that offers "${lacking.name}".`);
  if (!parent) return;
  // Its own buttons go when it becomes a step.
  const isByVisitor = ({ role, service: home }: Reference): boolean =>
    (role === 'trigger' || role === 'autoAction') && home === service && service === node.service;
  if (!referencesTo(page, node).every(isByVisitor))
    throw new Refusal(`"${node.title}" is started or required by name, which a sub-activity cannot be.`);
  const closesCycle = inner.some((reference) => {
    const target =
      reference.kind === 'activity' && reference.role !== 'rowAction' ? targetOf(page, reference) : undefined;
    return target?.kind === 'activity' && dependsOn(page, target.activity, rootOf(parent));
  });
  if (closesCycle) throw new Refusal('That would make a cycle: each would wait for the other.');
}

/** Keeps references between activities whole when one changes service: those that it makes, and those to it. */
function crossServicePatches(page: ProjectPage, node: ActivityNode, { service }: Siblings, name: string): Patch[] {
  const pointed = ({ file, path, role }: Reference, activityName: string, serviceName: string): Patch[] => {
    const serviceKey = SERVICE_KEYS[role];
    return serviceKey
      ? [
          { op: 'set', file, path, value: activityName },
          { op: 'set', file, path: path.with(-1, serviceKey), value: serviceName },
        ]
      : [];
  };
  const outgoing = referencesWithin(page, node).filter(({ kind }) => kind === 'activity');
  return [
    ...outgoing.flatMap((reference) => pointed(reference, reference.name, reference.targetService)),
    ...referencesTo(page, node).flatMap((reference) => pointed(reference, name, service.name)),
  ];
}

function reorder(page: ProjectPage, node: ActivityNode, siblings: Siblings, index: number): Edited {
  const order = siblings.activities
    .flatMap(({ name }) => (name === node.name ? [] : [name]))
    .toSpliced(index, 0, node.name);
  if (order.every((name, position) => name === siblings.activities[position]?.name)) return { files: page.files };
  const byPriority = priorityPatches(siblings, order);
  const patches: Patch[] = byPriority.length
    ? byPriority
    : [{ op: 'reorder', file: node.file, path: node.path, index }];
  return { files: applyPatches(page.files, patches), select: [node.id] };
}

/** Moves an activity under a service or an activity. `index` is its place among the others there, in run order. */
export function moveActivity(page: ProjectPage, id: NodeId, under: NodeId, index = Infinity): Edited {
  const node = activityIn(page, id);
  const siblings = siblingsUnder(page, under);
  if (siblings.activities.includes(node.activity)) return reorder(page, node, siblings, index);
  checkMove(page, id, under);
  const name = uniqueName(node.name, siblings.isTaken);
  const crosses = siblings.service !== node.service;
  const prepared = reloaded(
    page,
    applyPatches(page.files, crosses ? crossServicePatches(page, node, siblings, name) : []),
  );
  const moved = activityIn(prepared, id);
  const value = objectFrom(
    entriesOf<unknown>({ ...moved.value }).filter(([key]) => key !== 'priority'),
  ) as unknown as Activity;
  // What names an activity within its own service alone cannot follow it.
  const stranded = referencesTo(prepared, moved);
  const patches = [
    ...insertActivity(siblings, name, value, index),
    ...dropPatches(prepared.files, stranded, { more: [{ file: node.file, path: node.path, prunes: true }] }),
  ];
  const to = idOf(page, placeAt(siblings.holder, name));
  const arrived = reloaded(page, applyPatches(prepared.files, patches));
  const { files } = crosses ? withElementsBrought(arrived, [to], node.service.definition.value.ui) : arrived;
  const buttons = siblings.parent ? buttonsOf(page, id).map((button) => button.id) : [];
  const joined = buttons.length ? withFieldsGathered(reloaded(page, removeNodes(arrived, buttons).files), to) : files;
  return { files: joined, select: [to], moves: [{ from: id, to }] };
}

/** Throws a `Refusal` that says why a reference to an activity cannot go under a node. */
export function checkReference(page: ProjectPage, id: NodeId, under: NodeId): void {
  const { activity } = activityIn(page, id);
  const { parent } = siblingsUnder(page, under);
  if (activity.parent) throw new Refusal('Only a top-level activity can be referred to.');
  if (parent && dependsOn(page, activity, rootOf(parent)))
    throw new Refusal('That would make a cycle: it would run itself.');
}

/** Adds an activity that runs another one. */
export function addReference(page: ProjectPage, id: NodeId, under: NodeId, index?: number): Edited {
  checkReference(page, id, under);
  const { title, service, name } = activityIn(page, id);
  return addActivity(page, under, { title, serviceName: service.name, activityName: name }, index);
}
