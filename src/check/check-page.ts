import { toPointer } from '../json/values';
import type { LoadedPage } from '../format/load-page';
import { checkFiles } from './check-files';
import { checkNames } from './check-names';
import type { ShapeCheck } from './fits-shape';
import type { Check, Problem, Report } from './problem';
import type { Sources } from '../calls/named-files';

/** Looking for a near miss costs a pass over the names, so a page full of mistakes gets it for the first ones only. */
const MAX_SUGGESTIONS = 300;

/** Every problem of a page at once, errors first. The runtime ships this, so what it does not always need comes as `more`. */
export function checkPage(
  loaded: LoadedPage,
  sources: Sources,
  checkShape: ShapeCheck,
  more: readonly Check[],
  suggest?: (name: string, known: Iterable<string>) => string | undefined,
): Problem[] {
  const problems: Problem[] = [];
  const seen = new Set<string>();
  let searches = 0;
  const reporter =
    (severity: Problem['severity']): Report =>
    ({ file, path }, code, message, near) => {
      // Two services may share a bridge.
      const key = `${file} ${toPointer(path)} ${message}`;
      if (seen.has(key)) return;
      seen.add(key);
      const suggestion = near && searches++ < MAX_SUGGESTIONS ? (suggest?.(near[0], near[1]) ?? near[2]) : undefined;
      problems.push({
        severity,
        code,
        file,
        path,
        suggestion,
        message: suggestion === undefined ? message : `${message} Did you mean "${suggestion}"?`,
      });
    };
  const reports = { error: reporter('error'), warn: reporter('warning') };
  checkFiles(loaded, sources, checkShape, reports, problems);
  checkNames(loaded, sources, reports);
  for (const check of more) check(loaded, sources, reports);
  return problems.sort((a, b) => Number(a.severity !== 'error') - Number(b.severity !== 'error'));
}
