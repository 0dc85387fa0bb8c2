import { valuePatch } from '../../../edits/value-patch';
import { toPointer, type JsonPath } from '../../../json/values';
import { placeAt, type Located, type Place } from '../../../json/place';
import { applyPatches, type Patch } from '../../../project/project';
import { edit } from '../../state/edit';

export function applyEdit(label: string, patches: readonly Patch[]): void {
  edit(label, (page) => applyPatches(page.files, patches));
}

/** Several keys of one object in one step. A key without a value goes. */
export function setKeys(label: string, holder: Place, values: Record<string, unknown>): void {
  applyEdit(
    label,
    Object.entries(values).map(([key, value]) => ({ op: 'set', ...placeAt(holder, key), value })),
  );
}

export function setValue(
  label: string,
  base: Located<unknown>,
  path: JsonPath,
  value: unknown,
  { isTyped = false } = {},
): void {
  const mergeKey = isTyped ? base.file + toPointer([...base.path, ...path]) : undefined;
  edit(`Change ${label.toLowerCase()}`, (page) => applyPatches(page.files, [valuePatch(base, path, value)]), {
    mergeKey,
  });
}
