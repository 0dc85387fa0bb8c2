import { Cable } from 'lucide-react';
import { planConnection, type Connection } from '../../edits/connect';
import { showsRows } from '../../edits/connect-rows';
import { nodeIn } from '../../edits/lookup';
import { OPTIONS_PORT, type InPort } from '../../format/ports';
import type { NodeId, ProcessNode } from '../../format/nodes';
import { wiresOf } from '../../format/wires';
import type { ProjectPage } from '../../project/project-page';
import { actOn, dragTo, dropTargetOf, CANVAS_ZONE, IDLE, useDrag, type DropTarget, type Verdict } from '../drag/drag';
import { useCanvas, type WireEnd } from '../drawing/canvas-state';
import { openChooser } from '../chooser/chooser';
import { portChoices } from '../gestures/port-choices';
import { wireChoices } from './wire-choices';
import { judging, refusalOf } from '../gestures/verdict';
import { makeWire } from '../gestures/make-wire';

/** The port that a wire means when it is let go on a card, but on none of its rows. */
function mainPort(source: ProcessNode, target: ProcessNode): InPort {
  if (target.kind !== 'element') return target.kind === 'store' ? 'write' : 'run';
  if (target.elementKind === 'texts') return 'at:/text';
  return target.elementKind === 'selects' && source.kind !== 'element' ? OPTIONS_PORT : 'run';
}

/** What letting go will do. Where that is settled only then, it says so. */
function describe(page: ProjectPage, connection: Connection): string {
  const { from, fromPort, to, toPort } = connection;
  const source = nodeIn(page, from);
  const offersRows = fromPort === 'value' && toPort === 'run' && source.kind === 'activity' && showsRows(source.value);
  const asRows = { ...connection, fromPort: 'row' as const };
  const { text } = planConnection(
    page,
    offersRows && !refusalOf(() => planConnection(page, asRows)) ? asRows : connection,
  );
  if (toPort === OPTIONS_PORT) return `Fill the options from "${source.title}"`;
  const isTaken = wiresOf(page).some((wire) => wire.to === to && wire.toPort === toPort && wire.from !== from);
  return isTaken && fromPort === 'value' && /^(parameter|body|at):/.test(toPort)
    ? 'Let go to combine or replace'
    : text;
}

/** The wire from a fixed end to a node, and to a port of it where the end is a source. */
function connectionTo(page: ProjectPage, end: WireEnd, nodeId: NodeId, port: InPort | undefined): Connection {
  const node = nodeIn(page, nodeId);
  if (end.side === 'in') {
    const starts =
      node.kind === 'sequence' || (node.kind === 'element' && (node.elementKind === 'buttons' || end.port === 'run'));
    return { from: nodeId, fromPort: starts ? 'action' : 'value', to: end.nodeId, toPort: end.port };
  }
  // A signal can only mean one thing, so anywhere on the card will do.
  const toPort = end.port === 'action' ? 'run' : (port ?? mainPort(nodeIn(page, end.nodeId), node));
  return { from: end.nodeId, fromPort: end.port, to: nodeId, toPort };
}

export const fits = (page: ProjectPage, end: WireEnd, nodeId: NodeId, port?: InPort): boolean =>
  refusalOf(() => planConnection(page, connectionTo(page, end, nodeId, port))) === undefined;

function judgeWire(end: WireEnd, { zone, nodeId, port, isOnCard, point }: DropTarget): Verdict | undefined {
  if (zone !== CANVAS_ZONE) return undefined;
  return judging((page) => {
    if (nodeId === undefined || !isOnCard) {
      const choices = (): ReturnType<typeof wireChoices> => wireChoices(page, end, nodeId, point);
      return {
        fits: true,
        text: 'Let go to add something here',
        drop: () => openChooser('Add and connect', point, choices()),
      };
    }
    // A field may feed its own suggestions.
    if (nodeId === end.nodeId && !(port && end.side === 'out' && end.port === 'value' && fits(page, end, nodeId, port)))
      return undefined;
    const connection = connectionTo(page, end, nodeId, port);
    const make = (made: Connection): void => makeWire(made, point);
    // A value let go on a card, but on none of its ports, may mean any of them.
    const isLoose =
      connection.fromPort === 'value' && end.side === 'out' && port === undefined && !fits(page, end, nodeId);
    const choices = isLoose ? portChoices(page, connection, make) : [];
    if (choices.length)
      return {
        fits: true,
        text: 'Let go to choose a parameter',
        marks: nodeId,
        drop: () => openChooser('Connect to', point, choices),
      };
    return {
      fits: true,
      text: describe(page, connection),
      marks: port ? undefined : nodeId,
      drop: () => make(connection),
    };
  });
}

let listening: AbortController | undefined;

function stopWiring(): void {
  listening?.abort();
  useCanvas.setState({ wiring: undefined });
  useDrag.setState(IDLE);
}

export function startWiring(end: WireEnd): void {
  stopWiring();
  listening = new AbortController();
  const { signal } = listening;
  const dragged = { label: 'Wire', icon: Cable, judge: (target: DropTarget) => judgeWire(end, target) };
  useCanvas.setState({ wiring: end });
  addEventListener('pointermove', (event) => dragTo(dragged, event), { signal });
  addEventListener('keydown', ({ key }) => key === 'Escape' && stopWiring(), { signal });
}

export function finishWiring(event: MouseEvent | TouchEvent): void {
  const { wiring } = useCanvas.getState();
  const target = dropTargetOf(event);
  const verdict = wiring && target && judgeWire(wiring, target);
  stopWiring();
  actOn(verdict);
}
