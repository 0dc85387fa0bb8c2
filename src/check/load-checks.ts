import type { LoadedPage } from '../format/load-page';
import { occasionalChecksFor, type OccasionalCheck } from './occasional-checks';
import type { Check } from './problem';

const LOADERS: Record<OccasionalCheck, () => Promise<Check>> = {
  'check-functions': async () => (await import('./check-functions')).checkFunctions,
  'check-cycles': async () => (await import('./check-cycles')).checkCycles,
  'check-sign-ins': async () => (await import('./check-sign-ins')).checkSignIns,
  'check-links': async () => (await import('./check-links')).checkLinks,
  'check-settings': async () => (await import('./check-settings')).checkSettings,
};

export const loadChecks = (loaded: LoadedPage): Promise<Check[]> =>
  Promise.all(occasionalChecksFor(loaded).map((name) => LOADERS[name]()));
