import { bridgeFiles } from '../import/bridge-files';
import { listForImport } from '../import/operation-list';
import { readDescription } from '../import/read-description';
import { utf8Entries } from '../model/entries';
import { Refusal } from '../model/project';
import { EXIT, OUT_OPTIONS, required, say, warn, type Call, type Command } from './command';
import { readDescriptionFiles } from './disk';
import { writeOutput } from './write-output';

function run(call: Call): number {
  const operations = [...call.list('operation'), ...call.paths.slice(1)];
  if (!call.flag('list') && call.flag('all') === operations.length > 0)
    throw new Refusal('Give one of --list, --all and --operation.');
  const { files, top } = readDescriptionFiles(call.paths[0] ?? '');
  const { description, warnings, remote } = readDescription(files, top);
  for (const line of [...warnings, ...remote.map((url) => `${url} is on another server, and is not fetched.`)])
    warn(`warning: ${line}`);
  if (call.flag('list')) {
    for (const { key, id, summary, unusable } of listForImport(description).operations)
      say([key, id, summary, unusable && `(unusable: ${unusable})`].filter(Boolean).join('  '));
    return EXIT.fine;
  }
  const out = required(call, 'out');
  const result = bridgeFiles(description, {
    operations: call.flag('all') ? undefined : operations,
    page: call.flag('page'),
    server: call.text('server'),
  });
  writeOutput(out, utf8Entries(result.files), call.flag('force'));
  for (const line of result.warnings) warn(`warning: ${line}`);
  say(`Wrote ${[...result.files.keys()].sort().join(', ')} to ${out}`);
  return EXIT.fine;
}

const FLAG = { type: 'boolean' } as const;

export const bridgeCommand: Command = {
  name: 'bridge',
  usage: 'SPEC (--list | --out DIR (--all | --operation ID|"GET /path"...) [--page] [--server URL] [--force])',
  summary: 'List the operations of an API description, or make a bridge from them',
  // Further words count as more operations, as in `--operation a b`.
  paths: [1, Infinity],
  options: {
    ...OUT_OPTIONS,
    list: FLAG,
    all: FLAG,
    page: FLAG,
    server: { type: 'string' },
    operation: { type: 'string', multiple: true },
  },
  run,
};
