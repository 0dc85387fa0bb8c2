import { checkInstance } from '../check/check-instance';
import { pictureProblems } from '../check/check-pictures';
import { checkProjectPage } from '../check/check-project';
import { isError, type Problem } from '../check/problem';
import { bundle, namedPages } from '../export/bundle';
import { corsHeaders, corsSettings } from '../export/cors-advice';
import { manifestFile, RELAY_FILES, UNKNOWN_SITE } from '../export/hosting-files';
import { calledHosts, type CalledHost } from '../export/hosts';
import { distinct, reviewBundle } from '../export/review';
import { combine, entriesOfExport, split } from '../export/standalone';
import { toPointer } from '../json/values';
import { counted, listed } from '../text/listed';
import { documentOf, instanceKind, Refusal } from '../project/project';
import { loadProjectPage, type ProjectPage } from '../project/project-page';
import { exitFor, warnOf, EXIT, OUT_OPTIONS, required, say, warn, type Call, type Command } from './command';
import { positioned } from '../export/problem-positions';
import { noteText, signInNotes } from '../export/sign-in-notes';
import { readPages, type DiskProject } from './read-pages';
import { readToolkitFile } from './toolkit-files';
import { writeOutput } from './write-output';

const ROOT = { root: { type: 'string' } } as const;
const WORTH_A_WARNING = new Set(['comment', 'trailing-comma', 'repeated-key', 'constant-credential', 'missing-html']);

const linesOf = ({ project, displayPath }: DiskProject, problems: readonly Problem[]): string[] =>
  positioned(project.files, problems).map(({ file, line, column, severity, message, code }) =>
    // A line break in a name would look like a further problem.
    `${displayPath(file)}:${line}:${column}: ${severity}: ${message} [${code}]`.replaceAll('\n', ' '),
  );

function jsonOf({ project, displayPath }: DiskProject, problems: readonly Problem[]): string {
  const list = positioned(project.files, problems).map(({ severity, code, file, path, message, line, column }) => ({
    severity,
    code,
    file: displayPath(file),
    pointer: toPointer(path),
    message,
    line,
    column,
  }));
  return JSON.stringify(list, null, 2);
}

function validate(call: Call): number {
  const disk = readPages(call.paths, call.text('root'), { takesParts: true });
  const { files } = disk.project;
  const problems = distinct(
    disk.pageFiles.flatMap((file) => [...checkInstance(files, file), ...pictureProblems(disk.project, file)]),
  );
  const errors = problems.filter(isError).length;
  if (call.flag('json')) console.log(jsonOf(disk, problems));
  else
    say(
      [...linesOf(disk, problems), `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`].join(
        '\n',
      ),
    );
  if (disk.pageFiles.some((file) => documentOf(files, file) === undefined)) return EXIT.wrongCall;
  return exitFor(errors > 0);
}

function readablePages(call: Call): DiskProject {
  const disk = readPages(call.paths, call.text('root'));
  const { files } = disk.project;
  const bad = disk.pageFiles.find((file) => instanceKind(documentOf(files, file)) !== 'page');
  if (bad !== undefined) throw new Refusal(linesOf(disk, checkProjectPage(files, bad).filter(isError)).join('\n'));
  return disk;
}

function stop(disk: DiskProject, problems: readonly Problem[], advice = ''): number {
  warn([...linesOf(disk, problems), `Nothing was written.${advice}`].join('\n'));
  return EXIT.problems;
}

const lacksInstance = (page: ProjectPage): boolean =>
  page.uses.some(
    ({ role, address }) =>
      (role === 'process' || role === 'bridge') && /missing|unreadable/.test(page.readJson(address).status),
  );

const restructuring =
  (restructure: typeof combine) =>
  (call: Call): number => {
    const out = required(call, 'out');
    const disk = readablePages(call);
    const page = loadProjectPage(disk.project.files, disk.pageFiles[0] ?? '') as ProjectPage;
    const problems = checkProjectPage(page.files, page.page.file);
    if (lacksInstance(page))
      return stop(
        disk,
        problems.filter(({ code }) => code.endsWith('-file')),
      );
    const exported = restructure(disk.project, page);
    const entries = entriesOfExport(exported);
    writeOutput(out, entries, call.flag('force'));
    const carried = problems.filter(({ code }) => WORTH_A_WARNING.has(code));
    for (const line of linesOf(
      disk,
      carried.map((problem) => ({ ...problem, severity: 'warning' })),
    ))
      warn(line);
    for (const file of exported.missing) warnOf(`${file} is missing, so it was not written.`);
    say(`Wrote ${listed([...entries.keys()])} to ${out}`);
    return EXIT.fine;
  };

function adviceOn(called: CalledHost): string {
  const { host, relay, software } = called;
  if (relay)
    return `Calls ${host} through ${relay} on your site. Its web server needs ${RELAY_FILES.nginx} or ${RELAY_FILES.caddy}.`;
  const settings = corsSettings(called);
  const parts = [
    [`Calls ${host}, which has to send:`, ...corsHeaders(called)],
    ...(settings.length ? [[`${software} does that with:`, ...settings]] : []),
  ];
  return parts.map((lines) => lines.join('\n  ')).join('\n');
}

function bundleCommand(call: Call): number {
  const out = required(call, 'out');
  const disk = readablePages(call);
  const { pages, errors, credentials, warnings } = reviewBundle(disk.project, disk.pageFiles);
  const keys = call.flag('allow-credentials') ? [] : credentials;
  if (errors.length) return stop(disk, [...errors, ...keys]);
  if (keys.length) return stop(disk, keys, ' If what looks like a credential may be public, use --allow-credentials.');
  const entries = bundle(disk.project, pages, readToolkitFile, call.text('site'));
  writeOutput(out, entries, call.flag('force'));
  for (const line of linesOf(disk, warnings)) warn(line);
  say(`Wrote ${counted(entries.size, 'file')} to ${out}`);
  for (const host of calledHosts(pages)) say(adviceOn(host));
  for (const note of signInNotes(namedPages(pages), call.text('site'))) say(noteText(note));
  const first = call.text('site')
    ? ''
    : ` First put your site's address in place of ${UNKNOWN_SITE} there, or give --site.`;
  for (const file of [...namedPages(pages).keys()].map(manifestFile).filter((path) => entries.has(path)))
    say(`Have ${file} registered with Dataverse.${first}`);
  return EXIT.fine;
}

export const pageCommands: Command[] = [
  {
    name: 'validate',
    usage: 'FILE... [--json] [--root DIR]',
    summary: 'List the problems of pages, processes or bridges',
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
    usage: 'PAGE... --out DIR|FILE.zip [--root DIR] [--site URL] [--force] [--allow-credentials]',
    summary: 'Write a site for any static host',
    paths: [1, Infinity],
    options: { ...ROOT, ...OUT_OPTIONS, site: { type: 'string' }, 'allow-credentials': { type: 'boolean' } },
    run: bundleCommand,
  },
];
