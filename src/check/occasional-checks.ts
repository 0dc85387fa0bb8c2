// The checks that a visitor's browser loads only for a page that gives them something to look at.
import type { LoadedPage } from '../format/load-page';

/** By the name of its chunk, the keys that a check is about. */
const KEYS = {
  'check-functions': /"(moduleFunction|functionName|preProcess|postProcess)":/,
  'check-cycles': /"activityName":/,
  'check-sign-ins': /"signIn":/,
  'check-links': /"(relay|dataverseTool)":/,
  'check-settings': /"(transform|generate|pattern|paging)":/,
};

export type OccasionalCheck = keyof typeof KEYS;

export function occasionalChecksFor({ page, process, links }: LoadedPage): OccasionalCheck[] {
  const text = JSON.stringify([page, process, links]);
  return (Object.keys(KEYS) as OccasionalCheck[]).filter((name) => KEYS[name].test(text));
}
