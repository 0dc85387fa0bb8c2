import { escapePath } from '../model/addresses';
import { below } from '../model/place';
import { applyPatches, type Files } from '../model/project';
import type { ProjectPage } from '../model/project-page';
import { withReplacements } from './replace-members';

/** Rewrites a page's addresses for files at new paths below `prefix`. What lies on another server gets its full URL. */
export function readdressed(
  page: ProjectPage,
  newPaths: ReadonlyMap<string, string>,
  prefix: string | undefined,
): Files {
  // A process or bridge on another server may name files by the old prefix, so that stays where nothing else needs one.
  if (page.uses.length && page.uses.every(({ address }) => page.readText(address).status === 'unknown'))
    return page.files;
  const replacements = page.uses.flatMap(({ file, path, address }) => {
    const reading = page.readText(address);
    const moved = newPaths.get(reading.file);
    const value = reading.status === 'unknown' ? reading.file : moved === undefined ? address : escapePath(moved);
    return value === address ? [] : { file, path, json: JSON.stringify(value) };
  });
  return applyPatches(withReplacements(page.files, replacements), [
    { op: 'set', ...below(page.page, 'local_prefix_path'), value: prefix },
  ]);
}
