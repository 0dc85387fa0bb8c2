import { distinctBy } from '../json/groups';
import { own, toPointer, valueAt } from '../json/values';
import type { LoadedService } from '../format/load-page';
import { nodesOf, storeId, type NodeId, type ProcessNode } from '../format/nodes';
import { isSamePlace, placeKey, placeAt, type Place } from '../json/place';
import { applyPatches, documentOf, Refusal, type Patch } from '../project/project';
import { pagesIn, type ProjectPage } from '../project/project-page';
import { referencesOf, type Reference } from '../format/references';
import { targetOf } from '../format/targets';
import { withFirstKey } from '../json/value-path';
import { isElementNameTaken, isServiceNameTaken } from './add';
import type { Edited } from './edited';
import type { NodeMove } from '../format/node-moves';
import { nodeIn, pagesSharingProcess } from './lookup';

/** Values first, then keys from the inside out: renaming a key changes the path of all that is under it. */
function renaming(references: readonly Reference[], keys: readonly Place[], name: string): Patch[] {
  const distinct = distinctBy(references, placeKey);
  const values = distinct
    .filter(({ isKey }) => !isKey)
    .map(({ file, path, kind, role, name: old }): Patch => ({
      op: 'set',
      file,
      path,
      value: kind === 'store' && role === 'value' ? withFirstKey(old, name) : name,
    }));
  const renamed = [...distinct.filter(({ isKey }) => isKey), ...keys].sort((a, b) => b.path.length - a.path.length);
  return [...values, ...renamed.map(({ file, path }): Patch => ({ op: 'rename', file, path, to: name }))];
}

function checkName(page: ProjectPage, node: ProcessNode, name: string): void {
  const { kind, service, file, path } = node;
  if (kind === 'service' && service.isCommon) throw new Refusal('The common section cannot be renamed.');
  if (!name) throw new Refusal('A name cannot be empty.');
  if (kind === 'store' && name.includes('.')) throw new Refusal('The name of a stored value cannot hold a dot.');
  const isTaken = {
    service: () => isServiceNameTaken(page, name),
    element: () => isElementNameTaken(service, name),
    store: () => node.kind === 'store' && nodesOf(page).has(storeId(node.context, service.name, name)),
    activity: () => valueAt(documentOf(page.files, file), path.with(-1, name)) !== undefined,
    sequence: () => own(service.definition.value.sequences, name) !== undefined,
  }[kind];
  if (isTaken()) throw new Refusal(`The name "${name}" is taken.`);
}

/** Follows every reference, on every page that shares the process. */
export function renameNode(page: ProjectPage, id: NodeId, name: string): Edited {
  const node = nodeIn(page, id);
  if (name === node.name) return { files: page.files };
  checkName(page, node, name);
  // `parent`, `previous` and `item` hold no name to change.
  const references = pagesSharingProcess(page).flatMap((sharing) =>
    referencesOf(sharing).filter(
      (reference) =>
        !['parent', 'previous', 'item'].includes(reference.kind) && targetOf(sharing, reference)?.id === id,
    ),
  );
  const moves: NodeMove[] = [{ from: id, to: id.slice(0, id.lastIndexOf('/')) + toPointer([name]) }];
  if (node.kind === 'service')
    moves.push({ from: `store${toPointer(['service', node.name])}`, to: `store${toPointer(['service', name])}` });
  return { files: applyPatches(page.files, renaming(references, node.kind === 'store' ? [] : [node], name)), moves };
}

/** Follows the activities of every service that uses this bridge, on any page. */
export function renameCapability(page: ProjectPage, { bridge }: LoadedService, from: string, to: string): Edited {
  if (!bridge || from === to) return { files: page.files };
  if (own(bridge.value.capabilities, to) !== undefined) throw new Refusal(`The name "${to}" is taken.`);
  const usesBridge = ({ service }: Reference): boolean => isSamePlace(service?.bridge, bridge);
  const pages = pagesIn(page.files);
  const references = pages.flatMap((other) =>
    referencesOf(other).filter(
      (reference) => reference.kind === 'capability' && reference.name === from && usesBridge(reference),
    ),
  );
  return { files: applyPatches(page.files, renaming(references, [placeAt(bridge, 'capabilities', from)], to)) };
}
