// Works out, in slices, all that the designer asks of a page when it shows it. Each result is remembered where it
// always is, so the project itself changes afterwards in one quick step, or not at all.
import { nodesOf } from '../../format/nodes';
import { visibleTextsOf } from '../../format/visible-texts';
import { wiresOf } from '../../format/wires';
import type { Work } from '../../json/work';
import { listPages, parsingAhead, type Files } from '../../project/project';
import { pagesIn, loadProjectPage } from '../../project/project-page';
import { takeBreak } from '../../json/take-break';
import { reportProgress } from '../state/progress';
import { drawingAhead } from './canvas-state';
import type { ViewChoices } from './cards';
import { ALL_OPEN } from './draw';

/** Less than this is read and drawn in the blink of an eye. */
export const LARGE_CHARACTERS = 150_000;

const jsonAmong = (files: Files): [string, string][] => [...files].filter(([file]) => /\.json$/i.test(file));

export const isLarge = (files: Files): boolean =>
  jsonAmong(files).reduce((sum, [, text]) => sum + text.length, 0) > LARGE_CHARACTERS;

function* preparing(files: Files, wanted: string | undefined, choices: ViewChoices): Work {
  reportProgress('Reading the page…', 0.3);
  for (const [file, text] of jsonAmong(files)) yield* parsingAhead(file, text);
  const page = loadProjectPage(files, wanted !== undefined && files.has(wanted) ? wanted : (listPages(files)[0] ?? ''));
  if (!page) return;
  reportProgress('Finding its parts…', 0.45);
  yield* nodesOf.inPieces(page);
  // Those of every page tell which pictures the project lacks.
  for (const other of pagesIn(files)) yield* visibleTextsOf.inPieces(other);
  reportProgress('Following its wires…', 0.6);
  yield* wiresOf.inPieces(page);
  reportProgress('Laying out the graph…', 0.75);
  yield* drawingAhead(page, choices);
}

/** Throws once the signal is aborted. */
export async function preparePage(
  signal: AbortSignal,
  files: Files,
  pageFile?: string,
  choices = ALL_OPEN,
): Promise<void> {
  const work = preparing(files, pageFile, choices);
  signal.throwIfAborted();
  while (!work.next().done) {
    await takeBreak();
    signal.throwIfAborted();
  }
}
