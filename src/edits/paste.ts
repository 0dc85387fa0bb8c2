// Puts copied nodes into a page, under free names and with the references between them kept.
import { rootOf } from '../format/activities';
import { pathForAddress } from '../project/addresses';
import { asList, asText, entriesOf, isObject, valueAt } from '../json/values';
import { findService, type LoadedService } from '../format/load-page';
import { uniqueName } from '../text/names';
import { idOf, nodeIdAt, nodesOf, serviceId, storeId, storeIdOf, type NodeId, type ProcessNode } from '../format/nodes';
import { placeAt, type Place } from '../json/place';
import { applyPatches, documentOf, Refusal, withFile, type Files, type Patch } from '../project/project';
import { loadProjectPage, type ProjectPage } from '../project/project-page';
import { referencesOf } from '../format/references';
import { targetOf } from '../format/targets';
import { withFirstKey } from '../json/value-path';
import { isElementNameTaken, isServiceNameTaken, processOf, siblingsUnder } from './add';
import { CLIP_FILE, CLIP_VERSION, isClip, type Clip } from './clipboard';
import type { Edited } from './edited';
import { dependsOn } from './dependencies';
import { dropPatches } from './drop-references';
import { withElementsBrought } from './bring-elements';
import { coveredBy, nodeIn, reloaded, SERVICE_KEYS } from './lookup';

/** Where each copied node goes, under a name that is free there. */
function destinations(
  page: ProjectPage,
  copied: ProjectPage,
  whole: readonly string[],
  under: NodeId | undefined,
): Map<NodeId, Place> {
  const places = new Map<NodeId, Place>();
  const claimed = new Set<string>();
  const claim = (node: ProcessNode, holder: Place, scope: string, isTaken: (name: string) => boolean): void => {
    const name = uniqueName(node.name, (other) => isTaken(other) || claimed.has(`${scope} ${other}`));
    claimed.add(`${scope} ${name}`);
    places.set(node.id, placeAt(holder, name));
  };
  const isOneFragment = copied.services.length - whole.length === 1;
  const homeOf = ({ name }: LoadedService): NodeId => {
    const namesake = findService(page, name);
    const home =
      (isOneFragment ? under : undefined) ??
      (namesake && serviceId(namesake)) ??
      under ??
      (page.services[0] && serviceId(page.services[0]));
    if (home === undefined) throw new Refusal('Add a service to paste this into.');
    return home;
  };
  for (const node of nodesOf(copied).values()) {
    if (whole.includes(node.service.name)) {
      if (node.kind === 'service')
        claim(node, placeAt(processOf(page), 'services'), '', (name) => isServiceNameTaken(page, name));
      continue;
    }
    const home = homeOf(node.service);
    const { service } = nodeIn(page, home);
    const { definition } = service;
    if (node.kind === 'element')
      claim(node, placeAt(definition, 'ui', node.elementKind), `${service.name} ui`, (name) =>
        isElementNameTaken(service, name),
      );
    if (node.kind === 'sequence')
      claim(
        node,
        placeAt(definition, 'sequences'),
        `${service.name} sequences`,
        (name) => valueAt(definition.value, ['sequences', name]) !== undefined,
      );
    if (node.kind === 'activity' && !node.activity.parent) {
      const { holder, isTaken } = siblingsUnder(page, home);
      claim(node, holder, home, isTaken);
    }
  }
  return places;
}

/** Rewrites the references inside the clip, so that those between copied nodes follow the copies. */
function innerPatches(page: ProjectPage, copied: ProjectPage, places: ReadonlyMap<NodeId, Place>): Patch[] {
  const placeOf = (id: NodeId): Place | undefined =>
    places.get(id) ?? (id ? placeOf(id.slice(0, id.lastIndexOf('/'))) : undefined);
  const serviceAt = (place: Place): string => {
    const [section, name] = place.path.slice(processOf(page).path.length);
    return String(section === 'services' ? name : section);
  };
  const references = referencesOf(copied);
  const written = new Set(references.filter(({ role }) => role === 'stores').map(storeIdOf));
  return references.flatMap((reference): Patch[] => {
    const { file, path, kind, role, name } = reference;
    const set = (value: unknown, at = path): Patch => ({ op: 'set', file, path: at, value });
    const [target, owner] = [targetOf(copied, reference), placeOf(nodeIdAt(copied, reference))];
    if (!owner || kind === 'service' || !name) return [];
    if (target?.kind === 'store') {
      if (!written.has(target.id)) return [];
      const key = uniqueName(target.name, (taken) =>
        nodesOf(page).has(storeId(target.context, serviceAt(owner), taken)),
      );
      return [set(role === 'stores' ? key : withFirstKey(name, key))];
    }
    const place = target && placeOf(target.id);
    const renamed = target && places.has(target.id) ? [set(place?.path.at(-1))] : [];
    const serviceKey = SERVICE_KEYS[role];
    if ((kind !== 'activity' && kind !== 'sequence') || !serviceKey) return renamed;
    const service = place ? serviceAt(place) : reference.targetService;
    const isImplied = role !== 'executes' && service === serviceAt(owner);
    return [...renamed, set(isImplied ? undefined : service, path.with(-1, serviceKey))];
  });
}

function withNeededFiles(page: ProjectPage, needed: Clip['files']): Files {
  let { files } = page;
  for (const [address, text] of entriesOf(needed)) {
    if (page.readText(address).status === 'missing')
      files = withFile(files, pathForAddress(page.page.file, page.page.value, address), asText(text) ?? '');
  }
  return files;
}

/** A copy cannot start or wait for what is out of its reach, or what would have to wait for it in turn. */
function withoutStranded(page: ProjectPage, pasted: readonly NodeId[]): Files {
  const isPasted = coveredBy(pasted);
  const stranded = referencesOf(page).filter((reference) => {
    const { kind, role } = reference;
    const activity = role === 'rowAction' ? undefined : reference.activity;
    if ((kind !== 'activity' && kind !== 'sequence') || !isPasted(nodeIdAt(page, reference))) return false;
    const target = targetOf(page, reference);
    return !target || (activity && target.kind === 'activity' && dependsOn(page, target.activity, rootOf(activity)));
  });
  return applyPatches(page.files, dropPatches(page.files, stranded));
}

/** Pastes into the service of `under`; its activities become sub-activities where `under` is an activity. */
export function pasteNodes(page: ProjectPage, text: string, under?: NodeId): Edited {
  const clipFiles = new Map([[CLIP_FILE, text]]);
  const copied = isClip(text) ? loadProjectPage(clipFiles, CLIP_FILE) : undefined;
  if (!copied) throw new Refusal('The clipboard holds no copied nodes.');
  const clip = copied.page.value as unknown as Clip;
  if (clip.version !== CLIP_VERSION) throw new Refusal('This was copied from another version of the designer.');
  const places = destinations(page, copied, asList(clip.whole), under);
  const rewritten = documentOf(applyPatches(clipFiles, innerPatches(page, copied, places)), CLIP_FILE);
  const patches = [...places].flatMap(([id, place]): Patch[] => {
    const value = valueAt(rewritten, nodeIn(copied, id).path);
    return isObject(value) ? [{ op: 'set', ...place, value }] : [];
  });
  const select = [...places.values()].map((place) => idOf(page, place));
  const pasted = reloaded(page, applyPatches(withNeededFiles(page, clip.files), patches));
  return { files: withoutStranded(withElementsBrought(pasted, select, clip.reads), select), select };
}

/** Where a paste beside these nodes goes: under their shared parent, else into the first one's service. */
export function pasteTarget(page: ProjectPage, ids: readonly NodeId[]): NodeId | undefined {
  const nodes = ids.flatMap((id) => nodesOf(page).get(id) ?? []);
  const parents = new Set(nodes.map((node) => (node.kind === 'activity' ? node.activity.parent : undefined)));
  const [parent] = parents;
  if (parent && parents.size === 1) return idOf(page, parent);
  return nodes[0] && serviceId(nodes[0].service);
}
