// Holds a description while the person chooses from it, so that even a huge one never stalls the page.
import { describeCall } from '../../api-import/describe-call';
import { describeChoice, type Choice, type Described } from '../../api-import/describe-choice';
import { faultsOf } from '../../api-import/description-faults';
import { compare, type Comparison } from '../../api-import/import-again';
import { importApi, type ImportPlan } from '../../api-import/import-api';
import { leftOutOf } from '../../api-import/left-out';
import { keyOf, listForImport, type OperationList } from '../../api-import/operation-list';
import { descriptionsAmong, readDescription } from '../../api-import/read-description';
import { repeatedKeysIn } from '../../api-import/repeated-keys';
import type { Edited } from '../../edits/edited';
import { isAbsoluteUrl } from '../../format/address-prefix';
import { decodeEntries, isTextFile, type Entries } from '../../project/entries';
import { unpacked } from '../../project/unzip';
import type { Files } from '../../project/project';
import { loadProjectPage, type ProjectPage } from '../../project/project-page';
import { listOperations, type Description } from '../../openapi/description';
import { offerTasks } from '../state/offer-tasks';

export interface Listing extends OperationList {
  file: string;
  warnings: string[];
  remote: string[];
  /** Where the address of a search took the place of a description: what was made of it. */
  callNotes?: string[];
}

const files = new Map<string, string>();
let description: Description = {};
let texts: Files = new Map();

const tasks = {
  add(entries: Entries): void {
    const all = unpacked(entries);
    const isText = (path: string): boolean =>
      all.size === 1 || isTextFile(path) || isAbsoluteUrl(path) || !path.includes('.');
    for (const [path, text] of decodeEntries('', all, isText).files) files.set(path, text);
  },
  descriptions: (): [string, ...string[]] => descriptionsAmong(files),
  read(top: string): Listing {
    const call = describeCall(top, files.get(top) ?? '');
    if (call) {
      [description, texts] = [call.description, new Map()];
      return { ...listForImport(description), file: top, warnings: [], remote: [], callNotes: call.notes };
    }
    const read = readDescription(files, top);
    ({ description, texts } = read);
    const { file, warnings, remote } = read;
    return { ...listForImport(description, isAbsoluteUrl(top) ? top : undefined), file, warnings, remote };
  },
  faults: (): string[] => [...repeatedKeysIn(texts), ...faultsOf(description)],
  leftOut: (keys: readonly string[]): string[] =>
    leftOutOf(listOperations(description).filter((operation) => keys.includes(keyOf(operation)))),
  compare: (earlier: Description): Comparison => compare(earlier, description),
  importInto: (into: Files, pageFile: string, choice: Choice, plan: Omit<ImportPlan, keyof Described>): Edited =>
    importApi(loadProjectPage(into, pageFile) as ProjectPage, { ...describeChoice(description, choice), ...plan }),
};

export type Tasks = typeof tasks;

offerTasks(tasks);
