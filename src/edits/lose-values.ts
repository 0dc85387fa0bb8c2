// What goes with a parameter that has lost its source, at any depth, for the page to stay valid.
import type { ValueSlot } from '../format/kinds/slots';
import type { Filled } from '../format/slots-in';
import type { Parameter } from '../format/types';
import { beside, placeKey, placeAt, up, type Located, type Place } from '../json/place';
import { asText, valueAt } from '../json/values';
import { withoutHoles } from '../text/holes';
import { membersOf, type Removal } from './removal';

/** Where something has to stand. A question stays a question: without it, the call would be made unasked. */
const STAND_INS: Record<ValueSlot['at'], unknown> = {
  value: { constant: '' },
  text: '',
  confirm: 'Are you sure?',
  'failWhen.*.message': 'That did not work.',
};

/** What the object around it is pointless without. */
const ESSENTIAL = new Set(['failWhen.*.condition', 'repeatUntil.condition', 'optionsFrom.list', 'columns.*.value']);

const isHole = ({ slot }: Filled): boolean => slot.at === 'values.*';

/**
 * `valueOf` reads the page. With `keepsHoles`, a hole stays in its text, open for another wire; otherwise the text is
 * what it would be with that hole empty.
 */
export function loseValues(
  parameters: readonly Filled[],
  valueOf: (place: Place) => unknown,
  keepsHoles: boolean,
): { removals: Removal[]; rewrites: Located<unknown>[] } {
  const lost = new Map(parameters.map((filled) => [placeKey(filled), filled]));
  const isLost = (place: Place): boolean => lost.has(placeKey(place));
  const siblingsOf = (filled: Filled): Place[] => membersOf(up(filled, 1), valueOf(up(filled, 1)));
  const textLeftBy = (hole: Filled): string =>
    withoutHoles(
      asText(valueAt(hole.within?.value, ['template'])) ?? '',
      siblingsOf(hole).flatMap((sibling) => (isLost(sibling) ? String(sibling.path.at(-1)) : [])),
    );

  function takesAlong(filled: Filled, within: Filled): boolean {
    if (isHole(filled)) return !keepsHoles && (Boolean((within.value as Parameter).optional) || !textLeftBy(filled));
    if (/^(list|object|all|any)\./.test(filled.slot.at)) return siblingsOf(filled).every(isLost);
    return within.slot.holds === 'condition' || within.slot.holds === 'step';
  }

  for (const filled of lost.values())
    if (filled.within && takesAlong(filled, filled.within)) lost.set(placeKey(filled.within), filled.within);

  const [removals, rewrites] = [[] as Removal[], [] as Located<unknown>[]];
  for (const filled of lost.values()) {
    const { slot, within } = filled;
    const standIn = within ? undefined : STAND_INS[slot.at];
    const isLastOfRule =
      slot.at.startsWith('onError.') &&
      ['message', 'use'].every((key) => isLost(beside(filled, key)) || valueOf(beside(filled, key)) === undefined);
    if (standIn !== undefined) rewrites.push({ ...up(filled, 0), value: standIn });
    else if (ESSENTIAL.has(slot.at) || isLastOfRule) removals.push({ ...up(filled, 1), prunes: slot.at.includes('*') });
    else removals.push({ ...up(filled, 0), prunes: slot.at.endsWith('*') });
    if (slot.at === 'forEach') removals.push(beside(filled, 'keepGoing'), beside(filled, 'atOnce'));
    if (within && isHole(filled) && !keepsHoles)
      rewrites.push({ ...placeAt(within, 'template'), value: textLeftBy(filled) });
  }
  return { removals, rewrites };
}
