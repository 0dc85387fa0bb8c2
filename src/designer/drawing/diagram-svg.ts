// The graph as a picture that stands alone, for documentation and slides.
import type { ProjectPage } from '../../project/project-page';
import { escapeHtml } from '../../text/html';
import { KINDS } from '../ui/kinds';
import {
  FRAME_HEADER_HEIGHT,
  HEADER_HEIGHT,
  INDENT,
  LINE_HEIGHT,
  lineTop,
  noteLines,
  portPoint,
  rowLines,
  type Box,
  type Line,
} from './card';
import { boundsOf, draw, type DrawnCard, type DrawnFrame } from './draw';
import { LINE_STYLES } from './line-styles';
import { pathOf, routeOf } from './route';

const COLOURS: Record<string, string> = {
  service: '#4b5670',
  activity: '#3b4ac9',
  function: '#7a3dc2',
  reference: '#4b5670',
  input: '#0b7272',
  trigger: '#b04a0c',
  store: '#a62f73',
  order: '#c4c9d4',
};
const [INK, MUTED, BORDER] = ['#1b2030', '#596174', '#c4c9d4'];
const MARGIN = 40;
const LEGEND_STEP = 20;
/** Looking for a gap costs a pass over the cards for each wire. */
const MAX_OBSTACLES = 600;

/** XML allows neither control characters nor half a pair. */
const escaped = (text: string): string => escapeHtml(text.replace(/[\p{Cc}\p{Cs}]/gu, ' '));

function text(x: number, y: number, content: string, { size = 11, room = Infinity, fill = MUTED, more = '' }): string {
  const fitting = Math.floor(room / (size * 0.56));
  const truncated = content.length > fitting ? `${content.slice(0, fitting - 1)}…` : content;
  return `<text x="${x}" y="${y}" font-size="${size}" fill="${fill}" ${more}>${escaped(truncated)}</text>`;
}

const rectangle = ({ x, y, width, height }: Box, fill: string, stroke = BORDER): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="8" fill="${fill}" stroke="${stroke}"/>`;

function stroke(kind: Line['kind'], path: string): string {
  const { colour, width, dashes = 'none' } = LINE_STYLES[kind];
  return `<path d="${path}" fill="none" stroke="${COLOURS[colour]}" stroke-width="${width}" stroke-dasharray="${dashes}" stroke-linecap="round"/>`;
}

const frameSvg = ({ box, title }: DrawnFrame): string =>
  rectangle(box, '#f6f7f9') +
  text(box.x + 16, box.y + FRAME_HEADER_HEIGHT - 13, title, {
    size: 15,
    room: box.width - 32,
    fill: INK,
    more: 'font-weight="600"',
  });

function cardSvg(card: DrawnCard): string {
  const { box, title, detail, order, rows, badges, kind, rowsLabel } = card;
  const [left, right, room] = [box.x + 12, box.x + box.width - 12, box.width - 24];
  return [
    rectangle(box, '#fff', COLOURS[KINDS[kind].colour]),
    text(left, box.y + 20, order ? `${order}. ${title}` : title, {
      size: 13,
      room,
      fill: INK,
      more: 'font-weight="600"',
    }),
    text(left, box.y + HEADER_HEIGHT - 11, detail, { room }),
    badges.length ? text(right, box.y - 4, badges.join(', '), { size: 10, more: 'text-anchor="end"' }) : '',
    ...rows.map((row) => {
      const y = box.y + portPoint(card, row.port).y + 4;
      const { labelLines, isStacked } = rowLines(card, row);
      const indent = (row.depth ?? 0) * INDENT;
      const sourceRoom = room - indent - (isStacked ? 0 : (row.label.length + 2) * 6.2);
      return (
        labelLines.map((line, index) => text(left + indent, y + index * LINE_HEIGHT, line, { fill: INK })).join('') +
        text(right, y + (isStacked ? labelLines.length * LINE_HEIGHT : 0), row.text, {
          room: sourceRoom,
          more: 'text-anchor="end"',
        })
      );
    }),
    ...noteLines(card).map((line, index) => text(left, box.y + lineTop(card, index) + LINE_HEIGHT, line, { size: 10 })),
    rowsLabel ? text(right, box.y + portPoint(card, 'row').y + 4, rowsLabel, { more: 'text-anchor="end"' }) : '',
  ].join('');
}

export function diagramSvg(page: ProjectPage): string {
  const drawing = draw(page);
  const [frames, cards] = [[...drawing.frames.values()], [...drawing.cards.values()]];
  const obstacles = cards.length > MAX_OBSTACLES ? [] : cards.map(({ box }) => box);
  const bounds = boundsOf(frames.map(({ box }) => box));
  const lines = drawing.lines.map((line) => stroke(line.kind, pathOf(routeOf(drawing, line, obstacles))));
  const legend = [...new Set(drawing.lines.map(({ kind }) => kind))].map((kind, index) => {
    const y = bounds.y + bounds.height + (index + 1.5) * LEGEND_STEP;
    return stroke(kind, `M${bounds.x} ${y}h36`) + text(bounds.x + 46, y + 4, LINE_STYLES[kind].label, {});
  });
  const canvas = {
    x: bounds.x - MARGIN,
    y: bounds.y - MARGIN,
    width: bounds.width + 2 * MARGIN,
    height: bounds.height + 2 * MARGIN + legend.length * LEGEND_STEP,
  };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${canvas.x} ${canvas.y} ${canvas.width} ${canvas.height}" width="${canvas.width}" height="${canvas.height}" font-family="Inter, system-ui, sans-serif" role="img">`,
    `<title>${escaped(typeof page.page.value.title === 'string' ? page.page.value.title : page.page.file)}</title>`,
    rectangle(canvas, '#fff', 'none'),
    ...frames.map(frameSvg),
    ...lines,
    ...cards.map(cardSvg),
    ...legend,
    '</svg>\n',
  ].join('\n');
}
