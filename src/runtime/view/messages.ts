// What a service tells its visitor: that it is working, what is done, and what went wrong.
import { h, type Child } from './dom';

/** Quick work is over before the bar would show, so the page does not jump. */
const SHOW_WORK_AFTER_MS = 400;
const SHOW_SECONDS_FROM = 2;

export interface Work {
  /** Says what is taking time; with nothing, that it is over. */
  progress: (text?: string) => void;
  release: () => void;
}

export interface Messages {
  element: HTMLElement;
  announce: (text: string) => void;
  alert: (headline: string, text: string) => void;
  clear: () => void;
  /** Shows that a run is under way, and offers to cancel it. */
  startWork: (cancel: () => void) => Work;
}

export function createMessages(): Messages {
  // This one is there from the start, or what appears in it would not be read out.
  const notes = h('div', 'notes', { role: 'status' });
  const element = h('div', 'messages', {}, notes);

  function message(tone: string, role: string | undefined, ...content: Child[]): HTMLElement {
    const box = h('div', `message ${tone}`, { role }, h('div', '', {}, ...content));
    if (element.closest('.pp-floating'))
      box.append(h('button', 'close', { type: 'button', ariaLabel: 'Dismiss', onclick: () => box.remove() }, '×'));
    return box;
  }

  return {
    element,
    clear() {
      for (const old of element.querySelectorAll('.pp-message')) old.remove();
    },
    announce(text) {
      if (!notes.firstChild) notes.append(message('success', undefined));
      const lines = notes.firstElementChild?.firstElementChild as Element;
      if (![...lines.children].some((line) => line.textContent === text)) lines.append(h('p', '', {}, text));
    },
    alert(headline, text) {
      notes.replaceChildren();
      element.append(message('error', 'alert', headline && h('strong', '', {}, `${headline} `), text));
    },
    startWork(cancel) {
      const since = Date.now();
      const label = h('span', 'note');
      const bar = h(
        'div',
        'working',
        {},
        h('span', 'spinner', { role: 'progressbar', ariaLabel: 'Working' }),
        label,
        h('button', 'button plain', { type: 'button', onclick: cancel }, 'Cancel'),
      );
      let doing: string | undefined;
      const timer = setInterval(() => {
        const seconds = Math.floor((Date.now() - since) / 1000);
        label.textContent = (doing ?? 'Working') + (seconds < SHOW_SECONDS_FROM ? '' : ` (${seconds} s)`);
        if (!bar.parentNode) element.append(bar);
      }, SHOW_WORK_AFTER_MS);
      return {
        progress: (text) => (doing = text),
        release() {
          clearInterval(timer);
          bar.remove();
        },
      };
    },
  };
}
