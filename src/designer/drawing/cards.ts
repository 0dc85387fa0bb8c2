// From a page to its frames, cards and lines. Nothing here has a position yet.
import { lacksBody } from '../../calls/lacks-body';
import { searchParameterOf } from '../../calls/lookups';
import { descriptionOf, executionOf } from '../../calls/execution';
import { projectSources } from '../../project/project-sources';
import type { Sources } from '../../calls/named-files';
import { fileNameOf } from '../../project/addresses';
import { ELEMENTS } from '../../format/kinds/elements';
import { showsRows } from '../../edits/connect-rows';
import { OUT_PORTS, type OutPort } from '../../format/ports';
import type { ActivityUi } from '../../format/types';
import { asList, asText, own, valueAt } from '../../json/values';
import type { Work } from '../../json/work';
import { serviceTitle } from '../../format/load-page';
import {
  idOf,
  nodesOf,
  serviceId,
  type ActivityNode,
  type ElementNode,
  type NodeId,
  type ProcessNode,
  type ServiceNode,
} from '../../format/nodes';
import type { ProjectPage } from '../../project/project-page';
import { referencesOf } from '../../format/references';
import { targetOf } from '../../format/targets';
import { wiresOf, type Wire } from '../../format/wires';
import { VIEW_INFO } from '../kinds/views';
import { kindOf, KINDS } from '../ui/kinds';
import type { Card, Frame, Line } from './card';
import { executionText } from './execution-text';
import { notesOn } from './notes';
import { wiredPorts, rowsOf } from './rows';
import { marksOf, whichOne } from './tell-apart';

export interface ViewChoices {
  folded: ReadonlySet<NodeId>;
  /** Activities that show all of their optional parameters. */
  expanded: ReadonlySet<NodeId>;
}

interface Context extends ViewChoices {
  page: ProjectPage;
  sources: Sources;
  /** What each button or reference runs. */
  runs: ReadonlyMap<NodeId, ProcessNode | undefined>;
  started: ReadonlySet<NodeId>;
  autostarted: ReadonlySet<NodeId>;
}

type Specifics = Pick<Card, 'column' | 'detail' | 'outPorts'> & Partial<Card>;

const connectionCardId = (service: NodeId): string => `${service}/connection`;

const STORE_DETAILS = {
  activity: 'Kept for one run',
  service: 'Kept in this service',
  process: 'Kept for all services',
};

function resultBadge(ui: ActivityUi | undefined): string | undefined {
  if (ui?.resultView) return `Shows: ${own(VIEW_INFO, String(asText(ui.resultView.type)))?.label ?? '?'}`;
  if (ui?.resultAsOutputHtml || ui?.resultsAsOpenInput) return 'Shows HTML';
  return ui?.resultAsDynamicUI || ui?.resultAsDynamicUI === '' ? 'Adds inputs' : undefined;
}

function activitySpecifics(context: Context, node: ActivityNode): Specifics {
  const { id, value, service, activity } = node;
  const { page, sources } = context;
  const execution = executionOf(page, sources, service, value);
  const { rows, more } = rowsOf(page, node, context.expanded.has(id));
  const isReference = value.activityName !== undefined;
  const target = context.runs.get(id);
  const referenceText = target
    ? `Runs ${target.title}${target.service === service ? '' : `, in ${serviceTitle(target.service)}`}`
    : `Runs ${asText(value.activityName)}`;
  const isAutostarted = context.autostarted.has(id);
  const lacksButton = !activity.parent && !isAutostarted && !context.started.has(id);
  const operation = execution.kind === 'operation' ? execution.operation : undefined;
  const lacksFields =
    rows.some(({ state, depth }) => state === 'missing' && !depth) ||
    (operation && (lacksBody(operation, value) || (lacksButton && !value.parameters && searchParameterOf(operation))));
  const hasRows = showsRows(value) || asList(value.ui?.resultView?.actions).length > 0;
  const badges = [isAutostarted && 'On load', value.debug?.execute === false && 'Switched off', resultBadge(value.ui)];
  return {
    column: 'activity',
    detail: isReference
      ? referenceText
      : value.value
        ? 'Gives a value, without a call'
        : executionText(service, value, execution),
    parentId: activity.parent && idOf(page, activity.parent),
    order: activity.parent && activity.parent.children.indexOf(activity) + 1,
    badges: badges.filter((badge) => typeof badge === 'string'),
    rows,
    more,
    inPort: 'run',
    notes: notesOn(node),
    rowsLabel: hasRows ? 'A button in each row' : undefined,
    outPorts: OUT_PORTS.filter((port) => ({ value: true, action: isReference, row: hasRows })[port]),
    lacks: [lacksFields && 'fields', lacksButton && 'a button'].filter(Boolean).join(' and ') || undefined,
  };
}

const TRAITS = { required: 'required', secret: 'secret', textArea: 'lines', multiple: 'several', readAs: 'sheet' };

function elementSpecifics({ page, runs, expanded }: Context, node: ElementNode): Specifics {
  const { id, elementKind, value } = node;
  const { readAs, slots = [] } = ELEMENTS[elementKind];
  const starts = slots.some((slot) => 'names' in slot && slot.names === 'activity');
  const outPorts: OutPort[] = OUT_PORTS.filter((port) => ({ value: readAs, action: starts, row: false })[port]);
  const traits = Object.entries(TRAITS).flatMap(([key, word]) => (valueAt(value, [key]) ? word : []));
  const target = runs.get(id);
  const buttonText = target ? `Runs ${target.title}` : 'Button, not wired yet';
  const detail =
    starts && !readAs ? buttonText : (whichOne(page, id) ?? [KINDS[elementKind].label, ...traits].join(', '));
  return { column: 'element', detail, outPorts, ...rowsOf(page, node, expanded.has(id)) };
}

function connectionSpecifics({ page, sources }: Context, node: ServiceNode): Specifics | undefined {
  const { id, service } = node;
  const description = descriptionOf(sources, service);
  const { rows } = rowsOf(page, node, true);
  const execute = service.bridge?.value.execute;
  const address = asText(execute?.openapiSchemaUri ?? execute?.apiClientModuleUri ?? service.link?.value.source?.uri);
  const detail =
    asText(valueAt(description, ['info', 'title'])) || fileNameOf(address ?? '') || 'For every activity here';
  const title = service.link ? 'Connection' : 'Shared parameters';
  const { relay, dataverseTool } = service.link?.value ?? {};
  const badges = [...(relay ? ['Relay'] : []), ...(dataverseTool ? ['External tool'] : [])];
  return rows.length
    ? { id: connectionCardId(id), column: 'activity', title, detail, badges, rows, outPorts: [] }
    : undefined;
}

function specificsOf(context: Context, node: ProcessNode): Specifics | undefined {
  switch (node.kind) {
    case 'service':
      return connectionSpecifics(context, node);
    case 'element':
      return elementSpecifics(context, node);
    case 'activity':
      return activitySpecifics(context, node);
    case 'store':
      return { column: 'store', detail: STORE_DETAILS[node.context], inPort: 'write', outPorts: ['value'] };
    case 'sequence': {
      const steps = asList(node.value.activities).length;
      return {
        column: 'sequence',
        detail: `Sequence, ${steps} ${steps === 1 ? 'step' : 'steps'}`,
        inPort: 'run',
        outPorts: ['action'],
      };
    }
  }
}

function frameOf({ folded }: Context, node: ServiceNode): Frame {
  const { id, title, service } = node;
  const isHidden = service.settings.value?.ui?.display === false;
  const detail = (service.isCommon ? 'Reaches every service' : 'Service') + (isHidden ? ', hidden on the page' : '');
  return { id, kind: kindOf(node), title, detail, isFolded: folded.has(id), cards: [] };
}

function lineOf(page: ProjectPage, { id, kind, from, fromPort, to, toPort, reference }: Wire): Line {
  const label =
    reference.role === 'step'
      ? String(Number(reference.path.at(-1)) + 1)
      : reference.role === 'autoAction'
        ? 'Enter'
        : undefined;
  return {
    id,
    kind,
    from,
    fromPort,
    to: nodesOf(page).get(to)?.kind === 'service' ? connectionCardId(to) : to,
    toPort,
    label,
  };
}

export function* framesAndLines(page: ProjectPage, choices: ViewChoices): Work<{ frames: Frame[]; lines: Line[] }> {
  const nodes = nodesOf(page);
  const wires = wiresOf(page);
  const signals = wires.filter(({ fromPort }) => fromPort === 'action');
  const context: Context = {
    ...choices,
    page,
    sources: projectSources(page),
    runs: new Map(signals.map(({ from, to }) => [from, nodes.get(to)])),
    started: new Set(wires.flatMap(({ kind, to }) => (kind === 'starts' || kind === 'refers' ? to : []))),
    autostarted: new Set(
      referencesOf(page).flatMap((reference) =>
        reference.role === 'autostart' ? (targetOf(page, reference)?.id ?? []) : [],
      ),
    ),
  };
  yield;
  yield* wiredPorts.inPieces(page);
  yield* marksOf.inPieces(page);
  const frames = new Map<NodeId, Frame>();
  const lines: Line[] = [];
  // A card's own item, or own text, is written beside the port, and needs no loop around the card.
  for (const wire of wires) {
    if (wire.from !== wire.to || wire.toPort === 'run') lines.push(lineOf(page, wire));
    yield;
  }
  for (const node of nodes.values()) {
    yield;
    const { id, title } = node;
    if (node.kind === 'service') frames.set(id, frameOf(context, node));
    const specifics = specificsOf(context, node);
    if (!specifics) continue;
    const card: Card = {
      id,
      nodeId: id,
      frameId: serviceId(node.service),
      kind: kindOf(node),
      title,
      badges: [],
      rows: [],
      ...specifics,
    };
    frames.get(card.frameId)?.cards.push(card);
    if (card.parentId)
      lines.push({ id: `order:${id}`, kind: 'order', from: card.parentId, fromPort: 'value', to: id, toPort: 'run' });
  }
  return { frames: [...frames.values()], lines };
}
