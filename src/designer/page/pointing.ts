// What the pointer does in the frame: it selects, starts editing a text, or drags.
import type { Point } from '../../project/layout-file';
import type { Part, Pointing, Spot } from '../../sandbox/editor-protocol';
import { actOn, dragTo, IDLE, useDrag, type Draggable } from '../drag/drag';
import { attempt } from '../state/notices';
import { useProject } from '../state/project';
import { select, useSelection } from '../state/selection';
import { canBeMoved, judgePartDrop, PAGE_ZONE } from './drops';
import { grown, holds, spotAt } from './geometry';
import { chooseLogo } from './logo';
import { choose, focusParts, selectedPart, usePageTab } from './page-state';
import { isSamePart, wordsFor } from './parts';
import { startEditing } from './texts';

const THRESHOLD_PX = 5;
const SCROLL = { edgePx: 44, stepPx: 14, everyMs: 16 };

export function draggable(holder: HTMLElement, part: Part): Draggable | undefined {
  const { page } = useProject.getState();
  if (!page || !canBeMoved(part)) return undefined;
  const { label, icon } = wordsFor(page, part);
  return { label, icon, judge: (target) => judgePartDrop(holder, part, target) };
}

function clicked(spot: Spot, point: Point, wasSelected: boolean): void {
  if (spot.kind === 'logo' && spot.isGhost) return attempt(chooseLogo);
  const text = spot.texts.find(({ rect }) => spot.isGhost || holds(grown(rect, 4), point));
  if (text && (wasSelected || spot.isGhost)) startEditing(spot, text.key);
}

function toggle({ node }: Part): void {
  const { ids } = useSelection.getState();
  select(ids.includes(node) ? ids.filter((id) => id !== node) : [...ids, node]);
}

export function followPointer(holder: HTMLElement, signal: AbortSignal): (pointing: Pointing) => void {
  let pressed: { spot: Spot; at: Point; wasSelected: boolean; dragged?: Draggable } | undefined;
  function letGo(): void {
    if (pressed?.dragged) useDrag.setState(IDLE);
    pressed = undefined;
  }
  function cancel(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !pressed?.dragged) return;
    event.stopPropagation();
    letGo();
  }
  addEventListener('keydown', cancel, { signal, capture: true });
  signal.addEventListener('abort', letGo);

  const handlers: Record<Pointing['type'], (pointing: Pointing, spot: Spot | undefined) => void> = {
    down(at, spot) {
      const isEditing = usePageTab.getState().editing !== undefined;
      const selected = selectedPart();
      usePageTab.setState({ isByKeys: false });
      // The text has to lose the keyboard to be kept.
      document.querySelector<HTMLElement>('.page-text textarea')?.focus();
      focusParts();
      if (at.isAdding && spot?.kind === 'element' && selected?.kind === 'element') return toggle(spot);
      pressed = spot && { spot, at, wasSelected: !isEditing && isSamePart(spot, selected) };
      choose(spot, false);
    },
    move(at, spot) {
      if (!isSamePart(spot, usePageTab.getState().hovered)) usePageTab.setState({ hovered: spot });
      if (!pressed) return;
      if (Math.hypot(at.x - pressed.at.x, at.y - pressed.at.y) > THRESHOLD_PX)
        pressed.dragged ??= draggable(holder, pressed.spot);
      const { left, top } = holder.getBoundingClientRect();
      if (pressed.dragged) dragTo(pressed.dragged, { x: at.x + left, y: at.y + top });
    },
    up(at) {
      const [ended, { verdict }] = [pressed, useDrag.getState()];
      letGo();
      if (ended && !ended.dragged) clicked(ended.spot, at, ended.wasSelected);
      else if (ended) actOn(verdict);
    },
    away() {
      letGo();
      usePageTab.setState({ hovered: undefined });
    },
  };
  return (pointing) => {
    const { type, x, y } = pointing;
    if (pressed || !useDrag.getState().dragged)
      return handlers[type](pointing, spotAt(usePageTab.getState().spots, pointing));
    // A browser may give the frame the pointer of a drag that began outside it, though that holds a capture.
    const { left, top } = holder.getBoundingClientRect();
    if (type === 'move' || type === 'up')
      dispatchEvent(new PointerEvent(`pointer${type}`, { clientX: x + left, clientY: y + top }));
  };
}

/** Scrolls while something is held near the top or the bottom, and takes the mark away when it leaves. */
export function followDrags(holder: HTMLElement): () => void {
  let timer: ReturnType<typeof setInterval> | undefined;
  function scroll(): void {
    const { dragged, target } = useDrag.getState();
    const stage = holder.closest(`[data-drop-zone=${PAGE_ZONE}]`);
    if (!dragged || !target || !stage) return;
    const { top, bottom } = stage.getBoundingClientRect();
    const { y } = target.point;
    const depth = Math.min(y - top - SCROLL.edgePx, 0) + Math.max(y - bottom + SCROLL.edgePx, 0);
    if (!depth) return;
    stage.scrollBy(0, (SCROLL.stepPx * depth) / SCROLL.edgePx);
    dragTo(dragged, target.point);
  }
  const stop = useDrag.subscribe(({ target }) => {
    if (target?.zone === PAGE_ZONE) return void (timer ??= setInterval(scroll, SCROLL.everyMs));
    clearInterval(timer);
    timer = undefined;
    if (usePageTab.getState().mark) usePageTab.setState({ mark: undefined });
  });
  return () => {
    stop();
    clearInterval(timer);
  };
}
