// Records from the rows of a sheet. A cell that will not do is kept as it is written, so that it can be corrected.
import { asText, isObject, own, startsWithPath, type JsonObject, type JsonPath } from '../json/values';
import { setOwn } from '../json/nested';
import { alternativesOf } from '../metadata/alternatives';
import { lastSegment } from '../metadata/iris';
import {
  flattened,
  isLink,
  itemsOf,
  kindOf,
  linkedTypesOf,
  nodeTypeOf,
  propertiesOf,
  type Schema,
} from '../metadata/schema';
import type { Sheet } from '../sheets/sheet';
import { labelFrom } from '../text/labels';
import { typedNumber } from '../text/typed-number';
import { phrase, type Wording } from '../text/wording';
import { newRecord, topOf } from './editing';
import { faultsOf } from './judge';
import type { Model, RecordType } from './model';
import { idOf, withRecords, type Records } from './records';
import { exactFinder, folded, isAddress, titleOf, type Target } from './search';
import { targetsFor } from './targets';

/** A property that a column can fill. */
export interface Slot {
  /** Its name; within an embedded object, after that object's. */
  key: string;
  label: string;
  name: string;
  isList: boolean;
  /** Of one value. */
  schema: Schema;
  within?: Slot;
}

function slotsIn(object: Schema, root: Schema, within?: Slot): Slot[] {
  return propertiesOf(object).flatMap(([name, written]): Slot[] => {
    if (name.startsWith('@')) return [];
    const property = flattened(written, root);
    const isList = kindOf(property) === 'array';
    const [schema = {}] = alternativesOf(flattened(isList ? itemsOf(property) : property, root), root);
    const title = asText(property.title) ?? labelFrom(lastSegment(name));
    const [key, label] = within ? [`${within.key}.${name}`, `${within.label} › ${title}`] : [name, title];
    const slot = { key, label, name, isList, schema, within };
    if (kindOf(schema) !== 'object' || isLink(schema)) return [slot];
    return within ? [] : slotsIn(schema, root, slot);
  });
}

export const slotsOf = (schema: Schema): Slot[] => [
  ...slotsIn(topOf(schema), schema),
  { key: '@id', label: '@id', name: '@id', isList: false, schema: {} },
];

const plain = (text: string): string => folded(text).replace(/[^\p{L}\p{N}@]|\(s\)/gu, '');
const singular = (text: string): string => plain(text).replace(/ies$/, 'y').replace(/s$/, '');

/** For each heading the slot that it names, if any. None is taken twice. */
export function matchColumns(headings: readonly string[], slots: readonly Slot[]): (Slot | undefined)[] {
  const matched: (Slot | undefined)[] = headings.map(() => undefined);
  const namesOf: ((slot: Slot) => string[])[] = [
    ({ key, label }) => [key, label],
    ({ within, name }) => (within && name === 'value' ? [within.key, within.label] : []),
  ];
  for (const names of namesOf)
    for (const simplify of [plain, singular])
      for (const [index, heading] of headings.entries())
        matched[index] ??= slots.find(
          (slot) => !matched.includes(slot) && names(slot).map(simplify).includes(simplify(heading)),
        );
  return matched;
}

export interface BadCell {
  /** As the spreadsheet counts them. */
  row: number;
  column: string;
  text: string;
  reason: Wording;
}

function plainValue(text: string, schema: Schema, language: string): unknown {
  const kind = kindOf(schema);
  if (kind === 'number' || kind === 'integer') return typedNumber(text, language) ?? text;
  if (kind !== 'boolean') return text;
  return /^(true|yes|y|x|1)$/i.test(text) ? true : /^(false|no|n|0)$/i.test(text) ? false : text;
}

const partsOf = (text: string): string[] => text.split(/[;|\n]/).flatMap((part) => part.trim() || []);

/** Makes the embedded object where the slot is in one. Gives the path to the value. */
function put(record: JsonObject, { name, within }: Slot, value: unknown, root: Schema): JsonPath {
  if (!within) return (setOwn(record, name, value), [name]);
  const [present] = [own(record, within.name)].flat();
  const type = nodeTypeOf(within.schema, root);
  const object: JsonObject = isObject(present) ? present : type ? { '@type': type } : {};
  setOwn(object, name, value);
  setOwn<unknown>(record, within.name, within.isList ? [object] : object);
  return [within.name, ...(within.isList ? [0] : []), name];
}

function doubtAbout(text: string, found: readonly Target[]): Wording {
  if (!found.length) return phrase('No record or term is called "{text}".', { text });
  const names = found.slice(0, 4).map((target) => `${titleOf(target)} [${target.kind}]`);
  return phrase('"{text}" could be any of: {names}', { text, names: names.join(', ') });
}

export interface SheetPlan {
  sheet: Sheet;
  type: RecordType;
  /** By column; none leaves it out. */
  slots: readonly (Slot | undefined)[];
  language: string;
}

/** A link is given by the name of a record, of another row or of a term, or by its address. */
export async function recordsFromSheet(
  model: Model,
  existing: Records,
  { sheet, type, slots, language }: SheetPlan,
): Promise<{ records: JsonObject[]; badCells: BadCell[] }> {
  const { schema } = await model.loadRules(type);
  const columns = sheet.headings.flatMap((heading, index) => (slots[index] ? { heading, slot: slots[index] } : []));
  const linking = columns.filter(({ slot }) => isLink(slot.schema));
  await model.loadTerms(linking.flatMap(({ slot }) => linkedTypesOf(slot.schema)));

  const ids = new Set<string>();
  const rows = sheet.rows.map((cells, index) => {
    const record = newRecord(type, schema);
    const filled = columns.flatMap((column) => {
      const text = own(cells, column.heading)?.trim();
      return text ? { ...column, text, path: [] as JsonPath, reason: undefined as Wording | undefined } : [];
    });
    for (const cell of filled.filter(({ slot }) => !isLink(slot.schema))) {
      const { slot, text } = cell;
      const read = (part: string): unknown => plainValue(part, slot.schema, language);
      if (slot.key === '@id' && ids.has(text)) cell.reason = phrase('Another record has this identifier.');
      else cell.path = put(record, slot, slot.isList ? partsOf(text).map(read) : read(text), schema);
    }
    ids.add(idOf(record));
    return { number: sheet.rowNumbers[index] ?? 0, record, filled };
  });

  // What is known of a record is remembered by its identity, and these are not finished.
  const named = withRecords(
    existing,
    rows.map(({ record }) => ({ ...record })),
  );
  const finders = new Map(
    linking.map(({ slot }) => [slot, exactFinder(targetsFor(model, named, linkedTypesOf(slot.schema)))]),
  );
  for (const { record, filled } of rows)
    for (const cell of filled) {
      const { slot, text } = cell;
      const find = finders.get(slot);
      if (!find) continue;
      const links = (slot.isList && !find(text).length ? partsOf(text) : [text]).map((part) => {
        const found = find(part);
        if (found.length !== 1 && !isAddress(part)) cell.reason ??= doubtAbout(part, found);
        return { '@id': found.length === 1 ? found[0]?.id : part };
      });
      cell.path = put(record, slot, slot.isList ? links : links[0], schema);
    }

  const records = rows.map(({ record }) => record);
  const all = withRecords(existing, records);
  const badCells = rows.flatMap(({ number, record, filled }) => {
    const faults = faultsOf(model, all, record) ?? [];
    return filled.flatMap(({ heading, text, path, reason: known }) => {
      const reason = known ?? faults.find((fault) => startsWithPath(fault.path.map(String), path.map(String)))?.message;
      return reason ? { row: number, column: heading, text, reason } : [];
    });
  });
  return { records, badCells };
}
