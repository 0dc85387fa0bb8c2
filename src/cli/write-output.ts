import { createHash } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { zip, type Entries } from '../model/entries';
import { valueAt } from '../model/json';
import { parseJson } from '../model/json-parse';
import { Refusal } from '../model/project';
import { isFolder } from './disk';

/** Lists what was written with its digest, so that a later run can tell its own files from other people's. */
const RECORD = '.process-page-output';

const digestOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

function checkTarget(out: string, file: string): string {
  const path = resolve(out, file);
  if (!path.startsWith(resolve(out) + sep)) throw new Refusal(`${file} would lie outside ${out}.`);
  for (let part = path; part !== resolve(out); part = dirname(part)) {
    if (!isFolder(dirname(part))) continue;
    const stat = lstatSync(part, { throwIfNoEntry: false });
    if (stat?.isSymbolicLink()) throw new Refusal(`${part} is a link, and may lead outside ${out}.`);
    if (stat && stat.isDirectory() === (part === path)) throw new Refusal(`${part} is in the way of ${file}.`);
  }
  return path;
}

/** Everything is written aside first and then moved into place, so a full disk leaves nothing half-written. */
function place(staging: string, files: readonly (readonly [string, Uint8Array])[]): void {
  mkdirSync(staging, { recursive: true });
  const aside = mkdtempSync(join(staging, '.writing-'));
  try {
    files.forEach(([, bytes], index) => writeFileSync(join(aside, String(index)), bytes));
    files.forEach(([path], index) => {
      mkdirSync(dirname(path), { recursive: true });
      renameSync(join(aside, String(index)), path);
    });
  } finally {
    rmSync(aside, { recursive: true, force: true });
  }
}

export function replaceFile(path: string, bytes: Uint8Array): void {
  place(dirname(resolve(path)), [[path, bytes]]);
}

const isDifferent = (path: string, ...digests: unknown[]): boolean =>
  existsSync(path) && !digests.includes(digestOf(readFileSync(path)));

/** Into a folder, or a zip where `out` ends so. */
export function writeOutput(out: string, entries: Entries, force: boolean): void {
  if (/\.zip$/i.test(out)) {
    const bytes = zip(entries);
    if (isFolder(out)) throw new Refusal(`${out} is a folder.`);
    if (!force && isDifferent(out, digestOf(bytes))) throw new Refusal(`${out} exists. Use --force to replace it.`);
    return replaceFile(out, bytes);
  }
  if (existsSync(out) && !isFolder(out)) throw new Refusal(`${out} is a file, where a folder is needed.`);
  const parsed = parseJson(existsSync(join(out, RECORD)) ? readFileSync(join(out, RECORD), 'utf8') : '{}');
  const recorded = parsed.ok ? valueAt(parsed.value, ['files']) : undefined;
  const files = [...entries].map(([file, bytes]) => ({
    file,
    bytes,
    path: checkTarget(out, file),
    digest: digestOf(bytes),
  }));
  const foreign = files
    .filter(({ file, path, digest }) => !force && isDifferent(path, digest, valueAt(recorded, [file])))
    .map(({ file }) => file);
  if (foreign.length)
    throw new Refusal(
      `${out} holds files that were not written by this command, or were changed since: ${foreign.slice(0, 5).join(', ')}. Use --force to replace them.`,
    );
  const record = JSON.stringify({
    version: 1,
    files: Object.fromEntries(files.map(({ file, digest }) => [file, digest])),
  });
  place(out, [
    ...files.map(({ path, bytes }) => [path, bytes] as const),
    [checkTarget(out, RECORD), Buffer.from(record)],
  ]);
}
