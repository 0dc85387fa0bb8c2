import { isError } from '../metadata/finding';
import { runModelTests } from '../metadata/model-tests';
import { exitFor, say, type Call, type Command } from './command';
import { folderKey, MODEL_OPTION, readModels, RELEASE_OPTION } from './read-models';

function test(call: Call): number {
  const { catalogue, files } = readModels(call, [...call.paths, ...call.list('model')]);
  const results = catalogue.folders
    .filter(({ root }) => call.paths.some((path) => root.startsWith(folderKey(path))))
    .flatMap((folder) => runModelTests(catalogue, files, folder));
  const failed = results.filter(({ faults }) => faults.length);
  for (const { file, faults } of failed) say([`${file} failed`, ...faults].join('\n  '));
  say(
    `${results.length} ${results.length === 1 ? 'test' : 'tests'}\n${results.length - failed.length} passed, ${failed.length} failed`,
  );
  return exitFor(failed.length > 0 || catalogue.problems.some(isError));
}

export const metadataTest: Command = {
  name: 'metadata test',
  usage: 'MODEL... [--model OTHER]... [--release vN]',
  summary: "Run a model's tests/ and examples/",
  paths: [1, Infinity],
  options: { ...MODEL_OPTION, ...RELEASE_OPTION },
  run: test,
};
