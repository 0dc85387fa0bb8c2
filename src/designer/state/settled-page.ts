import { create } from 'zustand';
import type { ProjectPage } from '../../project/project-page';
import { useProject } from './project';

/** Above this much text, redrawing after every letter would be felt. */
const LARGE_PAGE_CHARACTERS = 25_000;
const TYPING_PAUSE_MS = 700;

/** The open page, except that a large one follows typing only at a pause. For views that redo work on the whole page. */
export const useSettled = create<{ page: ProjectPage | undefined; projectId: string }>(() => ({
  page: useProject.getState().page,
  projectId: useProject.getState().id,
}));

export const useSettledPage = (): ProjectPage | undefined => useSettled((state) => state.page);

/** False while a large page is being typed in. */
export const isSettled = (): boolean => useSettled.getState().page === useProject.getState().page;

export function startSettling(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  useProject.subscribe(({ id, page, past }, before) => {
    if (page === before.page && id === before.id) return;
    clearTimeout(timer);
    const settle = (): void => useSettled.setState({ page, projectId: id });
    const isTyping = past !== before.past && past.at(-1)?.merge !== undefined;
    const size = page?.files.get(page.process?.file ?? '')?.length ?? 0;
    if (isTyping && size > LARGE_PAGE_CHARACTERS) timer = setTimeout(settle, TYPING_PAUSE_MS);
    else settle();
  });
}
