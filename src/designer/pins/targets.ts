// What a sample can be given for.
import type { CallSite } from '../../engine/host';
import { capabilityOf, findService, type LoadedService } from '../../format/load-page';
import { nodeIdAt, nodesOf, type NodeId, type ProcessNode } from '../../format/nodes';
import { referencesOfService } from '../../format/references';
import { distinctBy } from '../../json/groups';
import { asText, valueAt } from '../../json/values';
import { executionIn } from '../../project/project-sources';
import type { ProjectPage } from '../../project/project-page';
import { labelFrom } from '../../text/labels';
import { capabilityPinKey, FUNCTION_PIN, requestPinKey } from '../samples/pin-keys';

export interface SampleTarget {
  /** Among the pins. */
  key: string;
  /** A server's reply, what a function gives, or what a file input holds. */
  kind: 'reply' | 'result' | 'sheet';
  title: string;
}

const functionTarget = (name: string): SampleTarget => ({
  key: FUNCTION_PIN + name,
  kind: 'result',
  title: `${name}()`,
});

function capabilityTarget(page: ProjectPage, service: LoadedService, name: string): SampleTarget {
  const execution = executionIn(page, service, { bridgeCapability: name });
  if (execution.kind === 'function') return functionTarget(execution.name);
  const summary = execution.kind === 'operation' ? asText(execution.operation.definition.summary) : undefined;
  const title = asText(valueAt(capabilityOf(service, name), ['title'])) || summary || labelFrom(name);
  return { key: capabilityPinKey(service, name), kind: 'reply', title };
}

const ownTarget = ({ id, title }: ProcessNode, kind: SampleTarget['kind']): SampleTarget => ({ key: id, kind, title });

/** What the node itself gives comes first, and then the calls that its values make. */
export function targetsOfNode(page: ProjectPage, node: ProcessNode): SampleTarget[] {
  const { service } = node;
  const targets =
    node.kind === 'element' && valueAt(node.value, ['readAs']) === 'table' ? [ownTarget(node, 'sheet')] : [];
  const execution = node.kind === 'activity' ? executionIn(page, service, node.value) : undefined;
  if (execution?.kind === 'function') targets.push(functionTarget(execution.name));
  if (execution && execution.kind !== 'unknown') targets.push(ownTarget(node, 'reply'));
  for (const reference of referencesOfService(service)) {
    const { kind, role, name } = reference;
    if (role !== 'value' || (kind !== 'capability' && kind !== 'function') || nodeIdAt(page, reference) !== node.id)
      continue;
    targets.push(kind === 'function' ? functionTarget(name) : capabilityTarget(page, service, name));
  }
  return distinctBy(targets, ({ key }) => key);
}

interface Asked {
  method: string;
  url: string;
  call?: CallSite;
  nodeId?: NodeId;
}

/** The pins that may answer a request, the most particular first. */
export function targetsOfRequest(page: ProjectPage, { method, url, call, nodeId }: Asked): SampleTarget[] {
  const node = nodesOf(page).get(nodeId ?? '');
  const activity = node?.kind === 'activity' ? [ownTarget(node, 'reply')] : [];
  const service = call && findService(page, call.service);
  if (!service) {
    const title = `${method} ${new URL(url).pathname}`;
    return [{ key: requestPinKey(method, url), kind: 'reply', title }, ...activity];
  }
  const capability = capabilityTarget(page, service, call.capability);
  const executed = valueAt(node?.value, ['bridgeCapability']);
  if (executed === call.capability) return [...activity, capability];
  // It is for one of the activity's values. The activity's own reply would be of another kind.
  return executed === undefined ? [capability, ...activity] : [capability];
}
