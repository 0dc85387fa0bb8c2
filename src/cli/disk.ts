// Reading from the file system. A project's paths are those on disk, from a root, with `/` between the folders.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import { assetsOf } from '../export/bundle';
import { neededFiles } from '../export/needed-files';
import { checkActivityLimit } from '../export/open-project';
import { htmlFileOf, isMapped } from '../export/page-html';
import { decodeText } from '../model/decode';
import {
  checkFileSize,
  decodeEntries,
  isClutter,
  isTextFile,
  isZip,
  limitKeeper,
  unzip,
  type Entries,
} from '../model/entries';
import { layoutFileOf } from '../model/layout-file';
import { Refusal, type Files, type Project } from '../model/project';
import { loadProjectPage } from '../model/project-page';

function statOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;

export function readBytes(path: string): Uint8Array {
  const stat = statOf(path);
  if (!stat || stat.isDirectory())
    throw new Refusal(stat ? `${path} is a folder, where a file is needed.` : `${path} does not exist.`);
  checkFileSize(path, Number(stat.size));
  return readFileSync(path);
}

export const readText = (path: string): string => decodeText(readBytes(path)).text;

/** A folder or a zip with all that is in it, or a single file. */
export function readEntries(path: string): Entries {
  if (!isFolder(path)) {
    const bytes = readBytes(path);
    return isZip(bytes) ? unzip(path, bytes) : new Map([[parse(path).base, bytes]]);
  }
  const count = limitKeeper(path);
  const filesIn = (folder: string): string[] =>
    readdirSync(join(path, folder), { withFileTypes: true })
      .filter(({ name }) => !isClutter(name))
      .flatMap((entry) => (entry.isDirectory() ? filesIn(`${folder}${entry.name}/`) : [folder + entry.name]));
  const files = filesIn('')
    .filter((file) => statOf(join(path, file))?.isFile())
    .sort();
  for (const file of files) count(file, statSync(join(path, file)).size);
  return new Map(files.map((file) => [file, readFileSync(join(path, file))]));
}

export const readTexts = (path: string): Files => decodeEntries(path, readEntries(path)).files;

/** Reads a file when it is first asked for, so that the shared code decides which files a page needs. */
class OnDemand<T> extends Map<string, T> {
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

export interface DiskProject {
  project: Project;
  pageFiles: string[];
  /** A file of the project, as the person would type it. */
  shown: (file: string) => string;
}

const projectPath = (root: string, path: string): string => relative(root, resolve(path)).split(sep).join('/');
const isBinary = (path: string): boolean => /\.\w+$/.test(path) && !isTextFile(path) && !/\.(ts|cjs)$/.test(path);

/** Without a root, any folder above a page may be the site's. */
export function readPages(paths: readonly string[], siteRoot: string | undefined): DiskProject {
  if (siteRoot !== undefined && !isFolder(siteRoot)) throw new Refusal(`--root ${siteRoot} is not a folder.`);
  const root = siteRoot === undefined ? parse(resolve(paths[0] ?? '')).root : resolve(siteRoot);
  const files = new OnDemand(root, (path) => (isBinary(path) ? undefined : readText(path)));
  const project = { name: '', files, encodings: new Map(), assets: new OnDemand(root, readBytes) };
  const origins = new Map<string, string>();
  const pageFiles = paths.map((path) => {
    // A page that lies outside the site is taken to stand at its top.
    const file = projectPath(root, path).replace(/^(\.\.\/)+(.*\/)?/, '');
    files.set(file, readText(path));
    origins.set(file, path);
    const page = loadProjectPage(files, file);
    if (!page) return file;
    checkActivityLimit(page);
    neededFiles(page);
    files.has(layoutFileOf(file));
    if (isMapped(page)) assetsOf(project, htmlFileOf(page));
    return file;
  });
  const shown = (file: string): string => origins.get(file) ?? relative('.', join(root, file));
  return {
    project: { ...project, files: new Map(files), assets: new Map(project.assets) },
    pageFiles: [...new Set(pageFiles)],
    shown,
  };
}

/** The files that an API description may refer to, read as it asks for them. */
export function readDescriptionFiles(path: string): { files: Files; top?: string } {
  if (isFolder(path) || /\.zip$/i.test(path)) return { files: readTexts(path) };
  const folder = dirname(resolve(path));
  const root =
    folder.startsWith(process.cwd() + sep) || folder === process.cwd() ? dirname(process.cwd()) : parse(folder).root;
  const top = projectPath(root, path);
  return { files: new OnDemand(root, readText).set(top, readText(path)), top };
}
