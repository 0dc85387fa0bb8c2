const MAX_COMPARED_LENGTH = 80;

/** Insertions, deletions, replacements and swaps of neighbours each count as one. */
function distance(a: string, b: string): number {
  let [before, above] = [[] as number[], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? before[j - 2] : undefined;
      row[j] = Math.min(
        (above[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (above[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]),
        (swap ?? Infinity) + 1,
      );
    }
    [before, above] = [above, row];
  }
  return above[b.length] ?? 0;
}

const plain = (name: string): string =>
  name
    .slice(0, MAX_COMPARED_LENGTH)
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** The name that was probably meant; none where nothing is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = plain(name);
  let [best, limit] = [undefined as string | undefined, Math.min(Math.floor(typed.length / 3), 3)];
  for (const candidate of candidates) {
    const other = plain(candidate);
    const found =
      candidate === name || Math.abs(other.length - typed.length) > limit ? Infinity : distance(typed, other);
    if (found <= limit) [best, limit] = [candidate, found - 1];
  }
  return best;
}
