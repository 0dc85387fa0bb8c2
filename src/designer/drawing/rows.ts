// The ports of a card: what its call wants, and every parameter, at any depth, that has a wire or is open for one.
import { descriptionOf, type Wanted } from '../../calls/execution';
import type { LoadedService } from '../../format/load-page';
import { nodesOf, type ActivityNode, type ElementNode, type NodeId, type ProcessNode } from '../../format/nodes';
import { lookUpParameter } from '../../format/parameter-lookup';
import { OPTIONS_PORT, portAt, type InPort } from '../../format/ports';
import { filledSlotsOf, type FilledSlot } from '../../format/references';
import { enclosing, isParameter, type Filled } from '../../format/slots-in';
import type { Parameter, Value } from '../../format/types';
import { ownerOf, wiresOf } from '../../format/wires';
import { addToGroup, groupBy } from '../../json/groups';
import { memoize } from '../../json/memoize';
import { asList, asText, isObject, keysOf, own, valueAt, type JsonPath } from '../../json/values';
import { memoizeWork, type Work } from '../../json/work';
import { securitySchemesOf } from '../../openapi/description';
import type { ProjectPage } from '../../project/project-page';
import { executionIn, projectSources } from '../../project/project-sources';
import { holesIn } from '../../text/holes';
import { conditionSentence, valueSummary } from '../kinds/summaries';
import type { Card, Row } from './card';
import { executionText } from './execution-text';
import { slotLabel } from './slot-labels';

/** Up to this many optional parameters are all shown. Of more, the first few are. */
const SHORT_LIST = 4;
const FIRST_FEW = 2;

const ORIGINS = { own: '', page: ' (page)', service: ' (service)', element: ' (by name)' };
const NEEDS_VALUE = { text: 'needs a value', state: 'missing' } as const;

/** These are ports with or without a wire. */
const ALWAYS_PORTS = /^((generate\.)?parameters|requestBody|values)\.\*$|^(forEach|optionsFrom\.list)$/;

/** What stands directly in a filled slot, in an activity, in an element's settings, or in the service itself. */
const slotsByHolder = memoize((service: LoadedService): ReadonlyMap<unknown, FilledSlot[]> =>
  groupBy(filledSlotsOf(service), ({ within, activity, element }) => within ?? activity ?? element?.value ?? service),
);

export const wiredPorts = memoizeWork(function* (page: ProjectPage): Work<ReadonlyMap<NodeId, InPort[]>> {
  const ports = new Map<NodeId, InPort[]>();
  for (const { to, toPort } of wiresOf(page)) yield addToGroup(ports, to, toPort);
  return ports;
});

/** Makes the rows of one node, and counts those that it leaves out. */
class Rows {
  /** Optional parameters without a source that a short card leaves out. */
  tucked = 0;

  constructor(
    private readonly page: ProjectPage,
    private readonly node: ProcessNode,
    private readonly showsAll: boolean,
  ) {}

  slotsIn(holder: unknown, at?: string): FilledSlot[] {
    const slots = slotsByHolder(this.node.service).get(holder) ?? [];
    return at === undefined ? slots : slots.filter(({ slot }) => slot.at === at);
  }

  of(filled: FilledSlot, depth = 0): Row[] {
    const { slot, within } = filled;
    const { service, id } = this.node;
    const path = filled.path.slice(ownerOf(filled)?.path.length);
    const port = portAt(path);
    const isOwnValue = !within && (slot.at === 'value' || slot.at === 'text');
    if (!isParameter(filled) && !isOwnValue) return this.slotsIn(filled).flatMap((inner) => this.of(inner, depth));
    const nested = isParameter(filled) ? this.within(filled, path, depth + 1) : [];
    const isTested = slot.at === 'value' && within?.slot.holds === 'condition';
    const decides = isTested && /^(when|showWhen)$/.test(enclosing(filled).at(-1)?.slot.at ?? '');
    const isPort = isOwnValue || decides || ALWAYS_PORTS.test(slot.at) || wiredPorts(this.page).get(id)?.includes(port);
    if (!isPort && !nested.length) return [];
    const text = isTested ? conditionSentence(service, within.value) : this.summary(filled.value);
    return [{ port, label: slotLabel(filled), text, state: 'set', depth }, ...nested];
  }

  /** A call's parameters in the order that it wants them, then any others that it is given. */
  ofCall(wants: readonly Wanted[], given: readonly FilledSlot[], at: JsonPath, depth: number): Row[] {
    const optional = wants.filter(({ required }) => !required);
    const tuckable = new Set(optional.length > SHORT_LIST ? optional.slice(FIRST_FEW) : []);
    const unused = new Map(given.filter(({ value }) => isObject(value)).map((one) => [String(one.path.at(-1)), one]));
    const rows = wants.flatMap((want): Row[] => {
      const { name, required } = want;
      const filled = unused.get(name);
      unused.delete(name);
      if (filled) return this.of(filled, depth);
      const row = { port: portAt([...at, name]), label: name, depth };
      const found = lookUpParameter(this.node.service, undefined, name);
      if (found) return [{ ...row, text: this.summary(found.parameter) + ORIGINS[found.origin], state: 'inherited' }];
      if (tuckable.has(want)) this.tucked++;
      if (tuckable.has(want) && !this.showsAll) return [];
      return [{ ...row, ...(required ? NEEDS_VALUE : { text: '', state: 'empty' }) }];
    });
    return [...rows, ...[...unused.values()].flatMap((filled) => this.of(filled, depth))];
  }

  private summary(value: unknown): string {
    const { page, node } = this;
    const call = (value as Parameter | undefined)?.generate;
    return isObject(call)
      ? executionText(node.service, call, executionIn(page, node.service, call))
      : valueSummary(node.service, value);
  }

  private within(filled: Filled & { value: Parameter }, path: JsonPath, depth: number): Row[] {
    const { page, node } = this;
    const { template, values, generate } = filled.value;
    const inner = this.slotsIn(filled);
    const call = isObject(generate) && executionIn(page, node.service, generate);
    const given = call ? this.slotsIn(filled, 'generate.parameters.*') : [];
    const open = holesIn(asText(template) ?? '').filter((hole) => !isObject(own(values, hole)));
    return [
      ...(call ? this.ofCall(call.wants ?? [], given, [...path, 'generate', 'parameters'], depth) : []),
      ...inner.filter((part) => !given.includes(part)).flatMap((part) => this.of(part, depth)),
      ...open.map((hole) => ({ port: portAt([...path, 'values', hole]), label: `{${hole}}`, depth, ...NEEDS_VALUE })),
    ];
  }
}

function activityRows(page: ProjectPage, { service, value, activity }: ActivityNode, rows: Rows): Row[] {
  const { wants = [], takesBody } = executionIn(page, service, value);
  const parts = rows.slotsIn(activity, 'requestBody.*');
  const whole = parts.find(({ path }) => path.at(-1) === 'data');
  const wholeRows = whole ? rows.of(whole) : [];
  const wantsBody = !wholeRows.length && (takesBody || parts.length);
  const others = rows.slotsIn(activity).filter(({ slot }) => !/^(when$|forEach$|parameters|requestBody)/.test(slot.at));
  return [
    ...['when', 'forEach'].flatMap((at) => rows.slotsIn(activity, at)).flatMap((filled) => rows.of(filled)),
    ...rows.ofCall(wants, rows.slotsIn(activity, 'parameters.*'), ['parameters'], 0),
    ...wholeRows,
    ...(wantsBody ? [{ port: 'body:data', label: 'Request body', text: '', state: 'empty' } as const] : []),
    ...parts.flatMap((part) => (part === whole ? [] : rows.of(part, 1))),
    ...others.flatMap((filled) => rows.of(filled)),
  ];
}

function elementRows({ elementKind, value }: ElementNode, rows: Rows): Row[] {
  const set = rows.slotsIn(value).flatMap((filled) => rows.of(filled));
  if (elementKind !== 'selects' || set.some(({ port }) => port === OPTIONS_PORT)) return set;
  const count = asList(valueAt(value, ['options']) as unknown[]).length;
  return [{ port: OPTIONS_PORT, label: 'Options', text: `${count} typed in`, state: 'inherited' }, ...set];
}

const withoutScheme = (url: string | undefined): string | undefined => url?.replace(/^https?:\/\//, '');

/** `usual` is what serves where no value is given. */
function valueRow(service: LoadedService, port: InPort, label: string, value: Value | undefined, usual = ''): Row {
  if (value === undefined) return { port, label, text: usual, state: usual ? 'inherited' : 'empty' };
  const constant = asText(value) ?? asText(valueAt(value, ['constant']));
  if (valueAt(value, ['signIn'])) return { port, label, text: 'Sign-in', state: 'set' };
  const written = port === 'server' ? withoutScheme(constant) : constant && '••••••';
  return { port, label, text: written ?? valueSummary(service, value), state: 'set' };
}

/** The ports of a service: its server, a key for each security scheme, and its shared parameters. */
function serviceRows(page: ProjectPage, service: LoadedService, rows: Rows): Row[] {
  const link = service.link?.value;
  const description = descriptionOf(projectSources(page), service);
  const schemes = new Set([...keysOf(description && securitySchemesOf(description)), ...keysOf(link?.authorization)]);
  const documented = asText(valueAt(description, ['servers', 0, 'url']) ?? valueAt(description, ['host']));
  // The page's come after the process's, and take their place.
  const shared = new Map(rows.slotsIn(service).flatMap((filled) => rows.of(filled).map((row) => [row.port, row])));
  return [
    ...(link ? [valueRow(service, 'server', 'Server', link.server, withoutScheme(documented))] : []),
    ...[...schemes].map((scheme) =>
      valueRow(service, `key:${scheme}`, `Key: ${scheme}`, own(link?.authorization, scheme)),
    ),
    ...shared.values(),
  ];
}

export function rowsOf(page: ProjectPage, node: ProcessNode, showsAll: boolean): Pick<Card, 'rows' | 'more'> {
  const maker = new Rows(page, node, showsAll);
  const rows =
    node.kind === 'activity'
      ? activityRows(page, node, maker)
      : node.kind === 'element'
        ? elementRows(node, maker)
        : node.kind === 'service'
          ? serviceRows(page, node.service, maker)
          : [];
  return { rows, more: maker.tucked ? (showsAll ? 0 : maker.tucked) : undefined };
}

/** Every port of a node, also those that its card leaves out. */
export function allRows(page: ProjectPage, id: NodeId): Row[] {
  const node = nodesOf(page).get(id);
  return node ? rowsOf(page, node, true).rows : [];
}
