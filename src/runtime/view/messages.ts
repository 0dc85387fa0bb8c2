// What a service tells its visitor: that it is working, what is done, and what went wrong.
import type { Message, Work } from '../../engine/state';
import type { LoadedService } from '../../format/load-page';
import type { ViewContext } from '../drawing/context';
import { button, h, type Child } from '../drawing/dom';

/** Quick work is over before its bar would show, so the page does not jump. */
const SHOW_WORK_AFTER_MS = 400;

function showWorkLater(context: ViewContext, service: LoadedService, work: Work, holder: HTMLElement): () => void {
  const since = Date.now();
  let end: (() => void) | undefined = () => clearTimeout(timer);
  const timer = setTimeout(async () => {
    const bar = await import('./work-bar').catch(() => undefined);
    end &&= bar?.showWork(context, service, work, holder, since);
  }, SHOW_WORK_AFTER_MS);
  return () => {
    end?.();
    end = undefined;
  };
}

function keepOutcomeInView(context: ViewContext, service: LoadedService, holder: HTMLElement): void {
  /** How far the page was scrolled when the visitor started a run. */
  let startedAt: number | undefined;
  context.page.stateOf(service).holds.watch((count) => {
    // What starts by itself leaves the page where it is.
    if (count) return (startedAt ??= navigator.userActivation.isActive ? scrollY : undefined);
    const [from, outcome] = [
      startedAt,
      holder.querySelector('.pp-message:not(.pp-unseen)') ? holder : holder.parentElement?.lastElementChild,
    ];
    const { top = 0, height = 0 } = outcome?.getBoundingClientRect() ?? {};
    if (from !== undefined && height && (top < 0 || top + Math.min(height, 80) > innerHeight))
      import('./outcome')
        .then(({ showOutcome }) => showOutcome(context, service, outcome as Element, from))
        .catch(() => undefined);
    return (startedAt = undefined);
  });
}

export function drawMessages(context: ViewContext, service: LoadedService, isFloating: boolean): HTMLElement {
  const { messages, works } = context.page.stateOf(service);
  // This one is there from the start, or what appears in it would not be read out.
  const notes = h('div', 'notes', { role: 'status' });
  const holder = h('div', 'messages', {}, notes);

  function box(about: readonly Message[], role: string | undefined, ...content: Child[]): HTMLElement {
    const { tone, retry } = about[0] as Message;
    const dismiss = button('close', '×', () => messages.set(messages.value.filter((other) => !about.includes(other))));
    return h(
      'div',
      `message ${tone === 'note' ? 'notice' : tone}${!isFloating && about.every(({ isUnseen }) => isUnseen) ? ' unseen' : ''}`,
      {},
      h('div', '', { role }, ...content),
      retry && button('button plain small retry', context.say('Retry'), ({ detail }) => detail < 2 && retry()),
      isFloating && Object.assign(dismiss, { ariaLabel: context.say('Dismiss') }),
    );
  }

  const boxes = new Map<Message, HTMLElement>();
  function draw(): void {
    for (const [message, old] of boxes) if (!messages.value.includes(message) && boxes.delete(message)) old.remove();
    const successes = messages.value.filter(({ tone }) => tone === 'success');
    notes.querySelector('.pp-success')?.remove();
    if (successes.length)
      notes.prepend(box(successes, undefined, ...successes.map(({ text }) => h('p', '', {}, context.words(text)))));
    for (const message of messages.value.filter((other) => other.tone !== 'success' && !boxes.has(other))) {
      const { tone, headline, text, details = [], signIn, isAlert = tone === 'error' } = message;
      const drawn = box(
        [message],
        isAlert ? 'alert' : undefined,
        headline && h('strong', '', {}, `${context.words(headline)} `),
        context.words(text),
        ...details.map((detail) => h('p', 'detail', {}, context.words(detail))),
      );
      if (signIn) void import('./sign-in').then(({ offerSignIn }) => offerSignIn(context, signIn, drawn));
      if (message.failed)
        import('./earlier-results')
          .then(({ markEarlierResults }) => markEarlierResults(context, service, message))
          .catch(() => undefined);
      boxes.set(message, drawn);
      (isAlert ? holder : notes).append(drawn);
    }
  }
  messages.watch(draw);
  context.page.language.watch(() => {
    for (const old of boxes.values()) old.remove();
    boxes.clear();
    draw();
  });

  const endings = new Map<Work, () => void>();
  works.watch((current) => {
    for (const [work, end] of endings) if (!current.includes(work) && endings.delete(work)) end();
    for (const work of current)
      if (!endings.has(work)) endings.set(work, showWorkLater(context, service, work, holder));
  });
  if (!isFloating) keepOutcomeInView(context, service, holder);
  return holder;
}
