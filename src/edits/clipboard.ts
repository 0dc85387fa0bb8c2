// Copied nodes travel as a small process, so that the table of references can rename within them as in any other.
import { folderOf } from '../project/addresses';
import { mentionedIn } from '../project/needed-files';
import type { UiElement } from '../format/kinds/elements';
import type { Process, Ui } from '../format/types';
import { objectFrom, valueAt, type JsonPath } from '../json/values';
import { setOwn } from '../json/nested';
import { jsonFileText } from '../json/write';
import { parseJson } from '../json/parse';
import { uniqueName } from '../text/names';
import { nodeIdAt, nodesOf, type NodeId, type ProcessNode } from '../format/nodes';
import { applyPatches, type Patch } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { wiresOf } from '../format/wires';
import { coveredBy, nodeIn } from './lookup';

const FORMAT = 'process-page-nodes';
export const CLIP_VERSION = 1;
export const CLIP_FILE = 'clipboard';

export interface Clip {
  format: typeof FORMAT;
  version: number;
  process: { instance: Pick<Process, 'services'> };
  /** The services that were copied whole. Of the others, only what is inside them was. */
  whole: string[];
  /** What those services need, by address, so that they can be pasted into another project. */
  files: Record<string, string>;
  /** The elements that what was copied reads, for a service that lacks them. The first release wrote none. */
  reads?: Ui;
}

function neededFiles(page: ProjectPage, nodes: readonly ProcessNode[]): Clip['files'] {
  const isCopied = coveredBy(nodes.map(({ id }) => id));
  const texts = page.uses
    .filter((use) => isCopied(nodeIdAt(page, use)))
    .flatMap(({ address, role }) => {
      const text = page.files.get(page.readText(address).file) ?? '';
      return [address, ...mentionedIn(role, text).map((inner) => folderOf(address) + inner)];
    })
    .map((address) => ({ address, reading: page.readText(address) }));
  return objectFrom(
    texts.flatMap(({ address, reading }) =>
      reading.status === 'read' ? [[address, String(reading.value)] as const] : [],
    ),
  );
}

function elementsRead(page: ProjectPage, ids: readonly NodeId[]): Ui | undefined {
  const isCopied = coveredBy(ids);
  const inputs = wiresOf(page).filter(({ kind }) => kind === 'input');
  const read = new Set(inputs.flatMap(({ from, to }) => (isCopied(to) && !isCopied(from) ? from : [])));
  for (const id of read) for (const { from, to } of inputs) if (to === id) read.add(from);
  const ui: Record<string, Record<string, UiElement>> = {};
  for (const node of [...read].map((id) => nodeIn(page, id)))
    if (node.kind === 'element') setOwn((ui[node.elementKind] ??= {}), node.name, node.value);
  return read.size ? ui : undefined;
}

/** The text for the clipboard; none where nothing that can be copied is among the ids. */
export function copyNodes(page: ProjectPage, ids: readonly NodeId[]): string | undefined {
  const isCovered = coveredBy(ids);
  const nodes = ids
    .flatMap((id) => nodesOf(page).get(id) ?? [])
    .filter(({ id, kind }) => kind !== 'store' && !isCovered(id.slice(0, id.lastIndexOf('/'))));
  if (!nodes.length) return undefined;
  const whole = nodes.filter(({ kind, service }) => kind === 'service' && !service.isCommon).map(({ name }) => name);
  const clip: Clip = {
    format: FORMAT,
    version: CLIP_VERSION,
    process: { instance: { services: {} } },
    whole,
    files: neededFiles(page, nodes),
    reads: elementsRead(page, ids),
  };
  const taken = new Set<string>();
  const patches = nodes.flatMap((node): Patch[] => {
    const { service } = node;
    const at = (keys: JsonPath, value: unknown): Patch => ({
      op: 'set',
      file: CLIP_FILE,
      path: ['process', 'instance', 'services', service.name, ...keys],
      value,
    });
    if (node.kind === 'service') return [at([], node.value), at(['bridge'], service.link?.value)];
    if (node.kind !== 'activity') return [at(node.path.slice(service.definition.path.length), node.value)];
    const name = uniqueName(node.name, (other) => taken.has(`${service.name}/${other}`));
    taken.add(`${service.name}/${name}`);
    return [at(['activities', name], node.value)];
  });
  return applyPatches(new Map([[CLIP_FILE, jsonFileText(clip)]]), patches).get(CLIP_FILE);
}

export function isClip(text: string): boolean {
  const parsed = parseJson(text);
  return parsed.ok && valueAt(parsed.value, ['format']) === FORMAT;
}
