import type { Sources } from '../calls/named-files';
import type { LoadedPage, Reading } from '../format/load-page';
import { toPointer } from '../json/values';
import type { TextPosition } from '../json/parse';
import type { Place } from '../json/place';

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

export const isError = ({ severity }: Pick<Problem, 'severity'>): boolean => severity === 'error';

/** A name that was not found, those that exist, and what to suggest where none of them is close. */
export type Near = [name: string, known: Iterable<string>, otherwise?: string];

/** Adds a finding. */
export type Report = (place: Place, code: string, message: string, near?: Near) => void;

export interface Reports {
  error: Report;
  warn: Report;
}

export type Check = (loaded: LoadedPage, sources: Sources, reports: Reports) => void;

/** `file /pointer: message`, or `file, line 3: message`. */
export function describeProblem({ file, path, position, message }: Problem): string {
  return `${file}${position ? `, line ${position.line}` : path.length ? ` at ${toPointer(path)}` : ''}: ${message}`;
}

export function unreadableProblem({ file, reason, line, column }: Reading & { status: 'unreadable' }): Problem {
  const position = line ? { line, column } : undefined;
  return {
    severity: 'error',
    code: 'unreadable-file',
    file,
    path: [],
    position,
    message: `This file cannot be read: ${reason}.`,
  };
}
