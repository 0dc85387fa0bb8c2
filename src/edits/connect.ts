// What a wire from one port to another means. The canvas asks while the wire is dragged, and quick-add asks too.
import { rootOf } from '../format/activities';
import { valueAt } from '../json/values';
import type { ActivityNode, ElementNode, NodeId, ProcessNode, SequenceNode } from '../format/nodes';
import { placeAt } from '../json/place';
import { applyPatches, Refusal, type Patch } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import type { Joining } from './combine';
import { planRowAction } from './connect-rows';
import { planValue } from './connect-value';
import { planRequirement } from './wire-sources';
import { dependsOn } from './dependencies';
import type { Edited, Plan } from './edited';
import { nodeIn } from './lookup';
import { OPTIONS_PORT, type InPort, type OutPort } from '../format/ports';

export interface Connection {
  from: NodeId;
  fromPort: OutPort;
  to: NodeId;
  toPort: InPort;
  /** Picks a nested value of what the wire carries. */
  path?: string;
  /** How it joins what the port has already. Without it, it takes its place. */
  joining?: Joining;
}

function startable(target: ProcessNode): ActivityNode | SequenceNode {
  if (target.kind === 'sequence' || (target.kind === 'activity' && !target.activity.parent)) return target;
  throw new Refusal(
    target.kind === 'activity'
      ? 'A sub-activity runs with its parent. Start the parent instead.'
      : 'Only an activity or a sequence can be started.',
  );
}

function ownActivity(source: ProcessNode, target: ProcessNode, subject: string): ProcessNode {
  if (startable(target).kind === 'sequence') throw new Refusal(`${subject} can run an activity, but not a sequence.`);
  if (target.service !== source.service) throw new Refusal(`${subject} can only run activities of its own service.`);
  return target;
}

function planTrigger(button: ElementNode, target: ProcessNode): Plan {
  const isSequence = startable(target).kind === 'sequence';
  const values = {
    triggerActivity: isSequence ? undefined : target.name,
    triggerSequence: isSequence ? target.name : undefined,
    activityService: target.service === button.service ? undefined : target.service.name,
  };
  const patches = Object.entries(values).map(([key, value]): Patch => ({ op: 'set', ...placeAt(button, key), value }));
  return { text: `A click runs "${target.title}"`, patches };
}

function planReference(page: ProjectPage, source: ActivityNode, target: ProcessNode): Plan {
  if (source.value.activityName === undefined) throw new Refusal(`"${source.title}" is not a reference.`);
  const node = startable(target);
  if (node.kind === 'sequence') throw new Refusal('A reference can run an activity, but not a sequence.');
  if (dependsOn(page, node.activity, rootOf(source.activity)))
    throw new Refusal('That would make a cycle: each would wait for the other.');
  const patches: Patch[] = [
    { op: 'set', ...placeAt(source, 'serviceName'), value: node.service.name },
    { op: 'set', ...placeAt(source, 'activityName'), value: node.name },
  ];
  return { text: `Run "${node.title}" instead`, patches };
}

function planSignal(page: ProjectPage, source: ProcessNode, target: ProcessNode): Plan {
  if (source.kind === 'activity') return planReference(page, source, target);
  if (source.kind === 'sequence') {
    const { name, title } = ownActivity(source, target, 'A sequence');
    return {
      text: `Add "${title}" as the last step`,
      patches: [{ op: 'insert', ...placeAt(source, 'activities'), value: name }],
    };
  }
  if (source.kind === 'element' && source.elementKind === 'buttons') return planTrigger(source, target);
  if (source.kind !== 'element' || source.elementKind !== 'inputFields')
    throw new Refusal(`"${source.title}" cannot start anything.`);
  const { name, title } = ownActivity(source, target, 'Enter in a field');
  return {
    text: `Enter runs "${title}"`,
    patches: [{ op: 'set', ...placeAt(source, 'inputActions', 'autoAction'), value: name }],
  };
}

function planStoring(source: ProcessNode, store: ProcessNode): Plan {
  if (source.kind !== 'activity' || store.kind !== 'store')
    throw new Refusal("Only an activity's result can be stored.");
  if (store.context === 'service' && store.service !== source.service)
    throw new Refusal(`"${store.title}" is kept within another service.`);
  if (store.name.includes('.')) throw new Refusal('The name of a stored value cannot hold a dot.');
  const context = valueAt(store.value, ['context']) === undefined ? undefined : store.context;
  return {
    text: `Store the result as "${store.name}"`,
    patches: [{ op: 'set', ...placeAt(source, 'storeResult'), value: { key: store.name, context } }],
  };
}

/** Changes nothing, and is cheap. Throws a `Refusal` that says why where the ports do not fit. */
export function planConnection(page: ProjectPage, connection: Connection): Plan {
  const { from, fromPort, to, toPort, path, joining } = connection;
  const [source, target] = [nodeIn(page, from), nodeIn(page, to)];
  if (fromPort === 'row') return planRowAction(source, target, toPort === 'run' ? [] : [{ port: toPort, path }]);
  // Suggestions are looked up by what is typed so far.
  const isTypeAhead =
    toPort.startsWith(`${OPTIONS_PORT}/`) && source.kind === 'element' && source.elementKind === 'inputFields';
  if (source === target && !isTypeAhead) throw new Refusal('A wire cannot lead back to where it starts.');
  if (fromPort === 'action') {
    if (toPort !== 'run') throw new Refusal('This starts an activity, and has no value to give.');
    return planSignal(page, source, target);
  }
  if (toPort === 'write') return planStoring(source, target);
  if (toPort !== 'run') return planValue(page, source, target, toPort, path, joining);
  if (source.kind !== 'activity') throw new Refusal('A value goes to a parameter. Let go on one of those.');
  if (target.kind !== 'activity') throw new Refusal('Only an activity can wait for another.');
  return planRequirement(page, source, target);
}

export function connect(page: ProjectPage, connection: Connection): Edited {
  return { files: applyPatches(page.files, planConnection(page, connection).patches) };
}
