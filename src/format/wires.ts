import { rootOf } from './activities';
import { portAt, type InPort, type OutPort } from './ports';
import { placeKey, type Place } from '../json/place';
import { startsWithPath } from '../json/values';
import type { LoadedPage } from './load-page';
import { idOf, nodeIdAt, serviceId, type NodeId } from './nodes';
import { referencesOf, type Owner, type Reference } from './references';
import { memoize } from '../json/memoize';
import { memoizeWork, type Work } from '../json/work';
import { itemOf, targetId, targetOf } from './targets';

export type WireKind = 'starts' | 'input' | 'result' | 'stored' | 'requires' | 'refers';

/** Exactly one reference in the document, as the graph shows it. */
export interface Wire {
  id: string;
  kind: WireKind;
  from: NodeId;
  fromPort: OutPort;
  to: NodeId;
  toPort: InPort;
  reference: Reference;
}

type Ends = Omit<Wire, 'id' | 'reference'>;

/** The activity, element or service that a place is a setting of. */
export function ownerOf({ activity, element, service, file, path }: Owner & Place): Place | undefined {
  const isIn = (place: Place | undefined): boolean => place?.file === file && startsWithPath(path, place.path);
  return activity ?? element ?? [service?.definition, service?.settings].find(isIn);
}

const portOf = (reference: Reference): InPort =>
  portAt(reference.parameter?.path.slice(ownerOf(reference)?.path.length) ?? []);

/** For each activity that a row's button runs, the first activity that shows such rows. */
const rowGiversOf = memoize((loaded: LoadedPage): ReadonlyMap<NodeId | undefined, NodeId> => {
  const actions = referencesOf(loaded).filter(({ role, kind }) => role === 'rowAction' && kind === 'activity');
  return new Map(actions.reverse().map((action) => [targetId(loaded, action), nodeIdAt(loaded, action)]));
});

/** An `item` that no loop or step around it gives is the row that started the run. */
function rowWireOf(loaded: LoadedPage, reference: Reference): Ends | undefined {
  const { activity } = reference;
  const from = activity && !itemOf(reference) && rowGiversOf(loaded).get(idOf(loaded, rootOf(activity)));
  return from
    ? { kind: 'result', from, fromPort: 'row', to: idOf(loaded, activity), toPort: portOf(reference) }
    : undefined;
}

function wireOf(loaded: LoadedPage, reference: Reference): Ends | undefined {
  const { kind, role, service, activity, element, path } = reference;
  const target = kind !== 'service' && service ? targetOf(loaded, reference)?.id : undefined;
  if (target === undefined || !service) return kind === 'item' ? rowWireOf(loaded, reference) : undefined;
  const holder = activity ?? element;
  const owner = holder ? idOf(loaded, holder) : serviceId(service);
  switch (role) {
    case 'trigger':
    case 'autoAction':
    case 'step':
      return { kind: 'starts', from: nodeIdAt(loaded, reference), fromPort: 'action', to: target, toPort: 'run' };
    case 'rowAction':
      return { kind: 'starts', from: owner, fromPort: 'row', to: target, toPort: 'run' };
    case 'executes':
      return { kind: 'refers', from: owner, fromPort: 'action', to: target, toPort: 'run' };
    case 'requires':
      return { kind: 'requires', from: target, fromPort: 'value', to: owner, toPort: 'run' };
    case 'stores':
      return { kind: 'stored', from: owner, fromPort: 'value', to: target, toPort: 'write' };
    case 'link': {
      const { link } = service;
      if (link?.file !== reference.file || !startsWithPath(path, link.path)) return undefined;
      const toPort = path[link.path.length] === 'server' ? 'server' : (`key:${path.at(-2)}` as const);
      return { kind: 'input', from: target, fromPort: 'value', to: owner, toPort };
    }
    case 'value': {
      const isInput = kind === 'field' || kind === 'fileInput';
      const wireKind = isInput ? 'input' : kind === 'store' ? 'stored' : 'result';
      return { kind: wireKind, from: target, fromPort: 'value', to: owner, toPort: portOf(reference) };
    }
    default:
      return undefined;
  }
}

export const wiresOf = memoizeWork(function* (loaded: LoadedPage): Work<readonly Wire[]> {
  const wires: Wire[] = [];
  for (const reference of referencesOf(loaded)) {
    const wire = wireOf(loaded, reference);
    if (wire) wires.push({ ...wire, id: placeKey(reference), reference });
    yield;
  }
  return wires;
});
