// GitHub's API description: listing its operations, and the import dialog with it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { runnerImport } from 'vite';
import { install } from './install.mjs';
import { median, ms, VIEWPORT } from './probes.mjs';

const VERSION = '24.0.0';
const HOME = resolve('.cache/github-api');
const FILE = `${HOME}/node_modules/@octokit/openapi/generated/api.github.com.json`;
const [LISTING_ROUNDS, DIALOG_ROUNDS] = [15, 5];

export function githubDescription() {
  install(HOME, { '@octokit/openapi': VERSION });
  return FILE;
}

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** From the text to the list that the dialog shows, parsing included. */
async function listing() {
  const source = async (name) => (await runnerImport(resolve(`src/api-import/${name}.ts`))).module;
  const [{ readDescription }, { listForImport }] = [await source('read-description'), await source('operation-list')];
  const text = readFileSync(githubDescription(), 'utf8');
  const list = () => listForImport(readDescription(new Map([['github.json', text]])).description);
  const rounds = Array.from({ length: LISTING_ROUNDS }, () => [timed(() => JSON.parse(text)), timed(list)]);
  const [parsing, ours] = [0, 1].map((index) => median(rounds.map((times) => times[index])));
  return {
    what: `Listing GitHub's ${list().operations.length.toLocaleString('en')} operations`,
    measured: `${ms(ours)}; JSON.parse ${ms(parsing)}; ratio ${(ours / parsing).toFixed(1)}`,
    target: 'ratio 3',
    met: ours <= 3 * parsing,
  };
}

/** From choosing the file to the frame with the search box, and the page's longest task until a search has been typed. */
async function useDialog(browser, url) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.goto(url);
  await page.locator('iframe.shown').waitFor();
  await page.getByRole('button', { name: 'Import API' }).click();
  const input = page.getByLabel('Choose a file with the API description');
  const probe = await input.evaluateHandle((element) => {
    const times = { searchable: 0, longestTask: 0 };
    const nextFrame = () => new Promise(requestAnimationFrame);
    element.addEventListener('change', async ({ timeStamp }) => {
      new PerformanceObserver((tasks) => {
        times.longestTask = Math.max(times.longestTask, ...tasks.getEntries().map(({ duration }) => duration));
      }).observe({ type: 'longtask' });
      while (!document.querySelector('.operations li')) await nextFrame();
      await nextFrame();
      times.searchable = performance.now() - timeStamp;
    });
    return times;
  });
  await input.setInputFiles(FILE);
  await page.waitForFunction((times) => times.searchable, probe);
  await page.keyboard.type('release asset', { delay: 100 });
  await page.getByText('Upload a release asset').waitFor();
  const times = await probe.jsonValue();
  await page.close();
  return times;
}

export async function measureImport({ browser, url }) {
  const listed = await listing();
  const rounds = [];
  while (rounds.length < DIALOG_ROUNDS) rounds.push(await useDialog(browser, url));
  const [searchable, longest] = ['searchable', 'longestTask'].map((key) => median(rounds.map((times) => times[key])));
  return [
    listed,
    {
      what: "GitHub's description, chosen to searchable",
      measured: ms(searchable),
      target: '1,000 ms',
      met: searchable <= 1000,
    },
    // The browser reports only tasks of 50 ms and more.
    {
      what: 'Longest task of the page meanwhile',
      measured: longest ? ms(longest) : 'under 50 ms',
      target: '200 ms',
      met: longest <= 200,
    },
  ];
}
