// Guesses from an example: where its list is, and which of an entry's values is meant.
import { pathsIn, resultViewFor } from '../../api-import/result-view-for';
import { showsRows } from '../../edits/connect-rows';
import { capabilityOf } from '../../format/load-page';
import type { ProcessNode } from '../../format/nodes';
import { formatValuePath, parseValuePath } from '../../json/value-path';
import { asText, valueAt } from '../../json/values';
import { nameFrom } from '../../text/names';

const MAX_PARTS = 40;

export const NAMING_KEYS = ['title', 'label', 'name', 'display_name', 'pref_label', 'text'];
export const IDENTIFYING_KEYS = ['id', 'identifier', 'doi', 'pid', 'code', 'key', 'slug', 'alias', 'value', 'uri'];

/** The path of the list that a value is, or only wraps. A record that happens to hold a list has none. */
export function listPathIn(source: ProcessNode, sample: unknown): string | undefined {
  const activity = source.kind === 'activity' ? source.value : undefined;
  const guessed = resultViewFor(sample);
  const paths = [
    '',
    activity && showsRows(activity) ? activity.ui?.resultView?.path : undefined,
    capabilityOf(source.service, activity?.bridgeCapability)?.paging?.items,
    guessed.type === 'table' ? guessed.path : undefined,
  ];
  return paths.find((path) => asText(path) !== undefined && Array.isArray(valueAt(sample, parseValuePath(path ?? ''))));
}

export function anyListPathIn(sample: unknown): string | undefined {
  const path = pathsIn(sample).find((candidate) => Array.isArray(valueAt(sample, candidate)));
  return path && formatValuePath(path);
}

export interface PlainPart {
  path: string;
  /** Its last key, spelled plainly. */
  key: string;
  label: string;
  example: unknown;
}

/** The plain values of an entry. Those under one of the keys come first, in that order; then the shallow ones. */
export function plainParts(entry: unknown, keys: readonly string[]): PlainPart[] {
  const wanted = keys.map((key) => nameFrom(key, key));
  const rank = ({ key }: PlainPart): number => (wanted.includes(key) ? wanted.indexOf(key) : wanted.length);
  return pathsIn(entry)
    .map((path): PlainPart => {
      const names = path.filter((key) => typeof key === 'string');
      const key = nameFrom(names.at(-1) ?? '', '');
      return { path: formatValuePath(path), key, label: names.join(' › '), example: valueAt(entry, path) };
    })
    .filter(({ example }) => typeof example !== 'object')
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_PARTS);
}

/** The keys that a parameter of this name is likely to be fed from: `record_id` also from `id`. */
export const keysFor = (name: string): string[] => [name, nameFrom(name, name).replace(/.*_/, ''), ...IDENTIFYING_KEYS];
