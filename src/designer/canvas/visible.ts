// React Flow is given only what is near the screen, so a page of thousands of activities drags like a small one.
import { overlaps, type Box, type Line } from '../drawing/card';
import type { Drawing, DrawnCard, DrawnFrame } from '../drawing/draw';
import { routeOf, type Route } from '../drawing/route';

/** A page with no more cards than this is drawn whole. */
export const SMALL_PAGE_CARDS = 150;
/** With more cards than this in view, frames are drawn without them. */
const MAX_CARDS_IN_VIEW = 450;
/** A field may feed thousands of activities. Beyond so many, its wires out of view would add nothing to the picture. */
const MAX_FAR_LINES_PER_CARD = 30;

export interface Visible {
  frames: DrawnFrame[];
  cards: DrawnCard[];
  lines: { line: Line; route: Route }[];
  isOutlined: boolean;
}

export function visibleIn(drawing: Drawing, area: Box): Visible {
  const frames = [...drawing.frames.values()];
  const all = [...drawing.cards.values()];
  const isSmall = all.length <= SMALL_PAGE_CARDS;
  const near = isSmall ? all : all.filter(({ box }) => overlaps(box, area));
  const isOutlined = near.length > MAX_CARDS_IN_VIEW;
  if (isOutlined || (!isSmall && !near.length)) return { frames, cards: [], lines: [], isOutlined };

  const nearIds = new Set(near.map(({ id }) => id));
  const isVisible = (id: string): boolean => nearIds.has(id) || (isSmall && drawing.frames.has(id));
  const farLines = new Map<string, number>();
  function isDrawn({ from, to }: Line): boolean {
    if (isVisible(from) === isVisible(to)) return isVisible(from);
    const end = isVisible(from) ? from : to;
    const count = farLines.get(end) ?? 0;
    farLines.set(end, count + 1);
    return count < MAX_FAR_LINES_PER_CARD;
  }
  const lines = drawing.lines.filter(isDrawn).slice(0, 4 * MAX_CARDS_IN_VIEW);
  // A wire needs both of its ends, wherever the far one is.
  const ends = new Set(lines.flatMap(({ from, to }) => [from, to]));
  const cards = all.filter(({ id }) => nearIds.has(id) || ends.has(id));
  const obstacles = near.map(({ box }) => box);
  return {
    frames,
    cards,
    lines: lines.map((line) => ({ line, route: routeOf(drawing, line, obstacles) })),
    isOutlined,
  };
}

/** Everything that runs once these start: what a button leads to, step by step. */
export function trailFrom({ lines }: Drawing, ids: readonly string[]): Set<string> {
  const trail = new Set(ids);
  const signals = ids.length ? lines.filter(({ kind, fromPort }) => kind === 'order' || fromPort === 'action') : [];
  for (let size = 0; size !== trail.size;) {
    size = trail.size;
    for (const { from, to } of signals) if (trail.has(from)) trail.add(to);
  }
  return trail;
}
