import { commonFolder, fileNameOf, folderOf, freePath, relativePath, stemOf } from '../model/addresses';
import { reloaded } from '../model/edits/lookup';
import { encodeProject, utf8Entries, type Entries } from '../model/entries';
import { escapeHtml, htmlDocument } from '../model/html-text';
import { asText } from '../model/json';
import { layoutFileOf } from '../model/layout-file';
import type { FileRole } from '../model/load-page';
import { uniqueName } from '../model/names';
import { Refusal, type Project } from '../model/project';
import { loadProjectPage, type ProjectPage } from '../model/project-page';
import { neededFiles } from './needed-files';
import { buildModeHtml, htmlFileOf, isMapped, mapModeHtml, pageTitle, startingHtml } from './page-html';
import { readdressed, separated } from './restructure';
import { HOSTING_README, OVERVIEW_STYLE } from './site-texts';

const FOLDERS: Record<FileRole, string> = {
  process: 'instances/process/',
  bridge: 'instances/bridge/',
  description: 'openapi/',
  schema: 'schemas/',
  module: 'scripts/',
};

export const GENERATOR_MARK = '<meta name="generator" content="Process Page Designer">';

/** Safe as a folder on any host and in any URL. */
export const slugOf = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w-]+/g, '-')
    .replace(/^-+|-+$/g, '') || 'page';

/** The scripts of the runtime that these pages can ask for. Any module may return HTML or describe a form. */
export function toolkitFilesFor(pages: readonly ProjectPage[]): string[] {
  const texts = pages.flatMap((page) =>
    [page.page.file, ...neededFiles(page).keys()].map((file) => page.files.get(file) ?? ''),
  );
  const mentions = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  const hasYaml = pages.some((page) =>
    page.uses.some(({ role, address }) => role === 'description' && page.readJson(address).status !== 'read'),
  );
  const chunks = {
    index: true,
    yaml: hasYaml,
    sanitise: mentions(/resultAsOutputHtml|resultsAsOpenInput/),
    forms: mentions(/\bforms["']?\s*:/),
  };
  return Object.entries(chunks).flatMap(([name, isNeeded]) => (isNeeded ? [`${name}.js`] : []));
}

/** Modules and schemas refer to each other, so they keep their folders. The others go by name. */
function placesInData(pages: readonly ProjectPage[]): Map<string, string> {
  const needed = [...new Map(pages.flatMap((page) => [...neededFiles(page)]))].sort(([a], [b]) => (a < b ? -1 : 1));
  const taken = new Set<string>();
  const bases = new Map(
    (['module', 'schema'] as FileRole[]).map((kept) => [
      kept,
      commonFolder(needed.flatMap(([file, role]) => (role === kept ? [file] : []))),
    ]),
  );
  return new Map(
    needed.map(([file, role]) => {
      const base = bases.get(role);
      const path = freePath(
        FOLDERS[role] + (base === undefined ? fileNameOf(file) : file.slice(base.length)),
        (other) => taken.has(other.toLowerCase()),
      );
      taken.add(path.toLowerCase());
      return [file, path];
    }),
  );
}

/** What an author's HTML refers to, and what that refers to in turn. */
export function assetsOf({ files, assets }: Project, htmlFile: string): string[] {
  const found = new Set([htmlFile]);
  for (const file of found) {
    const mentions = (files.get(file) ?? '').matchAll(
      /\b(?:src|href|poster)\s*=\s*["']([^"']+)|\burl\(\s*["']?([^"')]+)|\b(?:import|from)\s*["']([^"']+)/gi,
    );
    for (const [, ...addresses] of mentions) {
      const path = relativePath(file, addresses.find(Boolean) ?? '');
      if (
        path?.startsWith(folderOf(htmlFile)) &&
        !/toolkit\/|\.scenario\.json$/.test(path) &&
        (files.has(path) || assets.has(path))
      )
        found.add(path);
    }
  }
  return [...found].slice(1);
}

function overview(pages: readonly { name: string; page: ProjectPage }[]): string {
  const items = pages.map(
    ({ name, page }) =>
      `<li><a href="pages/${name}/index.html">${escapeHtml(pageTitle(page))}</a><p>${escapeHtml(asText(page.page.value.description ?? page.process?.value.description) ?? '')}</p></li>`,
  );
  return htmlDocument(
    'Pages',
    `<main>\n<h1>Pages</h1>\n<ul>\n${items.join('\n')}\n</ul>\n</main>`,
    `${GENERATOR_MARK}\n<link rel="stylesheet" href="toolkit/overview.css">\n`,
  );
}

/** A site for any static host. It does not check the pages: `reviewBundle` does. */
export function bundle(project: Project, pageFiles: readonly string[], toolkit: (file: string) => Uint8Array): Entries {
  let { files } = project;
  const written = new Map<string, string>();
  const loaded = pageFiles.toSorted().map((file) => {
    const page = loadProjectPage(files, file);
    if (!page) throw new Refusal(`${file} is not a page that can be read.`);
    files = separated(page, written).files;
    return page;
  });
  const names = new Set<string>();
  const pages = loaded.map((page) => {
    const name = uniqueName(slugOf(stemOf(page.page.file)), (other) => names.has(other.toLowerCase()));
    names.add(name.toLowerCase());
    return { name, page: reloaded(page, files) };
  });
  const places = placesInData(pages.map(({ page }) => page));
  const site = new Map([
    ['index.html', overview(pages)],
    ['README', HOSTING_README],
    ['toolkit/overview.css', OVERVIEW_STYLE],
  ]);
  const stored = new Map<string, Uint8Array>();

  for (const { name, page } of pages) {
    const rewritten = readdressed(page, places, '../../data/');
    const instance = `data/instances/process-page/${name}.json`;
    const copies = [
      [page.page.file, instance],
      [layoutFileOf(page.page.file), layoutFileOf(instance)],
      ...[...neededFiles(page).keys()].map((file) => [file, `data/${places.get(file)}`]),
    ];
    for (const [from = '', to = ''] of copies) if (rewritten.has(from)) site.set(to, rewritten.get(from) ?? '');

    const urls = ['../../toolkit/index.js', `../../${instance}`] as const;
    const htmlFile = htmlFileOf(page);
    site.set(
      `pages/${name}/index.html`,
      isMapped(page) ? startingHtml(files.get(htmlFile) ?? mapModeHtml(page), ...urls) : buildModeHtml(page, ...urls),
    );
    const assets = isMapped(page) ? assetsOf(project, htmlFile) : [];
    for (const [path, bytes] of assets.length ? encodeProject(project) : [])
      if (assets.includes(path)) stored.set(`pages/${name}/${path.slice(folderOf(htmlFile).length)}`, bytes);
  }
  const scripts = toolkitFilesFor(pages.map(({ page }) => page)).map(
    (file) => [`toolkit/${file}`, toolkit(file)] as const,
  );
  return new Map([...stored, ...utf8Entries(site), ...scripts].sort(([a], [b]) => (a < b ? -1 : 1)));
}
