import type { ReactNode } from 'react';
import { folderOf, freePath } from '../../project/addresses';
import { separated } from '../../export/restructure';
import { nameFrom } from '../../text/names';
import { jsonFileText } from '../../json/write';
import { newPageText, UNTITLED } from '../../project/new-page';
import { withFile } from '../../project/project';
import { closeDialog, openDialog } from '../state/dialog';
import { edit, editFiles } from '../state/edit';
import { notify } from '../state/notices';
import { openPage, openProject, useProject } from '../state/project';
import { ask, askText } from '../ui/ask';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { saveNow } from './autosave';
import { deleteDraft, listDrafts, listSnapshots, readSnapshot } from './drafts';
import { blankProject, openDraft } from './switch-project';

export async function renameProject(): Promise<void> {
  const name = await askText(
    { title: 'Rename the project', confirm: 'Rename' },
    { label: 'Name', initial: useProject.getState().project.name },
  );
  if (name) useProject.setState(({ project }) => ({ project: { ...project, name } }));
}

export async function deleteProject(): Promise<void> {
  const { id, project } = useProject.getState();
  const description =
    'It is removed from this browser with its earlier versions. This cannot be undone. Files that you exported stay.';
  if (!(await ask({ title: `Delete "${project.name}"?`, description, confirm: 'Delete', isDestructive: true }))) return;
  await saveNow();
  const next = (await listDrafts()).find((draft) => draft.id !== id);
  if (next) await openDraft(next.id);
  else openProject(blankProject(UNTITLED));
  if (useProject.getState().id !== id) await deleteDraft(id);
}

/** With `sharesProcess`, the new page runs the open page's process, which moves into a file of its own for that. */
export async function addPage(sharesProcess: boolean): Promise<void> {
  const description = sharesProcess ? 'It runs the same process, with its own title, presets and bridges.' : undefined;
  const title = await askText(
    { title: 'Add a page', description, confirm: 'Add' },
    { label: 'Title', initial: 'New page' },
  );
  if (!title) return;
  const { project, pageFile = '' } = useProject.getState();
  const file = freePath(`${folderOf(pageFile)}${nameFrom(title, 'page')}.json`, (path) => project.files.has(path));
  const isAdded = sharesProcess
    ? edit('Add a page', (open) => {
        const { files, page } = separated(open);
        return withFile(files, file, jsonFileText({ ...page.value, title }));
      })
    : editFiles('Add a page', (files) => withFile(files, file, newPageText(title)));
  if (isAdded) openPage(file);
}

async function restore(id: string, savedAt: number): Promise<void> {
  const snapshot = await readSnapshot(id, savedAt);
  closeDialog();
  if (snapshot && editFiles('Go back to an earlier version', () => snapshot))
    notify('That version is back. Undo returns to the latest.');
}

const dayOf = (time: number): string => new Date(time).toLocaleDateString(undefined, { dateStyle: 'full' });

function Versions({ id, times }: { id: string; times: number[] }): ReactNode {
  return (
    <Dialog title="Earlier versions" description="One is kept every few minutes while you work.">
      {!times.length && <p className="muted">There is none yet.</p>}
      <div className="stack loose">
        {[...new Set(times.map(dayOf))].map((day) => (
          <div key={day} className="stack tight">
            <h3 className="section-title">{day}</h3>
            <ul className="list stack tight">
              {times
                .filter((time) => dayOf(time) === day)
                .map((time) => (
                  <li key={time} className="row">
                    <span className="grow">As it was before {new Date(time).toLocaleTimeString()}</span>
                    <Button compact onClick={() => void restore(id, time)}>
                      Restore
                    </Button>
                  </li>
                ))}
            </ul>
          </div>
        ))}
      </div>
    </Dialog>
  );
}

export async function showVersions(): Promise<void> {
  await saveNow();
  const { id } = useProject.getState();
  openDialog(Versions, { id, times: await listSnapshots(id) });
}
