// What a value looks like, wherever it stands. It is worked out from the last run, a pin or the API's description:
// no module is run and no server is asked.
import { activitiesOf, allActivitiesOf, rootOf, type LoadedActivity } from '../../format/activities';
import { Evaluator } from '../../format/evaluate';
import { kindOfElement, kindsReadAs } from '../../format/kinds/elements';
import type { Surroundings } from '../../format/kinds/reading';
import { VIEWS } from '../../format/kinds/views';
import { capabilityOf, findService, type LoadedService } from '../../format/load-page';
import { idOf, nodesOf, serviceId, storeId, storeIdOf, type NodeId, type ProcessNode } from '../../format/nodes';
import { referencesOf } from '../../format/references';
import type { Generate, Parameter, StoreContext } from '../../format/types';
import { entriesIn, partOf } from '../../format/values/data';
import { rowsIn } from '../../format/values/rows';
import { placeAt, type Located } from '../../json/place';
import { parseValuePath } from '../../json/value-path';
import { asList, asText, own, toPointer, valueAt, type JsonObject } from '../../json/values';
import type { ProjectPage } from '../../project/project-page';
import { useProject } from '../state/project';
import { elementSample } from './element-samples';
import { itemSourcesAt, type ItemSource, type Site } from './items';
import { useLastRuns, workOf, type LastRun } from './last-runs';
import { typicalEntry } from './parts';
import { capabilityPinKey, FUNCTION_PIN } from './pin-keys';
import { describedReply, readAs } from './reply-samples';

/** How many activities deep one value is followed into others. */
const MAX_DEPTH = 12;
const MAX_LOOP_ITEMS = 50;

/** What is known of a page besides its files, by node id. */
export interface Known {
  pins: JsonObject;
  runs: ReadonlyMap<NodeId, LastRun>;
  /** What the author has entered in the preview. */
  entered?: ReadonlyMap<string, unknown>;
}

/** `undefined` as a value means that there is no example. */
export type Outcome = { value: unknown; error?: undefined } | { value?: undefined; error: string };

export interface Stages {
  source: Outcome;
  /** After `path`. */
  part: Outcome;
  steps: Outcome[];
  final: Outcome;
}

async function attempt(work: () => unknown): Promise<Outcome> {
  try {
    return { value: await work() };
  } catch (error) {
    // The page has not been checked, so more can go wrong than a step that cannot work.
    return {
      error: error instanceof Error && !(error instanceof TypeError) ? error.message : 'This is not complete yet.',
    };
  }
}

const pagingOf = ({ service, value }: LoadedActivity): { items?: string } | undefined =>
  capabilityOf(service, value.bridgeCapability)?.paging;

export class Samples {
  constructor(
    private readonly page: ProjectPage,
    private readonly known: Known = { pins: useProject.getState().pins, runs: useLastRuns.getState().byNode },
    /** The activities and parameters that are being worked out, so that a circle ends. */
    private readonly above: readonly unknown[] = [],
  ) {}

  /** What an element, a stored value or an activity gives. */
  async ofNode(node: ProcessNode): Promise<unknown> {
    const { page, known } = this;
    if (node.kind === 'activity') return this.resultOf(node.activity);
    if (node.kind === 'store') return this.stored(node.id);
    if (node.kind !== 'element') return undefined;
    return elementSample(node, { page, entered: known.entered?.get(node.id), pin: own(known.pins, node.id) });
  }

  /** The server's own reply to a call, before paging or a function changes it. */
  replyTo(service: LoadedService, call: Generate, first?: LoadedActivity): unknown {
    const { bridgeCapability } = call;
    const name = call.moduleFunction ?? capabilityOf(service, bridgeCapability)?.functionName;
    const standIn = own(this.known.pins, FUNCTION_PIN + name);
    if (standIn) return valueAt(standIn, ['json']) ?? valueAt(standIn, ['text']);
    const users = allActivitiesOf(service).filter(
      ({ value }) => bridgeCapability !== undefined && value.bridgeCapability === bridgeCapability,
    );
    for (const activity of first ? [first, ...users] : users) {
      const pin = own(this.known.pins, idOf(this.page, activity));
      const reply =
        this.lastRun(activity)?.replies.at(activity.value.allPages ? 0 : -1) ??
        valueAt(pin, ['json']) ??
        valueAt(pin, ['text']);
      if (reply !== undefined) return reply;
    }
    const pin = own(this.known.pins, capabilityPinKey(service, bridgeCapability ?? ''));
    return valueAt(pin, ['json']) ?? valueAt(pin, ['text']) ?? describedReply(this.page, service, call);
  }

  /** That reply as its capability reads it. */
  valueFrom(service: LoadedService, call: Generate, first?: LoadedActivity): Promise<unknown> {
    const { replyAs } = capabilityOf(service, call.bridgeCapability) ?? {};
    return readAs(replyAs, this.replyTo(service, call, first));
  }

  /** The whole result: of a loop, that is a list. */
  async resultOf(activity: LoadedActivity): Promise<unknown> {
    const { forEach, keepGoing } = activity.value;
    if (!forEach) return this.resultOfOnce(activity);
    const last = this.lastRun(activity)?.result;
    if (!keepGoing && Array.isArray(last) && last.length) return last;
    const listed = entriesIn(await this.valueIn(activity, 'forEach')).slice(0, MAX_LOOP_ITEMS);
    const items = listed.length ? listed : [null];
    const result = (await this.resultOfOnce(activity)) ?? null;
    if (!keepGoing) return items.map(() => result);
    // One of each, so that both can be picked.
    return [
      { item: items[0], result },
      { item: items.at(-1), error: 'Nothing was found.' },
    ];
  }

  /** The rows of an activity's view. */
  async rowsOf(activity: LoadedActivity): Promise<unknown[]> {
    const view = activity.value.ui?.resultView;
    const looksForList = own(VIEWS, String(view?.type))?.rows === 'list';
    return rowsIn(await this.shownBy(activity), asList(view?.columns).filter(Boolean), looksForList);
  }

  /** One example of what `item` is. */
  async itemFrom(source: ItemSource, node: ProcessNode): Promise<unknown> {
    if (source.kind === 'entry') return typicalEntry(await this.inputOfStep(node, source.step.within, source.step));
    const { kind, activity } = source;
    if (kind === 'result') return this.resultOfOnce(activity);
    if (kind === 'shown') return this.shownBy(activity);
    return typicalEntry(kind === 'row' ? await this.rowsOf(activity) : await this.valueIn(activity, 'forEach'));
  }

  /** What goes into one of a parameter's steps. */
  async inputOfStep(
    node: ProcessNode,
    parameter: Located<unknown> | undefined,
    step: Located<unknown>,
  ): Promise<unknown> {
    const whole = parameter?.value as Parameter | undefined;
    const transform = asList(whole?.transform).slice(0, Number(step.path.at(-1)));
    return parameter && this.ofParameter({ node, place: parameter }, { ...whole, transform, type: undefined });
  }

  /** Nothing where the parameter fails. */
  async ofParameter(site: Site, parameter: Parameter): Promise<unknown> {
    return (await attempt(async () => (await this.readerAt(site)).value(parameter))).value;
  }

  /** A parameter's value from its source to its last step. What follows a failure has no example. */
  async stagesOf(site: Site, parameter: Parameter): Promise<Stages> {
    const reader = await this.readerAt(site);
    const { path, transform, type, ...bare } = parameter;
    const source = await attempt(() => reader.value(bare));
    const next = (before: Outcome, work: (value: unknown) => unknown): Promise<Outcome> =>
      attempt(() => (before.value === undefined ? undefined : work(before.value)));
    const part = await next(source, (value) => partOf(value, path) ?? null);
    const steps: Outcome[] = [];
    for (const step of asList(transform))
      steps.push(await next(steps.at(-1) ?? part, (value) => reader.step(value, step)));
    const failed = [source, part, ...steps].find(({ error }) => error !== undefined);
    const last = steps.at(-1) ?? part;
    const final = failed ?? (type ? await next(last, () => reader.value(parameter)) : last);
    return { source, part, steps, final };
  }

  private async readerAt(site: Site): Promise<Evaluator> {
    let reader = new Evaluator(this.surroundingsOf(site.node));
    // Only the nearest two can be named.
    for (const source of itemSourcesAt(this.page, site).slice(0, 2).reverse())
      reader = reader.withItem((await attempt(() => this.itemFrom(source, site.node))).value);
    return reader;
  }

  /** The evaluator awaits what a source gives, so each is worked out only when it is read. */
  private surroundingsOf(node: ProcessNode): Surroundings {
    const { service } = node;
    const activity = node.kind === 'activity' ? node.activity : undefined;
    const parent = (): unknown => activity?.parent && this.resultOfOnce(activity.parent);
    const previous = (): unknown => activity?.previous && this.resultOf(activity.previous);
    return {
      get parent() {
        return parent();
      },
      get previous() {
        return previous();
      },
      query: () => 'sample',
      stored: (context = 'service', key) => {
        const [name = '', ...path] = parseValuePath(key);
        const stored = this.stored(storeId(context as StoreContext, service.name, String(name)), activity);
        return stored?.then((value) => valueAt(value, path));
      },
      element: (name, as) => {
        const kind = kindOfElement(service.definition.value.ui, name, kindsReadAs(as));
        const element = kind && nodesOf(this.page).get(serviceId(service) + toPointer(['ui', kind, name]));
        return element && this.ofNode(element);
      },
      generate: (call) => this.valueFrom(service, call),
    };
  }

  private stored(id: NodeId, reader?: LoadedActivity): Promise<unknown> | undefined {
    const writers = referencesOf(this.page).flatMap((reference) =>
      reference.role === 'stores' && storeIdOf(reference) === id ? (reference.activity ?? []) : [],
    );
    // One name may be stored by several runs, and the one that the reader is part of counts.
    const writer =
      writers.find((other) => reader && other !== reader && rootOf(other) === rootOf(reader)) ?? writers[0];
    return writer && this.resultOf(writer);
  }

  private lastRun(activity: LoadedActivity): LastRun | undefined {
    const id = idOf(this.page, activity);
    const run = this.known.runs.get(id);
    return run && run.pin === own(this.known.pins, id) && run.work === workOf(activity) ? run : undefined;
  }

  private within(part: unknown): Samples | undefined {
    const { page, known, above } = this;
    const isTooDeep = above.includes(part) || above.length > MAX_DEPTH;
    return isTooDeep ? undefined : new Samples(page, known, [...above, part]);
  }

  private async valueIn(activity: LoadedActivity, key: 'forEach' | 'value'): Promise<unknown> {
    const node = nodesOf(this.page).get(idOf(this.page, activity));
    const place = placeAt(activity, key);
    return node && this.within(activity.value[key])?.ofParameter({ node, place }, activity.value[key] ?? {});
  }

  private async resultOfOnce(activity: LoadedActivity): Promise<unknown> {
    const { service, value: definition } = activity;
    const { value, forEach, keepGoing, allPages, serviceName, activityName, debug } = definition;
    if (debug?.execute === false) return debug.resultData;
    if (value) return this.valueIn(activity, 'value');
    const last = this.lastRun(activity)?.result;
    const once = forEach ? valueAt(typicalEntry(last), keepGoing ? ['result'] : []) : last;
    if (once != null) return once;
    const other = activityName === undefined ? undefined : findService(this.page, serviceName);
    const target = other && activitiesOf(other).get(activityName ?? '');
    if (target) return this.within(activity)?.resultOf(target);
    const reply = await this.valueFrom(service, definition, activity);
    return allPages ? partOf(reply, asText(pagingOf(activity)?.items)) : reply;
  }

  private async shownBy(activity: LoadedActivity): Promise<unknown> {
    const { ui, allPages, forEach } = activity.value;
    const isOnePage = own(VIEWS, String(ui?.resultView?.type))?.rows === 'list' && !allPages && !forEach;
    const path = asText(ui?.resultView?.path) || (isOnePage ? asText(pagingOf(activity)?.items) : undefined);
    const result = await this.resultOf(activity);
    const { value } = await attempt(() => partOf(result, path));
    return allPages ? (value ?? result) : value;
  }
}
