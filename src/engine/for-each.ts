// Runs an activity with its steps for each item of a list.
import type { Activity, Parameter } from '../format/types';
import { textOf } from '../format/values/data';
import { isObject } from '../json/values';
import { takeBreak } from '../json/take-break';
import { fault, inWords, phrase, wordingOf, type Wording } from '../text/wording';
import { Declined, failureOf, masked, stopsTheRun, withoutSecrets } from './failure';
import type { Journal, Pass } from './journal';
import { readerOf } from './reading';
import type { Scope } from './scope';

export { noteLeftovers } from './leftovers';

const MAX_NAME_LENGTH = 80;
const MAX_REASONS = 5;

function nameOf(item: unknown): string {
  const text = textOf(isObject(item) && !(item instanceof Blob) ? Object.values(item) : item);
  return text.length > MAX_NAME_LENGTH ? `${text.slice(0, MAX_NAME_LENGTH)}…` : text;
}

async function listOf(scope: Scope, forEach: Parameter): Promise<unknown[]> {
  const items = await readerOf(scope).value(forEach, 'forEach');
  if (Array.isArray(items)) return items as unknown[];
  throw fault(
    items == null
      ? '"For each" needs a list, but was given nothing.'
      : '"For each" needs a list, but was given a single value.',
  );
}

/** Gives the results in the items' order. Items that an earlier try finished are not run again. */
export async function forEachItem(
  scope: Scope,
  { forEach = {}, atOnce, keepGoing, ui }: Activity,
  journal: Journal,
  runPass: (scope: Scope, pass: Pass) => Promise<unknown>,
): Promise<unknown[]> {
  const items = (journal.items ??= await listOf(scope, forEach));
  const { passes } = journal;
  const { session, run } = scope;
  const { host } = session;
  const { work, signal } = run;
  const open = [...items.keys()].filter((index) => !passes[index]?.isDone);
  const progress = { done: items.length - open.length, count: items.length };
  const stoppers: [index: number, error: Error][] = [];

  async function runItem(index: number): Promise<void> {
    const pass = (passes[index] ??= {
      stored: [...(scope.stored ?? [])],
      runStore: atOnce ? new Map(scope.runStore) : undefined,
    });
    if (pass.error) for (const storeAgain of pass.stored ?? []) storeAgain();
    const item = { value: items[index], outer: scope.item };
    const step = ++session.steps;
    host.trace?.({ type: 'item', step, parentStep: scope.step, index, count: items.length, value: item.value });
    try {
      signal.throwIfAborted();
      await runPass({ ...scope, step, item, stored: pass.stored, runStore: pass.runStore ?? scope.runStore }, pass);
      // Only the result is needed from here on, and there may be very many.
      passes[index] = { isDone: true, own: pass.own && { value: pass.own.value } };
      host.trace?.({ type: 'end', step, state: pass.own ? 'done' : 'skipped', result: pass.own?.value });
    } catch (thrown) {
      const { message, stack } = (pass.error = withoutSecrets(session, thrown));
      const isCalledOff = signal.aborted || thrown instanceof Declined;
      host.trace?.({ type: 'end', step, state: isCalledOff ? 'skipped' : 'failed', error: message, stack });
      if (!keepGoing || stopsTheRun(scope, thrown)) stoppers.push([index, pass.error]);
    }
    progress.done++;
  }

  let next = 0;
  async function takeItems(): Promise<void> {
    while (next < open.length && !stoppers.length) {
      await runItem(open[next++] as number);
      await takeBreak();
    }
  }

  run.guard();
  work.items ??= progress;
  // Items that are under way when one fails are waited for, so that Retry knows how they ended.
  await Promise.all(Array.from({ length: host.isSerial ? 1 : (atOnce ?? 1) }, takeItems));
  if (work.items === progress) work.items = undefined;

  const [index, error] = stoppers.sort(([a], [b]) => a - b)[0] ?? [];
  if (error && index !== undefined) {
    const values = { number: index + 1, count: items.length, item: masked(session, nameOf(items[index])) };
    failureOf(error).details.unshift(phrase('It stopped at item {number} of {count}: {item}', values));
    throw error;
  }
  const reasons: Wording[] = (journal.reasons = []);
  return items.flatMap((item, at) => {
    const { own, error: failure } = passes[at] as Pass;
    if (!keepGoing) return own ? [own.value] : [];
    if (!failure) return { item, result: own?.value ?? null };
    if (!ui?.resultView && reasons.length < MAX_REASONS)
      reasons.push({ key: '{item}: {why}', values: { item: masked(session, nameOf(item)), why: wordingOf(failure) } });
    const said = [wordingOf(failure), ...failureOf(failure).details];
    return { item, error: said.map((wording) => inWords(wording, session.language.value)).join(' ') };
  });
}
