// Says what is wrong with a running page. A sound one does not load this.
import type { Sources } from '../calls/named-files';
import type { LoadedPage } from '../format/load-page';
import { checkOperations } from './check-operations';
import { checkPage } from './check-page';
import { checkShape } from './check-shape';
import { loadChecks } from './load-checks';
import { nearestName } from './nearest-name';
import { isError, type Problem } from './problem';

/** Warnings are for authors, who get them from the designer and the command line. */
export async function explainErrors(loaded: LoadedPage, sources: Sources): Promise<Problem[]> {
  const checks = [checkOperations, ...(await loadChecks(loaded))];
  return checkPage(loaded, sources, checkShape, checks, nearestName).filter(isError);
}
