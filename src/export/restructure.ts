// Combining and splitting move the process and the bridges; their content, unknown keys included, stays as it is.
import {
  addressOfPath,
  commonFolder,
  escapePath,
  fileNameOf,
  freePath,
  isAbsoluteUrl,
  pathForAddress,
} from '../model/addresses';
import { reloaded } from '../model/edits/lookup';
import { asText } from '../model/json';
import { formatJson, jsonFileText } from '../model/json-format';
import { nameFrom } from '../model/names';
import { below, type Located, type Place } from '../model/place';
import { applyPatches, withFile, type Files, type Patch } from '../model/project';
import type { ProjectPage } from '../model/project-page';
import { neededFiles } from './needed-files';

const replacing = (source: Place, from: string, to: string, value: unknown): Patch[] => [
  { op: 'rename', ...below(source, from), to },
  { op: 'set', ...below(source, to), value },
];

const isInline = ({ path }: Place): boolean => path.length > 0;

export function inlined(page: ProjectPage): ProjectPage {
  const bridges = page.links.flatMap(({ link, bridge }) =>
    bridge && !isInline(bridge) ? replacing(below(link, 'source'), 'uri', 'instance', bridge.value) : [],
  );
  const withBridges = reloaded(page, applyPatches(page.files, bridges));
  const { process } = withBridges;
  if (!process || isInline(process)) return withBridges;
  return reloaded(
    page,
    applyPatches(withBridges.files, replacing(below(page.page, 'process'), 'uri', 'instance', process.value)),
  );
}

/** `written` maps content to the file that holds it, so that a bridge used twice is written once. */
export function separated(page: ProjectPage, written = new Map<string, string>()): ProjectPage {
  const { file: pageFile, value: pageValue } = page.page;
  let { files } = page;
  function moveOut(source: Place, { value }: Located<unknown>, wanted: string): void {
    const file =
      written.get(formatJson(value)) ??
      freePath(pathForAddress(pageFile, pageValue, wanted), (path) => files.has(path));
    written.set(formatJson(value), file);
    if (!files.has(file)) files = withFile(files, file, jsonFileText(value));
    files = applyPatches(files, replacing(source, 'instance', 'uri', addressOfPath(pageFile, pageValue, file)));
  }
  for (const { bridge } of page.links)
    if (bridge && !isInline(bridge)) written.set(formatJson(bridge.value), bridge.file);
  for (const { link, bridge } of page.links) {
    if (bridge && isInline(bridge))
      moveOut(below(link, 'source'), bridge, `bridges/${nameFrom(String(link.path.at(-2)), 'bridge')}.json`);
  }
  const { process } = reloaded(page, files);
  if (process && isInline(process))
    moveOut(
      below(page.page, 'process'),
      process,
      `processes/${nameFrom(asText(process.value.name) ?? '', 'process')}.json`,
    );
  return reloaded(page, files);
}

/** Rewrites a page's addresses for files at new paths. A file without a new path keeps its address. */
export function readdressed(
  page: ProjectPage,
  newPaths: ReadonlyMap<string, string>,
  prefix: string | undefined,
): Files {
  const oldPrefix = asText(page.page.value.local_prefix_path);
  const patches = page.uses.flatMap(({ file, path, address }): Patch[] => {
    const reading = page.readText(address);
    const moved = reading.status === 'unknown' ? undefined : newPaths.get(reading.file);
    // What lies on another server behind the old prefix needs its full URL now.
    const value = moved === undefined ? (isAbsoluteUrl(oldPrefix ?? '') ? reading.file : address) : escapePath(moved);
    return value === address ? [] : [{ op: 'set', file, path, value }];
  });
  return applyPatches(page.files, [...patches, { op: 'set', ...below(page.page, 'local_prefix_path'), value: prefix }]);
}

export interface Exported {
  files: Files;
  /** What the page names but the project lacks, by its place in the export. */
  missing: string[];
}

/** The page at the top, under its own file name, with all that it needs beside it. */
function standalone(page: ProjectPage): Exported {
  const needed = [...neededFiles(page).keys()];
  const top = fileNameOf(page.page.file);
  const base = commonFolder([pathForAddress(page.page.file, page.page.value, top), ...needed]);
  const newPaths = new Map(needed.map((file) => [file, freePath(file.slice(base.length), (path) => path === top)]));
  const files = readdressed(page, newPaths, undefined);
  const moves = [[page.page.file, top] as const, ...newPaths];
  return {
    files: new Map(moves.flatMap(([from, to]) => (files.has(from) ? [[to, files.get(from) ?? '']] : []))),
    missing: moves.flatMap(([from, to]) => (files.has(from) ? [] : [to])),
  };
}

export const combine = (page: ProjectPage): Exported => standalone(inlined(page));
export const split = (page: ProjectPage): Exported => standalone(separated(page));
