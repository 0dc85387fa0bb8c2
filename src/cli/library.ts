// The package's entry for programs. Files are a map from path to text, and nothing is read from disk but the runtime.
import { checkProjectPage } from '../check/check-project';
import { describeProblem, type Problem } from '../check/problem';
import { bundle as bundleProject } from '../export/bundle';
import * as restructure from '../export/restructure';
import { reviewBundle } from '../export/review';
import { bridgeFiles, type BridgeOptions } from '../import/bridge-files';
import { readDescription } from '../import/read-description';
import { listPages, projectOf, Refusal, type Files } from '../model/project';
import { loadProjectPage, type ProjectPage } from '../model/project-page';
import { readToolkitFile } from './page-commands';

export type { BridgeOptions, Files, Problem };
export type { Bridge, Page, Process } from '../model/format';
export { Refusal };

function pageIn(files: Files, pageFile: string): ProjectPage {
  const page = loadProjectPage(files, pageFile);
  if (!page) throw new Refusal(`${pageFile} is not a page that can be read.`);
  return page;
}

export const validate = (files: Files, pageFile: string): Problem[] => checkProjectPage(files, pageFile);
export const combine = (files: Files, pageFile: string): restructure.Exported =>
  restructure.combine(pageIn(files, pageFile));
export const split = (files: Files, pageFile: string): restructure.Exported =>
  restructure.split(pageIn(files, pageFile));

/** Throws a `Refusal` at errors, and at what looks like a credential unless that is allowed. */
export function bundle(
  files: Files,
  pageFiles = listPages(files),
  { allowCredentials = false } = {},
): ReadonlyMap<string, Uint8Array> {
  const { errors, credentials } = reviewBundle(files, pageFiles);
  const stoppers = [...errors, ...(allowCredentials ? [] : credentials)];
  if (stoppers.length) throw new Refusal(stoppers.map(describeProblem).join('\n'));
  return bundleProject(projectOf('', files), pageFiles, readToolkitFile);
}

/** `files` holds an API description, with any files that it refers to. */
export function bridge(files: Files, options?: BridgeOptions): { files: Files; warnings: string[] } {
  const read = readDescription(files);
  const made = bridgeFiles(read.description, options);
  return { files: made.files, warnings: [...read.warnings, ...made.warnings] };
}
