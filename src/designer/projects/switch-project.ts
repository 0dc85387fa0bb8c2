import { loadProjectPage } from '../../project/project-page';
import { nameFrom } from '../../text/names';
import { newPageText, UNTITLED } from '../../project/new-page';
import { projectOf, type Files, type Project } from '../../project/project';
import { messageOf } from '../../text/wording';
import { LARGE_CHARACTERS, isLarge, preparePage } from '../drawing/prepare-page';
import { loadExample, EXAMPLES } from '../gallery/examples';
import { loadParsers } from '../state/lazy-parsers';
import { notify, useNotices } from '../state/notices';
import { readPreference } from '../state/preferences';
import { openPage, openProject, useProject } from '../state/project';
import { useView } from '../state/view';
import { ask } from '../ui/ask';
import { withProgress } from '../ui/ProgressBar';
import { markStored, saveNow } from './autosave';
import { listDrafts, readDraft } from './drafts';

async function mayLeave(): Promise<boolean> {
  const description = 'Its latest changes could not be saved in this browser. Download the project first to keep them.';
  return (
    (await saveNow()) || ask({ title: 'Leave this project?', description, confirm: 'Leave it', isDestructive: true })
  );
}

/** Makes a draft of a project and opens it. The one that was open stays in the list. */
export async function startProject(project: Project, pageFile?: string): Promise<boolean> {
  if (!(await mayLeave())) return false;
  const names = (await listDrafts().catch(() => [])).map(({ name }) => name);
  let name = project.name;
  for (let count = 2; names.includes(name); count++) name = `${project.name} ${count}`;
  useNotices.setState({ notices: [] });
  openProject({ ...project, name }, { pageFile });
  useView.setState({ centreTab: 'graph', source: undefined });
  return true;
}

export function blankProject(title: string): Project {
  return projectOf(
    title,
    new Map([[`${nameFrom(title, 'page').replace(/^untitled_page$/, 'page')}.json`, newPageText(title)]]),
  );
}

/** Nothing where the person cancels. */
const prepared = (name: string, files: Files, pageFile?: string): Promise<true | undefined> =>
  withProgress(`Opening ${name}`, (signal) => preparePage(signal, files, pageFile).then(() => true));

/** Opens another page of the open project. */
export async function turnToPage(pageFile: string): Promise<void> {
  const {
    id,
    project: { files },
    pageFile: open,
  } = useProject.getState();
  const processText = files.get(loadProjectPage(files, pageFile)?.process?.file ?? '') ?? '';
  const takesLong = pageFile !== open && processText.length > LARGE_CHARACTERS;
  if (takesLong && !(await prepared(pageFile, files, pageFile))) return;
  if (useProject.getState().id === id) openPage(pageFile);
}

export async function openDraft(id: string, pageFile?: string): Promise<void> {
  if (!(await mayLeave())) return;
  const { project, pins, revision } = await readDraft(id);
  // Without the parsers it still opens, so that the reload which is then offered comes back to it.
  if ([...project.files.keys()].some((file) => !file.endsWith('.json'))) await loadParsers().catch(() => undefined);
  const before = useProject.getState().id;
  if (isLarge(project.files) && !(await prepared(project.name, project.files, pageFile))) return;
  // Files that were on their way may have opened meanwhile.
  if (useProject.getState().id !== before) return;
  markStored({ id, revision, project, pins });
  openProject(project, { id, pageFile, pins });
}

/** This tab's last project, or else the browser's; on a first visit, an example. A project opened meanwhile is left alone. */
export async function openFirstProject(): Promise<void> {
  const lastOpen = (['tab', 'browser'] as const).map((keeper) =>
    /^(\S+) (.*)/.exec(readPreference('open', keeper) ?? ''),
  );
  const isStillEmpty = (): boolean => !useProject.getState().id;
  try {
    const drafts = await listDrafts().catch(() => []);
    const [, id = drafts[0]?.id, pageFile] =
      lastOpen.find((last) => drafts.some((draft) => draft.id === last?.[1])) ?? [];
    if (!id) {
      const example = await loadExample(EXAMPLES[0]);
      if (isStillEmpty()) openProject(example);
    } else if (isStillEmpty()) await openDraft(id, pageFile);
  } catch (error) {
    notify(messageOf(error), { tone: 'error' });
  }
  // It failed, or was cancelled.
  if (isStillEmpty()) openProject(blankProject(UNTITLED));
}
