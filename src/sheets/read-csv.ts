import Papa from 'papaparse';
import { fault } from '../text/wording';
import { headerIndex, isFilled } from './header';
import { takeBreak } from '../json/take-break';
import { layoutOf } from './separator';
import { Grid, sheetOf, type Sheet } from './sheet';

const CHUNK_SIZE = 200_000;

/** `="007"` is how programs make Excel keep a text. */
const unwrapped = (cell: string): string => (cell[0] === '=' ? cell.replace(/^="([^"]*)"$/, '$1') : cell);

/** With one kind of line end, and without a byte-order mark, DOS's closing Ctrl+Z or a Markdown code fence. */
function bare(written: string): string {
  const text = (written.endsWith('\x1A') ? written.slice(0, -1) : written)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\r?\n|\r/g, '\n');
  return /^```\w*(\n.*\n)```\s*$/s.exec(text)?.[1] ?? text;
}

function gridOf(text: string, separator: string): Promise<Grid> {
  const grid = new Grid();
  let row = 0;
  return new Promise((resolve, reject) => {
    Papa.parse<string[]>(text, {
      delimiter: separator,
      newline: '\n',
      chunkSize: CHUNK_SIZE,
      chunk({ data, errors }: Papa.ParseResult<string[]>, parser: Papa.Parser) {
        parser.pause();
        // The row that the chunk cuts off is read again with the next one.
        const badRow = errors.find((error) => (error.row ?? 0) < data.length)?.row;
        if (badRow !== undefined)
          return reject(
            fault('A quote (") in row {row} is not closed at the end of its cell.', { row: String(row + badRow + 1) }),
          );
        for (const cells of data) grid.add(++row, cells.map(unwrapped));
        takeBreak().then(() => parser.resume(), reject);
      },
      complete: () => resolve(grid),
    });
  });
}

/** Reads CSV or TSV, whatever its separator and line ends. */
export async function readCsv(written: string): Promise<Sheet> {
  const whole = bare(written);
  const [hint = '', declared] = /^"?sep=(.)"?[,;\t]*(?:\n|$)/i.exec(whole) ?? [];
  // An empty line stays in its place, so that rows keep their numbers.
  const text = hint ? `\n${whole.slice(hint.length)}` : whole;
  const { separator, isSpaced } = declared ? { separator: declared } : layoutOf(text);
  const grid = await gridOf(
    isSpaced ? text.replace(new RegExp(`("[^"]*")|([${separator}]) +`, 'g'), '$1$2') : text,
    separator,
  );
  const start = headerIndex(grid.lines);
  const width = grid.lines[start]?.cells.length ?? 0;
  // A separator that should have been quoted has pushed the row's later cells under the wrong headings.
  const shifted = grid.lines
    .slice(start)
    .find(({ cells }) => cells.length > width && cells.slice(width).some(isFilled));
  if (shifted)
    throw fault('Row {row} has more cells than the header. Put quotes around a cell that holds "{separator}".', {
      row: String(shifted.number),
      separator,
    });
  return sheetOf(grid, start);
}
