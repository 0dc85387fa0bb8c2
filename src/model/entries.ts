// Files as bytes, on their way in or out, and the limits on what is taken in.
import { unzipSync, zipSync, type UnzipFileInfo } from 'fflate';
import { decodeText } from './decode';
import { encodeText } from './encode';
import { Refusal, type Encoding, type Project } from './project';

export type Entries = ReadonlyMap<string, Uint8Array>;

const MB = 2 ** 20;
export const LIMITS = { fileBytes: 64 * MB, unpackedBytes: 256 * MB, entries: 20_000, activities: 20_000 };

const TEXT_FILE = /\.(json|jsonld|jsonc|ya?ml|m?js|html?|css|md|txt|svg)$|(^|\/)(README|LICENSE)$/i;

export const isTextFile = (path: string): boolean => TEXT_FILE.test(path);

/** What tools and operating systems leave in folders. */
export const isClutter = (path: string): boolean =>
  /(^|\/)(\.git|node_modules|__MACOSX|\.DS_Store|Thumbs\.db)(\/|$)/.test(path);

export function checkFileSize(name: string, bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new Refusal(`${name} has ${Math.ceil(bytes / MB)} MB. The limit for a file is ${LIMITS.fileBytes / MB} MB.`);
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

export function unzip(name: string, bytes: Uint8Array): Entries {
  const count = limitKeeper(name);
  const pathOf = (entry: string): string => entry.replaceAll('\\', '/').replace(/^(\.\/)+/, '');
  function inspect({ name: entry, originalSize }: UnzipFileInfo): false {
    if (/^\/|^[a-z]:|(^|\/)\.\.(\/|$)/i.test(pathOf(entry)))
      throw new Refusal(`${name} holds the path "${entry}", which leads out of the zip.`);
    count(entry, originalSize);
    return false;
  }
  try {
    unzipSync(bytes, { filter: inspect });
    const unpacked = unzipSync(bytes, {
      filter: (entry) => !pathOf(entry.name).endsWith('/') && !isClutter(pathOf(entry.name)),
    });
    return new Map(Object.entries(unpacked).map(([entry, content]) => [pathOf(entry), content]));
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal(`${name} is a damaged or encrypted zip (${(error as Error).message}).`);
  }
}

/** The same entries give the same bytes, on any day and in any time zone. */
export function zip(entries: Entries): Uint8Array {
  const sorted = [...entries].sort(([a], [b]) => (a < b ? -1 : 1));
  return zipSync(Object.fromEntries(sorted), { mtime: new Date(2000, 0, 1, 12) });
}

/** Unpacks the zips among some files. */
export function unpacked(entries: Entries): Entries {
  const isLoose = entries.size === 1 || [...entries.keys()].every((path) => !path.includes('/'));
  return new Map(
    [...entries].flatMap(([path, bytes]) =>
      isLoose && isZip(bytes) && !/\.(docx|xlsx|od[st])$/i.test(path)
        ? [...unzip(path, bytes)]
        : [[path, bytes] as const],
    ),
  );
}

export function decodeEntries(name: string, entries: Entries, isText = isTextFile): Project {
  const project = {
    name,
    files: new Map<string, string>(),
    encodings: new Map<string, Encoding>(),
    assets: new Map<string, Uint8Array>(),
  };
  for (const [path, bytes] of entries) {
    const decoded = isText(path) ? decodeText(bytes) : undefined;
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

export const utf8Entries = (files: ReadonlyMap<string, string>): Entries =>
  encodeProject({ files, encodings: new Map(), assets: new Map() });
