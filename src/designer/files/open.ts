import { missingFiles, openEntries, type Opened } from '../../export/open-project';
import { fileNameOf, escapePath } from '../../model/addresses';
import { decodeEntries, type Entries } from '../../model/entries';
import { listPages } from '../../model/project';
import { openImport } from '../import-api/open-import';
import { startProject } from '../projects/switch-project';
import { useDialog } from '../state/dialog';
import { attempt, notify, useNotices } from '../state/notices';
import { useProject } from '../state/project';
import { showLeftTab } from '../state/view';
import { askText } from '../ui/ask';
import { addEntries } from './add-files';
import { fetchFile } from './fetch-file';
import { dropped, readPicked, type Picked } from './pick';

export const OPEN_INPUT_ID = 'open-files';

export const chooseFilesToOpen = (): void => document.getElementById(OPEN_INPUT_ID)?.click();

export async function showOpened({ project, warnings }: Opened): Promise<boolean> {
  if (!(await startProject(project))) return false;
  useNotices.setState({ notices: [] });
  for (const warning of warnings) notify(warning, { tone: 'error' });
  const missing = missingFiles(project.files).map(fileNameOf);
  const names = missing.slice(0, 3).join(', ') + (missing.length > 3 ? ` and ${missing.length - 3} more` : '');
  if (missing.length)
    notify(`It refers to files that did not come along: ${names}.`, {
      action: { label: 'Show', run: () => showLeftTab('files') },
    });
  return true;
}

/** Files that the open project is missing are added to it. Anything else becomes a project of its own. */
async function openOrAdd(entries: Entries): Promise<unknown> {
  const missing = new Set(missingFiles(useProject.getState().project.files).map(fileNameOf));
  if (!entries.size) return undefined;
  return [...entries.keys()].every((path) => missing.has(path))
    ? addEntries(entries)
    : showOpened(openEntries(entries));
}

export const openPicked = (picked: Picked | Promise<Picked>): void =>
  attempt(async () => openOrAdd(await readPicked(await picked)));

/** Fetches a page, and from the same site whatever it names, as far as that can be had. */
export async function openUrl(): Promise<void> {
  const url = await askText(
    {
      title: 'Open a page by its URL',
      description: "The address of the page's JSON file. The files that it names are fetched from the same site.",
      confirm: 'Open',
    },
    { label: 'URL', initial: '' },
  );
  if (!url) return;
  const first = await fetchFile(url);
  const entries = new Map([
    [
      decodeURIComponent(new URL(url).pathname.slice(1)).replace(/(\.json|\.zip)?$/i, (ending) => ending || '.json'),
      first,
    ],
  ]);
  const tried = new Set<string>();
  for (;;) {
    const { files } = decodeEntries('', entries);
    const wanted = missingFiles(files).filter((file) => !tried.has(file));
    if (!wanted.length)
      return void (await showOpened(openEntries(entries, { keepsPaths: listPages(files).length > 0 })));
    for (const file of wanted) tried.add(file);
    await Promise.all(
      wanted.map((file) =>
        fetchFile(new URL(`/${escapePath(file)}`, url).href).then(
          (bytes) => entries.set(file, bytes),
          () => undefined,
        ),
      ),
    );
  }
}

export function acceptDroppedFiles(): void {
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', (event) => {
    const { dataTransfer, defaultPrevented } = event;
    if (!dataTransfer?.types.includes('Files') || defaultPrevented) return;
    event.preventDefault();
    if (useDialog.getState().dialog) return;
    const picked = dropped(dataTransfer);
    attempt(async () => {
      const entries = await readPicked(await picked);
      const texts = [...decodeEntries('', entries).files];
      const missing = missingFiles(useProject.getState().project.files).map(fileNameOf);
      const isDescription =
        texts.length === 1 &&
        texts.every(
          ([file, text]) =>
            !missing.includes(file) && /^\s*["']?(openapi|swagger)["']?\s*:|"(openapi|swagger)"\s*:/m.test(text),
        );
      return isDescription ? openImport(entries) : openOrAdd(entries);
    });
  });
}
