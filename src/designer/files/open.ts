import { isDescription, openEntries, type Opened } from '../../export/open-project';
import { missingFiles } from '../../export/place-by-name';
import { fileNameOf } from '../../model/addresses';
import { decodeEntries } from '../../model/entries';
import { counted, listed } from '../../model/listed';
import { openImport } from '../import-api/open-import';
import { startProject } from '../projects/switch-project';
import { useDialog } from '../state/dialog';
import { attempt, notify } from '../state/notices';
import { useProject } from '../state/project';
import { showLeftTab } from '../state/view';
import { addEntries } from './add-files';
import { mentionQuirks } from './mention-quirks';
import { dropped, readPicked, type Picked } from './pick';

export const OPEN_INPUT_ID = 'open-files';

export const chooseFilesToOpen = (): void => document.getElementById(OPEN_INPUT_ID)?.click();

export async function showOpened({ project, warnings }: Opened): Promise<boolean> {
  if (!(await startProject(project))) return false;

  const [warning, ...more] = warnings;
  if (warning)
    notify(more.length ? `${warning} ${counted(more.length, 'more file')} could not be read for certain.` : warning, {
      tone: 'error',
    });
  const missing = missingFiles(project.files).map(fileNameOf);
  if (missing.length)
    notify(`The project refers to files that did not come along: ${listed(missing)}.`, {
      action: { label: 'Show', run: () => showLeftTab('files') },
    });
  mentionQuirks(project.files);
  return true;
}

/** Files that the open project is missing are added to it, and a description is imported. Anything else becomes a project of its own. */
async function take(picked: Picked | Promise<Picked>): Promise<unknown> {
  const entries = await readPicked(await picked);
  if (!entries.size) return undefined;
  const missing = new Set(missingFiles(useProject.getState().project.files).map(fileNameOf));
  if ([...entries.keys()].every((path) => missing.has(path))) return addEntries(entries);
  const isImport = entries.size === 1 && [...decodeEntries('', entries).files.values()].some(isDescription);
  return isImport ? openImport(entries) : showOpened(openEntries(entries));
}

export const openPicked = (picked: Picked | Promise<Picked>): void => attempt(() => take(picked));

export function acceptDroppedFiles(): void {
  const showHint = (isShown: boolean): boolean => document.body.classList.toggle('awaits-files', isShown);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    showHint(!event.defaultPrevented && !useDialog.getState().dialog);
    event.preventDefault();
  });
  // Without a related target, the pointer has left the window.
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? showHint(false));
  addEventListener('drop', (event) => {
    showHint(false);
    const { dataTransfer, defaultPrevented } = event;
    if (!dataTransfer?.types.includes('Files') || defaultPrevented) return;
    event.preventDefault();
    if (!useDialog.getState().dialog) attempt(() => take(dropped(dataTransfer)));
  });
}
