// Addresses are written for a web server. This finds them among a project's files.
import { asText } from '../json/values';
import { isAbsoluteUrl, withPrefix } from '../format/address-prefix';
import type { Page } from '../format/types';
import { uniqueName } from '../text/names';
import type { Files } from './project';

/** The folder with its closing `/`; empty at the top. */
export const folderOf = (file: string): string => file.slice(0, file.lastIndexOf('/') + 1);

export const fileNameOf = (file: string): string => file.slice(file.lastIndexOf('/') + 1);

/** Resolves `.` and `..`. Like a browser, it stops at the top. */
export function normalisePath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

export function urlToPath(address: string): string {
  const path = address.replace(/[?#].*/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The paths that an address may stand for, likeliest first. None for an absolute URL. */
function candidatePaths(pageFile: string, page: Page, address: string): string[] {
  if (isAbsoluteUrl(address)) return [];
  const prefix = asText(page.local_prefix_path);
  const path = urlToPath(withPrefix(prefix, address).replace(/^([a-z][a-z\d+.-]*:)?\/\/[^/]*/i, ''));
  // Neither the site's root nor the HTML document is known: any folder above the page may be the one.
  const parts = folderOf(pageFile).split('/');
  const above = parts.map((_, depth) => parts.slice(0, parts.length - 1 - depth).join('/'));
  // The project may also be a folder inside the site, so that the start of the prefix is not part of it.
  const prefixDepth = normalisePath(path).split('/').length - normalisePath(urlToPath(address)).split('/').length;
  const inside = Array.from({ length: Math.max(prefixDepth, 0) }, (_, depth) =>
    normalisePath(path)
      .split('/')
      .slice(depth + 1)
      .join('/'),
  );
  const candidates = [
    ...above.map((folder) => `${folder}/${path}`),
    folderOf(pageFile) + urlToPath(address),
    ...inside,
  ];
  return [...new Set(candidates.map(normalisePath))];
}

export function locate(files: Pick<Files, 'has'>, pageFile: string, page: Page, address: string): string | undefined {
  return candidatePaths(pageFile, page, address).find((path) => files.has(path));
}

/** Where a file for this address belongs while there is none: under the site's root if the page lies in the prefix. */
export function pathForAddress(pageFile: string, page: Page, address: string): string {
  const prefix = normalisePath(urlToPath(asText(page.local_prefix_path) ?? ''));
  const [inPrefix, nearPrefix] = [prefix, prefix.split('/')[0]].map((part) => `/${pageFile}`.lastIndexOf(`/${part}/`));
  const rootEnd = prefix ? (inPrefix === -1 ? (nearPrefix ?? -1) : (inPrefix ?? -1)) : -1;
  const folder = rootEnd === -1 ? folderOf(pageFile) : `${pageFile.slice(0, rootEnd)}${prefix}/`;
  return normalisePath(folder + urlToPath(address));
}

/** The address under which a page finds a file of the project. */
export const addressOfPath = (pageFile: string, page: Page, file: string): string =>
  addressFrom(pathForAddress(pageFile, page, 'file'), file);

/** The file that a relative address in another file means; none for an absolute one. */
export function relativePath(fromFile: string, address: string): string | undefined {
  return isAbsoluteUrl(address) || /^[/#]|^$/.test(address)
    ? undefined
    : normalisePath(folderOf(fromFile) + urlToPath(address));
}

/** The deepest folder that holds all of the files. */
export function commonFolder(files: readonly string[]): string {
  let folder = folderOf(files[0] ?? '');
  while (!files.every((file) => file.startsWith(folder))) folder = folderOf(folder.slice(0, -1));
  return folder;
}

/** The relative address that leads from one file to another. */
export function addressFrom(fromFile: string, file: string): string {
  const shared = commonFolder([fromFile, file]).length;
  return '../'.repeat(fromFile.slice(shared).split('/').length - 1) + escapePath(file.slice(shared));
}

export const stemOf = (file: string): string => fileNameOf(file).replace(/\.[^.]*$/, '');

export const escapePath = (path: string): string => path.replace(/[%?#:\\]/g, encodeURIComponent);

/** `wanted`, or the same with `_2`, `_3`, ... before its ending. */
export function freePath(wanted: string, isTaken: (path: string) => boolean): string {
  const [, stem = '', ending = ''] = /^(.*?)((?:\.[^./]*)*)$/.exec(wanted) ?? [];
  return uniqueName(stem, (name) => isTaken(name + ending)) + ending;
}

/** Gives out each path once. Some hosts and disks do not tell upper from lower case, so neither does this. */
export function pathGiver(...reserved: string[]): (wanted: string) => string {
  const taken = new Set(reserved);
  return (wanted) => {
    const path = freePath(wanted, (other) => taken.has(other.toLowerCase()));
    taken.add(path.toLowerCase());
    return path;
  };
}
