// From the lines of a file of any kind to rows by heading.
import { objectFrom } from '../json/values';
import { fault } from '../text/wording';
import { headerIndex, isFilled, MAX_NOTES, type Line } from './header';
import { takeBreak } from '../json/take-break';

export interface Sheet {
  headings: string[];
  rows: Record<string, string>[];
  /** Of each row, as a spreadsheet shows them. */
  rowNumbers: number[];
}

const MAX_ROWS = 200_000;
/** Every row has every column, so a small file with far-flung cells could fill the memory. */
const MAX_CELLS = 20_000_000;

/** Collects the rows that are not empty. Past the limit they are only counted. */
export class Grid {
  readonly lines: Line[] = [];
  count = 0;

  add(number: number, cells: string[]): void {
    if (cells.some(isFilled) && ++this.count <= MAX_ROWS + MAX_NOTES + 1) this.lines.push({ number, cells });
  }
}

/** A heading that is written keeps its name. A blank one is named by its place, and a repeated one is numbered. */
function headingsOf({ cells }: Line, columns: number[]): string[] {
  const written = columns.map((column) => (cells[column] ?? '').replaceAll('\u200B', '').trim().normalize());
  const taken = new Set(written);
  const repeats = new Map<string, number>();
  return written.map((heading, index) => {
    const base = heading || `Column ${index + 1}`;
    let count = (repeats.get(base) ?? 0) + 1;
    const name = (): string => (count > 1 ? `${base} (${count})` : base);
    while (name() !== heading && taken.has(name())) count++;
    repeats.set(base, count);
    taken.add(name());
    return name();
  });
}

export async function sheetOf({ lines, count }: Grid, start = headerIndex(lines)): Promise<Sheet> {
  const header = lines[start];
  if (!header) throw fault('The file is empty.');
  const rowCount = count - start - 1;
  if (rowCount > MAX_ROWS)
    throw fault('The sheet has {count} rows. At most {limit} can be read.', { count: rowCount, limit: MAX_ROWS });
  const used = new Set<number>();
  for (const [index, { cells }] of lines.slice(start).entries()) {
    if (index % 100 === 0) await takeBreak();
    cells.forEach((cell, column) => !used.has(column) && isFilled(cell) && used.add(column));
    if (used.size * rowCount > MAX_CELLS)
      throw fault('The sheet has more than {limit} cells. Remove the columns that are not needed.', {
        limit: MAX_CELLS,
      });
  }
  const columns = [...used].sort((a, b) => a - b);
  const headings = headingsOf(header, columns);
  const rows: Sheet['rows'] = [];
  for (const { cells } of lines.slice(start + 1)) {
    if (rows.length % 100 === 0) await takeBreak();
    rows.push(objectFrom(headings.map((heading, index) => [heading, cells[columns[index] ?? 0] ?? ''])));
  }
  return { headings, rows, rowNumbers: lines.slice(start + 1).map(({ number }) => number) };
}
