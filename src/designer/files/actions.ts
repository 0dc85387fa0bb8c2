// Opening and exporting are a tenth of the designer's code, so each is loaded when it is first asked for.
import { useDialog } from '../state/dialog';
import { loadParsers } from '../state/lazy-parsers';
import { attempt } from '../state/notices';
import { dropped, type Picked } from './pick';

export const OPEN_INPUT_ID = 'open-files';

export const ready = async <Code>(loading: Promise<Code>): Promise<Code> =>
  (await Promise.all([loading, loadParsers()]))[0];

export const chooseFilesToOpen = (): void => document.getElementById(OPEN_INPUT_ID)?.click();

export function openPicked(picked: Picked | Promise<Picked>): void {
  attempt(async () => {
    const [{ take }, files] = await Promise.all([ready(import('./open')), picked]);
    return take(files);
  });
}

export const openFolder = (): void => attempt(async () => (await ready(import('./folder'))).openFolder());
export const saveToFolder = (): void => attempt(async () => (await import('./folder')).saveToFolder());
export const addMissing = (path: string): void =>
  attempt(async () => (await ready(import('./add-files'))).addMissing(path));

export const exporting = (name: keyof typeof import('../export/exports')) => (): void =>
  attempt(async () => (await ready(import('../export/exports')))[name]());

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
    if (!useDialog.getState().dialog) openPicked(dropped(dataTransfer));
  });
}
