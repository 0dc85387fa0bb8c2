// The one command that runs a page's modules, and only inside a browser's sandbox.
import { Refusal } from '../project/project';
import type { Difference } from '../scenario/differences';
import { scenarioName } from '../scenario/read-scenario';
import { verdictOn, type Verdict } from '../scenario/replay';
import { launchBrowser } from './browser/launch';
import { playerIn } from './browser/play-in';
import { exitFor, warnOf, EXIT, say, type Call, type Command } from './command';
import { readTestedPages } from './read-tested-pages';
import { DIST } from './toolkit-files';

const MAX_LINES_SHOWN = 40;

interface Result {
  page: string;
  file: string;
  name: string;
  state: Verdict['state'];
  differences: Difference[];
  reason?: string;
}

function marked(mark: string, text: string): string[] {
  const lines = text.split('\n');
  const more = lines.length - MAX_LINES_SHOWN;
  const shown = more > 1 ? [...lines.slice(0, MAX_LINES_SHOWN), `(${more} more lines; --json has them all)`] : lines;
  return shown.map((line) => `    ${mark} ${line}`);
}

const linesOf = ({ file, name, state, differences, reason }: Result): string[] => [
  `${state === 'passed' ? 'PASS' : 'FAIL'} ${file}: ${name}`.replaceAll('\n', ' '),
  ...(reason?.split('\n').map((line) => `  ${line}`) ?? []),
  ...differences.flatMap(({ what, expected, actual }) => [
    `  ${what} differs (- expected, + now)`,
    ...marked('-', expected),
    ...marked('+', actual),
  ]),
];

async function test(call: Call): Promise<number> {
  const pages = readTestedPages(call.paths, call.text('root'));
  for (const { path, scenarios } of pages) if (!scenarios.length) warnOf(`${path} has no scenario.`);
  if (pages.every(({ scenarios }) => !scenarios.length))
    throw new Refusal(
      'There is nothing to test. Try the page in the designer and choose "Save as scenario"; that makes <page>.<name>.scenario.json beside it. A bundle leaves scenarios out, so test the project that it came from.',
    );
  const browser = await launchBrowser();
  const play = playerIn(browser, DIST);
  const results: Result[] = [];
  try {
    for (const { page, assets, path: pagePath, scenarios } of pages) {
      for (const { file, path } of scenarios) {
        const verdict = await verdictOn(page, assets, file, play);
        const result: Result = {
          page: pagePath,
          file: path,
          name: scenarioName(page.files, file),
          state: verdict.state,
          differences: 'differences' in verdict ? verdict.differences : [],
          reason: 'reason' in verdict ? verdict.reason : undefined,
        };
        results.push(result);
        if (!call.flag('json')) say(linesOf(result).join('\n'));
      }
    }
  } finally {
    await browser.close();
  }
  const failed = results.filter(({ state }) => state !== 'passed').length;
  const passed = results.length - failed;
  if (call.flag('json')) console.log(JSON.stringify({ passed, failed, scenarios: results }, null, 2));
  else say(`${passed} passed, ${failed} failed`);
  if (results.some(({ state }) => state === 'unreadable')) return EXIT.wrongCall;
  return exitFor(failed > 0);
}

export const testCommand: Command = {
  name: 'test',
  usage: 'PAGE... [--json] [--root DIR]',
  summary: 'Replay the scenarios of pages, or of all in a folder or zip, in Chrome or Chromium without a network',
  paths: [1, Infinity],
  options: { root: { type: 'string' }, json: { type: 'boolean' } },
  run: test,
};
