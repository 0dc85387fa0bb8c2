// Dragging from one pane into another. It uses pointer events, so it works with touch and pen, and a target can say
// why it does not fit, which the browser's own drag and drop cannot.
import type { LucideIcon } from 'lucide-react';
import type { PointerEvent as ReactPointerEvent } from 'react';
import { create } from 'zustand';
import type { InPort } from '../../format/ports';
import type { Point } from '../../project/layout-file';
import type { NodeId } from '../../format/nodes';
import { notify } from '../state/notices';

export const CANVAS_ZONE = 'canvas';
export const OUTPUT_ZONE = 'output';

/** What lies under the pointer, from the `data-drop-zone`, `data-node` and `data-port` attributes around it. */
export interface DropTarget {
  zone: string | undefined;
  nodeId: NodeId | undefined;
  port: InPort | undefined;
  /** Otherwise the node, if any, is the frame around. */
  isOnCard: boolean;
  point: Point;
}

/** What letting go would do, or why it would do nothing. `marks` is the node, or the gap on the canvas, to light up. */
export type Verdict =
  { fits: true; text: string; drop: () => void; marks?: NodeId | Point } | { fits: false; text: string };

export interface Draggable {
  label: string;
  icon: LucideIcon;
  judge: (target: DropTarget) => Verdict | undefined;
}

interface DragState {
  dragged: Draggable | undefined;
  target: DropTarget | undefined;
  verdict: Verdict | undefined;
}

export const IDLE: DragState = { dragged: undefined, target: undefined, verdict: undefined };
const THRESHOLD_PX = 4;

export const useDrag = create<DragState>(() => IDLE);

export function dropTargetAt(x: number, y: number): DropTarget {
  // A wire, or the card being dragged, may lie above what is meant.
  const element = document
    .elementsFromPoint(x, y)
    .find((found) => !found.closest('.react-flow__edges, .react-flow__connectionline, .react-flow__node.dragging'));
  const attribute = (name: string): string | undefined =>
    element?.closest(`[${name}]`)?.getAttribute(name) ?? undefined;
  return {
    zone: attribute('data-drop-zone'),
    nodeId: attribute('data-node'),
    port: attribute('data-port') as InPort | undefined,
    isOnCard: attribute('data-card') !== undefined,
    point: { x, y },
  };
}

export function dropTargetOf(event: MouseEvent | TouchEvent): DropTarget | undefined {
  const pointer = 'changedTouches' in event ? event.changedTouches[0] : event;
  return pointer && dropTargetAt(pointer.clientX, pointer.clientY);
}

/** Has what is dragged judge the place under the pointer. */
export function dragTo(dragged: Draggable, { x, y }: Point): void {
  const target = dropTargetAt(x, y);
  useDrag.setState({ dragged, target, verdict: dragged.judge(target) });
}

/** Drops, or says why not. */
export function actOn(verdict: Verdict | undefined): void {
  if (verdict?.fits) verdict.drop();
  else if (verdict) notify(verdict.text);
}

/** Call from `onPointerDown`. A press that does not move stays a click. */
export function startDrag(down: ReactPointerEvent, dragged: Draggable): void {
  if (down.button !== 0) return;
  const { clientX, clientY, currentTarget, pointerId } = down;
  const listening = new AbortController();
  const { signal } = listening;

  function move(event: PointerEvent): void {
    const isUnderWay = useDrag.getState().dragged !== undefined;
    if (!isUnderWay && Math.hypot(event.clientX - clientX, event.clientY - clientY) < THRESHOLD_PX) return;
    dragTo(dragged, event);
  }

  function stop(): void {
    listening.abort();
    if (useDrag.getState().dragged) swallowNextClick();
    useDrag.setState(IDLE);
  }

  function release(): void {
    const { verdict } = useDrag.getState();
    stop();
    actOn(verdict);
  }

  // Without capture, the preview's frame would take the events as the pointer crosses it.
  currentTarget.setPointerCapture(pointerId);
  addEventListener('pointermove', move, { signal });
  addEventListener('pointerup', release, { signal });
  addEventListener('pointercancel', stop, { signal });
  addEventListener('keydown', (event) => event.key === 'Escape' && stop(), { signal });
}

/** A captured pointer ends in a click on what was dragged, wherever it is let go. */
function swallowNextClick(): void {
  const listening = new AbortController();
  const options = { capture: true, once: true, signal: listening.signal };
  const end = (): void => listening.abort();
  addEventListener('click', (event) => event.stopPropagation(), options);
  addEventListener('pointerdown', end, options);
  addEventListener('keydown', (event) => event.key !== 'Escape' && end(), { ...options, once: false });
}
