// Files that come without their folders, matched to the addresses that pages have for them.
import { fileNameOf } from '../project/addresses';
import type { Project } from '../project/project';
import { pagesIn } from '../project/project-page';
import { picturesOf } from '../project/pictures';
import { neededFiles } from '../project/needed-files';

type Contents = Pick<Project, 'files' | 'assets'>;

const has = ({ files, assets }: Contents, file: string): boolean => files.has(file) || assets.has(file);

const usedFiles = (project: Contents): Set<string> =>
  new Set(
    pagesIn(project.files).flatMap((page) => [
      page.page.file,
      ...neededFiles(page).keys(),
      ...picturesOf(project, page).flatMap(({ file, status }) => (status === 'elsewhere' ? [] : file)),
    ]),
  );

/** The files that pages look for and lack. */
export const missingFiles = (project: Contents): string[] =>
  [...usedFiles(project)].filter((file) => !has(project, file));

/** Each file name that occurs once, with its path. */
function byUniqueName(paths: Iterable<string>): Map<string, string | undefined> {
  const named = new Map<string, string | undefined>();
  for (const path of paths) named.set(fileNameOf(path), named.has(fileNameOf(path)) ? undefined : path);
  return named;
}

/** Pairs the files whose name leaves no doubt on either side. */
export function matchedByName(files: Iterable<string>, places: Iterable<string>): Map<string, string> {
  const wanted = byUniqueName(places);
  return new Map(
    [...byUniqueName(files)].flatMap(([name, file]) => {
      const place = wanted.get(name);
      return file !== undefined && place !== undefined ? [[file, place]] : [];
    }),
  );
}

export function withPaths(project: Project, pathOf: (path: string) => string): Project {
  const moved = <T>(map: ReadonlyMap<string, T>): Map<string, T> =>
    new Map([...map].map(([path, value]) => [pathOf(path), value]));
  return {
    ...project,
    files: moved(project.files),
    encodings: moved(project.encodings),
    assets: moved(project.assets),
  };
}

/** Moves those of `loose` that no page uses to where pages look for them. */
export function placedByName(project: Project, loose: readonly string[]): Project {
  const used = usedFiles(project);
  const unused = loose.filter((file) => has(project, file) && !used.has(file));
  const moves = matchedByName(unused, missingFiles(project));
  // A process that has just been found may name further files.
  return moves.size
    ? placedByName(
        withPaths(project, (path) => moves.get(path) ?? path),
        unused,
      )
    : project;
}
