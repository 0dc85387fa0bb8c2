import { breakingChanges } from '../metadata/breaking-changes';
import type { Catalogue } from '../metadata/catalogue';
import { missingFiles, templateSlips } from '../metadata/conventions';
import { describeModelProblem, isError, type ModelProblem } from '../metadata/finding';
import { filesUnder } from '../metadata/model-folders';
import { Refusal } from '../project/project';
import { counted } from '../text/listed';
import { exitFor, say, warn, type Call, type Command } from './command';
import { pathsIn } from './disk';
import { folderKey, loadModels, MODEL_OPTION, RELEASE_OPTION } from './read-models';

const isWithin = (path: string) => (about: { file: string }) => about.file.startsWith(folderKey(path));

function changesSince(call: Call, path: string, newer: Catalogue): ModelProblem[] {
  const { catalogue: older } = loadModels([path, ...call.list('model')], {
    release: call.text('against-release') ?? call.text('release'),
    releaseFlag: '--against-release',
  });
  for (const problem of older.problems.filter(isError).filter(isWithin(path)))
    warn(`Not compared: ${describeModelProblem(problem)}`);
  const types = [...older.types.values()].filter(isWithin(path));
  if (!types.length) throw new Refusal(`${path} has no type to compare with.`);
  return breakingChanges(older, types, newer);
}

function check(call: Call): number {
  const [path = ''] = call.paths;
  const against = call.text('against');
  if (against === undefined && call.text('against-release')) throw new Refusal('--against is missing.');
  const { catalogue, files } = loadModels([path, ...call.list('model')], { release: call.text('release') });
  const checked = catalogue.folders.filter(
    ({ root, schemas, instances }) =>
      root.startsWith(folderKey(path)) &&
      filesUnder(files, schemas).some(([file]) => schemas === instances || !file.startsWith(instances)),
  );
  const paths = pathsIn(path).map((file) => folderKey(path) + file);
  const changes = against === undefined ? [] : changesSince(call, against, catalogue);
  const own = [
    ...checked.flatMap((folder) => missingFiles(folder, paths)),
    ...catalogue.problems.filter((problem) => isError(problem) || isWithin(path)(problem)),
    ...templateSlips(files, catalogue.folders, checked),
  ];
  const problems = [...own, ...changes];
  const errors = problems.filter(isError).length;
  if (call.flag('json')) say(JSON.stringify(problems, null, 2));
  else
    say(
      [
        ...own.map(describeModelProblem),
        ...(changes.length ? [`Changes that older records may not survive, since ${against}:`] : []),
        ...changes.map(describeModelProblem),
        `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`,
      ].join('\n'),
    );
  return exitFor(errors > 0);
}

export const metadataCheck: Command = {
  name: 'metadata check',
  usage: 'MODEL [--against OLDER] [--model OTHER]... [--release vN] [--against-release vN] [--json]',
  summary: 'Hold a model against the conventions; with --against, list the changes that make older records invalid',
  paths: [1, 1],
  options: {
    against: { type: 'string' },
    'against-release': { type: 'string' },
    json: { type: 'boolean' },
    ...MODEL_OPTION,
    ...RELEASE_OPTION,
  },
  run: check,
};
