// Reading from the file system. A project's paths are those on disk, from a root, with `/` between the folders.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import { decodeText } from '../text/decode';
import {
  checkFileSize,
  decodeEntries,
  encodingWarning,
  encodingWarnings,
  isClutter,
  isZip,
  limitKeeper,
  LIMITS,
  type Entries,
} from '../project/entries';
import { pathsInZip, unzip } from '../project/unzip';
import { Refusal, type Files } from '../project/project';
import { warnOf } from './command';

function statOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;

export function readBytes(path: string, limit?: number): Uint8Array {
  const stat = statOf(path);
  if (!stat || stat.isDirectory())
    throw new Refusal(stat ? `${path} is a folder, where a file is needed.` : `${path} does not exist.`);
  // A pipe has no size to check, and a device may never end.
  if (!stat.isFile()) throw new Refusal(`${path} is not an ordinary file.`);
  checkFileSize(path, Number(stat.size), limit);
  return readFileSync(path);
}

export function readText(path: string): string {
  const { text, encoding } = decodeText(readBytes(path));
  const warning = encodingWarning(path, text, encoding);
  if (warning) warnOf(warning);
  return text;
}

const filesBelow = (top: string, folder = ''): string[] =>
  readdirSync(join(top, folder), { withFileTypes: true })
    .filter(({ name }) => !isClutter(name))
    .flatMap((entry) => (entry.isDirectory() ? filesBelow(top, `${folder}${entry.name}/`) : [folder + entry.name]));

/** Those of a folder or a zip. */
export const pathsIn = (path: string): string[] =>
  isFolder(path) ? filesBelow(path) : pathsInZip(path, readBytes(path, LIMITS.downloadBytes));

/** A folder or a zip with what is in it, or a single file. `choose` sees all names, and only its choice is read and counted. */
export function readEntries(path: string, choose?: (files: string[]) => (file: string) => boolean): Entries {
  if (!isFolder(path)) {
    const bytes = readBytes(path, choose && LIMITS.downloadBytes);
    return isZip(bytes) ? unzip(path, bytes, choose?.(pathsInZip(path, bytes))) : new Map([[parse(path).base, bytes]]);
  }
  const count = limitKeeper(path);
  const all = filesBelow(path);
  const files = (choose ? all.filter(choose(all)) : all).sort().filter((file) => {
    const stat = statOf(join(path, file));
    if (stat?.isFile()) count(file, Number(stat.size));
    return stat?.isFile();
  });
  return new Map(files.map((file) => [file, readFileSync(join(path, file))]));
}

function readTexts(path: string): Files {
  const project = decodeEntries(path, readEntries(path));
  warnOf(...encodingWarnings(project));
  return project.files;
}

/** Reads a file when it is first asked for, so that the shared code decides which files a page needs. */
export class OnDemand<T> extends Map<string, T> {
  constructor(
    private readonly root: string,
    private readonly read: (path: string) => T | undefined,
  ) {
    super();
  }

  override get(file: string): T | undefined {
    const value =
      super.get(file) ?? (statOf(join(this.root, file))?.isFile() ? this.read(join(this.root, file)) : undefined);
    if (value !== undefined) this.set(file, value);
    return value;
  }

  override has(file: string): boolean {
    return this.get(file) !== undefined;
  }
}

export const projectPath = (root: string, path: string): string => relative(root, resolve(path)).split(sep).join('/');

/** The files that an API description may refer to, read as it asks for them. */
export function readDescriptionFiles(path: string): { files: Files; top?: string } {
  if (isFolder(path) || /\.zip$/i.test(path)) return { files: readTexts(path) };
  const folder = dirname(resolve(path));
  const root =
    folder.startsWith(process.cwd() + sep) || folder === process.cwd() ? dirname(process.cwd()) : parse(folder).root;
  const top = projectPath(root, path);
  return { files: new OnDemand(root, readText).set(top, readText(path)), top };
}
