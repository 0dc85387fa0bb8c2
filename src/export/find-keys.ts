// Text that looks like a credential. Lengths are bounded, so that a scan takes time in proportion to the text.
const MAX_FOUND = 10;

const UNMISTAKABLE = [
  /\b(?:gh[pousr]_|github_pat_|glpat-|xox[abp]-|sk[-_](?:live|proj|ant)[-_])[\w-]{20}|\bAKIA[A-Z\d]{16}|\bAIza[\w-]{35}/g,
  /-----BEGIN [A-Z ]{0,20}PRIVATE KEY/g,
];

/** Sixteen characters or more with a digit among them, and not the name of a function that is called. */
const SECRET = String.raw`(?=[\w.+/=-]{0,200}\d)[\w.+/=-]{16,2000}(?![\w.+/=(-])`;
const LIKELY = [
  /\beyJ[\w-]{10,2000}\.eyJ[\w-]{10}/g,
  /https?:\/\/[^\s/:@"'`$]{1,200}:[^\s/@"'`$]{1,200}@/g,
  new RegExp(
    String.raw`(?:(?:api|access|secret|dataverse).?key|token|secret|password)["']?\s{0,9}[:=]\s{0,9}["'\x60]${SECRET}`,
    'gi',
  ),
  new RegExp(
    String.raw`(?:[?&](?:\w{0,20}key|\w{0,20}token|secret|password)=|\b(?:Bearer|Basic|Token) )${SECRET}`,
    'gi',
  ),
];

/** The offsets of the first few. API descriptions are full of example tokens, so only unmistakable shapes count there. */
export function keysIn(text: string, isDescription: boolean): number[] {
  const offsets: number[] = [];
  for (const pattern of isDescription ? UNMISTAKABLE : [...UNMISTAKABLE, ...LIKELY]) {
    for (const { index } of text.matchAll(pattern)) if (offsets.push(index) >= MAX_FOUND) return offsets;
  }
  return offsets;
}
