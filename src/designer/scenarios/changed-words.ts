const WORDS = /[\p{L}\p{N}]+|./gsu;

/** A text in three parts. The middle one runs from the first to the last word in which it differs from the other. */
export function changedWords(text: string, other: string): [before: string, changed: string, after: string] {
  const [own, others] = [text.match(WORDS) ?? [], other.match(WORDS) ?? []];
  const shortest = Math.min(own.length, others.length);
  let [start, tail] = [0, 0];
  while (start < shortest && own[start] === others[start]) start++;
  while (start + tail < shortest && own.at(-1 - tail) === others.at(-1 - tail)) tail++;
  const end = own.length - tail;
  return [own.slice(0, start).join(''), own.slice(start, end).join(''), own.slice(end).join('')];
}
