import { addToGroup } from '../../json/groups';
import { positionsIn, type Positions } from '../../project/layout-file';
import type { NodeId } from '../../format/nodes';
import type { ProjectPage } from '../../project/project-page';
import { shareUnchanged } from '../../json/share-unchanged';
import { finish, type Work } from '../../json/work';
import {
  CARD_WIDTHS,
  COLUMN_GAP,
  FRAME_HEADER_HEIGHT,
  FRAME_PADDING,
  type Box,
  type Card,
  type Frame,
  type Line,
} from './card';
import { framesAndLines, type ViewChoices } from './cards';
import { layOutFrame, separate } from './frame-layout';

const FRAME_GAP = 40;
const FRAME_COLUMN_GAP = 72;
const MIN_FRAME = { width: 2 * FRAME_PADDING + CARD_WIDTHS.element + COLUMN_GAP + CARD_WIDTHS.activity, height: 200 };
/** Room under the last card, to drop more onto. */
const SPARE_HEIGHT = 40;
const MIN_FRAMES_PER_COLUMN = 5;

/** Boxes are on the canvas. */
export interface DrawnFrame extends Omit<Frame, 'cards'> {
  box: Box;
  cardCount: number;
}

export interface DrawnCard extends Card {
  box: Box;
}

export interface Drawing {
  frames: ReadonlyMap<NodeId, DrawnFrame>;
  /** Not those of folded frames; their lines end at the frame. */
  cards: ReadonlyMap<string, DrawnCard>;
  lines: readonly Line[];
}

export const EMPTY_DRAWING: Drawing = { frames: new Map(), cards: new Map(), lines: [] };
export const ALL_OPEN: ViewChoices = { folded: new Set(), expanded: new Set() };

function sizeAround(boxes: Iterable<Box>): Box {
  const size = { x: 0, y: 0, ...MIN_FRAME };
  for (const { x, y, width, height } of boxes) {
    size.width = Math.max(size.width, x + width + FRAME_PADDING);
    size.height = Math.max(size.height, y + height + SPARE_HEIGHT);
  }
  return size;
}

/** Services stand one below another. The common section stands to their left, since its buttons start them. */
function arrange(frames: readonly Frame[], boxes: Map<NodeId, Box>, placed: Positions): void {
  const perColumn = Math.max(MIN_FRAMES_PER_COLUMN, Math.ceil(Math.sqrt(frames.length)));
  let [x, y, right, count] = [0, 0, 0, 0];
  for (const { id, kind } of frames) {
    const box = boxes.get(id) as Box;
    if (kind === 'common') box.x = -box.width - FRAME_COLUMN_GAP;
    else {
      if (count && count % perColumn === 0) [x, y] = [right + FRAME_COLUMN_GAP, 0];
      Object.assign(box, { x, y });
      [y, right, count] = [y + box.height + FRAME_GAP, Math.max(right, x + box.width), count + 1];
    }
    Object.assign(box, placed.get(id));
  }
  separate(boxes, placed, FRAME_GAP / 2);
}

function foldLines(lines: readonly Line[], frames: readonly Frame[]): readonly Line[] {
  const hiddenIn = new Map(
    frames.flatMap(({ id, isFolded, cards }) => (isFolded ? cards.map((card) => [card.id, id] as const) : [])),
  );
  if (!hiddenIn.size) return lines;
  return lines.flatMap((line): Line[] => {
    const [from, to] = [hiddenIn.get(line.from), hiddenIn.get(line.to)];
    if (from && from === to) return [];
    return [{ ...line, ...(from && { from, fromPort: 'value' }), ...(to && { to, toPort: 'run' }) }];
  });
}

/** The whole graph of a page. It depends on the files and the choices alone; `previous` only lends unchanged parts their identity. */
export const draw = (page: ProjectPage, choices = ALL_OPEN, previous = EMPTY_DRAWING): Drawing =>
  finish(drawingOf(page, choices, previous));

export function* drawingOf(page: ProjectPage, choices: ViewChoices, previous = EMPTY_DRAWING): Work<Drawing> {
  const { frames, lines } = yield* framesAndLines(page, choices);
  const placed = positionsIn(page.files, page.page.file);
  const [outgoing, incoming] = [new Map<string, Line[]>(), new Map<string, Line[]>()];
  for (const line of lines) {
    addToGroup(outgoing, line.from, line);
    addToGroup(incoming, line.to, line);
    yield;
  }
  const inner = new Map<NodeId, Map<string, Box>>();
  for (const frame of frames) {
    yield;
    if (!frame.isFolded) inner.set(frame.id, yield* layOutFrame(frame, outgoing, incoming, placed));
  }
  const outer = new Map(
    frames.map(({ id, isFolded }) => [
      id,
      { ...sizeAround(inner.get(id)?.values() ?? []), ...(isFolded && { height: FRAME_HEADER_HEIGHT }) },
    ]),
  );
  arrange(frames, outer, placed);

  const drawing = {
    frames: new Map<NodeId, DrawnFrame>(),
    cards: new Map<string, DrawnCard>(),
    lines: foldLines(lines, frames),
  };
  for (const { cards, ...frame } of frames) {
    const origin = outer.get(frame.id) as Box;
    drawing.frames.set(
      frame.id,
      shareUnchanged(previous.frames.get(frame.id), { ...frame, box: origin, cardCount: cards.length }),
    );
    for (const card of cards) {
      yield;
      const box = inner.get(frame.id)?.get(card.id);
      if (box)
        drawing.cards.set(
          card.id,
          shareUnchanged(previous.cards.get(card.id), {
            ...card,
            box: { ...box, x: origin.x + box.x, y: origin.y + box.y },
          }),
        );
    }
  }
  return drawing;
}

export function boundsOf(boxes: readonly Box[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    [left, top, right, bottom] = [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x + width),
      Math.max(bottom, y + height),
    ];
  }
  return boxes.length ? { x: left, y: top, width: right - left, height: bottom - top } : { x: 0, y: 0, ...MIN_FRAME };
}
