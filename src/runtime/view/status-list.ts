import { activitiesOf, activityTitle, withDescendants, type LoadedActivity } from '../../model/activities';
import type { LoadedService } from '../../model/load-page';
import type { RunState } from '../host';
import { h } from './dom';

export interface StatusLists {
  /** None where the service has nothing to list. */
  listFor: (service: LoadedService) => HTMLElement | undefined;
  startStatus: (activity: LoadedActivity) => void;
  setStatus: (activity: LoadedActivity, state: RunState | 'pending', progress?: string) => void;
}

const SLOW_AFTER_S = 2;

export function createStatusLists(): StatusLists {
  const items = new Map<
    LoadedActivity,
    { line: HTMLElement; text: HTMLElement; since: number; timer?: ReturnType<typeof setInterval> }
  >();

  function itemsFor(activity: LoadedActivity): HTMLElement[] {
    const children = activity.children.flatMap(itemsFor);
    if (activity.value.ui?.includeInStatus === false) return children;
    const text = h('span', 'state');
    const line = h('div', 'step', {}, h('span', '', {}, activityTitle(activity)), ' ', text);
    items.set(activity, { line, text, since: 0 });
    setStatus(activity, 'pending');
    return [h('li', '', {}, line, children.length > 0 && h('ul', '', {}, ...children))];
  }

  function setStatus(activity: LoadedActivity, state: RunState | 'pending', progress?: string): void {
    if (state === 'skipped') for (const child of activity.children) setStatus(child, state);
    const item = items.get(activity);
    if (!item) return;
    if (item.line.dataset.state !== state) item.since = Date.now();
    item.line.dataset.state = state;
    const write = (): void => {
      const seconds = Math.round((Date.now() - item.since) / 1000);
      item.text.textContent = (progress ?? state) + (seconds >= SLOW_AFTER_S ? `, ${seconds} s` : '');
    };
    write();
    clearInterval(item.timer);
    if (state === 'running') item.timer = setInterval(write, 1000);
  }

  return {
    setStatus,
    startStatus(activity) {
      for (const inner of withDescendants(activity)) setStatus(inner, inner === activity ? 'running' : 'pending');
    },
    listFor(service) {
      const entries = [...activitiesOf(service).values()].flatMap(itemsFor);
      return entries.length ? h('ul', 'status', { ariaLabel: 'Progress' }, ...entries) : undefined;
    },
  };
}
