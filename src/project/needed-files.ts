import { parsers } from '#parsers';
import { memoize } from '../json/memoize';
import { relativePath } from './addresses';
import { usesInEffect, type FileRole, type FileUse } from '../format/load-page';
import type { ProjectPage } from './project-page';

/** The addresses in a file, as seen from that file. `withLate` adds what is loaded only when it is used. */
export function mentionedIn(role: FileRole, text: string, withLate = true): string[] {
  if (role === 'module')
    return (parsers()?.importsOf(text) ?? [])
      .filter(({ isLate }) => withLate || !isLate)
      .map(({ specifier }) => specifier)
      .filter((specifier) => specifier.startsWith('.'));
  if (role !== 'schema' && !(role === 'model' && withLate)) return [];
  return [...text.matchAll(/"\$ref"\s*:\s*"([^"#]+)/g)].map(([, address = '']) => address);
}

/** Every file that a page needs besides its own, with what its modules import and its form schemas and models refer to. Some may be missing. */
export const neededFiles = memoize((page: ProjectPage): ReadonlyMap<string, FileRole> =>
  collect(page, page.uses, true),
);

/** Those of them that a browser fetches as the page opens. */
export const filesToOpen = (page: ProjectPage): [string, FileRole][] =>
  [...collect(page, usesInEffect(page), false)].filter(([file]) => page.files.has(file));

function collect(page: ProjectPage, uses: readonly FileUse[], withLate: boolean): Map<string, FileRole> {
  const needed = new Map<string, FileRole>();
  for (const { address, role } of uses) {
    const { status, file } = page.readText(address);
    if (status !== 'unknown') needed.set(file, role);
  }
  for (const [file, role] of needed) {
    for (const address of mentionedIn(role, page.files.get(file) ?? '', withLate)) {
      const path = relativePath(file, address);
      if (path && !needed.has(path)) needed.set(path, role);
    }
  }
  return needed;
}
