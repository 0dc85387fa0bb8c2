// What can be added at the loose end of a wire. Each choice adds and connects in one undo step.
import { connect, planConnection, type Connection } from '../../edits/connect';
import { addElement } from '../../edits/add';
import type { Edited } from '../../edits/edited';
import { nodeIn, reloaded } from '../../edits/lookup';
import { portName, type InPort } from '../../format/ports';
import { VALUE_KINDS, type ElementKind } from '../../format/kinds/elements';
import { nameFrom, uniqueName } from '../../text/names';
import { labelFrom } from '../../text/labels';
import { nodesOf, serviceId, storeId, type NodeId, type ProcessNode } from '../../format/nodes';
import { placeAt } from '../../json/place';
import type { Point } from '../../project/layout-file';
import { applyPatches } from '../../project/project';
import type { ProjectPage } from '../../project/project-page';
import type { PaletteItem } from '../gestures/item';
import { edit } from '../state/edit';
import { KINDS } from '../ui/kinds';
import type { WireEnd } from '../drawing/canvas-state';
import { refusalOf } from '../gestures/verdict';
import type { Choice } from '../chooser/choice';
import { itemChoices } from '../palette/item-choices';
import { makeWire } from '../gestures/make-wire';
import { allRows } from '../drawing/rows';

/** A new element for a port, named after it. */
function elementChoices(target: ProcessNode, port: InPort): Choice[] {
  const isLink = port === 'server' || port.startsWith('key:');
  const kinds: readonly ElementKind[] =
    port === 'run' ? ['buttons'] : isLink ? ['inputFields', 'selects'] : VALUE_KINDS;
  const wanted = port === 'run' ? target.name : port === 'body:data' ? 'body' : portName(port);
  return kinds.map((kind) => {
    const add = (page: ProjectPage): Edited => {
      const secret =
        kind === 'inputFields' && port.startsWith('key:') ? { label: labelFrom(wanted), secret: true } : undefined;
      const added = addElement(page, target.id, kind, {
        name: nameFrom(wanted, 'value'),
        value: port === 'run' ? { label: target.title } : secret,
      });
      const [from = ''] = added.select ?? [];
      return {
        ...added,
        ...connect(reloaded(page, added.files), {
          from,
          fromPort: port === 'run' ? 'action' : 'value',
          to: target.id,
          toPort: port,
        }),
      };
    };
    return {
      id: kind,
      group: 'On the page',
      label: KINDS[kind].label,
      kind,
      run: () => edit(`Add ${KINDS[kind].label}`, add),
    };
  });
}

function storeChoice(source: ProcessNode): Choice {
  const store = (page: ProjectPage): Edited => {
    const idFor = (key: string): NodeId => storeId('service', source.service.name, key);
    const key = uniqueName(nameFrom(source.name, 'result'), (taken) => nodesOf(page).has(idFor(taken)));
    return {
      files: applyPatches(page.files, [{ op: 'set', ...placeAt(source, 'storeResult'), value: { key } }]),
      select: [idFor(key)],
    };
  };
  return {
    id: 'store',
    group: 'Keep the result',
    label: KINDS.store.label,
    kind: 'store',
    run: () => edit('Store a result', store),
  };
}

/** Connects to the first port of a new activity that has no value yet, where it has one. */
function feed(page: ProjectPage, from: NodeId, to: NodeId): Edited {
  const rows = allRows(page, to);
  const row = rows.find(({ state }) => state === 'missing') ?? rows.find(({ state }) => state !== 'set');
  const connection: Connection | undefined = row && { from, fromPort: 'value', to, toPort: row.port };
  return connection && !refusalOf(() => planConnection(page, connection))
    ? connect(page, connection)
    : { files: page.files };
}

/** `frameId` is the frame in which the wire was let go, if any. */
export function wireChoices(page: ProjectPage, end: WireEnd, frameId: NodeId | undefined, point: Point): Choice[] {
  const node = nodeIn(page, end.nodeId);
  const home = serviceId(node.service);
  if (end.side === 'in') {
    const takesNothingNew =
      end.port === 'write' || (end.port === 'run' && node.kind === 'activity' && node.activity.parent);
    return takesNothingNew ? [] : elementChoices(node, end.port);
  }
  const isActivity = ({ goes }: PaletteItem): boolean => goes === 'activity';
  if (end.port === 'row') {
    // Which part of the row it gets is the next question, once it is there.
    return itemChoices(page, { under: frameId ?? home }, isActivity, (current, to) => {
      queueMicrotask(() => makeWire({ from: node.id, fromPort: 'row', to, toPort: 'run' }, point));
      return { files: current.files };
    });
  }
  if (end.port === 'action') {
    const isButton = node.kind === 'element' && node.elementKind === 'buttons';
    const under = isButton || node.kind === 'activity' ? (frameId ?? home) : home;
    const start = (current: ProjectPage, to: NodeId): Edited =>
      connect(current, { from: node.id, fromPort: 'action', to, toPort: 'run' });
    return itemChoices(page, { under }, (item) => isActivity(item) || (isButton && item.kind === 'sequence'), start);
  }
  const isShared = node.kind === 'activity' || (node.kind === 'store' && node.context === 'process');
  const under = isShared && frameId && frameId !== home ? frameId : node.kind === 'activity' ? node.id : home;
  const choices = itemChoices(
    page,
    { under },
    (item) => isActivity(item) && (item.kind !== 'activity' || node.kind === 'activity'),
    (current, to) => feed(current, node.id, to),
  );
  return node.kind === 'activity' && !node.value.storeResult ? [...choices, storeChoice(node)] : choices;
}
