import { decodeEntries, type Entries } from '../project/entries';
import { unpacked } from '../project/unzip';
import type { Project } from '../project/project';
import { checkActivityLimit } from './open-project';
import { matchedByName, placedByName, withPaths } from './place-by-name';
import { pagesIn } from '../project/project-page';

/** Where added files wait until their place is known. No address leads there. */
const WAITING = '\0/';

const pathsOf = ({ files, assets }: Project): string[] => [...files.keys(), ...assets.keys()];

const merged = (project: Project, added: Project): Project => ({
  name: project.name,
  files: new Map([...project.files, ...added.files]),
  encodings: new Map([...project.encodings, ...added.encodings]),
  assets: new Map([...project.assets, ...added.assets]),
});

/** A file that a page is missing goes where the page looks for it. One that is named like a file of the project replaces that. */
export function withAdded(project: Project, entries: Entries): { project: Project; replaced: string[] } {
  const old = new Set(pathsOf(project));
  const waiting = withPaths(decodeEntries('', unpacked(entries)), (path) => WAITING + path);
  const placed = placedByName(
    merged(project, waiting),
    pathsOf(waiting).filter((path) => !old.has(path.slice(WAITING.length))),
  );
  const rest = pathsOf(placed).flatMap((path) => (path.startsWith(WAITING) ? path.slice(WAITING.length) : []));
  const sameNamed = matchedByName(
    rest.filter((path) => !path.includes('/')),
    old,
  );
  const finalPath = (path: string): string => sameNamed.get(path) ?? path;
  // What was added comes later in each map, so it wins.
  const result = withPaths(placed, (path) => (path.startsWith(WAITING) ? finalPath(path.slice(WAITING.length)) : path));
  for (const page of pagesIn(result.files)) checkActivityLimit(page);
  return { project: result, replaced: rest.map(finalPath).filter((path) => old.has(path)) };
}
