import { nodesOf } from '../../format/nodes';
import type { Project } from '../../project/project';
import type { ProjectPage } from '../../project/project-page';
import { packFiles } from '../state/packed-files';
import { NO_FINDINGS, useProblems } from '../state/problems';
import { useProject } from '../state/project';
import { isSettled, useSettled } from '../state/settled-page';
import { tasksOf, type TaskWorker } from '../state/worker';
import type { Tasks } from './checking-worker';
import { findProblems } from './find-problems';

const AFTER_PAINT_MS = 30;
/** Checking more nodes than this would hold up the designer. */
const LARGE_PAGE_NODES = 2000;

let worker: TaskWorker<Tasks> | undefined;

const hasManyNodes = (page: ProjectPage): boolean => nodesOf(page).size > LARGE_PAGE_NODES;

function closeWorker(): void {
  worker?.close();
  worker = undefined;
}

/** One check at a time: what is edited meanwhile is checked next. */
async function checkInWorker(project: Project, pageFile: string): Promise<void> {
  if (useProblems.getState().isChecking) return;
  useProblems.setState({ isChecking: true });
  const { run, signal } = (worker ??= tasksOf(
    new Worker(new URL('./checking-worker.ts', import.meta.url), { type: 'module' }),
  ));
  const { files, ...rest } = project;
  // Without its worker the designer goes on, with pauses.
  const findings = await run('check', rest, await packFiles(files), pageFile).catch(() =>
    findProblems(project, pageFile),
  );
  if (signal.aborted) return;
  useProblems.setState({ ...findings, of: files, isChecking: false });
  if (useProject.getState().project !== project && isSettled()) check();
}

function check(): void {
  const { project, pageFile, page, isStale } = useProject.getState();
  if (page && !isStale && hasManyNodes(page)) return void checkInWorker(project, page.page.file);
  closeWorker();
  const findings = pageFile === undefined ? NO_FINDINGS : findProblems(project, pageFile, page);
  useProblems.setState({ ...findings, of: undefined, isChecking: false });
}

/** Checks after the edit has been painted, and for a large page only at a pause in typing. */
export function watchProblems(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function schedule(): void {
    clearTimeout(timer);
    if (isSettled()) timer = setTimeout(check, AFTER_PAINT_MS);
  }
  useProject.subscribe(({ id, project, pageFile, page }, before) => {
    const isOtherPage = id !== before.id || pageFile !== before.pageFile;
    if (isOtherPage) {
      closeWorker();
      useProblems.setState({ ...NO_FINDINGS, of: undefined, isChecking: false });
      // At once, so that it is never said to have no problems before it has been checked.
      if (page && hasManyNodes(page)) check();
    }
    if (isOtherPage || project !== before.project) schedule();
  });
  useSettled.subscribe(schedule);
}
