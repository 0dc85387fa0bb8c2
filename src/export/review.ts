// What has to be looked at before a bundle goes out.
import { pictureProblems } from '../check/check-pictures';
import { checkProjectPage } from '../check/check-project';
import { isError, type Problem } from '../check/problem';
import { distinctBy } from '../json/groups';
import { relativePath } from '../project/addresses';
import { isAbsoluteUrl } from '../format/address-prefix';
import { startsWithPath } from '../json/values';
import { positionAt } from '../json/parse';
import { pathAtOffset } from '../json/spans';
import type { Files, Project } from '../project/project';
import { loadProjectPage, type ProjectPage } from '../project/project-page';
import { keysIn } from './find-keys';
import { relayProblems } from './hosting-files';
import { ownHtmlOf, type OwnHtml } from '../project/html-assets';
import { inScript } from '../project/mentions';
import { picturesOf } from '../project/pictures';
import { neededFiles } from '../project/needed-files';

export interface Review {
  pages: ProjectPage[];
  /** These stop a bundle. */
  errors: Problem[];
  /** These stop it until the author confirms. */
  credentials: Problem[];
  /** What the bundle will not hold of the pages' HTML and of what they load, placeholders, keys of which only one counts, a server that a link chooses, and what a tool or a relay cannot do. */
  warnings: Problem[];
}

export const distinct = (problems: readonly Problem[]): Problem[] =>
  distinctBy(problems, (problem) => JSON.stringify(problem));

const WORTH_REPEATING = new Set([
  'repeated-key',
  'placeholder',
  'missing-html',
  'several-html',
  'server-from-query',
  'unsigned-value',
  'tool-without-type',
  'tool-without-description',
  'relay-unused',
  'sign-in-unfinished',
]);

const isOnOtherHost = (address: string): boolean => /^(https?:)?\/\//i.test(address);
const otherHostMessage = (address: string): string =>
  `This is loaded from ${/\/\/(?:[^/]*@)?([^/?#]*)/.exec(address)?.[1]}, so the site depends on that host. Add the file to the project to bundle it.`;

function inText(
  files: Files,
  file: string,
  offset: number,
  severity: Problem['severity'],
  code: string,
  message: string,
): Problem {
  return { severity, code, file, path: [], position: positionAt(files.get(file) ?? '', offset), message };
}

/** The checker looks at the files that instances name; this looks at those that the files name in turn. */
function beyondInstances(page: ProjectPage): Problem[] {
  const { files } = page;
  const named = page.uses.map((use) => ({ use, reading: page.readText(use.address) }));
  const remote = named.flatMap(({ use: { file, path }, reading }): Problem[] =>
    reading.status === 'unknown' && isOnOtherHost(reading.file)
      ? [{ severity: 'warning', code: 'other-host', file, path, message: otherHostMessage(reading.file) }]
      : [],
  );
  const checked = new Set(named.map(({ reading }) => reading.file));
  const further = [...neededFiles(page)].flatMap(([file, role]): Problem[] => {
    if ((role === 'schema' || role === 'model') && !files.has(file) && !checked.has(file))
      return [
        {
          severity: 'error',
          code: 'missing-file',
          file,
          path: [],
          message: `A ${role === 'model' ? "collection's model" : 'form schema'} refers to this file, which was not found.`,
        },
      ];
    return (role === 'module' ? inScript(files.get(file) ?? '') : []).flatMap(({ address, start }) => {
      if (isOnOtherHost(address)) return inText(files, file, start, 'warning', 'other-host', otherHostMessage(address));
      if (!address.startsWith('.') && !isAbsoluteUrl(address))
        return inText(
          files,
          file,
          start,
          'warning',
          'not-bundled',
          `"${address}" will not be in the bundle. Import the project's files by a path that starts with ./ or ../.`,
        );
      return address.startsWith('.') && !files.has(relativePath(file, address) ?? '')
        ? inText(
            files,
            file,
            start,
            'error',
            'missing-file',
            `The module "${address}" was not found. Add the file, or correct its address.`,
          )
        : [];
    });
  });
  return [...remote, ...further];
}

const inPictures = (project: Project, page: ProjectPage): Problem[] => [
  ...pictureProblems(project, page.page.file),
  ...picturesOf(project, page).flatMap(({ place, file }): Problem[] =>
    isOnOtherHost(file) ? [{ ...place, severity: 'warning', code: 'other-host', message: otherHostMessage(file) }] : [],
  ),
];

function inOwnHtml(files: Files, { mentions }: OwnHtml): Problem[] {
  return [...mentions].flatMap(([file, list]) =>
    list.flatMap(({ address, start, isLink, target }) => {
      if (isLink || target !== undefined) return [];
      if (isOnOtherHost(address)) return inText(files, file, start, 'warning', 'other-host', otherHostMessage(address));
      return isAbsoluteUrl(address) || /^#|^$/.test(address)
        ? []
        : inText(
            files,
            file,
            start,
            'warning',
            'not-bundled',
            `"${address}" was not found, so it will not be in the bundle.`,
          );
    }),
  );
}

/** `known` are the checker's findings, which say more than a scan can. */
function credentialsIn(files: Files, shipped: ReadonlyMap<string, unknown>, known: readonly Problem[]): Problem[] {
  const message = 'This looks like a key, and anyone who opens the site can read it.';
  const scanned = [...shipped].flatMap(([file, role]) => {
    const text = files.get(file) ?? '';
    const isKnown = (offset: number): boolean =>
      known.some((problem) => problem.file === file && startsWithPath(pathAtOffset(text, offset), problem.path));
    const problems = keysIn(text, role === 'description')
      .filter((offset) => !isKnown(offset))
      .map((offset) => inText(files, file, offset, 'warning', 'constant-credential', message));
    return distinctBy(problems, ({ position }) => position?.line);
  });
  return [...known, ...scanned];
}

export function reviewBundle(project: Project, pageFiles: readonly string[]): Review {
  const { files } = project;
  const pages = pageFiles.flatMap((file) => loadProjectPage(files, file) ?? []);
  const html = pages.flatMap((page) => ownHtmlOf(project, page) ?? []);
  const checked = distinct(pageFiles.flatMap((file) => checkProjectPage(files, file)));
  const found = distinct([
    ...pages.flatMap(beyondInstances),
    ...pages.flatMap((page) => inPictures(project, page)),
    ...html.flatMap((own) => inOwnHtml(files, own)),
  ]);
  const shipped = new Map<string, unknown>([
    ...html.flatMap(({ mentions }) => [...mentions]),
    ...pages.flatMap((page) => [[page.page.file, 'page'] as const, ...neededFiles(page)]),
  ]);
  return {
    pages,
    errors: [...checked, ...found, ...(checked.some(isError) ? [] : relayProblems(pages))].filter(isError),
    credentials: credentialsIn(
      files,
      shipped,
      checked.filter(({ code }) => code === 'constant-credential'),
    ),
    warnings: [
      ...found.filter(({ severity }) => severity === 'warning'),
      ...checked.filter(({ code }) => WORTH_REPEATING.has(code)),
    ],
  };
}
