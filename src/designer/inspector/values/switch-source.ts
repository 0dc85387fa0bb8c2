// Giving a parameter another source, with a start that is likely to be right.
import { addElement } from '../../../edits/add';
import { connect, planConnection, type Connection } from '../../../edits/connect';
import { reloaded } from '../../../edits/lookup';
import { kindsReadAs, type ElementKind } from '../../../format/kinds/elements';
import type { SourceKey } from '../../../format/kinds/sources';
import { serviceTitle, type LoadedService } from '../../../format/load-page';
import { nodesOf, serviceId } from '../../../format/nodes';
import type { InPort } from '../../../format/ports';
import { referencesOfService } from '../../../format/references';
import type { Generate, Parameter, StoreSource } from '../../../format/types';
import { formatValuePath } from '../../../json/value-path';
import { asText, isObject } from '../../../json/values';
import { applyPatches, type Patch } from '../../../project/project';
import { executionIn } from '../../../project/project-sources';
import { nameFrom } from '../../../text/names';
import { labelFrom } from '../../../text/labels';
import { openChooser } from '../../chooser/chooser';
import { toldApart } from '../../drawing/tell-apart';
import { refusalOf } from '../../gestures/verdict';
import { SOURCE_INFO } from '../../kinds/sources';
import { itemSourcesAt } from '../../samples/items';
import { edit } from '../../state/edit';
import type { Field } from '../form/field';
import { callOptions, elementOptions } from '../form/options';
import type { Owner } from '../form/scope';
import { applyEdit } from '../form/set-value';
import { holeNameFor } from './template';

export function storesFor({ page, service }: Owner): StoreSource[] {
  return [...nodesOf(page).values()].flatMap((node) =>
    node.kind === 'store' && (node.context !== 'service' || node.service === service)
      ? [{ key: formatValuePath([node.name]), context: node.context === 'service' ? undefined : node.context }]
      : [],
  );
}

/** The elements that can be read here: any but the one that is being edited. */
export const readableElements = (
  { page, node, service }: Owner,
  kinds: readonly ElementKind[],
): ReturnType<typeof elementOptions> =>
  elementOptions(page, service, kinds).filter(({ value }) => node.kind !== 'element' || value !== node.name);

/** One that only reads, where there is one. */
function likelyCall({ page, service }: Owner): Generate | undefined {
  const calls = callOptions(page, service).map(({ value }): Generate =>
    Object.fromEntries([value as [string, string]]),
  );
  const reads = (call: Generate): boolean => {
    const execution = executionIn(page, service, call);
    return execution.kind === 'operation' && execution.operation.method === 'get';
  };
  return calls.find(reads) ?? calls[0];
}

/** The one of the parameter's name, else one that is not wired yet, else any that gives no server or key. */
function likelyElement(service: LoadedService, names: readonly string[], name: string): string | undefined {
  const uses = referencesOfService(service).filter(({ kind }) => kind === 'field' || kind === 'fileInput');
  const rolesOf = (element: string): string[] => uses.filter((use) => use.name === element).map(({ role }) => role);
  return (
    names.find((element) => element === name) ??
    names.find((element) => !rolesOf(element).length) ??
    names.find((element) => !rolesOf(element).includes('link'))
  );
}

/** What a further test is likely to be about. */
export function likelySubject(owner: Owner, place: Field): Parameter {
  if (itemSourcesAt(owner.page, { node: owner.node, place }).length) return { item: true };
  const [element] = readableElements(owner, kindsReadAs('field'));
  return element ? { field: element.value } : { constant: '' };
}

/** A text or a list takes in what was there, since combining is what they are for. */
function startFrom(owner: Owner, source: SourceKey, old: unknown, name: string): Parameter {
  const { type: _type, comment: _comment, ...inner }: Parameter = isObject(old) ? old : {};
  const text = asText(inner.constant ?? old);
  const hasContent = isObject(old) && text !== '';
  if (source === 'template' && (text !== undefined || !hasContent)) return { template: text ?? '' };
  if (source === 'template') {
    // The card shows the hole's name, and a new field's own name says nothing.
    const element = readableElements(owner, kindsReadAs('field')).find(({ value }) => value === inner.field);
    const hole = holeNameFor({ ...inner, field: element?.label ?? inner.field }, '', {});
    return { template: `{${hole}}`, values: { [hole]: inner } };
  }
  if (source === 'list' && hasContent) return { list: [inner] };
  const found = source === 'store' ? storesFor(owner)[0] : source === 'generate' ? likelyCall(owner) : undefined;
  return { [source]: found ?? SOURCE_INFO[source].start(name) };
}

/** Switching is one step, and leaves nothing of the old source beside the new one. */
export function switchSource(
  owner: Owner,
  { file, path, value: old }: Field<Parameter>,
  source: SourceKey,
  name: string,
): void {
  const set = (parameter: Parameter): Patch[] => [
    { op: 'set', file, path, value: { ...parameter, type: old?.type, comment: old?.comment } },
  ];
  if (source !== 'field' && source !== 'fileInput') {
    const start = startFrom(owner, source, old, name);
    // A list leaves out an empty entry, and has to go on doing so once that has words around it.
    return applyEdit(
      'Change a source',
      set(start.values && path.at(-2) === 'list' ? { ...start, optional: true } : start),
    );
  }
  edit('Change a source', (page) => {
    const names = readableElements(owner, kindsReadAs(source)).map(({ value }) => value);
    const existing = likelyElement(owner.service, names, name);
    if (existing !== undefined) return applyPatches(page.files, set({ [source]: existing }));
    const kind = source === 'field' ? 'inputFields' : 'fileInputs';
    const { files, select: [id = ''] = [] } = addElement(page, serviceId(owner.service), kind, {
      name: nameFrom(name, 'value'),
      value: { label: labelFrom(name) },
    });
    return applyPatches(files, set({ [source]: nodesOf(reloaded(page, files)).get(id)?.name }));
  });
}

export function chooseResult({ page, node }: Owner, toPort: InPort): void {
  const choices = [...nodesOf(page).values()].flatMap(({ kind, id, name, title, service }) => {
    const connection: Connection = { from: id, fromPort: 'value', to: node.id, toPort };
    if (kind !== 'activity' || refusalOf(() => planConnection(page, connection))) return [];
    const run = (): unknown => edit('Connect', (current) => connect(current, connection));
    return [{ id, name, group: serviceTitle(service), label: title, run }];
  });
  const point = document.activeElement?.getBoundingClientRect() ?? { x: 0, y: 0 };
  openChooser(
    'Use the result of',
    point,
    toldApart(
      choices,
      ({ group }) => group,
      ({ name }) => name,
    ),
  );
}
