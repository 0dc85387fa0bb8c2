import type { ReactNode } from 'react';
import { nodesOf, storeId, storeIdOf } from '../../../format/nodes';
import { referencesOf, type Reference } from '../../../format/references';
import type { StoreTarget } from '../../../format/types';
import { withFirstKey } from '../../../json/value-path';
import { asText } from '../../../json/values';
import { nameFrom, uniqueName } from '../../../text/names';
import { rename } from '../../gestures/rename';
import { write } from '../form/field';
import { ChoiceRow, NameRow } from '../form/Row';
import { useOwner, type WidgetProps } from '../form/scope';
import { applyEdit } from '../form/set-value';

const CONTEXTS = [
  { value: 'activity', label: 'For this run' },
  { value: 'service', label: 'For this service' },
  { value: 'process', label: 'For all services' },
] as const;

/** Whatever else reads or writes the stored value follows a change of its name or its context. */
export function Storing({ field }: WidgetProps<StoreTarget>): ReactNode {
  const { page, node, service, activity } = useOwner();
  const key = asText(field.value?.key);
  const current = field.value?.context ?? 'service';
  const idFor = (name: string, context = current): string => storeId(context, service.name, name);
  const users = (): Reference[] =>
    referencesOf(page).filter((reference) => reference.kind === 'store' && storeIdOf(reference) === idFor(key ?? ''));

  function choose(value: unknown): void {
    const chosen = value as StoreTarget['context'];
    const context = chosen === 'service' ? undefined : chosen;
    if (!chosen) return write(field, undefined);
    const isTaken = (name: string): boolean => nodesOf(page).has(idFor(name, chosen));
    if (key === undefined) return write(field, { key: uniqueName(nameFrom(node.name, 'result'), isTaken), context });
    applyEdit(
      'Change storing',
      users().map(({ file, path }) => ({ op: 'set', file, path: path.with(-1, 'context'), value: context })),
    );
  }

  /** A name that is in use is written to, as a wire to it would be. Readers follow unless another writer is left. */
  function storeAs(name: string): void {
    if (!nodesOf(page).has(idFor(name))) return void rename(idFor(key ?? ''), name);
    const isOwn = (user: Reference): boolean => user.role === 'stores' && user.activity === activity;
    const isShared = users().some((user) => user.role === 'stores' && !isOwn(user));
    applyEdit(
      'Store under another name',
      users()
        .filter((user) => !isShared || isOwn(user))
        .map(({ file, path, role, name: old }) => ({
          op: 'set',
          file,
          path,
          value: role === 'stores' ? name : withFirstKey(old, name),
        })),
    );
  }

  const others = [...nodesOf(page).values()].filter(
    ({ kind, id, name }) => kind === 'store' && id === idFor(name) && name !== key,
  );
  return (
    <>
      <ChoiceRow field={field} value={field.value && current} options={CONTEXTS} none="No" onChange={choose} />
      {key !== undefined && (
        <NameRow
          label="Stored as"
          help="Whatever reads it follows a new name. Several activities can store under one name."
          name={key}
          suggestions={others.map(({ name }) => name)}
          onRename={storeAs}
        />
      )}
    </>
  );
}
