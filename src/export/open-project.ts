// The one entrance for files from outside: picked, dropped, in a folder or in a zip.
import { allActivitiesOf } from '../model/activities';
import { addressOfPath, commonFolder, fileNameOf, freePath, stemOf } from '../model/addresses';
import { decodeEntries, isTextFile, LIMITS, unpacked, type Entries } from '../model/entries';
import type { Page } from '../model/format';
import { jsonFileText } from '../model/json-format';
import { labelFrom, nameFrom } from '../model/names';
import {
  documentOf,
  instanceKind,
  listPages,
  parseFile,
  Refusal,
  withFile,
  type Files,
  type Project,
} from '../model/project';
import { loadProjectPage, type ProjectPage } from '../model/project-page';
import { GENERATOR_MARK } from './bundle';
import { neededFiles } from './needed-files';
import { htmlFileOf, isMapped, pageTitle } from './page-html';

const pagesIn = (files: Files): ProjectPage[] => listPages(files).flatMap((file) => loadProjectPage(files, file) ?? []);

export function checkActivityLimit(page: ProjectPage): void {
  const count = page.services.reduce((sum, service) => sum + allActivitiesOf(service).length, 0);
  if (count > LIMITS.activities)
    throw new Refusal(
      `${page.page.file} has ${count.toLocaleString('en')} activities. The limit is ${LIMITS.activities.toLocaleString('en')}.`,
    );
}

/** The files that pages look for and lack. */
export function missingFiles(files: Files): string[] {
  return [...new Set(pagesIn(files).flatMap((page) => [...neededFiles(page).keys()]))].filter(
    (file) => !files.has(file),
  );
}

/** Files picked without their folders go where the pages look for them, if their name leaves no doubt. */
export function placedByName(project: Project, loose: ReadonlySet<string>): Project {
  const missing = missingFiles(project.files);
  const used = new Set(pagesIn(project.files).flatMap((page) => [page.page.file, ...neededFiles(page).keys()]));
  const moves = new Map<string, string>();
  for (const file of loose) {
    const [place, other] = missing.filter((path) => fileNameOf(path) === fileNameOf(file));
    if (place && !other && !used.has(file) && project.files.has(file)) moves.set(file, place);
  }
  if (!moves.size) return project;
  const moved = <T>(map: ReadonlyMap<string, T>): Map<string, T> =>
    new Map([...map].map(([path, value]) => [moves.get(path) ?? path, value]));
  // A process that has just been found may name further files.
  return placedByName({ ...project, files: moved(project.files), encodings: moved(project.encodings) }, loose);
}

/** A process or a bridge alone gets a page around it. */
function withPage(files: Files): Files {
  const ofKind = (kind: string): string[] =>
    [...files.keys()].filter((file) => /\.json$/i.test(file) && instanceKind(documentOf(files, file)) === kind);
  const [[process], bridges] = [ofKind('process'), ofKind('bridge')];
  const pageFile = freePath('page.json', (path) => files.has(path));
  const uriOf = (file: string): { uri: string } => ({ uri: addressOfPath(pageFile, { process: {} }, file) });
  const services = Object.fromEntries(
    bridges.map((file) => [
      nameFrom(stemOf(file), 'service'),
      { title: labelFrom(stemOf(file)), bridge: { source: uriOf(file) } },
    ]),
  );
  const first = process ?? bridges[0];
  if (!first) return files;
  const page: Page = {
    title: labelFrom(stemOf(first)),
    process: process ? uriOf(process) : { instance: { name: 'process', services } },
  };
  return withFile(files, pageFile, jsonFileText(page));
}

function whyNoPage({ files, assets }: Project): string {
  const names = [...files.keys(), ...assets.keys()];
  for (const [file, text] of files) {
    if (/^\s*["']?(openapi|swagger)["']?\s*:|"(openapi|swagger)"\s*:/m.test(text))
      return `${file} is an API description, not a page. Use Import API for it.`;
    const parsed = names.length === 1 || /\.json$/i.test(file) ? parseFile(file, text) : undefined;
    if (parsed?.ok === false) return `${file}, line ${parsed.line}: this is not JSON, as ${parsed.reason}.`;
  }
  if (names.length === 1)
    return `${names[0]}, line 1: this is not a page, a process or a bridge. A page has a "process", a process has "services" and a bridge has "capabilities".`;
  return `None of these ${names.length} files is a page, a process or a bridge.`;
}

/** What a bundle adds is made anew at each export. */
function withoutGenerated(project: Project): Project {
  if (!project.files.get('index.html')?.includes(GENERATOR_MARK)) return project;
  const authored = new Set(pagesIn(project.files).filter(isMapped).map(htmlFileOf));
  const isGenerated = (path: string): boolean =>
    /^(index\.html|README|toolkit\/.*|pages\/[^/]+\/index\.html)$/.test(path) && !authored.has(path);
  return { ...project, files: new Map([...project.files].filter(([path]) => !isGenerated(path))) };
}

export interface Opened {
  project: Project;
  /** JSON files that came along and do not parse. They are kept as they are. */
  warnings: string[];
}

/** With `keepsPaths`, as for a folder that is saved in place, no file is moved. Throws a `Refusal` where there is no page. */
export function openEntries(given: Entries, { keepsPaths = false, name = '' } = {}): Opened {
  const entries = keepsPaths ? given : unpacked(given);
  const top = keepsPaths ? '' : (/^[^/]+\//.exec(commonFolder([...entries.keys()]))?.[0] ?? '');
  const decoded = decodeEntries(
    '',
    new Map([...entries].map(([path, bytes]) => [path.slice(top.length), bytes])),
    (path) => entries.size === 1 || isTextFile(path),
  );
  const files = listPages(decoded.files).length ? decoded.files : withPage(decoded.files);
  const broken = [...files].flatMap(([file, text]) => {
    const parsed = /\.json$/i.test(file) ? parseFile(file, text) : undefined;
    return parsed?.ok === false
      ? [{ text, message: `${file}, line ${parsed.line}: this is not JSON, as ${parsed.reason}.` }]
      : [];
  });
  const brokenPage = files === decoded.files ? undefined : broken.find(({ text }) => text.includes('"process"'));
  if (brokenPage || !listPages(files).length) throw new Refusal(brokenPage?.message ?? whyNoPage(decoded));

  const loose = new Set([...files.keys()].filter((path) => !path.includes('/')));
  const project = keepsPaths ? { ...decoded, files } : placedByName(withoutGenerated({ ...decoded, files }), loose);
  const pages = pagesIn(project.files);
  pages.forEach(checkActivityLimit);
  const title =
    pages.length === 1 && pages[0]
      ? pageTitle(pages[0])
      : name || top.slice(0, -1) || stemOf([...given.keys()][0] ?? '');
  return { project: { ...project, name: title }, warnings: broken.slice(0, 3).map(({ message }) => message) };
}
