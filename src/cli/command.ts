import type { ParseArgsConfig } from 'node:util';
import { Refusal } from '../project/project';

export const EXIT = { fine: 0, problems: 1, wrongCall: 2 };

export const exitFor = (hasProblems: boolean): number => (hasProblems ? EXIT.problems : EXIT.fine);

/** What was typed after the command's name. */
export interface Call {
  paths: string[];
  flag: (name: string) => boolean;
  text: (name: string) => string | undefined;
  list: (name: string) => string[];
}

export interface Command {
  /** One word or two; empty for the command that runs without any. */
  name: string;
  usage: string;
  summary: string;
  /** The least and the most paths. */
  paths: [number, number];
  options: NonNullable<ParseArgsConfig['options']>;
  /** Rewrites a short way of giving the arguments, before they are parsed. */
  spellOut?: (args: string[]) => string[];
  run: (call: Call) => number | Promise<number>;
}

export const OUT_OPTIONS = { out: { type: 'string' }, force: { type: 'boolean' } } as const;

export function required(call: Call, name: string): string {
  const value = call.text(name);
  if (!value) throw new Refusal(`--${name} is missing.`);
  return value;
}

/** Names in files are other people's text, and must not steer the terminal. */
const printable = (line: string): string => line.replace(/[^\P{Cc}\n]/gu, ' ');

export const say = (line: string): void => console.log(printable(line));
export const warn = (line: string): void => console.error(printable(line));

export function warnOf(...warnings: string[]): void {
  for (const warning of warnings) warn(`warning: ${warning}`);
}
