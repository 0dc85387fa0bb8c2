import { getSystemErrorMap } from 'node:util';

/** A refusal of the operating system: the person's to put right, and no fault of ours. */
export const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  error instanceof Error && 'errno' in error;

/** Such as "permission denied". */
export const reasonOf = ({ errno = 0, message }: NodeJS.ErrnoException): string =>
  getSystemErrorMap().get(errno)?.[1] ?? message;
