// The edits that change the order and grouping of a service's elements.
import type { LoadedService } from '../format/load-page';
import { own } from '../json/values';
import { applyPatches, Refusal, type Files } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { arrangementOf, hasSteps, isBox, namesIn, withArrangement, type Box, type Entry } from './arrangement';

export const MAX_COLUMNS = 3;
export type Position =
  { element: string; side: 'before' | 'after' | 'beside' } | { block: number; side: 'before' | 'after' | 'inside' };

/** Takes names out. The boxes that they stood in stay, even empty, until `tidied`. */
function without(entries: readonly Entry[], names: readonly string[]): Entry[] {
  return entries.flatMap((entry): Entry[] => {
    if (isBox(entry)) return [{ ...entry, items: entry.items.filter((name) => !names.includes(name)) }];
    return names.includes(entry) ? [] : [entry];
  });
}

/** A box that has lost elements goes with the last, and keeps no more columns than it can fill. */
function tidied(entries: readonly Entry[], before: readonly Entry[]): Entry[] {
  return entries.flatMap((entry): Entry[] => {
    const old = isBox(entry) && before.filter(isBox).find(({ index }) => index === entry.index);
    if (!old || entry.items.length >= old.items.length) return [entry];
    const { columns = 1, ...rest } = entry.settings;
    const count = entry.items.length;
    if (columns > count) return count ? [{ ...entry, settings: count > 1 ? { ...rest, columns: count } : rest }] : [];
    return [entry];
  });
}

function placeOf(entries: readonly Entry[], position: Position): number {
  const at = entries.findIndex((entry) =>
    'element' in position ? namesIn(entry).includes(position.element) : isBox(entry) && entry.index === position.block,
  );
  if (at < 0) throw new Refusal('That is no longer on the page.');
  return at;
}

const newStep = (items: string[], title = 'New step'): Box => ({ settings: { title }, items });

/** Without a position it goes to the end. `beside` makes columns; next to a step, it makes a step of its own. */
export function moveElement(page: ProjectPage, service: LoadedService, name: string, position?: Position): Files {
  if (position && 'element' in position && position.element === name) return page.files;
  const before = arrangementOf(service);
  const entries = without(before, [name]);
  if (!position) return withArrangement(page, service, tidied([...entries, name], before));
  const { side } = position;
  const at = placeOf(entries, position);
  const target = entries[at] as Entry;
  const after = Number(side !== 'before');
  if (isBox(target) && ('element' in position || side === 'inside')) {
    const inner = 'element' in position ? target.items.indexOf(position.element) + after : Infinity;
    target.items.splice(inner, 0, name);
    const columns = Math.min((target.settings.columns ?? 1) + 1, target.items.length, MAX_COLUMNS);
    if (side === 'beside') target.settings = { ...target.settings, columns };
  } else if (side === 'beside') {
    // What stands in no step comes with the last, and one more block would be one more step.
    const step = hasSteps(service) && entries.findLast(isBox);
    if (step) throw new Refusal('Move it into a step first: columns belong to a step.');
    entries[at] = { settings: { columns: 2 }, items: [...namesIn(target), name] };
  } else entries.splice(at + after, 0, isBox(target) && hasSteps(service) ? newStep([name]) : name);
  return withArrangement(page, service, tidied(entries, before));
}

/** Blocks do not nest, so an element inside another stands for that block. */
export function moveBlock(page: ProjectPage, service: LoadedService, block: number, position: Position): Files {
  const entries = arrangementOf(service);
  const from = placeOf(entries, { block, side: 'inside' });
  const to = placeOf(entries, position) + Number(position.side !== 'before');
  entries.splice(to > from ? to - 1 : to, 0, ...entries.splice(from, 1));
  return withArrangement(page, service, entries);
}

const positionOf = (entry: Entry, side: 'before' | 'after'): Position =>
  isBox(entry) ? { block: entry.index ?? 0, side } : { element: entry, side };

/** Where one press of a key takes an element or a block: past its neighbour, or out of and into blocks. */
export function nextPosition(service: LoadedService, moved: string | number, by: 1 | -1): Position | undefined {
  const entries = arrangementOf(service);
  const [side, otherSide] = by > 0 ? (['after', 'before'] as const) : (['before', 'after'] as const);
  const at = placeOf(entries, typeof moved === 'string' ? { element: moved, side } : { block: moved, side });
  const [own, neighbour] = [entries[at], entries[at + by]];
  if (typeof moved === 'number') return neighbour === undefined ? undefined : positionOf(neighbour, side);
  if (isBox(own)) {
    const element = own.items[own.items.indexOf(moved) + by];
    if (element !== undefined) return { element, side };
    if (!hasSteps(service)) return positionOf(own, side);
  }
  if (!isBox(neighbour)) return neighbour === undefined ? undefined : { element: neighbour, side };
  const element = neighbour.items.at(by > 0 ? 0 : -1);
  // What stands in no step is drawn right after the last step's own.
  const passes = hasSteps(service) && !isBox(own);
  return element === undefined
    ? { block: neighbour.index ?? 0, side: 'inside' }
    : { element, side: passes ? side : otherSide };
}

/** The new block stands where the first of them stood, or after the block that held it. */
export function groupElements(page: ProjectPage, service: LoadedService, names: readonly string[]): Files {
  const before = arrangementOf(service);
  const items = before.flatMap(namesIn).filter((name) => names.includes(name));
  const at = placeOf(before, { element: items[0] ?? '', side: 'before' });
  const box = hasSteps(service) ? newStep(items) : { settings: { title: 'New block' }, items };
  const entries = [...without(before.slice(0, at + 1), items), box, ...without(before.slice(at + 1), items)];
  return withArrangement(page, service, tidied(entries, before));
}

/** Its elements stay where they are. Those of a step join the step next to it. */
export function ungroup(page: ProjectPage, service: LoadedService, block: number): Files {
  const entries = arrangementOf(service);
  const at = placeOf(entries, { block, side: 'inside' });
  const items = namesIn(entries.splice(at, 1)[0] as Entry);
  const [earlier, later] = hasSteps(service) ? [entries[at - 1], entries[at]] : [];
  if (isBox(earlier)) earlier.items.push(...items);
  else if (isBox(later)) later.items.unshift(...items);
  else entries.splice(at, 0, ...items);
  return withArrangement(page, service, entries);
}

/** Everything is put into a step, except the buttons at the end, which come with whichever step is last. */
function asSteps(service: LoadedService, entries: readonly Entry[]): Entry[] {
  const isButton = (entry: Entry): boolean =>
    !isBox(entry) && Boolean(own(service.definition.value.ui?.buttons, entry));
  const end = entries.findLastIndex((entry) => !isButton(entry)) + 1;
  const steps: Box[] = [];
  for (const entry of entries.slice(0, end)) {
    const last = steps.at(-1);
    // What was folded away as an extra would be a step with nothing to see.
    if (isBox(entry) && last && entry.settings.collapsed && !hasSteps(service)) last.items.push(...entry.items);
    else if (isBox(entry)) steps.push(entry);
    else if (last && (last.index === undefined || hasSteps(service))) last.items.push(entry);
    else steps.push(newStep([entry], last ? 'Next step' : 'First step'));
  }
  const [first, second] = steps;
  if (first?.settings.collapsed && second && !hasSteps(service)) {
    second.items.unshift(...first.items);
    steps.shift();
  }
  return [...steps, ...entries.slice(end)];
}

export function setSteps(page: ProjectPage, service: LoadedService, isOn: boolean): Files {
  const entries = isOn ? asSteps(service, arrangementOf(service)) : arrangementOf(service);
  if (isOn && !entries.some(isBox)) throw new Refusal('Steps are made of fields. Add some first.');
  return withArrangement(page, service, entries, isOn);
}

/** This element and what follows it in its block become a step. The service gets steps if it has none. */
export function startStepAt(page: ProjectPage, service: LoadedService, name: string): Files {
  const entries = asSteps(service, arrangementOf(service));
  const at = placeOf(entries, { element: name, side: 'before' });
  const holder = entries[at];
  if (!isBox(holder)) entries.splice(at, Infinity, newStep(entries.slice(at).flatMap(namesIn)));
  else if (holder.items[0] !== name)
    entries.splice(at + 1, 0, newStep(holder.items.splice(holder.items.indexOf(name))));
  else if (!at) throw new Refusal('The first step starts here. Choose the element that the second should start with.');
  return withArrangement(page, service, entries, true);
}

/** The common section always comes last. */
export function moveService(page: ProjectPage, service: LoadedService, index: number): Files {
  if (service.isCommon) throw new Refusal('The common section always comes last.');
  const { file, path } = service.definition;
  return applyPatches(page.files, [{ op: 'reorder', file, path, index }]);
}
