import { addElement } from '../edits/add';
import { connect } from '../edits/connect';
import { nodeIn, reloaded } from '../edits/lookup';
import type { InPort } from '../format/ports';
import { nameFrom } from '../text/names';
import type { ActivityNode, NodeId } from '../format/nodes';
import { lookUpParameter } from '../format/parameter-lookup';
import { placeAt } from '../json/place';
import { capabilityOf } from '../format/load-page';
import { entriesOf } from '../json/values';
import { titleIfUntitled } from '../project/new-page';
import { applyPatches, type Patch } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { referencesOf } from '../format/references';
import { targetOf } from '../format/targets';
import { parametersOf, type Operation } from '../openapi/description';
import { lacksBody } from '../calls/lacks-body';
import { searchParameterOf } from '../calls/lookups';
import { viewFor } from './activity-for';
import { startedByEnter } from './service-patches';
import { bodyFor } from './body-for';
import { connectionFolding } from './fold-connection';
import { fixedParameters } from './parameters-to-offer';
import { inputFor, type Input } from './input-for';
import { withStarter } from './with-starter';
import { executionIn } from '../project/project-sources';

/** Adds an element and wires it to a port. */
function withWiredInput(
  page: ProjectPage,
  to: NodeId,
  toPort: InPort,
  name: string,
  { kind, value, reading }: Input,
): ProjectPage {
  const { files, select: [from = ''] = [] } = addElement(page, to, kind, { name: nameFrom(name, 'value'), value });
  const fromPort = kind === 'buttons' ? 'action' : 'value';
  const wired = reloaded(page, connect(reloaded(page, files), { from, fromPort, to, toPort }).files);
  const parameter = placeAt(nodeIn(wired, to), 'parameters', toPort.replace('parameter:', ''));
  const patches = entriesOf<unknown>(reading).flatMap(([key, setting]): Patch[] =>
    setting === undefined ? [] : [{ op: 'set', ...placeAt(parameter, key), value: setting }],
  );
  return patches.length ? reloaded(page, applyPatches(wired.files, patches)) : wired;
}

function withBodyInputs(page: ProjectPage, node: ActivityNode, operation: Operation): ProjectPage {
  let result = page;
  const body = bodyFor(operation, (name, { kind, value, reading }) => {
    const given = { name: nameFrom(`${node.name} ${name}`, 'value'), value };
    const { files, select: [added = ''] = [] } = addElement(result, node.id, kind, given);
    result = reloaded(page, files);
    return { [kind === 'fileInputs' ? 'fileInput' : 'field']: nodeIn(result, added).name, ...reading };
  });
  return reloaded(page, applyPatches(result.files, [{ op: 'set', ...placeAt(node, 'requestBody'), value: body }]));
}

const isStarted = (page: ProjectPage, id: NodeId): boolean =>
  referencesOf(page).some(
    (reference) =>
      reference.kind === 'activity' && reference.role !== 'requires' && targetOf(page, reference)?.id === id,
  );

function withTable(page: ProjectPage, node: ActivityNode, operation: Operation): ProjectPage {
  const { ui, storeResult, subActivities, bridgeCapability } = node.value;
  const paging = capabilityOf(node.service, bridgeCapability)?.paging;
  const value = viewFor(operation, paging);
  if (ui || storeResult || subActivities || value?.type !== 'table') return page;
  return reloaded(page, applyPatches(page.files, [{ op: 'set', ...placeAt(node, 'ui', 'resultView'), value }]));
}

/**
 * Gives an activity inputs for each required parameter and body without a source, and a button if nothing starts it.
 * A search that gets its button also gets a field for the words, and a table.
 */
export function withInputs(page: ProjectPage, id: NodeId): ProjectPage {
  const given = nodeIn(page, id);
  if (given.kind !== 'activity') return page;
  const execution = executionIn(page, given.service, given.value);
  const operation = execution.kind === 'operation' ? execution.operation : undefined;
  let result = operation ? withStarter(page, given, operation) : page;
  const node = nodeIn(result, id) as ActivityNode;
  const needsButton = !node.activity.parent && !isStarted(result, id);
  const words = needsButton && operation ? searchParameterOf(operation) : undefined;
  if (operation && words) result = withTable(result, node, operation);
  const fixed = new Map(operation && fixedParameters(operation));
  for (const { name, required } of execution.wants ?? []) {
    const isWanted = required || fixed.has(name) || (name === words && !node.value.parameters);
    if (!isWanted || lookUpParameter(node.service, node.value.parameters, name)) continue;
    if (fixed.has(name)) {
      const patch: Patch = { op: 'set', ...placeAt(node, 'parameters', name), value: fixed.get(name) };
      result = reloaded(result, applyPatches(result.files, [patch]));
      continue;
    }
    const definition = operation && parametersOf(operation).find((parameter) => parameter.name === name)?.definition;
    const input = inputFor(operation?.description ?? {}, name, definition, required);
    const started = name === words ? startedByEnter(input, node.name) : input;
    result = withWiredInput(result, id, `parameter:${name}`, `${node.name} ${name}`, started);
  }
  if (operation && lacksBody(operation, node.value)) result = withBodyInputs(result, node, operation);
  result = reloaded(result, applyPatches(result.files, connectionFolding(result, nodeIn(result, id).service)));
  if (!needsButton) return result;
  if (operation) result = reloaded(result, applyPatches(result.files, titleIfUntitled(result, node.title)));
  return withWiredInput(result, id, 'run', `run ${node.name}`, { kind: 'buttons', value: { label: node.title } });
}
