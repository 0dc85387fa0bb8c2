// The preview's session, in the designer's surroundings.
import { checkProjectPage } from '../../check/check-project';
import { isError } from '../../check/problem';
import { nodesOf, type NodeId } from '../../format/nodes';
import { layoutFileOf } from '../../project/layout-file';
import { neededFiles } from '../../project/needed-files';
import { isMapped } from '../../format/load-page';
import { isPictureFile } from '../../project/pictures';
import type { ProjectPage } from '../../project/project-page';
import { isScenarioFile } from '../../scenario/scenario';
import { pinnedSheets } from '../pins/pins';
import { notify } from '../state/notices';
import { useProblems } from '../state/problems';
import { useProject } from '../state/project';
import { isSettled, useSettled } from '../state/settled-page';
import { useTheme } from '../ui/theme';
import { prepareFrame } from './preview-frame';
import { usePreview } from './preview-state';
import { createSession } from './session';

const QUIET_MS = 40;
const LARGE_PAGE = { nodes: 400, quietMs: 900 };
/** Beyond this many nodes the page runs only when asked to. */
const HUGE_PAGE_NODES = 6000;

let holder: HTMLElement | undefined;

const isHuge = (page: ProjectPage | undefined): boolean => page !== undefined && nodesOf(page).size > HUGE_PAGE_NODES;

function runnablePage(isAsked: boolean): ProjectPage | undefined {
  const { project, pageFile, page, isStale } = useProject.getState();
  const isPaused = !isAsked && isHuge(page);
  const checked = useProblems.getState();
  const problems =
    pageFile === undefined || isPaused
      ? []
      : checked.of === project.files
        ? checked.problems
        : checkProjectPage(project.files, pageFile);
  const errors = problems.filter(isError);
  usePreview.setState({ errors, isPaused });
  return isStale || isPaused || errors.length ? undefined : page;
}

export const session = createSession({
  later(run, milliseconds) {
    // A large page waits for its check in the worker, which would otherwise be made here again.
    const runOnceChecked = (): void => {
      if (useProblems.getState().isChecking && !isHuge(useProject.getState().page))
        timer = setTimeout(runOnceChecked, QUIET_MS);
      else run();
    };
    let timer = setTimeout(runOnceChecked, milliseconds);
    return () => clearTimeout(timer);
  },
  runnablePage,
  isLive: () => usePreview.getState().mode === 'live',
  typed: (page) => new Map([...pinnedSheets(page, useProject.getState().pins), ...usePreview.getState().typed]),
  keepTyped: (element, value) => usePreview.setState(({ typed }) => ({ typed: new Map(typed).set(element, value) })),
  prepareFrame: (visit, events) => prepareFrame(visit, events, holder),
  couldNotStart: ({ message }) => notify(`The preview could not start. ${message}`, { tone: 'error' }),
});

/** What the running page is made of. Moving a card, or saving a scenario, changes none of it. */
function inputsOf(page: ProjectPage | undefined): unknown[] {
  const { project, pageFile = '', isStale, pins } = useProject.getState();
  const { query, mode } = usePreview.getState();
  const own = (file: string): boolean => file !== layoutFileOf(pageFile) && !isScenarioFile(file);
  const files =
    !page || isStale || isMapped(page)
      ? [...project.files.keys()].filter(own)
      : [pageFile, ...neededFiles(page).keys(), ...[...project.files.keys()].filter(isPictureFile)];
  // Live, pinning a reply must not take the result off the screen.
  const samples = mode === 'sample' ? [pins] : page ? pinnedSheets(page, pins).flatMap(([, sheet]) => sheet) : [];
  return [
    query,
    mode,
    project.assets,
    ...samples,
    useTheme.getState().theme,
    ...files.map((file) => project.files.get(file)),
  ];
}

function follow(): void {
  const { id, pageFile, page } = useProject.getState();
  if (!isSettled()) return session.typing();
  const quietMs = page && nodesOf(page).size > LARGE_PAGE.nodes ? LARGE_PAGE.quietMs : QUIET_MS;
  session.changed({ subject: `${id} ${pageFile}`, inputs: inputsOf(page), quietMs });
}

/** Runs the page in an element until the returned function is called. */
export function runPreviewIn(element: HTMLElement): () => void {
  holder = element;
  const stops = [useProject, useSettled, useTheme].map((store) => store.subscribe(follow));
  stops.push(
    usePreview.subscribe(({ query, mode }, before) => (query !== before.query || mode !== before.mode) && follow()),
  );
  follow();
  return () => {
    for (const stop of stops) stop();
    session.stop();
  };
}

export const { restart } = session;

export function runAlone(nodeId: NodeId): void {
  if (!session.runAlone(nodeId)) notify('The page has to be running in the preview for that.');
}
