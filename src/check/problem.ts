import type { TextPosition } from '../model/json-parse';
import type { Place } from '../model/place';

export interface Problem extends Place {
  severity: 'error' | 'warning';
  /** Says what kind it is, such as `unknown-activity`. */
  code: string;
  /** A sentence that a non-programmer can act on. It includes the suggestion. */
  message: string;
  /** The name that was probably meant. */
  suggestion?: string;
  /** For a file that does not parse, where no path can point. */
  position?: TextPosition;
}
