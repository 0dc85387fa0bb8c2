// Many replacements in one pass over each file. A patch at a time would read a page again for each of its bridges.
import { groupBy } from '../json/groups';
import { styleOf } from '../json/write';
import { memberFinder, membersAt, type Member, type Span } from '../json/spans';
import type { Place } from '../json/place';
import type { Files } from './project';

export interface Replacement extends Place {
  /** The new value as JSON text, as it would stand in a file of its own. */
  json: string;
  key?: string;
}

export const withSpansReplaced = (text: string, spans: readonly (Span & { text: string })[]): string =>
  spans
    .toSorted((a, b) => a.start - b.start)
    .map((span, index, sorted) => text.slice(sorted[index - 1]?.end ?? 0, span.start) + span.text)
    .join('') + text.slice(spans.reduce((last, { end }) => Math.max(last, end), 0));

/** The indentation before a member that begins its line. */
function marginOf(text: string, { start }: Member): string {
  let from = start;
  while (text[from - 1] === ' ' || text[from - 1] === '\t') from--;
  return text[from - 1] === '\n' ? text.slice(from, start) : '';
}

/** Values are cut out as they are written, so long numbers, escapes and comments come along. */
export function jsonReader(files: Files): (place: Place) => string {
  const finders = new Map<string, ReturnType<typeof memberFinder>>();
  return ({ file, path }) => {
    const text = files.get(file) ?? '';
    const find = finders.get(file) ?? memberFinder(text);
    finders.set(file, find);
    const member = find(path);
    return text.slice(member.valueStart, member.end).replaceAll(`\n${marginOf(text, member)}`, '\n');
  };
}

function replacedIn(text: string, replacements: readonly Replacement[]): string {
  const find = memberFinder(text);
  const { indent, newline } = styleOf(text);
  const spans = replacements.flatMap(({ path, json, key }) => {
    const member = find(path);
    const [ownIndent, margin] = [styleOf(json).indent, marginOf(text, member)];
    const fitted = json.replace(
      /\r?\n([ \t]*)/g,
      (_, blank: string) => newline + margin + blank.replaceAll(ownIndent, indent),
    );
    // Earlier copies of a repeated key are renamed too, or they would come to light.
    const copies =
      key === undefined
        ? []
        : membersAt(text, find(path.slice(0, -1)).valueStart).filter((it) => it.key === member.key);
    return [
      ...copies.map(({ start, keyEnd }) => ({ start, end: keyEnd, text: JSON.stringify(key) })),
      { start: member.valueStart, end: member.end, text: fitted },
    ];
  });
  return withSpansReplaced(text, spans);
}

/** Each place must exist, and none may lie inside another. Gives the same map where there is nothing to do. */
export function withReplacements(files: Files, replacements: readonly Replacement[]): Files {
  if (!replacements.length) return files;
  const byFile = groupBy(replacements, ({ file }) => file);
  return new Map([
    ...files,
    ...[...byFile].map(([file, list]) => [file, replacedIn(files.get(file) ?? '', list)] as const),
  ]);
}
