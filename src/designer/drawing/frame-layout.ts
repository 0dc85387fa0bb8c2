// Lays out one frame in columns: UI elements, sequences, activities, a column for each level of sub-activities. A stored
// value stands beside what stores it. A general graph layout would reshuffle after every edit; here a card moves only to make room.
import { groupBy } from '../../json/groups';
import type { Work } from '../../json/work';
import type { Positions } from '../../project/layout-file';
import {
  CARD_WIDTHS,
  COLUMN_GAP,
  FRAME_HEADER_HEIGHT,
  FRAME_PADDING,
  HEADER_HEIGHT,
  heightOf,
  overlaps,
  portPoint,
  type Box,
  type Card,
  type Frame,
  type Line,
} from './card';

const TOP = FRAME_HEADER_HEIGHT + FRAME_PADDING;
const SIBLING_GAP = 22;
const BLOCK_GAP = 32;
const SIDE_GAP = 10;

type LinesByCard = ReadonlyMap<string, readonly Line[]>;

/** Moves boxes down until none overlaps another. Those that the author placed keep their place first. */
export function separate(boxes: Map<string, Box>, placed: Positions, gap: number): void {
  const byHeight = [...boxes].sort(([, a], [, b]) => a.y - b.y);
  const fixed: Box[] = [];
  let near: Box[] = [];
  const settle = (box: Box, obstacles: () => Box[]): void => {
    const blocking = (): Box | undefined =>
      obstacles().find((other) => overlaps({ ...box, y: box.y - gap, height: box.height + 2 * gap }, other));
    for (let other = blocking(); other; other = blocking()) box.y = other.y + other.height + gap;
  };
  for (const [id, box] of byHeight) {
    if (!placed.has(id)) continue;
    settle(box, () => fixed);
    fixed.push(box);
  }
  for (const [id, box] of fixed.length ? byHeight : []) {
    if (placed.has(id)) continue;
    near = near.filter(({ y, height }) => y + height + gap > box.y);
    settle(box, () => [...fixed, ...near]);
    near.push(box);
  }
}

/** Boxes are relative to the frame. */
export function* layOutFrame(
  { cards }: Frame,
  outgoing: LinesByCard,
  incoming: LinesByCard,
  placed: Positions,
): Work<Map<string, Box>> {
  const boxes = new Map<string, Box>();
  const byId = new Map(cards.map((card) => [card.id, card]));
  const columns = groupBy(cards, ({ column }) => column);
  const children = groupBy(columns.get('activity') ?? [], ({ parentId }) => parentId);
  const put = (card: Card, x: number, y: number): number => {
    boxes.set(card.id, { x, y, width: CARD_WIDTHS[card.column], height: heightOf(card) });
    return y + heightOf(card);
  };

  const sequenceX = FRAME_PADDING + CARD_WIDTHS.element + COLUMN_GAP;
  const activityX = sequenceX + (columns.has('sequence') ? CARD_WIDTHS.sequence + COLUMN_GAP : 0);
  let storeX = activityX + CARD_WIDTHS.activity + COLUMN_GAP;

  function putTree(card: Card, x: number, y: number): number {
    const nextX = x + CARD_WIDTHS.activity + COLUMN_GAP;
    storeX = Math.max(storeX, nextX);
    const stores = byId.get(outgoing.get(card.id)?.find(({ toPort }) => toPort === 'write')?.to ?? '');
    if (stores && !boxes.has(stores.id)) {
      put(stores, nextX, y);
      storeX = Math.max(storeX, nextX + CARD_WIDTHS.store + COLUMN_GAP);
    }
    let [bottom, nextY] = [put(card, x, y), y + (stores ? HEADER_HEIGHT + SIDE_GAP : 0)];
    for (const child of children.get(card.id) ?? []) {
      const end = putTree(child, nextX, nextY);
      [bottom, nextY] = [Math.max(bottom, end), end + SIBLING_GAP];
    }
    return bottom;
  }

  /** The height of the first wired port that is placed already. A button goes by what it starts. */
  function wantedY(card: Card): number {
    const ends =
      card.column === 'store'
        ? (incoming.get(card.id) ?? []).map(({ from }) => ({ id: from, port: 'value' as const }))
        : (outgoing.get(card.id) ?? []).map(({ to, toPort }) => ({ id: to, port: toPort }));
    const heights = ends.flatMap(({ id, port }) => {
      const [other, box] = [byId.get(id), boxes.get(id)];
      return other && box ? [box.y + portPoint(other, port).y - HEADER_HEIGHT / 2] : [];
    });
    return heights.reduce((least, y) => Math.min(least, y), Infinity);
  }

  function putBeside(column: Card['column'], x: number): void {
    const wanted = (columns.get(column) ?? [])
      .filter(({ id }) => !boxes.has(id))
      .map((card) => ({ card, y: wantedY(card) }))
      .sort((a, b) => Math.sign(a.y - b.y) || 0);
    let free = TOP;
    for (const { card, y } of wanted) free = put(card, x, y === Infinity ? free : Math.max(y, free)) + SIDE_GAP;
  }

  let top = TOP;
  for (const card of children.get(undefined) ?? []) {
    top = putTree(card, activityX, top) + BLOCK_GAP;
    yield;
  }
  yield putBeside('sequence', sequenceX);
  yield putBeside('element', FRAME_PADDING);
  yield putBeside('store', storeX);

  for (const [id, box] of boxes) {
    const point = placed.get(id);
    if (point)
      Object.assign(box, { x: Math.max(point.x, SIDE_GAP), y: Math.max(point.y, FRAME_HEADER_HEIGHT + SIDE_GAP) });
  }
  separate(boxes, placed, SIDE_GAP);
  return boxes;
}
