// Models and instances from folders and zips, for the `metadata` commands.
import { existsSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { readCatalogue, type Catalogue } from '../metadata/catalogue';
import { describeModelProblem, isError } from '../metadata/finding';
import type { Namespaces } from '../metadata/iris';
import { NO_TYPES } from '../metadata/model-folders';
import { isSameRelease, newestRelease, releasesIn } from '../metadata/releases';
import { decodeEntries, encodingWarnings } from '../project/entries';
import { Refusal, type Files } from '../project/project';
import { warnOf, warn, type Call } from './command';
import { isFolder, readBytes, readEntries } from './disk';

export const RELEASE_OPTION = { release: { type: 'string' } } as const;
export const MODEL_OPTION = { model: { type: 'string', multiple: true } } as const;

interface Models {
  catalogue: Catalogue;
  files: Files;
}

const isContainer = (path: string): boolean => isFolder(path) || /\.zip$/i.test(path);

/** Files go by the path that was typed, so that messages name them as the person would. */
export function folderKey(path: string): string {
  const named = /^\.*$/.test(basename(path)) ? resolve(path) : join(path);
  return `${named.split(sep).join('/').replace(/\/$/, '')}/`;
}

interface ReleaseChoice {
  release: string | undefined;
  /** How it is asked for. */
  releaseFlag?: string;
}

function filterFor(path: string, files: readonly string[], choice: ReleaseChoice): (file: string) => boolean {
  const { release: asked, releaseFlag = '--release' } = choice;
  // What was typed may be the folder of all releases' instances.
  const above = basename(resolve(path)) === 'instances' ? 'instances/' : '';
  const { names, hasSchemas, filter } = releasesIn(files.map((file) => above + file));
  const named = names.find((name) => name === asked) ?? names.find((name) => asked && isSameRelease(name, asked));
  if (!named && (names.length > 1 || (asked && hasSchemas)))
    throw new Refusal(
      `${path} holds ${asked ? `no release ${asked}, only` : 'several releases:'} ${names.join(', ')}. Pick one, as with ${releaseFlag} ${newestRelease(names)}.`,
    );
  const isWanted = filter(named ?? names[0]);
  return (file) => isWanted(above + file);
}

/** Those of one release in a folder or a zip, or the one file. */
export function filesIn(path: string, choice: ReleaseChoice): [string, string][] {
  const entries = isContainer(path)
    ? [...readEntries(path, (files) => filterFor(path, files, choice))].map(
        ([file, bytes]) => [folderKey(path) + file, bytes] as const,
      )
    : [[path, readBytes(path)] as const];
  const decoded = decodeEntries(path, new Map(entries), () => true);
  warnOf(...encodingWarnings(decoded));
  return [...decoded.files];
}

function namespacesFor(release: string | undefined): Namespaces | undefined {
  if (release === undefined || /^(latest|dev)$/i.test(release)) return undefined;
  if (!/^v?\d+(\.\d+)*(-[\w.]+)?$/i.test(release))
    throw new Refusal(`--release ${release} is not a release, such as v3.0, v4.0 or latest.`);
  return parseInt(release.replace(/^v/i, '')) < 4 ? 'early' : 'late';
}

export function loadModels(paths: readonly string[], options: ReleaseChoice & { vocab?: string }): Models {
  const { release, vocab } = options;
  const folders = [...paths, ...(vocab ? [vocab] : [])];
  const other = folders.find((path) => !isContainer(path));
  if (other !== undefined)
    throw new Refusal(`${other} ${existsSync(other) ? 'is not a folder or a zip' : 'does not exist'}.`);
  const namespaces = namespacesFor(release);
  const files = new Map(folders.flatMap((path) => filesIn(path, options)));
  const tops = [...new Set(paths.map(folderKey))];
  const catalogue = readCatalogue(files, tops, { namespaces, vocabFolder: vocab ? folderKey(vocab) : undefined });
  if (!catalogue.types.size && !catalogue.problems.some(isError))
    throw new Refusal([`${paths.join(', ')} ${NO_TYPES}`, ...catalogue.problems.map(describeModelProblem)].join('\n'));
  return { catalogue, files };
}

/** Reports the models' errors and, where the models are what is being worked on, their warnings. */
export function readModels(call: Call, paths: readonly string[], { quiet = false, vocab = '' } = {}): Models {
  const models = loadModels(paths, { release: call.text('release'), vocab });
  for (const problem of models.catalogue.problems) if (!quiet || isError(problem)) warn(describeModelProblem(problem));
  return models;
}
