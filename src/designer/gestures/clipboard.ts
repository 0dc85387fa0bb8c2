import { copyNodes, isClip } from '../../edits/clipboard';
import { pasteNodes, pasteTarget } from '../../edits/paste';
import { isTyping } from '../commands/is-typing';
import { useDialog } from '../state/dialog';
import { edit } from '../state/edit';
import { useProject } from '../state/project';
import { useSelection } from '../state/selection';
import { confirmRemove } from './confirm-remove';

function copiedSelection(): string | undefined {
  const { page } = useProject.getState();
  return page && copyNodes(page, useSelection.getState().ids);
}

function paste(label: string, text: string): void {
  if (edit(label, (page) => pasteNodes(page, text, pasteTarget(page, useSelection.getState().ids)))) {
    useSelection.setState(({ ids: [id] }) => ({ revealed: id === undefined ? undefined : { id } }));
  }
}

export function duplicateSelection(): void {
  const text = copiedSelection();
  if (text) paste('Duplicate', text);
}

const isAboutNodes = (): boolean => !isTyping(document.activeElement) && !useDialog.getState().dialog;

function onCopy(event: ClipboardEvent): void {
  const text = isAboutNodes() && getSelection()?.isCollapsed !== false ? copiedSelection() : undefined;
  if (!text) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', text);
  if (event.type === 'cut') confirmRemove(useSelection.getState().ids);
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!isAboutNodes() || !isClip(text)) return;
  event.preventDefault();
  paste('Paste', text);
}

/** The browser's own events need no permission, and carry nodes between tabs. */
export function listenToClipboard(signal: AbortSignal): void {
  document.addEventListener('copy', onCopy, { signal });
  document.addEventListener('cut', onCopy, { signal });
  document.addEventListener('paste', onPaste, { signal });
}
