// Which of the runtime's scripts go into a bundle.
import { neededFiles } from '../project/needed-files';
import type { ProjectPage } from '../project/project-page';

/** The file beside the runtime that lists each of its scripts with those that it loads. */
export const TOOLKIT_LIST = 'files.json';

export type ToolkitList = Record<`${string}.js`, string[] | undefined> & {
  build?: string;
  /** What a script that joins chunks starts with. */
  head?: string;
  /** The chunks that each one cannot run without, all by their names. */
  needs?: Record<string, string[] | undefined>;
};

/** Large scripts, which are left out where no page can come to use them. */
const NEEDED_ONLY_WITH: Record<string, RegExp> = {
  'forms.js': /"(forms|resultAsDynamicUI)"\s*:/,
  'collection.js': /"(collections|resultAsDynamicUI)"\s*:/,
  'read-sheet.js': /"(readAs|collections|resultAsDynamicUI)"\s*:/,
  'reply-table.js': /"replyAs"\s*:/,
};

export function toolkitFilesFor(pages: readonly ProjectPage[], listText: string): string[] {
  const loads = JSON.parse(listText) as ToolkitList;
  const mayUse = (sign: RegExp | undefined): boolean =>
    !sign ||
    pages.some(
      (page) =>
        !page.process ||
        [page.page.file, ...neededFiles(page).keys()].some((file) => sign.test(page.files.get(file) ?? '')),
    );
  const files = new Set(['index.js', 'ahead.js']);
  for (const file of files)
    for (const other of loads[file as `${string}.js`] ?? []) if (mayUse(NEEDED_ONLY_WITH[other])) files.add(other);
  return [...files];
}
