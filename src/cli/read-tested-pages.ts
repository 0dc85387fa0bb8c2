// The pages that `test` is given, each with its scenarios: from a page's file, or all those of a folder or a zip.
import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { checkProjectPage } from '../check/check-project';
import { isError } from '../check/problem';
import { positioned } from '../export/problem-positions';
import { distinctBy } from '../json/groups';
import { openEntries } from '../opening/open-project';
import { fileNameOf, folderOf } from '../project/addresses';
import { decodeEntries, encodingWarnings, isZip } from '../project/entries';
import { documentOf, instanceKind, listPages, Refusal, type Files, type Project } from '../project/project';
import { loadProjectPage, type ProjectPage } from '../project/project-page';
import { isScenarioFile, scenarioFiles } from '../scenario/scenario';
import { warnOf } from './command';
import { isFolder, readBytes, readEntries, readText } from './disk';
import { readPages } from './read-pages';

export interface TestedPage {
  page: ProjectPage;
  assets: Project['assets'];
  /** Where the page and its scenarios are, as the person would type it. */
  path: string;
  scenarios: { file: string; path: string }[];
}

/** A scenario whose page is gone or no longer parses would otherwise be passed over without a word. */
function checkNoneIsLeftOut(source: string, files: Files): void {
  const pages = listPages(files);
  const claimed = new Set(pages.flatMap((page) => scenarioFiles(files, page)));
  const stray = [...files.keys()].find((file) => isScenarioFile(file) && !claimed.has(file));
  if (stray !== undefined) {
    const pageName = fileNameOf(stray).replace(/(\.[^.]+)?\.scenario\.json$/i, '.json');
    throw new Refusal(
      `${join(source, stray)} belongs to no page that can be read. It has to be named <page>.<name>.scenario.json, with ${pageName} beside it.`,
    );
  }
  if (!pages.length) throw new Refusal(`There is no page in ${source}.`);
}

function fromFile(path: string, root: string | undefined): TestedPage {
  if (isScenarioFile(path)) throw new Refusal(`${path} is a scenario, not a page. Give the page that it belongs to.`);
  const { project, pageFiles, displayPath } = readPages([path], root);
  const [pageFile = ''] = pageFiles;
  if (instanceKind(documentOf(project.files, pageFile)) !== 'page') {
    const problems = positioned(project.files, checkProjectPage(project.files, pageFile));
    const errors = problems.filter(isError);
    throw new Refusal(errors.map((at) => `${displayPath(at.file)}:${at.line}:${at.column}: ${at.message}`).join('\n'));
  }
  const scenarios = scenarioFiles(new Set(readdirSync(dirname(path))), basename(path)).map((name) => ({
    file: folderOf(pageFile) + name,
    path: join(dirname(path), name),
  }));
  const files = new Map([...project.files, ...scenarios.map(({ file, path }) => [file, readText(path)] as const)]);
  return { page: loadProjectPage(files, pageFile) as ProjectPage, assets: project.assets, path, scenarios };
}

function fromFolder(folder: string, root: string | undefined): TestedPage[] {
  const { files } = decodeEntries(folder, readEntries(folder));
  checkNoneIsLeftOut(folder, files);
  return listPages(files).map((file) => fromFile(join(folder, file), root));
}

function fromZip(zip: string): TestedPage[] {
  const { project } = openEntries(readEntries(zip));
  const { files, assets } = project;
  warnOf(...encodingWarnings(project, (file) => join(zip, file)));
  checkNoneIsLeftOut(zip, files);
  return listPages(files).map((pageFile) => ({
    page: loadProjectPage(files, pageFile) as ProjectPage,
    assets,
    path: join(zip, pageFile),
    scenarios: scenarioFiles(files, pageFile).map((file) => ({ file, path: join(zip, file) })),
  }));
}

export function readTestedPages(paths: readonly string[], root: string | undefined): TestedPage[] {
  const pages = paths.flatMap((path) =>
    isFolder(path) ? fromFolder(path, root) : isZip(readBytes(path)) ? fromZip(path) : fromFile(path, root),
  );
  return distinctBy(pages, ({ path }) => resolve(path));
}
