import { compiledFiles, sourceFiles } from '../metadata/compiled-files';
import { isError } from '../metadata/finding';
import { utf8Entries } from '../project/entries';
import { exitFor, OUT_OPTIONS, required, say, type Call, type Command } from './command';
import { readModels, RELEASE_OPTION } from './read-models';
import { writeOutput } from './write-output';

function compile(call: Call): number {
  const out = required(call, 'out');
  const { catalogue, files } = readModels(call, call.paths, { vocab: call.text('vocab') });
  const { size } = catalogue.types;
  const written = new Map([
    ...compiledFiles(catalogue, { html: call.flag('html') }),
    ...(/\.zip$/i.test(out) ? sourceFiles(catalogue, files) : []),
  ]);
  if (size) writeOutput(out, utf8Entries(written), call.flag('force'));
  say(`Wrote ${size} ${size === 1 ? 'schema' : 'schemas'} to ${out}`);
  return exitFor(catalogue.problems.some(isError));
}

export const metadataCompile: Command = {
  name: 'metadata compile',
  usage: 'MODEL... --out DIR|FILE.zip [--html] [--vocab DIR] [--release vN] [--force]',
  summary: 'Write a JSON Schema for each type of openMINDS models; with --html, reference pages too',
  paths: [1, Infinity],
  options: { ...OUT_OPTIONS, html: { type: 'boolean' }, vocab: { type: 'string' }, ...RELEASE_OPTION },
  run: compile,
};
