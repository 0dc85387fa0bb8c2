// A published page, from the URL of its HTML or its JSON, with what it names on the same site.
import { addressFrom, escapePath, normalisePath, relativePath, urlToPath } from '../project/addresses';
import { withPrefix } from '../format/address-prefix';
import { decodeText } from '../text/decode';
import { decodeEntries, isZip, limitKeeper, type Entries } from '../project/entries';
import { asText } from '../json/values';
import { Refusal, type Project } from '../project/project';
import { pagesIn, type ProjectPage } from '../project/project-page';
import { ownHtmlOf } from '../project/html-assets';
import { mentionsIn } from '../project/mentions';
import { neededFiles } from '../project/needed-files';
import { htmlFileBeside, isToolkitUrl, originalOf, startedPageOf } from '../project/page-html';
import { isMapped } from '../format/load-page';
import { isPictureFile, picturesOf } from '../project/pictures';

/** Throws a `Refusal` that says why, where there is nothing to be had. */
export type FetchBytes = (url: string) => Promise<{ bytes: Uint8Array; url: string }>;

const isHtml = (bytes: Uint8Array): boolean =>
  /^\s*<(!doctype html|html|head|body|meta|script|!--)/i.test(decodeText(bytes.subarray(0, 200)).text);
const pathOf = (url: string): string => normalisePath(urlToPath(new URL(url).pathname));

/** The start call is in the HTML, or in one of the site's scripts. */
async function startedBy(html: string, url: string, fetchBytes: FetchBytes): Promise<string> {
  let address = startedPageOf(html);
  for (const { address: source } of mentionsIn('index.html', html)) {
    const script = URL.canParse(source, url) ? new URL(source, url) : undefined;
    if (address || script?.origin !== new URL(url).origin || !/\.m?js$/.test(script.pathname) || isToolkitUrl(source))
      continue;
    address = await fetchBytes(script.href).then(
      ({ bytes }) => startedPageOf(decodeText(bytes).text),
      () => undefined,
    );
  }
  if (!address || !URL.canParse(address, url))
    throw new Refusal(
      `${url} is a web page that starts no process page. Give the address of a process page, or of its JSON file.`,
    );
  return new URL(address, url).href;
}

export async function fetchProject(given: string, fetchBytes: FetchBytes): Promise<Entries> {
  const first = await fetchBytes(given);
  if (isZip(first.bytes)) return new Map([[pathOf(first.url), first.bytes]]);
  const original = isHtml(first.bytes) && originalOf(decodeText(first.bytes).text);
  const document = original
    ? await fetchBytes(new URL(`${original}index.html`, first.url).href)
    : isHtml(first.bytes)
      ? first
      : undefined;
  const entry = document
    ? await fetchBytes(await startedBy(decodeText(document.bytes).text, document.url, fetchBytes))
    : first;
  const pageFile = `${pathOf(entry.url).replace(/\.json$/i, '') || 'page'}.json`;
  const entries = new Map([[pageFile, entry.bytes]]);
  const origins = new Map<string, string>();
  const count = limitKeeper(given);
  const sites = new Set([first, entry].map(({ url }) => new URL(url).origin));
  const onSite = (file: string): string => new URL(`/${escapePath(file)}`, entry.url).href;

  /** In the order in which the runtime tries them. */
  const urlsOf = ({ page }: ProjectPage, file: string, address: string): string[] => [
    new URL(withPrefix(asText(page.value.local_prefix_path), address), (document ?? entry).url).href,
    onSite(file),
    new URL(address, entry.url).href,
  ];

  const wantedPictures = (project: Project, page: ProjectPage): [string, string[]][] =>
    picturesOf(project, page)
      .filter(({ status, file }) => status === 'missing' && isPictureFile(file))
      .map(({ file, address }) => [file, urlsOf(page, file, address)]);

  /** Each missing file with the URLs to try. */
  function wanted(page: ProjectPage): [string, string[]][] {
    const addresses = new Map(page.uses.map(({ address }) => [page.readText(address).file, address]));
    return [...neededFiles(page)].map(([file, role], _, all) => {
      const address = addresses.get(file);
      // A module's import, or a schema's reference, lies where it does from any of its kind that was found.
      if (address === undefined)
        return [
          file,
          all.flatMap(([other, kind]) =>
            kind === role && origins.has(other) ? new URL(addressFrom(other, file), origins.get(other)).href : [],
          ),
        ];
      return [file, urlsOf(page, file, address)];
    });
  }

  /** A map-mode page's HTML goes beside it, and what that loads goes where the HTML will look for it. */
  function wantedByHtml(project: Project, page: ProjectPage): [string, string[]][] {
    if (!document || !isMapped(page)) return [];
    const htmlFile = htmlFileBeside(pageFile);
    if (!entries.has(htmlFile)) return [[htmlFile, [document.url]]];
    return [...(ownHtmlOf(project, page)?.mentions ?? [])].flatMap(([from, list]) =>
      list.flatMap(({ address, isLink }): [string, string[]][] => {
        const url = URL.canParse(address, origins.get(from)) ? new URL(address, origins.get(from)).href : undefined;
        const file = /^\/[^/]/.test(address) && url ? pathOf(url) : relativePath(from, address);
        return file && url && !isLink ? [[file, [url]]] : [];
      }),
    );
  }

  async function fetchFirst(file: string, urls: readonly string[]): Promise<void> {
    for (const url of new Set(urls.filter((other) => sites.has(new URL(other).origin)))) {
      const bytes = (await fetchBytes(url).catch(() => undefined))?.bytes;
      // Some hosts answer every unknown address with an HTML page.
      if (!bytes || (isHtml(bytes) && !/\.(html?|svg)$/i.test(file))) continue;
      count(file, bytes.length);
      origins.set(file, url);
      return void entries.set(file, bytes);
    }
  }

  // Each round learns of more files: the process, then the bridges, then their descriptions and modules.
  for (const tried = new Set([pageFile]); ;) {
    const project = decodeEntries('', entries);
    const page = pagesIn(project.files).find(({ page: { file } }) => file === pageFile);
    const round = (
      page ? [...wanted(page), ...wantedPictures(project, page), ...wantedByHtml(project, page)] : []
    ).filter(([file]) => !tried.has(file));
    if (!round.length) return entries;
    for (const [file] of round) tried.add(file);
    await Promise.all(round.map(([file, urls]) => fetchFirst(file, urls)));
  }
}
