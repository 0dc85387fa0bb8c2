// Holds a description while the person chooses from it, so that even a huge one never stalls the page.
import { keyOf, listForImport, type OperationList } from '../../import/operation-list';
import { readDescription } from '../../import/read-description';
import { trimDescription } from '../../import/trim-description';
import { decodeEntries, isTextFile, unpacked, type Entries } from '../../model/entries';
import {
  findOperation,
  listOperations,
  parametersOf,
  type Description,
  type Operation,
} from '../../openapi/description';
import { bodyContent } from '../../openapi/request-body';

export interface Listing extends OperationList {
  warnings: string[];
  remote: string[];
}

let description: Description = {};

const shapeOf = (operation: Operation): string[] => [
  ...parametersOf(operation).map(({ name, required }) => `${required ? 'required' : 'optional'} parameter ${name}`),
  ...Object.keys(bodyContent(operation)).map((type) => `body ${type}`),
];

const tasks = {
  read(entries: Entries): Listing {
    const all = unpacked(entries);
    const { warnings, remote, ...read } = readDescription(
      decodeEntries('', all, (path) => all.size === 1 || isTextFile(path) || /^https?:|^[^.]*$/.test(path)).files,
    );
    description = read.description;
    return { ...listForImport(description), warnings, remote };
  },
  trim: (keys: string[]): ReturnType<typeof trimDescription> =>
    trimDescription(
      description,
      listOperations(description).filter((operation) => keys.includes(keyOf(operation))),
    ),
  /** What is different about the operations of an earlier import, a sentence each. */
  compare(earlier: Description, keys: string[]): string[] {
    return listOperations(earlier)
      .filter((old) => keys.includes(keyOf(old)))
      .flatMap((old) => {
        const now = findOperation(description, old);
        if (!now) return [`${keyOf(old)} is gone.`];
        const [before, after] = [shapeOf(old), shapeOf(now)];
        const changes = [
          ...after.filter((part) => !before.includes(part)).map((part) => `gains the ${part}`),
          ...before.filter((part) => !after.includes(part)).map((part) => `loses the ${part}`),
        ];
        return changes.length ? [`${keyOf(old)} ${changes.join(', ')}.`] : [];
      });
  },
};

export type Tasks = typeof tasks;

addEventListener('message', ({ data: [task, args], ports: [port] }: MessageEvent<[keyof Tasks, never[]]>) => {
  try {
    port?.postMessage({ result: (tasks[task] as (...given: never[]) => unknown)(...args) });
  } catch (error) {
    port?.postMessage({ error: (error as Error).message });
  }
});
