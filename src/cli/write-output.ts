import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { BUNDLE_RECORD, readRecord, recordBytes, recordOf } from '../export/output-record';
import { fingerprintOf } from '../zip/crc32';
import type { Entries } from '../project/entries';
import { zip } from '../zip/zip-writer';
import { unzip } from '../project/unzip';
import { listed } from '../text/listed';
import { Refusal } from '../project/project';
import { warnOf } from './command';
import { isFolder } from './disk';
import { isInside } from './site-root';
import { isSystemError, reasonOf } from './system-error';

/** The record of any output but a bundle. */
const RECORD = '.process-page-output';

function checkTarget(out: string, file: string): string {
  const [top, path] = [resolve(out), resolve(out, file)];
  if (path === top || !isInside(path, top)) throw new Refusal(`${file} would lie outside ${out}.`);
  for (let part = path; part !== top; part = dirname(part)) {
    if (!isFolder(dirname(part))) continue;
    accessSync(dirname(part), constants.W_OK);
    const stat = lstatSync(part, { throwIfNoEntry: false });
    if (stat?.isSymbolicLink()) throw new Refusal(`${part} is a link, and may lead outside ${out}.`);
    if (stat && stat.isDirectory() === (part === path)) throw new Refusal(`${part} is in the way of ${file}.`);
  }
  return path;
}

/** Everything is written aside, under its own name, and then moved into place. So a full disk or an impossible name leaves nothing. */
function place(folder: string, entries: Entries): void {
  const created = mkdirSync(folder, { recursive: true });
  const aside = mkdtempSync(join(folder, '.writing-'));
  try {
    for (const [file, bytes] of entries) {
      mkdirSync(dirname(join(aside, file)), { recursive: true });
      writeFileSync(join(aside, file), bytes);
    }
    for (const file of entries.keys()) mkdirSync(dirname(join(folder, file)), { recursive: true });
    for (const file of entries.keys()) renameSync(join(aside, file), join(folder, file));
  } catch (error) {
    if (created) rmSync(created, { recursive: true, force: true });
    throw error;
  } finally {
    rmSync(aside, { recursive: true, force: true });
  }
}

export const replaceFile = (path: string, bytes: Uint8Array): void =>
  place(dirname(resolve(path)), new Map([[basename(path), bytes]]));

const bytesAt = (path: string): Uint8Array | undefined => (existsSync(path) ? readFileSync(path) : undefined);

function isUntouchedBundle(bytes: Uint8Array): boolean {
  try {
    const entries = unzip('', bytes);
    const record = readRecord(entries.get(BUNDLE_RECORD));
    return (
      record.size > 0 &&
      [...recordOf(entries)].every(([file, print]) => file === BUNDLE_RECORD || record.get(file) === print)
    );
  } catch {
    return false;
  }
}

function writeZip(out: string, entries: Entries, force: boolean): void {
  if (isFolder(out)) throw new Refusal(`${out} is a folder.`);
  const [bytes, old] = [zip(entries), bytesAt(out)];
  const isOwn = !old || Buffer.compare(old, bytes) === 0 || (entries.has(BUNDLE_RECORD) && isUntouchedBundle(old));
  if (!isOwn && !force) throw new Refusal(`${out} exists. Use --force to replace it.`);
  replaceFile(out, bytes);
}

function writeFolder(out: string, entries: Entries, force: boolean): void {
  if (existsSync(out) && !isFolder(out)) throw new Refusal(`${out} is a file, where a folder is needed.`);
  const isBundle = entries.has(BUNDLE_RECORD);
  const recorded = readRecord(bytesAt(checkTarget(out, isBundle ? BUNDLE_RECORD : RECORD)));
  const prints = recordOf(entries);
  const foreign = [...prints].flatMap(([file, print]) => {
    const old = bytesAt(checkTarget(out, file));
    const isOwn =
      !old || (file === BUNDLE_RECORD && recorded.size > 0) || [print, recorded.get(file)].includes(fingerprintOf(old));
    return isOwn ? [] : file;
  });
  if (foreign.length && !force)
    throw new Refusal(
      `${out} holds files that process-page did not write, or that were changed since: ${listed(foreign)}. Use --force to replace them.`,
    );
  place(out, isBundle ? entries : new Map([...entries, [RECORD, recordBytes(new Map([...recorded, ...prints]))]]));
  // They may be the only copy of a page, so they are not removed.
  const left = isBundle ? [...recorded.keys()].filter((file) => !entries.has(file) && existsSync(join(out, file))) : [];
  if (left.length) warnOf(`${out} still holds files of an earlier bundle: ${listed(left)}.`);
}

/** Into a folder, or a zip where `out` ends so. */
export function writeOutput(out: string, entries: Entries, force: boolean): void {
  try {
    (/\.zip$/i.test(out) ? writeZip : writeFolder)(out, entries, force);
  } catch (error) {
    throw isSystemError(error) ? new Refusal(`${out} cannot be written: ${reasonOf(error)}.`) : error;
  }
}
