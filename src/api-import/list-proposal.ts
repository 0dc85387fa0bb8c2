// Paging and columns for a list that the description does not tell of, once a reply has shown it.
import { onlyReads } from '../calls/lookups';
import { reloaded } from '../edits/lookup';
import { removeNodes } from '../edits/remove';
import { VIEWS } from '../format/kinds/views';
import type { ActivityNode, NodeId } from '../format/nodes';
import type { Column, Paging } from '../format/types';
import { wiresOf } from '../format/wires';
import { placeAt } from '../json/place';
import { formatValuePath, parseValuePath } from '../json/value-path';
import { asList, asText, isObject, own, valueAt } from '../json/values';
import { parametersOf, type Operation } from '../openapi/description';
import { applyPatches, documentOf, type Files, type Patch } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { executionIn } from '../project/project-sources';
import { columnsFor, MAX_COLUMNS } from './columns-for';
import { listPathIn } from './list-in-reply';
import { isTakenByPager, pagingFor } from './paging-for';
import { pathsIn } from './result-view-for';

export interface ListProposal {
  paging?: Paging;
  columns?: Column[];
  /** As one edit. */
  apply: () => Files;
}

/** The search of every CKAN takes these, though its description may leave them out. */
const CKAN_PAGING = [
  { name: 'start', in: 'query', description: 'How many datasets to skip.', schema: { type: 'integer' } },
  { name: 'rows', in: 'query', description: 'How many datasets to give.', schema: { type: 'integer' } },
];

/** The operation with the paging parameters that its description lacks, and the patches that write them down. */
function completed(page: ProjectPage, { service }: ActivityNode, operation: Operation): [Operation, ...Patch[]] {
  const { path, method, definition } = operation;
  if (!path.endsWith('/package_search')) return [operation];
  const { file } = page.readText(asText(service.bridge?.value.execute.openapiSchemaUri) ?? '');
  const place = ['paths', path, method];
  if (!/\.json$/i.test(file) || !valueAt(documentOf(page.files, file), place)) return [operation];
  const lacking = CKAN_PAGING.filter(({ name }) => !parametersOf(operation).some((it) => it.name === name));
  const parameters = [...asList(definition.parameters as unknown[]), ...lacking];
  return [
    { ...operation, definition: { ...definition, parameters } },
    ...lacking.map((value): Patch => ({ op: 'insert', file, path: [...place, 'parameters'], value })),
  ];
}

/** The fields for the page and its size, where nothing else reads them. */
function pagerFields(page: ProjectPage, id: NodeId, operation: Operation, paging: Paging): NodeId[] {
  const ports = parametersOf(operation).flatMap((it) => (isTakenByPager(it, paging) ? `parameter:${it.name}` : []));
  const wires = wiresOf(page).filter(({ fromPort }) => fromPort !== 'action');
  const taken = wires.filter(({ kind, to, toPort }) => kind === 'input' && to === id && ports.includes(toPort));
  return taken.map(({ from }) => from).filter((field) => wires.every((it) => it.from !== field || taken.includes(it)));
}

/** It proposes only what the author has not set. */
export function listProposal(page: ProjectPage, node: ActivityNode, reply: unknown): ListProposal | undefined {
  const { service, value: activity } = node;
  const { bridge } = service;
  const view = activity.ui?.resultView;
  const execution = executionIn(page, service, activity);
  if (!bridge || execution.kind !== 'operation' || !own(VIEWS, String(view?.type))?.hasPager) return undefined;
  const name = asText(activity.bridgeCapability) ?? '';
  const capability = own(bridge.value.capabilities, name);
  // A loop or a function shows something other than the reply.
  const showsReply = !activity.forEach && !capability?.postProcess;
  if (!showsReply || !onlyReads(execution.operation)) return undefined;

  const written = asText(view?.path) || asText(capability?.paging?.items);
  const path = written ? parseValuePath(written) : listPathIn(reply);
  const list = path && valueAt(reply, path);
  if (!path || !Array.isArray(list) || !isObject(list[0])) return undefined;

  const [operation, ...completion] = completed(page, node, execution.operation);
  const found = capability?.paging ? undefined : pagingFor(operation, reply);
  const paging = (found?.items ?? '') === formatValuePath(path) ? found : undefined;
  // The columns that come from the data are the first values, which is all that a small record has.
  const wantsColumns = !asList(view?.columns).length && pathsIn(list[0]).length > MAX_COLUMNS;
  const columns = wantsColumns ? columnsFor(list[0]) : undefined;
  if (!paging && !columns) return undefined;

  const apply = (): Files => {
    const patches: Patch[] = [];
    const setView = (key: string, value: unknown): number =>
      patches.push({ op: 'set', ...placeAt(node, 'ui', 'resultView', key), value });
    if (columns) setView('columns', columns);
    if (!paging) {
      if (!written && path.length) setView('path', formatValuePath(path));
      return applyPatches(page.files, patches);
    }
    // The view of a capability that pages finds the list by itself.
    setView('path', undefined);
    patches.push(...completion, { op: 'set', ...placeAt(bridge, 'capabilities', name, 'paging'), value: paging });
    const paged = reloaded(page, applyPatches(page.files, patches));
    return removeNodes(paged, pagerFields(paged, node.id, operation, paging)).files;
  };
  return { paging, columns, apply };
}
