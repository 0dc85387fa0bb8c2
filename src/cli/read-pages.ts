// Pages on disk with the files that they need, as a project.
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { distinctBy } from '../json/groups';
import { ownHtmlOf } from '../project/html-assets';
import { pageAround } from '../project/page-around';
import { isMapped } from '../format/load-page';
import { neededFiles } from '../project/needed-files';
import { picturesOf } from '../project/pictures';
import { checkActivityLimit } from '../opening/open-project';
import { decodeText, type Encoding } from '../text/decode';
import { decodeFile, encodingWarnings } from '../project/entries';
import { layoutFileOf } from '../project/layout-file';
import { documentOf, instanceKind, Refusal, type Project } from '../project/project';
import { loadProjectPage } from '../project/project-page';
import { warnOf } from './command';
import { isFolder, OnDemand, projectPath, readBytes } from './disk';
import { htmlStarting } from './site-html';
import { commonRoot, isInside, knownSiteOf, siteRootOf } from './site-root';

export interface DiskProject {
  project: Project;
  pageFiles: string[];
  /** A file of the project, as the person would type it. */
  displayPath: (file: string) => string;
}

function readPage(path: string): ReturnType<typeof decodeText> & { path: string; root: string } {
  const decoded = decodeText(readBytes(path));
  return { ...decoded, path, root: siteRootOf(path, decoded.text) };
}

/** With `takesParts`, a process or a bridge alone counts among the pages. */
export function readPages(
  paths: readonly string[],
  givenRoot: string | undefined,
  { takesParts = false } = {},
): DiskProject {
  if (givenRoot !== undefined && !isFolder(givenRoot)) throw new Refusal(`--root ${givenRoot} is not a folder.`);
  const pages = distinctBy(paths, resolve).map(readPage);
  const root = givenRoot === undefined ? commonRoot(pages.map((page) => page.root)) : resolve(givenRoot);
  const encodings = new Map<string, Encoding>();
  // Hidden folders such as `.ssh` hold keys. Someone else's page must not get them into an export.
  const mayRead = (path: string): boolean =>
    givenRoot !== undefined ||
    pages.some((page) => !/(^|\/)\.(?!\.\/|well-known\/)/.test(projectPath(dirname(page.path), path)));
  const files = new OnDemand(root, (path) => {
    const decoded = mayRead(path) ? decodeFile(path, readBytes(path)) : undefined;
    if (decoded) encodings.set(projectPath(root, path), decoded.encoding);
    return decoded?.text;
  });
  const assets = new OnDemand(root, (path) => (mayRead(path) ? readBytes(path) : undefined));

  const origins = new Map<string, string>();
  for (const { path, text, encoding } of pages) {
    // A page that lies outside the site is taken to stand at its top.
    const file = projectPath(isInside(resolve(path), root) ? root : dirname(path), path);
    if (origins.has(file)) throw new Refusal(`${origins.get(file)} and ${path} would both be ${file} in ${givenRoot}.`);
    files.set(file, text);
    encodings.set(file, encoding);
    origins.set(file, path);
  }
  const project = { name: '', files, encodings, assets };
  const loaded = [...origins].flatMap(([file, path]) => {
    const kind = instanceKind(documentOf(files, file));
    if (kind && kind !== 'page' && !takesParts)
      throw new Refusal(`${path} is a ${kind}, not a page. Give the page that uses it.`);
    const around = takesParts ? pageAround(files, file) : undefined;
    if (around) files.set(around.file, around.text);
    const page = loadProjectPage(files, around?.file ?? file);
    if (!page) return [];
    checkActivityLimit(page, path);
    // Asking for these files is what reads them.
    for (const needed of [...neededFiles(page).keys(), layoutFileOf(file)]) files.get(needed);
    picturesOf(project, page);
    return page;
  });
  if (loaded.some(isMapped)) {
    const siteOf = (file: string): string =>
      givenRoot === undefined ? knownSiteOf(root, file, files.get(file) ?? '') : '';
    for (const file of htmlStarting(root, new Map([...origins.keys()].map((page) => [page, siteOf(page)]))))
      files.get(file);
    for (const page of loaded) ownHtmlOf(project, page);
  }
  const displayPath = (file: string): string =>
    origins.get(file) ?? (paths.some(isAbsolute) ? join(root, file) : relative('.', join(root, file)));
  warnOf(...encodingWarnings(project, displayPath));
  return {
    project: { ...project, files: new Map(files), assets: new Map(assets) },
    pageFiles: [...origins.keys()],
    displayPath,
  };
}
