#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { nearestName } from '../check/nearest-name';
import { Refusal } from '../model/project';
import { bridgeCommand } from './bridge-command';
import { EXIT, say, warn, type Command } from './command';
import { metadataCommands } from './metadata-command';
import { pageCommands } from './page-commands';
import { serveCommands } from './serve';

const COMMANDS: Command[] = [...serveCommands, ...pageCommands, bridgeCommand, ...metadataCommands];

const usageOf = ({ name, usage }: Command): string => ['process-page', name, usage].filter(Boolean).join(' ');

const helpFor = (commands: readonly Command[]): string => `Usage:

${commands.map((command) => `  ${usageOf(command)}\n      ${command.summary}`).join('\n')}

--root is the folder that stands for the site's root; by default it is found from the page's prefix.
--force replaces files in --out that this command did not write.
Exit codes: 0 fine, 1 problems found, 2 wrong call or unreadable input.`;

function commandFor(args: readonly string[]): Command {
  const words = args.slice(0, 2).filter((_, index) => !args.slice(0, index + 1).some((word) => word.startsWith('-')));
  const command =
    COMMANDS.find(({ name }) => name === words.join(' ')) ?? COMMANDS.find(({ name }) => name === words[0]);
  if (command) return command;
  const names = COMMANDS.map(({ name }) => name);
  const near = nearestName(words.join(' '), names) ?? nearestName(words[0] ?? '', names);
  throw new Refusal(
    `There is no command "${words[0]}${words[0] === 'metadata' ? ` ${words[1] ?? ''}` : ''}".${near ? ` Did you mean "${near}"?` : ''} See process-page --help.`,
  );
}

async function main(args: string[]): Promise<number> {
  if (args.includes('--version') || args[0] === '-v') return (say(version), EXIT.fine);
  if (args.includes('--help') || args.includes('-h') || args[0] === 'help') {
    const named = COMMANDS.filter(({ name }) => name.split(' ')[0] === args[0]);
    return (say(helpFor(named.length ? named : COMMANDS)), EXIT.fine);
  }
  const command = commandFor(args);
  const { values, positionals } = parseArgs({
    args: args.slice(command.name ? command.name.split(' ').length : 0),
    options: command.options,
    allowPositionals: true,
  });
  if (positionals.length < command.paths[0] || positionals.length > command.paths[1])
    throw new Refusal(`Usage: ${usageOf(command)}`);
  return command.run({
    paths: positionals,
    flag: (name) => values[name] === true,
    text: (name) => values[name] as string | undefined,
    list: (name) => (values[name] as string[] | undefined) ?? [],
  });
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  // Wrong arguments and the file system's refusals carry a code. Anything else is a fault of ours, and keeps its stack.
  if (!(error instanceof Refusal) && !(error instanceof Error && 'code' in error)) throw error;
  warn(`process-page: ${error.message.replace(/\. To specify a positional.*/, '. See process-page --help.')}`);
  process.exitCode = EXIT.wrongCall;
}
