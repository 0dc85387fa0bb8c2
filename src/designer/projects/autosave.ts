import { create } from 'zustand';
import type { JsonObject } from '../../json/values';
import type { Project } from '../../project/project';
import { downloadProject } from '../file-io/download';
import { notify } from '../state/notices';
import { writePreference } from '../state/preferences';
import { newProjectId, useProject } from '../state/project';
import { isSettled, useSettled } from '../state/settled-page';
import { writeDraft } from './drafts';
import { askToKeepStorage } from './keep-storage';

const SNAPSHOT_EVERY_MS = 120_000;

export const useSaveState = create<{ state: 'saving' | 'saved' | 'failed' }>(() => ({ state: 'saving' }));

/** What the database is known to hold of the open project. */
interface Stored {
  id: string;
  revision: number;
  project?: Project;
  pins?: JsonObject;
  snapshotAt?: number;
}

let stored: Stored = { id: '', revision: 0 };
let saving: Promise<void> | undefined;

/** Call before opening a draft, so that opening it writes nothing. */
export function markStored(draft: Stored): void {
  stored = draft;
}

function isStored(): boolean {
  const { id, project, pins } = useProject.getState();
  return !id || (stored.id === id && stored.project === project && stored.pins === pins);
}

function continueInCopy(): void {
  const { project, pageFile } = useProject.getState();
  const name = `${project.name} (copy)`;
  useProject.setState({ id: newProjectId(), project: { ...project, name }, pageFile });
  notify(`This project was changed in another tab. Both are kept: your work here goes on as "${name}".`, {
    tone: 'error',
  });
}

async function saveUntilStored(): Promise<void> {
  while (!isStored()) {
    const { id, project, pins } = useProject.getState();
    const before = stored.id === id ? stored : (stored = { id, revision: 0 });
    const isDue = Date.now() - (before.snapshotAt ?? 0) > SNAPSHOT_EVERY_MS && before.project?.files !== project.files;
    const earlier = isDue ? before.project?.files : undefined;
    const write = (files: typeof earlier): ReturnType<typeof writeDraft> =>
      writeDraft(id, before.revision, { project, pins }, files);
    // Where there is no room for a snapshot there may still be room for the draft.
    const outcome = await (earlier ? write(earlier).catch(() => write(undefined)) : write(undefined));
    // Only with a first change is there work to lose, and a reason for the browser's question.
    if (before.project && before.project.files !== project.files) void askToKeepStorage();
    if (stored !== before) continue;
    if (outcome === 'conflict') continueInCopy();
    else
      stored = {
        id,
        revision: before.revision + 1,
        project,
        pins,
        snapshotAt: earlier ? Date.now() : before.snapshotAt,
      };
  }
}

function reportFailure(error: unknown): void {
  const cause =
    error instanceof DOMException && error.name === 'QuotaExceededError'
      ? "The browser's storage is full"
      : 'The browser refuses to store anything';
  if (useSaveState.getState().state !== 'failed') {
    notify(`${cause}, so your latest changes are not saved. They are still here: download the project to keep them.`, {
      tone: 'error',
      action: { label: 'Download', run: downloadProject },
    });
  }
  useSaveState.setState({ state: 'failed' });
}

/** Resolves to whether everything is stored. */
export async function saveNow(): Promise<boolean> {
  await (saving ??= saveUntilStored()
    .then(() => useSaveState.setState({ state: isStored() ? 'saved' : 'saving' }), reportFailure)
    .finally(() => (saving = undefined)));
  return isStored() || (useSaveState.getState().state !== 'failed' && saveNow());
}

function warnOfOtherTabs(): void {
  const tabs = new BroadcastChannel('process-page-designer');
  tabs.onmessage = ({ data: [kind, id] }: MessageEvent<[string, string]>) => {
    if (id !== useProject.getState().id) return;
    if (kind === 'opened') tabs.postMessage(['also open', id]);
    notify('This project is open in another tab too. If both change it, each keeps its own copy.');
  };
  useProject.subscribe(({ id }, before) => id !== before.id && tabs.postMessage(['opened', id]));
}

export function startAutosave(): void {
  function follow(): void {
    if (!isStored() && useSaveState.getState().state === 'saved') useSaveState.setState({ state: 'saving' });
    // A large page is written at a pause in typing.
    if (isSettled()) void saveNow();
  }
  useProject.subscribe(({ id, pageFile }, before) => {
    if (id !== before.id || pageFile !== before.pageFile)
      for (const keeper of ['tab', 'browser'] as const) writePreference('open', `${id} ${pageFile ?? ''}`, keeper);
    follow();
  });
  useSettled.subscribe(follow);
  document.addEventListener('visibilitychange', () => void saveNow());
  addEventListener('beforeunload', (event) => {
    if (!isStored()) event.preventDefault();
    void saveNow();
  });
  warnOfOtherTabs();
}
