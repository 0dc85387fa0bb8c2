// Which of a project's HTML files is a page's own. Its name may say so, or only the address in its start call.
import { isAbsoluteUrl } from '../format/address-prefix';
import { memoize } from '../json/memoize';
import { fileNameOf, folderOf, locate, normalisePath, relativePath, stemOf, urlToPath } from './addresses';
import { isHtmlFile, mentionsIn } from './mentions';
import { htmlFileBeside, isToolkitUrl, originalOf, startAddressesIn } from './page-html';
import type { Files } from './project';
import type { ProjectPage } from './project-page';

/** A place where some HTML starts a page. */
export interface Start {
  html: string;
  /** The file in which the address is written: the HTML, or a script that it loads. */
  writtenIn: string;
  address: string;
}

/** The file that an address in some HTML, style sheet or script means, if it is there. */
export function mentionedFile(files: Pick<Files, 'has'>, file: string, address: string): string | undefined {
  if (address.startsWith('/') && !isAbsoluteUrl(address)) return locate(files, file, { process: {} }, address);
  const path = relativePath(file, address.replaceAll('&amp;', '&'));
  return path !== undefined && files.has(path) ? path : undefined;
}

function startsIn(files: Files, html: string): Start[] {
  if (originalOf(files.get(html) ?? '')) return [];
  const loaded = new Set([html]);
  for (const file of loaded) {
    for (const { address, isLink } of mentionsIn(file, files.get(file) ?? '')) {
      const isScript = !isLink && /\.m?js$/i.test(urlToPath(address)) && !isToolkitUrl(address);
      const script = isScript ? mentionedFile(files, file, address) : undefined;
      if (script !== undefined) loaded.add(script);
    }
  }
  return [...loaded].flatMap((writtenIn) =>
    startAddressesIn(files.get(writtenIn) ?? '').map((address) => ({ html, writtenIn, address })),
  );
}

const allStarts = memoize((files: Files) =>
  [...files.keys()].filter(isHtmlFile).flatMap((html) => startsIn(files, html)),
);

const isIndexBeside = (html: string, pageFile: string): boolean =>
  [`${folderOf(pageFile)}${stemOf(pageFile)}/index.html`, `${folderOf(pageFile)}index.html`].includes(html);

/** For an address that leads to no file: the site lives under a sub-path or a host, or only a part of it is here. */
function mayMean({ html, address }: Start, pageFile: string): boolean {
  const [path, file] = [`/${normalisePath(urlToPath(address))}`, `/${pageFile}`];
  if (path.endsWith(file) || file.endsWith(path)) return true;
  if (fileNameOf(path) !== fileNameOf(file)) return false;
  // What the address lacks of the page's path is the site's root, so the HTML has to be in that too.
  const root = file.split('/').findIndex((_, depth, parts) => path.endsWith(`/${parts.slice(depth).join('/')}`));
  return (
    isIndexBeside(html, pageFile) ||
    (root < file.split('/').length - 1 && `/${html}`.startsWith(`${file.split('/').slice(0, root).join('/')}/`))
  );
}

/** Where a page is started, the likeliest for its own HTML first. */
export function startsOf(files: Files, pageFile: string): Start[] {
  const ranked = allStarts(files).flatMap((start) => {
    const target = mentionedFile(files, start.html, start.address);
    if (target === undefined ? !mayMean(start, pageFile) : target !== pageFile) return [];
    const doubts = [!isIndexBeside(start.html, pageFile), !target, fileNameOf(start.html) !== 'index.html'];
    return { start, order: `${doubts.map(Number).join('')} ${start.html.split('/').length} ${start.html}` };
  });
  return ranked.sort((a, b) => (a.order < b.order ? -1 : 1)).map(({ start }) => start);
}

/** A page's own HTML: beside it, where a bundle puts it, or any that starts it. The first where there is none yet. */
export function htmlFileOf({ files, page: { file } }: ProjectPage): string {
  const beside = htmlFileBeside(file);
  if (files.has(beside)) return beside;
  const starters = startsOf(files, file).map(({ html }) => html);
  const inBundle = file.replace(/data\/instances\/process[-_]page\/([^/]+)\.json$/, 'pages/$1/index.html');
  if (inBundle === file || !files.has(inBundle)) return starters[0] ?? beside;
  // A folder may have this page's name and yet hold the HTML of another.
  const isAnothers = startsIn(files, inBundle).some(({ address }) => mentionedFile(files, inBundle, address));
  return starters.includes(inBundle) ? inBundle : (starters[0] ?? (isAnothers ? beside : inBundle));
}
