// What has to be looked at before a bundle goes out.
import { checkProjectPage } from '../check/check-project';
import type { Problem } from '../check/problem';
import { positionAt } from '../model/json-parse';
import type { Files } from '../model/project';
import { loadProjectPage, type ProjectPage } from '../model/project-page';
import { neededFiles } from './needed-files';
import { htmlFileOf, isMapped } from './page-html';

const TOKEN_SHAPES =
  /\b(?:gh[pousr]_\w{30,}|AKIA[A-Z\d]{16}|eyJ[\w-]{10,}\.eyJ[\w-]{10,}\.[\w-]{10,})|-----BEGIN [A-Z ]*PRIVATE KEY|https?:\/\/[^\s/:@"']+:[^\s/@"']+@/g;
const ASSIGNED_KEY =
  /(?:api.?key|dataverse.?key|token|secret|password)["']?\s*[:=]\s*["'`]?(?=[\w.+/=-]*\d)[\w.+/=-]{16,}(?![\w(])|\bBearer (?=[\w.-]*\d)[\w.-]{16,}/gi;

function scanned(file: string, text: string, patterns: readonly RegExp[]): Problem[] {
  const message = 'This looks like a key, and anyone who opens the site can read it.';
  return patterns
    .flatMap((pattern) => [...text.matchAll(pattern)].slice(0, 10))
    .map(({ index }) => ({
      severity: 'warning',
      code: 'constant-credential',
      file,
      path: [],
      position: positionAt(text, index),
      message,
    }));
}

export interface Review {
  pages: ProjectPage[];
  /** These stop a bundle. */
  errors: Problem[];
  /** These stop it until the author confirms. */
  credentials: Problem[];
}

export function reviewBundle(files: Files, pageFiles: readonly string[]): Review {
  const pages = pageFiles.flatMap((file) => loadProjectPage(files, file) ?? []);
  const problems = pageFiles.flatMap((file) => checkProjectPage(files, file));
  const needed = new Map<string, string>(
    pages.flatMap((page) => [
      [page.page.file, 'page'],
      ...(isMapped(page) && files.has(htmlFileOf(page)) ? [[htmlFileOf(page), 'html'] as const] : []),
      ...neededFiles(page),
    ]),
  );
  const named = new Set(pages.flatMap((page) => page.uses.map(({ address }) => page.readText(address).file)));
  const lacking = [...needed.keys()].filter((file) => !files.has(file) && !named.has(file));
  const distinct = (list: Problem[]): Problem[] => [
    ...new Map(list.map((problem) => [JSON.stringify(problem), problem])).values(),
  ];
  return {
    pages,
    errors: distinct([
      ...problems.filter(({ severity }) => severity === 'error'),
      ...lacking.map((file): Problem => ({
        severity: 'error',
        code: 'missing-file',
        file,
        path: [],
        message: 'A module or a form schema refers to this file, which is not in the project.',
      })),
    ]),
    credentials: distinct([
      ...problems.filter(({ code }) => code === 'constant-credential'),
      // Descriptions are full of example tokens, so only unmistakable shapes count there.
      ...[...needed].flatMap(([file, role]) =>
        scanned(file, files.get(file) ?? '', role === 'description' ? [TOKEN_SHAPES] : [TOKEN_SHAPES, ASSIGNED_KEY]),
      ),
    ]),
  };
}
