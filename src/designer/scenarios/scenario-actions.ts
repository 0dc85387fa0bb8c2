import { create } from 'zustand';
import { jsonFileText } from '../../json/write';
import { applyPatches, withFile } from '../../project/project';
import type { Verdict } from '../../scenario/replay';
import { newScenarioFile, scenarioFiles, type Observed } from '../../scenario/scenario';
import { messageOf } from '../../text/wording';
import { masker } from '../preview/masker';
import { session } from '../preview/run-preview';
import { editFiles } from '../state/edit';
import { notify } from '../state/notices';
import { useProject } from '../state/project';
import { showBottomTab } from '../state/view';
import { askText } from '../ui/ask';

export type Outcome = Verdict | { state: 'running' };

/** By file. An edit makes them out of date, so it clears them. */
export const useOutcomes = create<{ byFile: ReadonlyMap<string, Outcome> }>(() => ({ byFile: new Map() }));

const setOutcome = (file: string, outcome: Outcome): void =>
  useOutcomes.setState(({ byFile }) => ({ byFile: new Map(byFile).set(file, outcome) }));

export function clearOutcomesOnEdit(): void {
  useProject.subscribe(
    ({ page }, before) =>
      page !== before.page && useOutcomes.getState().byFile.size && useOutcomes.setState({ byFile: new Map() }),
  );
}

export async function saveScenario(): Promise<void> {
  const visit = session.latestVisit();
  if (!visit || (!visit.exchanges.length && visit.actions.every(({ type }) => type === 'enter')))
    return notify('Try the page in the preview first. A scenario keeps what you did there since it last started.');
  const { page } = visit;
  const description =
    "It keeps what you typed and clicked, and the servers' replies, in a file of the project. Keys are left out. Check that the replies hold nothing private.";
  const name = await askText(
    { title: 'Save as scenario', description, confirm: 'Save' },
    { label: 'Name', initial: 'First run' },
  );
  if (name === undefined) return;
  try {
    const recording = {
      ...visit,
      name,
      query: visit.query ?? '',
      exchanges: await Promise.all(visit.exchanges),
    };
    const [{ scenarioOf }, { play }] = await Promise.all([import('../../scenario/record'), import('../../frame/play')]);
    const { assets } = useProject.getState().project;
    const { scenario, unanswered } = await scenarioOf(page, assets, recording, { play, mask: masker() });
    if (unanswered)
      notify(
        'Its replay sends requests that the preview did not, as after a run that was cancelled. They get no answer.',
      );
    const text = jsonFileText(scenario);
    editFiles('Save a scenario', (files) => withFile(files, newScenarioFile(files, page.page.file, name), text));
    showBottomTab('scenarios');
  } catch (error) {
    notify(`The scenario could not be saved. ${messageOf(error)}`, { tone: 'error' });
  }
}

export async function runScenarios(): Promise<void> {
  const { page, project } = useProject.getState();
  if (!page) return;
  showBottomTab('scenarios');
  const files = scenarioFiles(page.files, page.page.file);
  for (const file of files) setOutcome(file, { state: 'running' });
  const [{ verdictOn }, { play }] = await Promise.all([import('../../scenario/replay'), import('../../frame/play')]);
  for (const file of files) {
    const outcome = await verdictOn(page, project.assets, file, play);
    if (useProject.getState().page !== page) return;
    setOutcome(file, outcome);
  }
}

export function acceptChange(file: string, observed: Observed): void {
  const { byFile } = useOutcomes.getState();
  if (
    editFiles('Accept a changed scenario', (files) =>
      applyPatches(files, [{ op: 'set', file, path: ['expect'], value: observed }]),
    )
  ) {
    useOutcomes.setState({ byFile: new Map(byFile).set(file, { state: 'passed' }) });
  }
}
