import { placeAt, type Place } from '../json/place';
import { keysOf } from '../json/values';

export interface Removal extends Place {
  /** The list or map around it goes too once it is empty. */
  prunes?: boolean;
}

export const membersOf = (holder: Place, value: unknown): Place[] =>
  (Array.isArray(value) ? [...value.keys()] : keysOf(value)).map((key) => placeAt(holder, key));
