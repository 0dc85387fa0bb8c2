// Loads a page, has it drawn, and runs what starts by itself.
import { describeProblem, type Problem } from '../check/problem';
import { startFollowing } from './add-elements';
import type { Host } from './host';
import { loadSite, type LoadedSite } from './load-site';
import { activityNamed } from './named';
import { runTopLevel } from './runner';
import type { Session } from './scope';
import { createSession } from './session';
import type { PageState } from './state';
import { toolkitOf, type Toolkit } from './toolkit';

/** The page has errors, and does not start. */
export class Refused extends Error {
  constructor(readonly errors: string[]) {
    super(errors.join('\n'));
  }
}

export interface StartOptions {
  draw?: (page: PageState, site: LoadedSite) => Promise<unknown>;
  /** It is kept filled with the addresses of the page's files that have not come yet. */
  awaited?: Set<string>;
  onEvent?: Session['onEvent'];
  /** It is given the toolkit before autostart, since the activities that start may ask for it. */
  publish?: (toolkit: Toolkit) => void;
}

const loadChecker = (): Promise<typeof import('../check/check-running-page')> => import('../check/check-running-page');

async function errorsOf(host: Host, { loaded, sources }: LoadedSite): Promise<Problem[]> {
  if (host.isChecked?.(loaded, sources) || !(await (await loadChecker()).hasErrors(loaded, sources))) return [];
  return (await import('../check/explain-errors')).explainErrors(loaded, sources);
}

async function autostart(session: Session): Promise<void> {
  for (const service of session.loaded.services) {
    for (const name of [service.definition.value.autostart ?? [], service.settings.value?.autostart ?? []].flat()) {
      // A failure is shown in the page, which stays usable.
      await runTopLevel(session, activityNamed(session, service.name, name), { isAutostart: true }).catch(
        () => undefined,
      );
    }
  }
}

export async function startPage(
  host: Host,
  url: string,
  { draw, onEvent, publish, awaited }: StartOptions,
): Promise<Toolkit> {
  // It comes while the files do. Where it does not, it is tried again after them.
  if (!host.isChecked) loadChecker().catch(() => undefined);
  const { site, problems } = await loadSite(host, url, awaited);
  await host.afterLoad?.();
  const errors = site ? await errorsOf(host, site) : problems;
  if (!site || errors.length) throw new Refused(errors.map(describeProblem));

  const { services } = site.loaded;
  const session = await createSession(host, site, onEvent);
  await draw?.(session, site);
  const toolkit = toolkitOf(session);
  publish?.(toolkit);
  await host.beforeAutostart?.((await import('./host-controls')).controlsOf(session));
  await Promise.all(services.map((service) => startFollowing(session, service)));
  await (session.tool?.whenOpen(() => autostart(session)) ?? autostart(session));
  return toolkit;
}
