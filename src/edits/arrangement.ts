// The order and grouping of a service's elements. A page draws its blocks first and then the rest kind by kind, so any
// other order is written as untitled blocks, which draw without a box.
import { ELEMENT_KINDS } from '../format/kinds/elements';
import type { LoadedService } from '../format/load-page';
import type { Block } from '../format/types';
import { isEqual } from '../format/values/compare';
import { locatedAt, type Located } from '../json/place';
import { asList, isObject, keysOf, objectEntries, valueAt } from '../json/values';
import { applyPatches, type Files } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { uniqueName } from '../text/names';
import { valuePatch } from './value-patch';

const INPUT = ['ui', 'sections', 'input'];

/** A block that visitors can tell: it has a title or columns, folds, or is a step. */
export interface Box {
  settings: Partial<Omit<Block, 'items'>>;
  items: string[];
  /** Its place among the written blocks. A new one has none. */
  index?: number;
}

/** An element's name, or a box of them. */
export type Entry = string | Box;

export const isBox = (entry: Entry | undefined): entry is Box => typeof entry === 'object';
export const namesIn = (entry: Entry): string[] => (isBox(entry) ? entry.items : [entry]);

export const blocksOf = ({ settings }: LoadedService): Located<Block[] | undefined> =>
  locatedAt(settings, ...INPUT, 'blocks');

export const hasSteps = (service: LoadedService): boolean =>
  valueAt(service.settings.value, [...INPUT, 'steps']) === true && asList(blocksOf(service).value).length > 0;

/** It does nothing but give an order. */
const isPlain = (settings: Box['settings']): boolean =>
  Object.entries(settings).every(([key, value]) => key === 'name' || !value || (key === 'columns' && value === 1));

/** The order of what stands in no block. */
const usualOrder = ({ definition }: LoadedService): string[] => [
  ...new Set(ELEMENT_KINDS.flatMap((kind) => objectEntries<object>(definition.value.ui?.[kind]).map(([name]) => name))),
];

/** What a visitor sees, from top to bottom. */
export function arrangementOf(service: LoadedService): Entry[] {
  const blocks = asList(blocksOf(service).value);
  // An element that is named twice is drawn in its last block.
  const homes = new Map(blocks.flatMap((block, index) => asList(block?.items).map((name) => [name, index] as const)));
  const placed = blocks.flatMap((block, index): Entry[] => {
    if (!isObject(block)) return [];
    const { items: named, ...settings } = block;
    const items = [...new Set(asList(named))].filter((name) => typeof name === 'string' && homes.get(name) === index);
    return isPlain(settings) && !hasSteps(service) ? items : [{ settings, items, index }];
  });
  return [...placed, ...usualOrder(service).filter((name) => !homes.has(name))];
}

export const boxesOf = (service: LoadedService): Box[] => arrangementOf(service).filter(isBox);

export const boxHolding = (entries: readonly Entry[], name: string): Box | undefined =>
  entries.filter(isBox).find(({ items }) => items.includes(name));

/** How many entries at the end stand as they would without any block. */
function looseCount(service: LoadedService, entries: readonly Entry[]): number {
  const ranks = new Map<Entry | undefined, number>(usualOrder(service).map((name, rank) => [name, rank]));
  let [count, next] = [0, Infinity];
  for (let rank; (rank = ranks.get(entries.at(-1 - count))) !== undefined && rank < next; next = rank) count++;
  return count;
}

function blocksFor(service: LoadedService, entries: readonly Entry[], isStepped: boolean): Block[] {
  const boxes: Box[] = [];
  for (const entry of entries.slice(0, entries.length - looseCount(service, entries))) {
    const last = boxes.at(-1);
    if (isBox(entry)) boxes.push({ ...entry, items: [...entry.items] });
    else if (last && (isStepped || isPlain(last.settings))) last.items.push(entry);
    else boxes.push({ settings: {}, items: [entry] });
  }
  const taken = new Set(boxes.map(({ settings }) => settings.name));
  const spare = asList(blocksOf(service).value).filter((block) => isObject(block) && !taken.has(block.name));
  return boxes.map(({ settings, items }) => {
    const wanted = isPlain(settings) ? (spare.shift()?.name ?? 'group') : 'block';
    const name = settings.name ?? uniqueName(String(wanted), (other) => taken.has(other));
    taken.add(name);
    return { name, ...settings, items };
  });
}

export function withArrangement(
  page: ProjectPage,
  service: LoadedService,
  given: Entry[],
  wantsSteps = hasSteps(service),
): Files {
  const isStepped = wantsSteps && given.some(isBox);
  const entries = given.flatMap((entry) =>
    isBox(entry) && !isStepped && isPlain(entry.settings) ? entry.items : entry,
  );
  const blocks = blocksFor(service, entries, isStepped);
  const { path, value: before = [] } = blocksOf(service);
  if (isEqual(blocks, before) && isStepped === hasSteps(service)) return page.files;
  const steps = [...path.slice(0, -1), 'steps'];
  const others = keysOf(valueAt(service.settings.value, INPUT)).filter((key) => key !== 'blocks' && key !== 'steps');
  return applyPatches(
    page.files,
    blocks.length || others.length
      ? [
          { op: 'set', file: page.page.file, path, value: blocks.length ? blocks : undefined },
          { op: 'set', file: page.page.file, path: steps, value: isStepped || undefined },
        ]
      : [valuePatch(page.page, path.slice(0, -1), undefined)],
  );
}
