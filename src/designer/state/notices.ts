import { create } from 'zustand';
import { LOST_FILE, reportLostFile } from '../../frame/lost-files';
import { messageOf } from '../../text/wording';

export interface Notice {
  id: number;
  message: string;
  tone: 'info' | 'error';
  action?: { label: string; run: () => void };
  /** It stays for as long as this holds, and not for a time. Asked whenever the project changes. */
  holds?: () => boolean;
  /** It also shows inside a dialog, which covers the others. */
  isUrgent?: boolean;
}

const SHOWN_AT_ONCE = 3;
let nextId = 0;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

function show(added: Omit<Notice, 'id'>): void {
  const stays = ({ message, isUrgent }: Notice): boolean => message !== added.message && !(isUrgent && added.isUrgent);
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(stays), { ...added, id: nextId++ }].slice(-SHOWN_AT_ONCE),
  }));
}

/** Tells the author something without stopping them. */
export function notify(
  message: string,
  { tone = 'info', action, holds }: Partial<Pick<Notice, 'tone' | 'action' | 'holds'>> = {},
): void {
  // Whatever failed for want of a file, the remedy is the same, and has a notice of its own.
  if (message.includes(LOST_FILE)) reportLostFile();
  else show({ message, tone, action, holds });
}

/** There is one such notice at a time. */
export function notifyUrgently(message: string, action: Notice['action']): void {
  show({ message, tone: 'error', action, isUrgent: true });
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** Starts work that may fail, and says so if it does. */
export function attempt(work: () => unknown): void {
  (async () => await work())().catch((error: unknown) => notify(messageOf(error), { tone: 'error' }));
}
