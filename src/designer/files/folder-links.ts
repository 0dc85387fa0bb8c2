// Which folder a project is saved in. It is kept in the browser's database, so that it outlasts a reload as the draft does.
import { openDB, type IDBPDatabase } from 'idb';
import { useEffect } from 'react';
import { create } from 'zustand';
import type { OutputRecord } from '../../export/output-record';
import { useProject } from '../state/project';

export interface FolderLink {
  handle: FileSystemDirectoryHandle;
  /** The files as they were when last read or written. */
  known: OutputRecord;
}

/** By project. */
const useLinks = create<Record<string, FolderLink | undefined>>(() => ({}));

let opening: Promise<IDBPDatabase> | undefined;
const database = (): Promise<IDBPDatabase> =>
  (opening ??= openDB('process-page-folders', 1, { upgrade: (db) => void db.createObjectStore('links') }));

/** Where the database cannot be used, a link lasts as long as the tab. */
const ifStorable = <T>(work: (db: IDBPDatabase) => Promise<T>): Promise<T | undefined> =>
  Promise.resolve()
    .then(database)
    .then(work)
    .catch(() => undefined);

export async function linkFolder(id: string, link: FolderLink): Promise<void> {
  useLinks.setState({ [id]: link });
  await ifStorable((db) => db.put('links', link, id));
}

export async function linkOf(id: string): Promise<FolderLink | undefined> {
  const stored =
    useLinks.getState()[id] ?? (await ifStorable((db) => db.get('links', id) as Promise<FolderLink | undefined>));
  if (stored && !useLinks.getState()[id]) useLinks.setState({ [id]: stored });
  return useLinks.getState()[id];
}

/** Of the open project, if it has one. */
export function useFolderName(): string | undefined {
  const id = useProject((state) => state.id);
  useEffect(() => void linkOf(id), [id]);
  return useLinks((links) => links[id]?.handle.name);
}
