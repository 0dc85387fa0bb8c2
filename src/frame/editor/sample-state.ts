// Gives a page that has not run its texts, options and results. They are read in a second session, whose fields and
// stores hold samples, so that those of the page that is drawn stay as a visitor finds them.
import { allElements } from '../../engine/elements';
import { showResult } from '../../engine/outputs';
import { readerOf } from '../../engine/reading';
import { storeOf, type Follower, type Scope, type Session } from '../../engine/scope';
import { createSession } from '../../engine/session';
import type { ElementState, Output, ShownResult } from '../../engine/state';
import { allActivitiesOf, type LoadedActivity } from '../../format/activities';
import { VIEWS } from '../../format/kinds/views';
import { capabilityOf, type LoadedService } from '../../format/load-page';
import { idOf, nodesOf, serviceId, type NodeId } from '../../format/nodes';
import type { Column, Paging, ResultView, Select, TextElement } from '../../format/types';
import { entriesIn, partOf, textOf } from '../../format/values/data';
import { formatValuePath } from '../../json/value-path';
import { asList, isObject, own, toPointer } from '../../json/values';
import { replyKey, type Sketch } from '../../sandbox/editor-protocol';
import { numberOf } from '../../text/numbers';
import { inWords, messageOf } from '../../text/wording';

const ROWS_SHOWN = 4;
const NO_SAMPLE = 'There is no sample of this result yet. Run it once in the preview, or pin one.';

export const nodeIdOf = ({ service, kind, name }: ElementState): NodeId =>
  serviceId(service) + toPointer(['ui', kind, name]);

async function sampledScopes(drawn: Session, { samples, replies }: Sketch): Promise<(service: LoadedService) => Scope> {
  const { host, loaded, sources, modules, urlsOf } = drawn;
  const session = await createSession(host, { loaded, sources, modules, urlsOf }, undefined);
  session.generate = async ({ service }, call) => replies.get(replyKey(service.name, call.bridgeCapability)) ?? null;
  for (const element of allElements(session)) {
    element.isShown.set(true);
    if (element.kind === 'inputFields') element.entered.set(textOf(samples.get(nodeIdOf(element))));
  }
  const runStore = new Map<string, unknown>();
  for (const node of nodesOf(loaded).values()) {
    if (node.kind !== 'store') continue;
    const store =
      node.context === 'activity' ? runStore : storeOf(session, node.context === 'service' ? node.service : undefined);
    store.set(node.name, samples.get(node.id));
  }
  const run = {
    identity: {},
    signal: new AbortController().signal,
    work: { cancel() {} },
    leftovers: new Map(),
    tell() {},
    guard() {},
  };
  // A follower takes fields as they stand, and complains of none.
  const follower = { follow: (look) => look(), calls() {} } as Omit<Follower, 'element'> as Follower;
  return (service) => ({ session, run, service, runStore, step: 0, follower });
}

async function fillElement(element: ElementState, scope: Scope): Promise<void> {
  const { text, optionsFrom } = element.definition as Partial<TextElement> & Select;
  if (text !== undefined) element.text.set((await readerOf(scope, true).wording(text)) || '…');
  if (!optionsFrom || element.kind !== 'selects') return;
  const options = entriesIn(await readerOf(scope).part(optionsFrom.list))
    .slice(0, ROWS_SHOWN)
    .map((entry, key) => ({ label: textOf(partOf(entry, optionsFrom.label)), key: `sample ${key}`, value: key }));
  element.options.set([...element.options.value, ...options]);
}

/** Where its result is one page of a list. */
function pagingOf({ service, value: { bridgeCapability, allPages, forEach } }: LoadedActivity): Paging | undefined {
  return forEach || allPages ? undefined : capabilityOf(service, bridgeCapability)?.paging;
}

async function show(
  scope: Scope,
  activity: LoadedActivity,
  view: ResultView,
  value: unknown,
  step: number,
): Promise<void> {
  const paging = pagingOf(activity);
  const items = entriesIn(Array.isArray(value) ? value : partOf(value, paging?.items));
  const page = paging && {
    value,
    items,
    before: 0,
    total: paging.total ? numberOf(partOf(value, paging.total)) : undefined,
  };
  const alone = { ...activity, value: { ...activity.value, ui: { resultView: view } } };
  await showResult(scope, alone, { value, page, isAllPages: Boolean(activity.value.allPages) }, step);
}

/** An activity that a row's button runs has that row as its item, and so have those under it. */
function rowSamples(
  activities: readonly LoadedActivity[],
  sampleOf: (activity: LoadedActivity) => unknown,
): (activity: LoadedActivity) => Scope['item'] {
  const rows = new Map<string, Scope['item']>();
  const keyOf = (service: string, activity: string): string => toPointer([service, activity]);
  for (const owner of activities) {
    const { path, actions } = owner.value.ui?.resultView ?? {};
    for (const action of asList(actions).filter(isObject)) {
      const [value] = entriesIn(partOf(sampleOf(owner), path || pagingOf(owner)?.items));
      rows.set(keyOf(action.activityService ?? owner.service.name, action.triggerActivity), {
        value,
        outer: undefined,
      });
    }
  }
  const rowFor = ({ service, name, parent }: LoadedActivity): Scope['item'] =>
    rows.get(keyOf(service.name, name)) ?? (parent && rowFor(parent));
  return rowFor;
}

/** A few rows; where the sample has none, two empty ones, so that the columns can be seen. */
function trim(result: ShownResult): void {
  const { table, value } = result;
  if (value == null || table?.value.rows.length === 0) result.empty = NO_SAMPLE;
  if (!table) return;
  const { rows, columns } = table.value;
  if (rows.length || !columns.length) return table.set({ ...table.value, rows: rows.slice(0, ROWS_SHOWN) });
  result.value = [];
  const blank = columns.map(({ label }) => ({ label, valueIn: () => '…' }));
  table.set({ columns: blank, rows: result.view.type === 'details' ? [{ item: {} }] : [{ item: {} }, { item: {} }] });
}

export async function fillWithSamples(
  session: Session,
  sketch: Sketch,
): Promise<{ outputs: Output[]; fromData: Map<Output, Column[]> }> {
  const { loaded } = session;
  const scopeOf = await sampledScopes(session, sketch);
  for (const element of allElements(session)) {
    element.isHidden = false;
    element.isShown.set(true);
    await fillElement(element, scopeOf(element.service)).catch(() => element.text.set('…'));
  }

  const sampleOf = (activity: LoadedActivity | undefined): unknown =>
    activity && sketch.samples.get(idOf(loaded, activity));
  const outputs: Output[] = [];
  const fromData = new Map<Output, Column[]>();
  const activities = loaded.services.flatMap(allActivitiesOf);
  const rowFor = rowSamples(activities, sampleOf);
  for (const [step, activity] of activities.entries()) {
    const view = activity.value.ui?.resultView;
    if (!view || !own(VIEWS, view.type)) continue;
    const scope = {
      ...scopeOf(activity.service),
      parent: sampleOf(activity.parent),
      previous: sampleOf(activity.previous),
      item: rowFor(activity),
    };
    scope.session.outputs.set([]);
    await show(scope, activity, view, sampleOf(activity) ?? null, step).catch((error: unknown) =>
      show(scope, activity, { type: 'message' }, `This cannot be shown from the sample. ${messageOf(error)}`, step),
    );
    const [output] = scope.session.outputs.value;
    if (!output?.result) continue;
    trim(output.result);
    outputs.push(output);
    const columns = asList(view.columns).length ? [] : (output.result.table?.value.columns ?? []);
    fromData.set(
      output,
      columns.map(({ label, path = [] }) => ({ label: inWords(label), path: formatValuePath(path) })),
    );
  }
  return { outputs, fromData };
}
