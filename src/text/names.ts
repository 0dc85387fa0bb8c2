import { wordsOf } from './labels';

/** `wanted`, or the first of `wanted_2`, `wanted_3`, ... that is free. */
export function uniqueName(wanted: string, isTaken: (name: string) => boolean): string {
  if (!isTaken(wanted)) return wanted;
  const stem = wanted.replace(/_\d+$/, '');
  for (let count = 2; ; count++) if (!isTaken(`${stem}_${count}`)) return `${stem}_${count}`;
}

/** A name from free text: `Read a DOI` gives `read_a_doi`. */
export function nameFrom(text: string, fallback: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '');
  return (
    wordsOf(plain)
      .join('_')
      .toLowerCase()
      .replace(/\W/g, '')
      .replace(/^_+|_+$/g, '') || fallback
  );
}
