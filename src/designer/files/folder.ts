// A folder that is saved in place, where the browser has the File System Access API.
import { openEntries } from '../../export/open-project';
import { encodeProject, isClutter, type Entries } from '../../model/entries';
import { notify } from '../state/notices';
import { useProject } from '../state/project';
import { ask } from '../ui/ask';
import { downloadProject } from './download';
import { openPicked, showOpened } from './open';
import { pick, readPicked, type Picked } from './pick';

type Picker = (options: { mode: string }) => Promise<FileSystemDirectoryHandle>;

/** By project: its folder, and the files as they were when last read or written. */
const folders = new Map<string, { handle: FileSystemDirectoryHandle; known: Entries }>();

export const hasFolder = (): boolean => folders.has(useProject.getState().id);

async function filesIn(folder: FileSystemDirectoryHandle, prefix = ''): Promise<Picked> {
  const found: Picked[] = [];
  for await (const [name, handle] of folder) {
    if (isClutter(name)) continue;
    found.push(
      handle instanceof FileSystemFileHandle
        ? [[prefix + name, await handle.getFile()]]
        : await filesIn(handle as FileSystemDirectoryHandle, `${prefix}${name}/`),
    );
  }
  return found.flat();
}

export async function openFolder(): Promise<void> {
  const picker = Reflect.get(window, 'showDirectoryPicker') as Picker | undefined;
  if (!picker) return openPicked(pick({ folder: true }));
  const handle = await picker({ mode: 'read' }).catch(() => undefined);
  if (!handle) return;
  const entries = await readPicked(await filesIn(handle));
  const opened = openEntries(entries, { keepsPaths: true, name: handle.name });
  if (await showOpened(opened)) folders.set(useProject.getState().id, { handle, known: entries });
}

const isSame = (a: Uint8Array | undefined, b: Uint8Array | undefined): boolean =>
  a?.length === b?.length && (a?.every((byte, index) => byte === b?.[index]) ?? true);

async function parentOf(
  root: FileSystemDirectoryHandle,
  path: string,
  create: boolean,
): Promise<[FileSystemDirectoryHandle, string]> {
  const parts = path.split('/');
  let folder = root;
  for (const part of parts.slice(0, -1)) folder = await folder.getDirectoryHandle(part, { create });
  return [folder, parts.at(-1) ?? ''];
}

async function onDisk(root: FileSystemDirectoryHandle, path: string): Promise<Uint8Array | undefined> {
  try {
    const [folder, name] = await parentOf(root, path, false);
    return new Uint8Array(await (await (await folder.getFileHandle(name)).getFile()).arrayBuffer());
  } catch {
    return undefined;
  }
}

/** Writes what changed. A project that has no folder is downloaded as a zip instead. */
export async function saveToFolder(): Promise<void> {
  const { id, project } = useProject.getState();
  const linked = folders.get(id);
  if (!linked) return downloadProject();
  const { handle, known } = linked;
  const entries = encodeProject(project);
  const changed = [...new Set([...known.keys(), ...entries.keys()])].filter(
    (path) => !isSame(known.get(path), entries.get(path)),
  );
  const current = await Promise.all(changed.map((path) => onDisk(handle, path)));
  const clashes = changed.filter(
    (path, index) => !isSame(current[index], known.get(path)) && !isSame(current[index], entries.get(path)),
  );
  const description = `Something else has changed ${clashes.join(', ')} since you opened the folder.`;
  if (
    clashes.length &&
    !(await ask({ title: 'Overwrite the changes on disk?', description, confirm: 'Overwrite', isDestructive: true }))
  )
    return;
  for (const [index, path] of changed.entries()) {
    const bytes = entries.get(path);
    const [folder, name] = await parentOf(handle, path, true);
    if (bytes)
      await new Blob([bytes as BlobPart])
        .stream()
        .pipeTo(await (await folder.getFileHandle(name, { create: true })).createWritable());
    else if (current[index]) await folder.removeEntry(name);
  }
  folders.set(id, { handle, known: entries });
  notify(
    changed.length ? `Saved to ${handle.name}: ${changed.slice(0, 5).join(', ')}.` : `${handle.name} is up to date.`,
  );
}
