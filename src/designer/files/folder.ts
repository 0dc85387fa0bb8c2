// A folder that is saved in place, where the browser has the File System Access API.
import { recordOf } from '../../export/output-record';
import { messageOf } from '../../text/wording';
import { fingerprintOf } from '../../zip/crc32';
import { encodeProject, isClutter, limitKeeper } from '../../project/entries';
import { listed } from '../../text/listed';
import { Refusal } from '../../project/project';
import { notify } from '../state/notices';
import { useProject } from '../state/project';
import { ask } from '../ui/ask';
import { downloadProject } from '../file-io/download';
import { linkFolder, linkOf } from './folder-links';
import { openAsProject, openOrImport } from './open';
import { pick, readPicked, type Picked } from '../file-io/pick';

type Picker = (options: { mode: string }) => Promise<FileSystemDirectoryHandle>;

type Permitting = FileSystemDirectoryHandle & { requestPermission?: (options: { mode: string }) => Promise<string> };

/** It counts as it goes, so that a folder far too large is refused without being walked to its end. */
async function filesIn(root: FileSystemDirectoryHandle): Promise<Picked> {
  const count = limitKeeper(root.name);
  const found: [string, File][] = [];
  const folders = [{ prefix: '', folder: root }];
  for (const { prefix, folder } of folders) {
    for await (const [name, handle] of folder.entries()) {
      if (isClutter(name)) continue;
      const file = handle.kind === 'file' ? await (handle as FileSystemFileHandle).getFile() : undefined;
      count(prefix + name, file?.size ?? 0);
      if (file) found.push([prefix + name, file]);
      else folders.push({ prefix: `${prefix}${name}/`, folder: handle as FileSystemDirectoryHandle });
    }
  }
  return found;
}

export async function openFolder(): Promise<void> {
  const picker = Reflect.get(window, 'showDirectoryPicker') as Picker | undefined;
  if (!picker) {
    await openOrImport(await pick({ folder: true }));
    return;
  }
  const handle = await picker({ mode: 'read' }).catch((error: Error) => {
    if (error.name !== 'AbortError') throw error;
  });
  if (!handle) return;
  const entries = await readPicked(await filesIn(handle));
  if (await openAsProject(entries, { keepsPaths: true, name: handle.name }))
    await linkFolder(useProject.getState().id, { handle, known: recordOf(entries) });
}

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

/** Nothing where there is no such file. */
async function fingerprintOnDisk(root: FileSystemDirectoryHandle, path: string): Promise<string | undefined> {
  try {
    const [folder, name] = await parentOf(root, path, false);
    return fingerprintOf(new Uint8Array(await (await (await folder.getFileHandle(name)).getFile()).arrayBuffer()));
  } catch (error) {
    if ((error as Error).name === 'NotFoundError') return undefined;
    throw new Refusal(`${path} cannot be read in ${root.name}, so nothing was saved. ${messageOf(error)}`);
  }
}

/** The browser writes aside and swaps on closing, so a file is never half-written. Without bytes, the file is removed. */
async function write(root: FileSystemDirectoryHandle, path: string, bytes: Uint8Array | undefined): Promise<void> {
  try {
    const [folder, name] = await parentOf(root, path, true);
    if (!bytes) return await folder.removeEntry(name);
    const writable = await (await folder.getFileHandle(name, { create: true })).createWritable();
    await writable.write(bytes as BufferSource);
    await writable.close();
  } catch (error) {
    throw new Refusal(`${path} could not be saved in ${root.name}. Your changes are still here. ${messageOf(error)}`);
  }
}

/** Writes what changed. A project that has no folder is downloaded instead. */
export async function saveToFolder(): Promise<void> {
  const { id, project } = useProject.getState();
  const link = await linkOf(id);
  if (!link) return downloadProject();
  const handle: Permitting = link.handle;
  if (((await handle.requestPermission?.({ mode: 'readwrite' })) ?? 'granted') !== 'granted')
    throw new Refusal(`The browser may not write to ${handle.name}. Allow it when asked, or export the project files.`);
  const entries = encodeProject(project);
  const [known, wanted] = [new Map(link.known), recordOf(entries)];
  // Files to remove come last, so that a failure half-way loses nothing.
  const changed = [...new Set([...wanted.keys(), ...known.keys()])].filter(
    (path) => known.get(path) !== wanted.get(path),
  );
  const onDisk = new Map(
    await Promise.all(changed.map(async (path) => [path, await fingerprintOnDisk(handle, path)] as const)),
  );
  const clashes = changed.filter((path) => ![known.get(path), wanted.get(path)].includes(onDisk.get(path)));
  const description = `Something else has changed ${listed(clashes)} since the folder was opened or saved.`;
  if (
    clashes.length &&
    !(await ask({ title: 'Overwrite the changes on disk?', description, confirm: 'Overwrite', isDestructive: true }))
  )
    return;
  try {
    for (const path of changed) {
      if (onDisk.get(path) !== wanted.get(path)) await write(handle, path, entries.get(path));
      if (wanted.has(path)) known.set(path, wanted.get(path));
      else known.delete(path);
    }
  } finally {
    await linkFolder(id, { handle, known });
  }
  const names = changed.map((path) => (wanted.has(path) ? path : `${path} (removed)`));
  notify(changed.length ? `Saved to ${handle.name}: ${listed(names)}.` : `${handle.name} is up to date.`);
}
