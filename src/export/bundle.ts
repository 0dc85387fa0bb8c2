import { pathGiver, folderOf, stemOf } from '../project/addresses';
import { utf8Entries, type Entries } from '../project/entries';
import { escapeHtml, htmlDocument } from '../text/html';
import type { Project } from '../project/project';
import { loadProjectPage, type ProjectPage } from '../project/project-page';
import { dataFolder, instanceInData } from './data-folder';
import { hostingFiles } from './hosting-files';
import { htmlFileOf } from '../project/find-html';
import { ExportedPictures } from '../project/move-pictures';
import { BUNDLE_RECORD, recordBytes, recordOf } from './output-record';
import { pageDescription, GENERATOR_MARK, pageTitle, withToolkit } from '../project/page-html';
import { asFrontPage, indexOf, pageFolder } from './page-folder';
import { pageStart, startTags } from './page-start';
import { needsItsPrefix } from './readdress';
import { separated } from './restructure';
import { noteText, signInNotes } from './sign-in-notes';
import { HOSTING_README, OVERVIEW_STYLE } from './site-texts';
import { TOOLKIT_LIST, toolkitFilesFor, type ToolkitList } from './toolkit-files';
import { slugOf } from '../text/slug';

/** The pages by the names of their folders. */
export function namedPages(pages: readonly ProjectPage[]): Map<string, ProjectPage> {
  const claim = pathGiver();
  const named = pages
    .toSorted((a, b) => (a.page.file < b.page.file ? -1 : 1))
    .map((page) => [claim(slugOf(stemOf(page.page.file))), page] as const);
  return new Map(named.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function overview(pages: ReadonlyMap<string, ProjectPage>): string {
  const items = [...pages].map(([name, page]) => {
    const description = pageDescription(page);
    return `<li><a href="${indexOf(name)}">${escapeHtml(pageTitle(page))}</a>${description ? `<p>${escapeHtml(description)}</p>` : ''}</li>`;
  });
  return htmlDocument(
    'Pages',
    `<main>\n<h1>Pages</h1>\n<ul>\n${items.join('\n')}\n</ul>\n</main>`,
    `${GENERATOR_MARK}\n<link rel="stylesheet" href="toolkit/overview.css">\n`,
  );
}

const sorted = (entries: readonly (readonly [string, Uint8Array])[]): Entries =>
  new Map(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));

/** A site for any static host. It takes the pages for checked, and so will their visitors' browsers: see `reviewBundle`. */
export function bundle(
  project: Project,
  chosen: readonly ProjectPage[],
  toolkit: (file: string) => Uint8Array,
  siteAddress?: string,
): Entries {
  const pictures = new ExportedPictures(project);
  // What its prefix does not lead to, the runtime looks for beside the page.
  const pictureFolder = (page: ProjectPage): string =>
    needsItsPrefix(page) && needsItsPrefix(separated(page)) ? folderOf(`data/${instanceInData('page')}`) : 'data/';
  const pages = new Map([...namedPages(chosen)].map(([name, page]) => [name, pictures.add(page, pictureFolder(page))]));
  const indexes = new Map([...pages].map(([name, page]) => [htmlFileOf(page), indexOf(name)]));
  const data = new Map([...dataFolder(pages)].map(([path, text]) => [`data/${path}`, text]));
  const textOf = (file: string): string => new TextDecoder().decode(toolkit(file));
  const list = JSON.parse(textOf(TOOLKIT_LIST)) as ToolkitList;

  function entriesOf(name: string, page: ProjectPage): Entries {
    const { html, pageUrl, assets } = pageFolder(project, name, page, indexes);
    const start = pageStart(loadProjectPage(data, `data/${instanceInData(name)}`) ?? page, pictures.entries, list);
    const [home, joined] = [indexOf(name), start.chunks.length ? `toolkit/for-${name}.js` : undefined];
    const started = (file: string, text: string): [string, string] => [
      file,
      withToolkit(text, startTags(start, { html: file, home, joined, pageUrl, build: list.build })),
    ];
    const texts = new Map([started(home, html)]);
    if (joined) texts.set(joined, [list.head, ...start.chunks.map(textOf)].join(''));
    if (pages.size === 1)
      texts.set(
        ...started(
          'index.html',
          asFrontPage(html, home, (path) => path === home || assets.has(path)),
        ),
      );
    return new Map([...assets, ...utf8Entries(texts)]);
  }

  const texts = new Map([
    ['README', [HOSTING_README, ...signInNotes(pages, siteAddress).map((note) => `${noteText(note)}\n`)].join('\n')],
    ...hostingFiles(pages, indexOf, siteAddress),
    ...data,
  ]);
  if (pages.size !== 1) texts.set('index.html', overview(pages)).set('toolkit/overview.css', OVERVIEW_STYLE);
  const site = sorted([
    ...utf8Entries(texts),
    ...pictures.entries,
    ...[...pages].flatMap(([name, page]) => [...entriesOf(name, page)]),
    ...toolkitFilesFor(chosen, textOf(TOOLKIT_LIST)).map((file) => [`toolkit/${file}`, toolkit(file)] as const),
  ]);
  return sorted([...site, [BUNDLE_RECORD, recordBytes(recordOf(site))]]);
}
