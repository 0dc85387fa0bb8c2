import { create } from 'zustand';

export interface Notice {
  id: number;
  message: string;
  tone: 'info' | 'error';
  action?: { label: string; run: () => void };
}

const SHOWN_AT_ONCE = 3;
let nextId = 0;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

/** Tells the author something without stopping them. */
export function notify(
  message: string,
  { tone = 'info', action }: Partial<Pick<Notice, 'tone' | 'action'>> = {},
): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.message !== message), { id: nextId++, message, tone, action }].slice(
      -SHOWN_AT_ONCE,
    ),
  }));
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** Starts work that may fail, and says so if it does. */
export function attempt(work: () => unknown): void {
  (async () => await work())().catch((error: unknown) =>
    notify(error instanceof Error ? error.message : String(error), { tone: 'error' }),
  );
}
