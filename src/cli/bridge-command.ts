import { bridgeFiles } from '../api-import/bridge-files';
import { faultsOf } from '../api-import/description-faults';
import { listForImport } from '../api-import/operation-list';
import { descriptionsAmong, readDescription } from '../api-import/read-description';
import { repeatedKeysIn } from '../api-import/repeated-keys';
import { usableSchemes, type KeyPlace } from '../api-import/schemes';
import { someOf } from '../api-import/some-of';
import { offeredFlow } from '../calls/sign-ins';
import { utf8Entries } from '../project/entries';
import { Refusal } from '../project/project';
import { warnOf, EXIT, OUT_OPTIONS, required, say, type Call, type Command } from './command';
import { readDescriptionFiles } from './disk';
import { writeOutput } from './write-output';

function keyPlace(text: string | undefined): KeyPlace | undefined {
  if (text === undefined) return undefined;
  if (text === 'bearer' || text === 'basic') return { kind: text };
  const [, kind, name = ''] = /^(\w+):(.*)$/.exec(text) ?? [];
  if (kind === 'header' || kind === 'query') return { kind, name };
  throw new Refusal('--key says how a key is sent, not the key itself: bearer, basic, header:NAME or query:NAME.');
}

function run(call: Call): number {
  const operations = [...call.list('operation'), ...call.paths.slice(1)];
  if (!call.flag('list') && call.flag('all') === operations.length > 0)
    throw new Refusal('Give one of --list, --all and --operation.');
  const { files, top } = readDescriptionFiles(call.paths[0] ?? '');
  const [file, ...others] = top === undefined ? descriptionsAmong(files) : [top];
  if (others.length) warnOf(`${file} is read. There is also ${someOf(others)}: name a file to read that instead.`);
  const { description, texts, warnings, remote } = readDescription(files, file);
  warnOf(
    ...warnings,
    ...repeatedKeysIn(texts),
    ...remote.map((url) => `${url} is on another server, and is not fetched. What it holds is left out.`),
  );
  if (call.flag('list')) {
    for (const { key, id, summary, unusable } of listForImport(description).operations)
      say([key, id, summary, unusable && `(unusable: ${unusable})`].filter(Boolean).join('  '));
    warnOf(...faultsOf(description));
    return EXIT.fine;
  }
  const out = required(call, 'out');
  const result = bridgeFiles(description, {
    operations: call.flag('all') ? undefined : operations,
    page: call.flag('page'),
    server: call.text('server'),
    key: keyPlace(call.text('key')),
    signIn: call.text('sign-in'),
  });
  writeOutput(out, utf8Entries(result.files), call.flag('force'));
  warnOf(...result.warnings);
  say(`Wrote ${[...result.files.keys()].sort().join(', ')} to ${out}`);
  const offered = usableSchemes(description).filter((name) => offeredFlow(description, name));
  if (offered.length && call.text('sign-in') === undefined)
    say(`Visitors could sign in for ${someOf(offered)}, and type no key: give --page --sign-in CLIENT_ID.`);
  return EXIT.fine;
}

const FLAG = { type: 'boolean' } as const;

export const bridgeCommand: Command = {
  name: 'bridge',
  usage:
    'SPEC (--list | --out DIR (--all | --operation ID|"GET /path"...) [--page] [--server URL] [--key HOW] [--sign-in CLIENT_ID] [--force])',
  summary: 'List the operations of an API description, or make a bridge from them',
  // Further words count as more operations, as in `--operation a b`.
  paths: [1, Infinity],
  options: {
    ...OUT_OPTIONS,
    list: FLAG,
    all: FLAG,
    page: FLAG,
    server: { type: 'string' },
    key: { type: 'string' },
    'sign-in': { type: 'string' },
    operation: { type: 'string', multiple: true },
  },
  run,
};
