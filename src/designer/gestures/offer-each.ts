import { tableFor } from '../../api-import/result-view-for';
import { onlyReads } from '../../calls/lookups';
import { planForEach, type EachItem } from '../../edits/connect-each';
import { sourceOf } from '../../edits/wire-sources';
import { parameterBehind } from '../../edits/behind-ports';
import type { Edited } from '../../edits/edited';
import type { ActivityNode, ProcessNode } from '../../format/nodes';
import { portName, type InPort } from '../../format/ports';
import { shapeOf } from '../../format/shape-of';
import type { Column } from '../../format/types';
import { placeAt } from '../../json/place';
import { parseValuePath } from '../../json/value-path';
import { asList, valueAt } from '../../json/values';
import type { Operation } from '../../openapi/description';
import { applyPatches, type Patch } from '../../project/project';
import type { ProjectPage } from '../../project/project-page';
import { executionIn } from '../../project/project-sources';
import { labelFrom } from '../../text/labels';
import { exampleText, typicalEntry } from '../samples/parts';
import { describedReply } from '../samples/reply-samples';
import { Samples } from '../samples/samples';
import { askText } from '../ui/ask';
import { keysFor, listPathIn, plainParts } from './likely-parts';
import type { Offer } from './offer';
import { refusalOf } from './verdict';

const joined = (...paths: (string | undefined)[]): string => paths.filter(Boolean).join('.').replaceAll('.[', '[');

export function operationOf(page: ProjectPage, { service, value }: ActivityNode): Operation | undefined {
  const execution = executionIn(page, service, value);
  return execution.kind === 'operation' ? execution.operation : undefined;
}

/**
 * The details of one result become a table of all. Where a failed item can do no harm and nothing else reads the
 * result, the batch goes on past it, and the table says what went wrong.
 */
function batchPatches(page: ProjectPage, target: ActivityNode, port: InPort, itemPath: string | undefined): Patch[] {
  const { ui, storeResult, subActivities } = target.value;
  const view = ui?.resultView;
  const operation = operationOf(page, target);
  const isLookup = operation && onlyReads(operation) && !storeResult && !subActivities && !target.activity.parent;
  if (view ? view.type !== 'details' : !isLookup) return [];
  const record = valueAt(describedReply(page, target.service, target.value), parseValuePath(view?.path ?? ''));
  const written = asList(view?.columns);
  // A column that is worked out from the row has to go on finding the same row.
  if (written.some((column) => column?.value ?? column?.link)) return [];
  const shown = (written.length ? written : (tableFor([record], []).columns ?? [{ label: 'Result' }])).map(
    ({ value, ...column }): Column => {
      const path = joined(isLookup ? 'result' : '', view?.path, (value ?? column).path);
      return value ? { ...column, value: { ...value, path } } : { ...column, path };
    },
  );
  const item = { label: labelFrom(portName(port)), path: joined('item', itemPath) };
  const others = shown.filter(({ label }) => label !== item.label);
  const columns = isLookup ? [item, ...others, { label: 'Problem', path: 'error' }] : shown;
  return [
    { op: 'set', ...placeAt(target, 'keepGoing'), value: isLookup || undefined },
    {
      op: 'set',
      ...placeAt(target, 'ui', 'resultView'),
      value: { ...view, type: 'table', path: undefined, columns, csv: true },
    },
  ];
}

export function forEach(
  page: ProjectPage,
  source: ProcessNode,
  target: ActivityNode,
  port: InPort,
  each: EachItem,
): Edited {
  const { patches, isNewLoop } = planForEach(page, source, target, port, each);
  const batch = isNewLoop ? batchPatches(page, target, port, each.itemPath) : [];
  return { files: applyPatches(page.files, [...patches, ...batch]) };
}

const askForColumn = (port: InPort): Promise<string | undefined> =>
  askText(
    { title: 'Which column?', description: 'Its letter case does not matter.', confirm: 'Use this column' },
    {
      label: 'Heading of the column',
      initial: labelFrom(portName(port)),
      check: (text) => (text.trim() ? undefined : 'Type its heading.'),
    },
  );

/** The ways to run an activity for each item of what a wire carries; none where that is no list. */
export async function eachOffers(
  page: ProjectPage,
  source: ProcessNode,
  target: ProcessNode,
  port: InPort,
): Promise<Offer[]> {
  if (target.kind !== 'activity' || !/^(parameter|body):|^at:\/(parameters|requestBody)\//.test(port)) return [];
  if (refusalOf(() => planForEach(page, source, target, port, {}))) return [];
  const offer = (label: string, each: EachItem, detail?: string): Offer => ({
    group: `Run "${target.title}" several times`,
    label,
    detail,
    make: (current, itemPath = each.itemPath) => forEach(current, source, target, port, { ...each, itemPath }),
  });
  if (valueAt(source.value, ['textArea'])) return [offer('For each line', {}, 'Blank lines are skipped')];
  const { parameter } = sourceOf(page, source, target);
  const samples = new Samples(page);
  // A step of a loop gets one result of its parent, not the list of all.
  const sample = await (parameter.parent
    ? samples.ofParameter({ node: target, place: parameterBehind(target, port) }, parameter)
    : samples.ofNode(source));
  const listPath = shapeOf(source.service, parameter) === 'list' ? '' : listPathIn(source, sample);
  if (listPath === undefined) return [];
  const entry = typicalEntry(valueAt(sample, parseValuePath(listPath)));
  const isSheet = Boolean(valueAt(source.value, ['readAs']));
  const noun = isSheet ? 'row' : parameter.fileInput ? 'file' : 'entry';
  const parts = plainParts(entry, keysFor(portName(port))).map(({ path, label, example }) =>
    offer(`For each ${noun}: ${label}`, { listPath, itemPath: path }, exampleText(example)),
  );
  if (isSheet)
    return [...parts, { ...offer('For each row: a column that you name…', {}), ask: () => askForColumn(port) }];
  return [...parts, offer(`For each ${noun}${parts.length ? ', whole' : ''}`, { listPath })];
}
