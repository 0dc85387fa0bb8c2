// A template's text and the values of its holes, kept in step.
import type { Parameter, Text } from '../../../format/types';
import { parseValuePath } from '../../../json/value-path';
import { asText, entriesOf, isObject, keysOf, objectFrom, own } from '../../../json/values';
import { bracedIn } from '../../../text/holes';
import { nameFrom, uniqueName } from '../../../text/names';
import { nameOn, routeOf } from '../../samples/routes';

export type Holes = Readonly<Record<string, Parameter>>;

/** Named after what it holds. Braces that are only text keep their meaning, so their names are avoided. */
export function holeNameFor(parameter: Parameter, text: string, holes: Holes): string {
  const { field, fileInput, store, queryParam, now, item } = parameter;
  const stored = nameOn(parseValuePath(asText(store?.key) ?? ''));
  const named = nameOn(routeOf(parameter).route) ?? field ?? fileInput ?? stored ?? queryParam ?? now;
  const isTaken = (name: string): boolean => own(holes, name) !== undefined || bracedIn(text).includes(name);
  return uniqueName(nameFrom(asText(named) ?? '', item ? 'item' : 'value'), isTaken);
}

/**
 * After its text has changed. A hole that was deleted takes its value along, and one that is new gets its value from
 * `spare`. With `mayBePlain`, a template without values is written as a string.
 */
export function withText(old: Text | undefined, text: string, spare: Holes, mayBePlain: boolean): Text {
  const before: Parameter = isObject(old) ? old : {};
  const [were, are] = [bracedIn(asText(before.template ?? old) ?? ''), bracedIn(text)];
  const kept = entriesOf(before.values).filter(([name]) => are.includes(name) || !were.includes(name));
  const added = entriesOf(spare).filter(([name]) => are.includes(name) && !own(before.values, name));
  if (kept.length + added.length) return { ...before, template: text, values: objectFrom([...kept, ...added]) };
  const { values: _values, optional: _optional, ...others } = before;
  return mayBePlain && keysOf(others).length <= 1 ? text : { ...others, template: text };
}
