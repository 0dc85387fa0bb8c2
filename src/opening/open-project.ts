// The one entrance for files from outside: picked, dropped, in a folder or in a zip.
import { allActivitiesOf } from '../format/activities';
import { addressOfPath, commonFolder, freePath, normalisePath, stemOf } from '../project/addresses';
import { decodeText } from '../text/decode';
import { decodeEntries, encodingWarnings, LIMITS, type Entries } from '../project/entries';
import { unpacked } from '../project/unzip';
import type { Page, Process } from '../format/types';
import { asText } from '../json/values';
import { jsonFileText } from '../json/write';
import { parseJson, type Unreadable } from '../json/parse';
import { nameFrom, uniqueName } from '../text/names';
import { labelFrom } from '../text/labels';
import {
  documentOf,
  instanceKind,
  listPages,
  parseFile,
  Refusal,
  withFile,
  type Files,
  type Project,
} from '../project/project';
import { pagesIn, type ProjectPage } from '../project/project-page';
import { htmlFileOf } from '../project/find-html';
import { GENERATOR_MARK, pageTitle } from '../project/page-html';
import { isMapped } from '../format/load-page';
import { placedByName, withPaths } from './place-by-name';

/** A page may have a description's words in it. A text that starts with them is not parsed, as it may be huge. */
const isDescription = (text: string): boolean =>
  /^\s*\{\s*"(openapi|swagger)"\s*:\s*"?\d/.test(text) ||
  (/^[ \t]*["']?(openapi|swagger)["']?\s*:|"(openapi|swagger)"\s*:\s*"?\d/m.test(text) &&
    instanceKind(documentOf(new Map([['', text]]), '')) === undefined);

/** Such a file is there to be imported, not opened. */
export const isLoneDescription = (entries: Entries): boolean =>
  entries.size === 1 && [...decodeEntries('', entries).files.values()].some(isDescription);

export function checkActivityLimit(page: ProjectPage, name = page.page.file): void {
  const count = page.services.reduce((sum, service) => sum + allActivitiesOf(service).length, 0);
  if (count > LIMITS.activities)
    throw new Refusal(
      `${name} has ${count.toLocaleString('en')} activities. The limit is ${LIMITS.activities.toLocaleString('en')}.`,
    );
}

/** A process or a bridge alone gets a page around it. */
function withPage(files: Files): Files {
  const ofKind = (kind: string): string[] =>
    [...files.keys()].filter((file) => /\.json$/i.test(file) && instanceKind(documentOf(files, file)) === kind);
  const [[process], bridges] = [ofKind('process'), ofKind('bridge')];
  const pageFile = freePath('page.json', (path) => files.has(path));
  const uriOf = (file: string): { uri: string } => ({ uri: addressOfPath(pageFile, { process: {} }, file) });
  const services: Process['services'] = {};
  for (const file of bridges) {
    const name = uniqueName(nameFrom(stemOf(file), 'service'), (other) => other in services);
    services[name] = { title: labelFrom(stemOf(file)), bridge: { source: uriOf(file) } };
  }
  const first = process ?? bridges[0];
  if (!first) return files;
  const page: Page = {
    title: labelFrom(stemOf(first)),
    process: process ? uriOf(process) : { instance: { name: 'process', services } },
  };
  return withFile(files, pageFile, jsonFileText(page));
}

const unreadable = (file: string, { line, reason }: Unreadable): string =>
  `${file} cannot be read. Line ${line}: ${reason}.`;

function whyNoPage({ files, assets }: Project): string {
  const [only, other] = [...files.keys(), ...assets.keys()];
  if (only === undefined) return 'There are no files in it.';
  for (const [file, text] of files) {
    if (isDescription(text)) return `${file} is an API description, not a page. Use Import API for it.`;
    if (!other && !text.trim()) return `${file} is empty.`;
    const parsed = /\.json$/i.test(file) ? parseFile(file, text) : undefined;
    if (parsed?.ok === false) return unreadable(file, parsed);
  }
  const what = other ? `None of these ${files.size + assets.size} files is` : `${only} is not`;
  return `${what} a page, a process or a bridge. Those are JSON files: a page has a "process", a process has a "name" and "services", and a bridge has "capabilities".`;
}

/** Mail programs and editors add `.txt` to a name, or drop its ending. */
function withJsonEnding(entries: Entries): Entries {
  const [[path, bytes] = [], other] = entries;
  if (other || !bytes || path === undefined || /\.json$/i.test(path)) return entries;
  const parsed = parseJson(decodeText(bytes).text);
  return parsed.ok && instanceKind(parsed.value)
    ? new Map([[path.replace(/(\.json)?(\.\w+)?$/i, '.json'), bytes]])
    : entries;
}

/** The one folder around everything, as a zip or a picked folder has it; unless addresses lead through it. */
function wrapperOf({ files, assets }: Project): string {
  const top = /^[^/]+\//.exec(commonFolder([...files.keys(), ...assets.keys()]))?.[0] ?? '';
  const isInPrefix = ({ page }: ProjectPage): boolean =>
    `${normalisePath(asText(page.value.local_prefix_path) ?? '')}/`.startsWith(top);
  return top && pagesIn(files).some(isInPrefix) ? '' : top;
}

const GENERATED = [
  /^(index\.html|README|toolkit\/.*|pages\/[^/]+\/index\.html)$/,
  /^hosting\/(README|nginx\.conf|Caddyfile|[^/]+\.dataverse-tool\.json)$/,
];

/** What a bundle adds is made anew at each export. */
function withoutGenerated(project: Project): Project {
  if (!project.files.get('index.html')?.includes(GENERATOR_MARK)) return project;
  const authored = new Set(pagesIn(project.files).filter(isMapped).map(htmlFileOf));
  const isKept = ([path]: [string, unknown]): boolean =>
    authored.has(path) || !GENERATED.some((some) => some.test(path));
  return {
    ...project,
    files: new Map([...project.files].filter(isKept)),
    assets: new Map([...project.assets].filter(isKept)),
  };
}

export interface Opened {
  project: Project;
  /** Files that do not parse, or whose encoding is a guess. They are kept as they are. */
  warnings: string[];
}

/** With `keepsPaths`, as for a folder that is saved in place, no file is moved. Throws a `Refusal` where there is no page. */
export function openEntries(given: Entries, { keepsPaths = false, name = '' } = {}): Opened {
  const wrapped = decodeEntries('', keepsPaths ? given : withJsonEnding(unpacked(given)));
  const top = keepsPaths ? '' : wrapperOf(wrapped);
  const decoded = withPaths(wrapped, (path) => path.slice(top.length));
  const files = listPages(decoded.files).length ? decoded.files : withPage(decoded.files);
  const broken = [...files].flatMap(([file, text]) => {
    const parsed = /\.json$/i.test(file) ? parseFile(file, text) : undefined;
    return parsed?.ok === false ? [{ text, message: unreadable(file, parsed) }] : [];
  });
  const brokenPage = files === decoded.files ? undefined : broken.find(({ text }) => text.includes('"process"'));
  if (brokenPage || !listPages(files).length) throw new Refusal(brokenPage?.message ?? whyNoPage(decoded));

  const loose = [...files.keys(), ...decoded.assets.keys()].filter((path) => !path.includes('/'));
  const project = keepsPaths ? { ...decoded, files } : placedByName(withoutGenerated({ ...decoded, files }), loose);
  const pages = pagesIn(project.files);
  for (const page of pages) checkActivityLimit(page);
  const title =
    pages.length === 1 && pages[0]
      ? pageTitle(pages[0])
      : name || top.slice(0, -1) || stemOf([...given.keys()][0] ?? '');
  const warnings = [...broken.map(({ message }) => message), ...encodingWarnings(project)];
  return { project: { ...project, name: title }, warnings };
}
