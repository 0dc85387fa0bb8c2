import type { Filled } from '../../format/slots-in';
import { asText, own, valueAt } from '../../json/values';
import { labelFrom } from '../../text/labels';
import { STEP_INFO } from '../kinds/steps';

/** Where the key itself would not do. */
const LABELS: Record<string, string> = {
  when: 'Only when',
  showWhen: 'Shown when',
  forEach: 'For each of',
  confirm: 'Asks',
  empty: 'If there is none',
  'optionsFrom.list': 'Options',
  'onError.*.message': 'On an error, says',
  'onError.*.use': 'On an error, uses',
  'failWhen.*.condition': 'Fails when',
  'failWhen.*.message': 'Then says',
  'repeatUntil.condition': 'Repeats until',
};

/** What the port of a parameter is called. */
export function slotLabel({ slot: { at }, path, within }: Filled): string {
  const key = String(path.at(-1));
  if (within?.slot.holds === 'step') return own(STEP_INFO, String(valueAt(within.value, ['do'])))?.summary ?? key;
  if (within?.slot.holds === 'condition') {
    if (at === 'to') return 'Compared with';
    return at === 'value' || key === '0' ? slotLabel(within) : at === 'all.*' ? 'And' : 'Or';
  }
  if (at === 'values.*') return `{${key}}`;
  if (at === 'list.*') return `Entry ${Number(key) + 1}`;
  if (at === 'requestBody.*' && key === 'data') return 'Request body';
  if (at.endsWith('*')) return key;
  if (!/^(columns|actions)\./.test(at)) return own(LABELS, at) ?? labelFrom(key);
  const label = asText(valueAt(within?.value, [...path.slice(-3, -1), 'label'])) || 'Column';
  return key === 'link' ? `${label} links to` : key === 'showWhen' ? `${label}, when` : label;
}
