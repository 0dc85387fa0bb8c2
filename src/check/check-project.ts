import { PLACEHOLDER } from '../calls/named-files';
import { memoize } from '../json/memoize';
import { positionAt, type Quirk } from '../json/parse';
import { pathAtOffset } from '../json/spans';
import { parseFile, type Files } from '../project/project';
import { loadProjectPage, type ProjectPage } from '../project/project-page';
import { adviseActivities } from './advise-activities';
import { htmlProblems } from './advise-html';
import { adviseItems } from './advise-items';
import { adviseLinks } from './advise-links';
import { adviseTranslations } from './advise-translations';
import { adviseValues, adviseVisibility } from './advise-values';
import { adviseWrites } from './advise-writes';
import { checkCredentials } from './check-credentials';
import { checkCycles } from './check-cycles';
import { checkFunctions } from './check-functions';
import { checkLinks } from './check-links';
import { adviseSources } from './advise-sources';
import { nearestName } from './nearest-name';
import { checkOperations } from './check-operations';
import { checkPage } from './check-page';
import { checkParameters } from './check-parameters';
import { checkSettings } from './check-settings';
import { checkShape } from './check-shape';
import { adviseSignIns, checkSignIns } from './check-sign-ins';
import { unreadableProblem, type Problem } from './problem';
import { projectSources } from '../project/project-sources';

const MAX_QUIRKS = 50;

/** Warnings for authors, which a published page does not load. */
const ADVICE = [
  adviseSources,
  checkParameters,
  checkCredentials,
  adviseLinks,
  adviseSignIns,
  adviseValues,
  adviseVisibility,
  adviseItems,
  adviseActivities,
  adviseWrites,
  adviseTranslations,
];

const QUIRK_MESSAGES: Record<Quirk['kind'], string> = {
  comment: 'JSON has no comments, so a published page would not start. Remove it, or use a "comment" key.',
  'trailing-comma': 'JSON allows no comma before a closing bracket, so a published page would not start.',
  'repeated-key': 'This key is written twice, and only this last one counts. Remove one of them.',
};

function quirkProblems(file: string, text: string): Problem[] {
  const parsed = parseFile(file, text);
  return (parsed.ok ? parsed.quirks.slice(0, MAX_QUIRKS) : []).map(({ kind, offset }) => ({
    severity: kind === 'repeated-key' ? 'warning' : 'error',
    code: kind,
    file,
    path: pathAtOffset(text, offset),
    position: positionAt(text, offset),
    message: QUIRK_MESSAGES[kind],
  }));
}

function placeholderProblems(file: string, text: string): Problem[] {
  const message = 'This function is a placeholder: it only gives back what it gets.';
  return text.split('\n').flatMap((line, index): Problem[] =>
    line.includes(PLACEHOLDER)
      ? [
          {
            severity: 'warning',
            code: 'placeholder',
            file,
            path: [],
            position: { line: index + 1, column: 1 },
            message,
          },
        ]
      : [],
  );
}

const problemsOf = memoize((page: ProjectPage): Problem[] => {
  const { files } = page;
  const named = page.uses
    .filter(({ role }) => role !== 'module' && role !== 'description')
    .map(({ address }) => page.readText(address));
  const jsonFiles = new Set([
    page.page.file,
    ...named.flatMap(({ status, file }) => (status === 'read' ? [file] : [])),
  ]);
  const modules = new Set(
    page.uses.filter(({ role }) => role === 'module').map(({ address }) => page.readText(address).file),
  );
  return [
    ...[...jsonFiles].flatMap((file) => quirkProblems(file, files.get(file) ?? '')),
    ...checkPage(
      page,
      projectSources(page),
      checkShape,
      [checkOperations, checkFunctions, checkCycles, checkSettings, checkLinks, checkSignIns, ...ADVICE],
      nearestName,
    ),
    ...htmlProblems(page),
    ...[...modules].flatMap((file) => placeholderProblems(file, files.get(file) ?? '')),
  ];
});

/** The problems of a page among a project's files, with those of the text itself. */
export function checkProjectPage(files: Files, pageFile: string): Problem[] {
  const page = loadProjectPage(files, pageFile);
  if (!page) {
    const parsed = parseFile(pageFile, files.get(pageFile) ?? '');
    if (!parsed.ok) return [unreadableProblem({ ...parsed, status: 'unreadable', file: pageFile })];
    return [
      {
        severity: 'error',
        code: 'wrong-file',
        file: pageFile,
        path: [],
        message: 'This is not a process page: it has no "process".',
      },
    ];
  }
  return problemsOf(page);
}
