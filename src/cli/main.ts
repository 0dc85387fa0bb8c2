#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { nearestName } from '../check/nearest-name';
import { Refusal } from '../project/project';
import { messageOf } from '../text/wording';
import { bridgeCommand } from './bridge-command';
import { EXIT, say, warn, type Command } from './command';
import { metadataCommands } from './metadata-commands';
import { pageCommands } from './page-commands';
import { serveCommands } from './serve';
import { isSystemError, reasonOf } from './system-error';
import { testCommand } from './test-command';

const COMMANDS: Command[] = [...serveCommands, ...pageCommands, testCommand, bridgeCommand, ...metadataCommands];

const usageOf = ({ name, usage }: Command): string => ['process-page', name, usage].filter(Boolean).join(' ');

const OPTION_HELP = {
  '--root': "The folder that stands for the site's root. By default it is found from the page's prefix",
  '--force': 'Replace files in --out that process-page did not write, or that were changed since',
  '--allow-credentials': 'Bundle even what looks like a key. Anyone who opens the site can read it',
  '--release': 'The openMINDS release to read from a download of several, and whose namespaces templates take',
  '--site': 'The address that the bundle will have, for the manifest of a Dataverse external tool',
  '--relay': 'Servers that do not allow other sites, to pass the calls of a service with a relay on to',
  '--port': 'The port on 127.0.0.1; 0 takes any that is free',
};

function helpFor(commands: readonly Command[]): string {
  const options = Object.entries(OPTION_HELP).filter(([name]) => commands.some(({ usage }) => usage.includes(name)));
  return `Usage:

${commands.map((command) => `  ${usageOf(command)}\n      ${command.summary}`).join('\n')}

Options:

${[...options, ['--help, --version', '']].map(([name = '', help]) => `  ${name.padEnd(21)}${help}`.trimEnd()).join('\n')}

Exit codes: 0 fine, 1 problems found, 2 wrong call or unreadable input.`;
}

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

function parsed(command: Command, args: string[]): ReturnType<typeof parseArgs> {
  try {
    return parseArgs({ args: command.spellOut?.(args) ?? args, options: command.options, allowPositionals: true });
  } catch (error) {
    const [reason = ''] = messageOf(error).split(/\.\s/);
    const unknown = /^Unknown option '--([^']*)/.exec(reason)?.[1];
    const near = unknown && nearestName(unknown, Object.keys(command.options));
    throw new Refusal(`${reason}.${near ? ` Did you mean --${near}?` : ''}\nUsage: ${usageOf(command)}`);
  }
}

async function main(args: string[]): Promise<number> {
  if (args.includes('--version') || args[0] === '-v') return (say(version), EXIT.fine);
  if (args.includes('--help') || args.includes('-h') || args[0] === 'help') {
    const named = COMMANDS.filter(({ name }) => name.split(' ')[0] === args[args[0] === 'help' ? 1 : 0]);
    return (say(helpFor(named.length ? named : COMMANDS)), EXIT.fine);
  }
  const command = commandFor(args);
  const { values, positionals } = parsed(command, args.slice(command.name ? command.name.split(' ').length : 0));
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
  // Anything else is a fault of ours, and keeps its stack.
  if (error instanceof Refusal) warn(`process-page: ${error.message}`);
  else if (isSystemError(error)) warn(`process-page: ${error.path ?? error.syscall}: ${reasonOf(error)}.`);
  else throw error;
  process.exitCode = EXIT.wrongCall;
}
