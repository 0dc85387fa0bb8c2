// What a bundled page's HTML says, so that the browser fetches all that the page needs at once.
import { checkableContents, fingerprintOfContents } from '../calls/fingerprint';
import { neededChunks } from '../calls/needed-chunks';
import { occasionalChecksFor } from '../check/occasional-checks';
import { isAbsoluteUrl } from '../format/address-prefix';
import { usesInEffect, isMapped, type FileRole } from '../format/load-page';
import { hasNumberedKeys, looksLikeJson } from '../json/text-signs';
import { asText, keysOf } from '../json/values';
import { addressFrom, folderOf } from '../project/addresses';
import { TOOLKIT_MARK } from '../project/mentions';
import { filesToOpen } from '../project/needed-files';
import { logoOf, picturesOf } from '../project/pictures';
import type { Project } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { projectSources } from '../project/project-sources';
import { htmlTag } from '../text/html';
import type { ToolkitList } from './toolkit-files';

export interface PageStart {
  /** Each path in the bundle or URL, with what it is. */
  files: ReadonlyMap<string, FileRole | 'page' | 'logo'>;
  /** The scripts beside the runtime that it needs. */
  chunks: string[];
  /** Absent where the bundle alone does not tell that the page has no errors. */
  fingerprint: string | undefined;
}

function parserChunks(text: string, role: string): string[] {
  if (role === 'description') return looksLikeJson(text) ? [] : ['read-document', 'yaml'];
  return role !== 'module' && hasNumberedKeys(text) ? ['read-document'] : [];
}

/** Which one a visitor gets is not known until they come. */
const catalogueChunks = ({ page: { value } }: ProjectPage): string[] =>
  [asText(value.language) ?? '', ...keysOf(value.translations)].flatMap(
    (code) => /^[a-z]{2}(?![a-z])/.exec(code.toLowerCase()) ?? [],
  );

/** `page` is as it stands in the bundle, among whose files are the `pictures`. */
export function pageStart(page: ProjectPage, pictures: Project['assets'], { needs = {} }: ToolkitList): PageStart {
  const sources = projectSources(page);
  const contents = checkableContents(page, sources);
  const remote = usesInEffect(page).flatMap(({ address, role }) =>
    isAbsoluteUrl(address) ? [[address, role] as const] : [],
  );
  const documents = [[page.page.file, 'page'] as const, ...filesToOpen(page), ...remote];
  const logo = picturesOf({ files: page.files, assets: pictures }, page).find(
    ({ address, status }) => address === logoOf(page).value && status === 'found' && !isMapped(page),
  );
  const chunks = new Set([
    ...neededChunks(page, sources),
    ...catalogueChunks(page),
    ...documents.flatMap(([file, role]) => parserChunks(page.files.get(file) ?? '{}', role)),
    ...(contents ? [] : ['check-running-page', ...occasionalChecksFor(page)]),
  ]);
  return {
    files: new Map<string, FileRole | 'page' | 'logo'>([...documents, ...(logo ? [[logo.file, 'logo'] as const] : [])]),
    chunks: [...new Set([...chunks].flatMap((name) => (needs[name] ? [name, ...needs[name]] : [])))]
      .sort()
      .map((name) => `${name}.js`),
    fingerprint: contents && fingerprintOfContents(contents),
  };
}

interface StartPlaces {
  /** The file that the tags are for. */
  html: string;
  /** The HTML that the page's addresses are written for. */
  home: string;
  /** The script that holds its chunks, if it needs any. */
  joined: string | undefined;
  /** Absent where the author's own script starts it. */
  pageUrl: string | undefined;
  build: string | undefined;
}

const PRELOADS = {
  module: { rel: 'modulepreload' },
  logo: { rel: 'preload', as: 'image' },
  document: { rel: 'preload', as: 'fetch', crossorigin: '' },
};

/** With the build in their addresses, the scripts never meet those of an earlier export in a cache. */
export function startTags(
  { files, fingerprint }: PageStart,
  { html, home, joined, pageUrl, build }: StartPlaces,
): string {
  const scriptUrl = (file: string): string => addressFrom(html, file) + (build ? `?${build}` : '');
  const links = [...files].map(([file, role]) =>
    htmlTag('link', {
      ...PRELOADS[role === 'module' || role === 'logo' ? role : 'document'],
      href: isAbsoluteUrl(file) ? file : addressFrom(html, file),
      [TOOLKIT_MARK]: '',
    }),
  );
  const runtime = {
    src: scriptUrl('toolkit/index.js'),
    'data-page': pageUrl,
    'data-base': html === home ? undefined : folderOf(addressFrom(html, home)),
  };
  const ahead = { src: scriptUrl('toolkit/ahead.js'), 'data-checked': fingerprint, [TOOLKIT_MARK]: '' };
  const scripts = [ahead, runtime, ...(joined ? [{ src: scriptUrl(joined), defer: '', [TOOLKIT_MARK]: '' }] : [])];
  return [...links, ...scripts.map((attributes) => `${htmlTag('script', attributes)}</script>`)].join('\n');
}
