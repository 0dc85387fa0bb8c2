// The check that a visitor's browser makes. A bundle's visitors load it only after a change by hand.
import { executionOf } from '../calls/execution';
import type { Sources } from '../calls/named-files';
import type { LoadedPage } from '../format/load-page';
import { objectEntries } from '../json/values';
import { checkPage } from './check-page';
import { checkFit } from './fits-shape';
import { loadChecks } from './load-checks';
import { isError } from './problem';

const lacksOperations = (loaded: LoadedPage, sources: Sources): boolean =>
  loaded.services.some((service) =>
    objectEntries(service.bridge?.value.capabilities).some(
      ([bridgeCapability, { operation }]) =>
        operation && executionOf(loaded, sources, service, { bridgeCapability }).kind !== 'operation',
    ),
  );

/** True wherever `explainErrors` finds any, at a fraction of its weight. */
export const hasErrors = async (loaded: LoadedPage, sources: Sources): Promise<boolean> =>
  checkPage(loaded, sources, checkFit, await loadChecks(loaded)).some(isError) || lacksOperations(loaded, sources);
