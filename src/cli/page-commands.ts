import { join } from 'node:path';
import { checkProjectPage, problemLocator } from '../check/check-project';
import type { Problem } from '../check/problem';
import { bundle } from '../export/bundle';
import { calledHosts } from '../export/hosts';
import { combine, split, type Exported } from '../export/restructure';
import { reviewBundle } from '../export/review';
import { utf8Entries } from '../model/entries';
import { toPointer } from '../model/json';
import { documentOf, instanceKind, Refusal } from '../model/project';
import { loadProjectPage, type ProjectPage } from '../model/project-page';
import { EXIT, OUT_OPTIONS, required, say, warn, type Call, type Command } from './command';
import { readBytes, readPages, type DiskProject } from './disk';
import { DIST } from './serve';
import { writeOutput } from './write-output';

const ROOT = { root: { type: 'string' } } as const;

export const readToolkitFile = (file: string): Uint8Array => readBytes(join(DIST, 'toolkit', file));

function linesOf({ project, shown }: DiskProject, problems: readonly Problem[]): string[] {
  const locate = problemLocator(project.files);
  return problems.map((problem) => {
    const { line, column } = locate(problem);
    return `${shown(problem.file)}:${line}:${column}: ${problem.severity}: ${problem.message} [${problem.code}]`;
  });
}

function validate(call: Call): number {
  const disk = readPages(call.paths, call.text('root'));
  const { files } = disk.project;
  const all = disk.pageFiles.flatMap((file) => checkProjectPage(files, file));
  const problems = [...new Map(all.map((problem) => [JSON.stringify(problem), problem])).values()];
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  if (call.flag('json')) {
    const locate = problemLocator(files);
    const list = problems.map((problem) => ({
      severity: problem.severity,
      code: problem.code,
      file: disk.shown(problem.file),
      pointer: toPointer(problem.path),
      message: problem.message,
      ...locate(problem),
    }));
    console.log(JSON.stringify(list, null, 2));
  } else
    say(
      [
        ...linesOf(disk, problems),
        `${errors} ${errors === 1 ? 'error' : 'errors'}, ${problems.length - errors} ${problems.length - errors === 1 ? 'warning' : 'warnings'}`,
      ].join('\n'),
    );
  if (disk.pageFiles.some((file) => documentOf(files, file) === undefined)) return EXIT.wrongCall;
  return errors ? EXIT.problems : EXIT.fine;
}

function readablePages(call: Call): DiskProject {
  const disk = readPages(call.paths, call.text('root'));
  const { files } = disk.project;
  const bad = disk.pageFiles.find((file) => instanceKind(documentOf(files, file)) !== 'page');
  if (bad !== undefined)
    throw new Refusal(
      linesOf(
        disk,
        checkProjectPage(files, bad).filter(({ severity }) => severity === 'error'),
      ).join('\n'),
    );
  return disk;
}

const restructuring =
  (restructure: (page: ProjectPage) => Exported) =>
  (call: Call): number => {
    const out = required(call, 'out');
    const disk = readablePages(call);
    const page = loadProjectPage(disk.project.files, disk.pageFiles[0] ?? '') as ProjectPage;
    const unread = page.uses.filter(
      ({ role, address }) =>
        (role === 'process' || role === 'bridge') && /missing|unreadable/.test(page.readJson(address).status),
    );
    if (unread.length) {
      warn(
        linesOf(
          disk,
          checkProjectPage(page.files, page.page.file).filter(({ code }) => code.endsWith('-file')),
        ).join('\n'),
      );
      return EXIT.problems;
    }
    const { files, missing } = restructure(page);
    writeOutput(out, utf8Entries(files), call.flag('force'));
    for (const file of missing) warn(`warning: ${file} is missing, so it was not written.`);
    say(`Wrote ${[...files.keys()].join(', ')} to ${out}`);
    return EXIT.fine;
  };

function bundleCommand(call: Call): number {
  const out = required(call, 'out');
  const disk = readablePages(call);
  const { pages, errors, credentials } = reviewBundle(disk.project.files, disk.pageFiles);
  const stoppers = [...errors, ...(call.flag('allow-credentials') ? [] : credentials)];
  if (stoppers.length) {
    warn(
      [
        ...linesOf(disk, stoppers),
        `Nothing was written.${errors.length ? '' : ' If these may be public, use --allow-credentials.'}`,
      ].join('\n'),
    );
    return EXIT.problems;
  }
  const entries = bundle(disk.project, disk.pageFiles, readToolkitFile);
  writeOutput(out, entries, call.flag('force'));
  say(
    [
      `Wrote ${entries.size} files to ${out}`,
      ...calledHosts(pages).map(({ host, methods }) => `Calls ${host} (${methods.join(', ')})`),
    ].join('\n'),
  );
  return EXIT.fine;
}

export const pageCommands: Command[] = [
  {
    name: 'validate',
    usage: 'PAGE... [--json] [--root DIR]',
    summary: 'List the problems of pages',
    paths: [1, Infinity],
    options: { ...ROOT, json: { type: 'boolean' } },
    run: validate,
  },
  {
    name: 'combine',
    usage: 'PAGE --out DIR [--root DIR] [--force]',
    summary: 'Write a page with its process and bridges inline',
    paths: [1, 1],
    options: { ...ROOT, ...OUT_OPTIONS },
    run: restructuring(combine),
  },
  {
    name: 'split',
    usage: 'PAGE --out DIR [--root DIR] [--force]',
    summary: 'Write the page, the process and each bridge as a file of its own',
    paths: [1, 1],
    options: { ...ROOT, ...OUT_OPTIONS },
    run: restructuring(split),
  },
  {
    name: 'bundle',
    usage: 'PAGE... --out DIR|FILE.zip [--root DIR] [--force] [--allow-credentials]',
    summary: 'Write a site for any static host',
    paths: [1, Infinity],
    options: { ...ROOT, ...OUT_OPTIONS, 'allow-credentials': { type: 'boolean' } },
    run: bundleCommand,
  },
];
