// Files as bytes, on their way in or out, and the limits on what is taken in.
import { decodeText } from '../text/decode';
import { encodeText } from '../text/encode';
import { positionAt } from '../json/parse';
import { Refusal, type Project } from './project';
import type { Encoding } from '../text/decode';

export type Entries = ReadonlyMap<string, Uint8Array>;

const MB = 2 ** 20;
export const LIMITS = {
  fileBytes: 64 * MB,
  downloadBytes: 1024 * MB,
  unpackedBytes: 256 * MB,
  entries: 20_000,
  activities: 20_000,
};

const TEXT_FILE = /\.(json|jsonld|jsonc|ya?ml|[mc]?js|html?|css|md|txt|svg)$|(^|\/)(README|LICENSE)$/i;

export const isTextFile = (path: string): boolean => TEXT_FILE.test(path);

/** What tools and operating systems leave in folders. An `.env` file holds keys, which must not reach a draft. */
const CLUTTER =
  /(^|\/)(\.(git|hg|svn|venv|DS_Store|env(\.[^/]*)?|_[^/]*|process-page-output)|node_modules|__MACOSX|Thumbs\.db)(\/|$)/;

export const isClutter = (path: string): boolean => CLUTTER.test(path);

export function checkFileSize(name: string, bytes: number, limit = LIMITS.fileBytes): void {
  if (bytes > limit)
    throw new Refusal(`${name} has ${Math.ceil(bytes / MB)} MB. The limit for a file is ${limit / MB} MB.`);
}

/** Counts the files of a folder or a zip before any is read, and refuses at a limit. */
export function limitKeeper(name: string): (path: string, bytes: number) => void {
  let [count, total] = [0, 0];
  return (path, bytes) => {
    if (++count > LIMITS.entries)
      throw new Refusal(`${name} holds more than the limit of ${LIMITS.entries.toLocaleString('en')} entries.`);
    if ((total += bytes) > LIMITS.unpackedBytes)
      throw new Refusal(`${name} holds more than the limit of ${LIMITS.unpackedBytes / MB} MB unpacked.`);
    checkFileSize(path, bytes);
  };
}

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);

/** Nothing for a picture or the like. A file without a telling ending is text if it is plain UTF-8. */
export function decodeFile(
  path: string,
  bytes: Uint8Array,
  isText = isTextFile,
): ReturnType<typeof decodeText> | undefined {
  if (isText(path)) return decodeText(bytes);
  const decoded = bytes.includes(0) ? undefined : decodeText(bytes);
  return decoded?.encoding === 'windows-1252' ? undefined : decoded;
}

/** No byte says that a file is Windows-1252, so the guess is owned up to, with the first line that it rests on. */
export function encodingWarning(name: string, text: string, encoding: Encoding | undefined): string | undefined {
  if (encoding !== 'windows-1252') return undefined;
  const asUtf8 = new TextDecoder().decode(encodeText(text, encoding));
  const { line } = positionAt(asUtf8, Math.max(asUtf8.indexOf('\uFFFD'), 0));
  return `${name}, line ${line}: this is not UTF-8, so the file was read as Windows-1252. If its letters look wrong, save it as UTF-8.`;
}

export const encodingWarnings = (
  { files, encodings }: Pick<Project, 'files' | 'encodings'>,
  displayPath = (file: string): string => file,
): string[] =>
  [...encodings].flatMap(
    ([file, encoding]) => encodingWarning(displayPath(file), files.get(file) ?? '', encoding) ?? [],
  );

/** `isText` names the files that are text whatever they hold. */
export function decodeEntries(name: string, entries: Entries, isText = isTextFile): Project {
  const project = {
    name,
    files: new Map<string, string>(),
    encodings: new Map<string, Encoding>(),
    assets: new Map<string, Uint8Array>(),
  };
  for (const [path, bytes] of entries) {
    const decoded = decodeFile(path, bytes, isText);
    if (!decoded) project.assets.set(path, bytes);
    else project.files.set(path, decoded.text);
    if (decoded && decoded.encoding !== 'utf-8') project.encodings.set(path, decoded.encoding);
  }
  return project;
}

/** Every file as it was stored, so that opening and saving gives the same bytes. */
export function encodeProject({ files, encodings, assets }: Omit<Project, 'name'>): Entries {
  return new Map([
    ...assets,
    ...[...files].map(([path, text]) => [path, encodeText(text, encodings.get(path))] as const),
  ]);
}

export const sizeOfAll = (entries: Entries): number =>
  [...entries.values()].reduce((sum, { length }) => sum + length, 0);

export const utf8Entries = (files: ReadonlyMap<string, string>): Entries =>
  encodeProject({ files, encodings: new Map(), assets: new Map() });
