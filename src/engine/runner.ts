// Top-level runs: one at a time in each service, with their failures told in the page and a way to go on.
import { activityTitle, type LoadedActivity } from '../format/activities';
import type { Item } from '../format/kinds/reading';
import { findService, type LoadedService } from '../format/load-page';
import type { Button } from '../format/types';
import { InvalidInput } from '../format/values/invalid-input';
import { own } from '../json/values';
import { fault, inWords, pageText, phrase, wordingOf } from '../text/wording';
import { drawAttention } from './elements';
import { Declined, failureOf, withoutSecrets } from './failure';
import { newJournal } from './journal';
import { runActivity, type RunOptions } from './run-activity';
import { activityNamed } from './named';
import type { Run, Scope, Session, Task } from './scope';
import { addTo, type Message, type Output } from './state';

interface Job {
  task: Task;
  /** Its messages go to the first, and it waits for its turn in the last. */
  services: [LoadedService, ...LoadedService[]];
  from?: Pick<Run, 'origin' | 'action'>;
  isFromView?: boolean;
  /** Nobody has had time to read the messages of the run before, so they stay. */
  isAutostart?: boolean;
}

function tell(session: Session, service: LoadedService, message: Message): void {
  const { messages } = session.stateOf(service);
  const isNews = message.tone === 'success' || message.tone === 'note';
  if (isNews && messages.value.some(({ text }) => inWords(text) === inWords(message.text))) return;
  messages.set([...messages.value.filter(({ tone }) => isNews || tone !== 'success'), message]);
}

function failureMessage(run: Run, hasProgress: boolean | undefined, error: Error, retry: () => void): Message {
  const { at, details, isFinal } = failureOf(error);
  if (run.signal.aborted)
    return { tone: 'note', text: phrase('Cancelled.'), details, retry: hasProgress ? retry : undefined };
  const isInvalid = error instanceof InvalidInput;
  return {
    tone: 'error',
    headline: at && !isInvalid ? phrase('"{title}" failed.', { title: pageText(activityTitle(at)) }) : undefined,
    text: wordingOf(error),
    details,
    failed: at && !isInvalid ? run : undefined,
    // With nothing done yet, the visitor's own button is the way to go on.
    retry: isFinal || (isInvalid && !hasProgress) ? undefined : retry,
  };
}

const turns = new WeakMap<object, Promise<unknown>>();

/** Runs when its service is free. */
function inTurn<Result>(session: Session, service: LoadedService, start: () => Promise<Result>): Promise<Result> {
  const state = session.stateOf(service);
  const before = turns.get(state);
  const result = before ? before.then(start) : start();
  const turn: Promise<unknown> = result
    .catch(() => undefined)
    .then(() => turns.get(state) === turn && turns.delete(state));
  turns.set(state, turn);
  return result;
}

const isBusy = (session: Session, { services }: Job): boolean =>
  services.some((service) => session.stateOf(service).holds.value);

/** Gives the job's result, or fails as it does. */
function startJob(session: Session, job: Job): Promise<unknown> {
  const { task, services, from } = job;
  const [shownIn] = services;
  const { messages, works } = session.stateOf(shownIn);
  const identity: Run['identity'] = {};
  const runStore = new Map<string, unknown>();
  let [isOver, hasProgress] = [false, false as boolean | undefined];

  let lastFailure: Error | undefined;

  const hold = (by: number): void => {
    for (const { holds } of services.map(session.stateOf)) holds.set(holds.value + by);
  };
  const start = (keepsMessages?: boolean): Promise<unknown> =>
    inTurn(session, services.at(-1) ?? shownIn, () => attempt(keepsMessages));
  function retry(): void {
    if (isBusy(session, job)) return;
    session.host.acted?.({ retry });
    // The failure of the run itself is in the page already.
    start().catch(() => undefined);
  }

  async function attempt(keepsMessages?: boolean): Promise<unknown> {
    // Looking into a batch's result must not take away the offer to retry its failed items.
    const isKept = ({ tone }: Message): boolean => Boolean(job.isFromView) && tone === 'warning' && !identity.leftovers;
    const cancelling = new AbortController();
    const { unfinished } = session;
    let isGuarded = false;
    const run: Run = {
      ...from,
      identity,
      signal: cancelling.signal,
      work: { cancel: () => cancelling.abort(fault('Cancelled.')) },
      tell: (message) => tell(session, shownIn, { ...message, signIn: message.retry && run.signIn }),
      guard() {
        if (!isGuarded) unfinished.set(unfinished.value + 1);
        isGuarded = true;
      },
    };
    // The view notes where the focus is when a service is held, and gives it back when that ends.
    hold(1);
    if (!keepsMessages) messages.set(messages.value.filter(isKept));
    const endWork = addTo(works, run.work);
    let failure: Error | undefined;
    try {
      if (identity.leftovers) await identity.leftovers.resume(run);
      return isOver ? undefined : await task({ session, run, service: shownIn, runStore, step: 0 });
    } catch (thrown) {
      if (!(thrown instanceof Declined)) throw (failure = withoutSecrets(session, thrown));
      // A no to the question of a Retry leaves things as they were, or only starting over would be left.
      if (!run.hasProgress) failure = lastFailure;
      return undefined;
    } finally {
      isOver ||= !failure;
      hasProgress ||= run.hasProgress;
      lastFailure = failure;
      if (identity.leftovers) run.tell({ ...identity.leftovers.message(), retry: failure ? undefined : retry });
      if (run.signal.aborted) messages.set(messages.value.filter(({ tone }) => tone !== 'success'));
      if (failure) run.tell(failureMessage(run, hasProgress, failure, retry));
      if (isGuarded) unfinished.set(unfinished.value - 1);
      endWork();
      hold(-1);
      drawAttention(session, failure);
      if (failure) failureOf(failure).mark?.(job.isAutostart ? () => start(true) : undefined);
    }
  }
  return start(job.isAutostart);
}

function jobFor(
  activities: readonly LoadedActivity[],
  shownIn: LoadedService,
  options: RunOptions = {},
  given: Partial<Scope> = {},
): Job {
  const journals = activities.map(newJournal);
  return {
    services: [shownIn, ...activities.map(({ service }) => service)],
    async task(scope) {
      let { previous } = given;
      for (const [index, activity] of activities.entries()) {
        const at = { ...scope, ...given, previous };
        const outcome = await runActivity(at, activity, { isTopLevel: true, ...options }, journals[index]);
        if (outcome) previous = outcome.value;
      }
      return previous;
    },
  };
}

/** For what the visitor starts. It does nothing while a service of it is busy. */
function offer(session: Session, job: Job): void {
  if (!isBusy(session, job)) startJob(session, job).catch(() => undefined);
}

export function runTopLevel(
  session: Session,
  activity: LoadedActivity,
  { isAutostart, ...options }: RunOptions & Pick<Job, 'isAutostart'>,
  given?: Partial<Scope>,
): Promise<unknown> {
  return startJob(session, { ...jobFor([activity], activity.service, options, given), isAutostart });
}

export function trigger(session: Session, service: LoadedService, button: Button): void {
  const { triggerActivity, triggerSequence = '', activityService } = button;
  const target = findService(session.loaded, activityService) ?? service;
  const names =
    triggerActivity === undefined
      ? (own(target.definition.value.sequences, triggerSequence)?.activities ?? [])
      : [triggerActivity];
  try {
    const activities = names.map((name) => activityNamed(session, target.name, name));
    offer(session, jobFor(activities, service));
  } catch (error) {
    session.stateOf(service).messages.set([{ tone: 'error', text: wordingOf(error) }]);
  }
}

export const runAction = (session: Session, origin: Output, action: LoadedActivity, item: Item): void =>
  offer(session, { ...jobFor([action], origin.service, {}, { item }), from: { origin, action }, isFromView: true });

export const runTask = (session: Session, service: LoadedService, task: Task): void =>
  offer(session, { task, services: [service], isFromView: true });
