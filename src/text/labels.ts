export const wordsOf = (text: string): string[] =>
  text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);

/** A label from a name: `read_dataset` and `readDataset` give `Read dataset`. */
export function labelFrom(name: string): string {
  const words = wordsOf(name).map((word) =>
    /^(id|doi|url|uri|api|html|json)$/i.test(word) || /^\p{Lu}{2,}$/u.test(word)
      ? word.toUpperCase()
      : word.toLowerCase(),
  );
  const label = words.join(' ') || name;
  return label.charAt(0).toUpperCase() + label.slice(1);
}
