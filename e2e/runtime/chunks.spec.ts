// What a visitor's browser fetches of the runtime, and what happens where a part of it cannot be had.
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { onNeed, watchedSite } from '../support/loading';
import { expect } from '../support/test';
import { bundleOf } from './bundled';
import { batchPage, depositPage, fileOf, PLAIN_SEARCH, SEARCH, SHEET } from './public-pages';
import { SHOWCASE } from './showcase';
import { api, button, give, press, run, test as base, type Site, type SiteOptions } from './site';

const scriptsOf = ({ fetched }: Pick<Site, 'fetched'>) => fetched.filter((path) => path.startsWith('toolkit/'));

function weightOf(site: Pick<Site, 'fetched'>, read: (path: string) => Uint8Array | string): number {
  // Whether these come depends on the machine's speed and on the window.
  const scripts = scriptsOf(site).filter((path) => !/work-bar|outcome|page-styles/.test(path));
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(read(path)).length, 0);
  console.log(`${test.info().title}: ${bytes} bytes in ${scripts.length} scripts`);
  return bytes;
}

/** Notes the chunks that are run, whichever script brought them. */
function noteRuns() {
  const ran: string[] = [];
  const set = (chunks, name, chunk) =>
    Reflect.set(chunks, name, { ...chunk, run: (...given) => (ran.push(name), chunk.run(...given)) });
  Object.assign(window, { ran, _toolkit_chunks_: new Proxy({}, { set }) });
}

const test = base.extend<{
  useBundled: (options: SiteOptions, work: (page: Page) => Promise<unknown>) => Promise<number>;
}>({
  /** Does a page's whole job, which has to take just the chunks that it came with. Gives the gzipped size of its scripts. */
  useBundled: ({ page, serve, serveApi }, use) =>
    use(async (options, work) => {
      const files = bundleOf(options, (await serveApi(options.answer ?? (() => ({ json: {} })))).origin);
      const site = watchedSite(files);
      await page.addInitScript(noteRuns);
      await page.goto(`${await serve(site.listener)}/a/b/c/`);
      await page.waitForFunction(() => Reflect.get(window, 'getToolkit')?.());
      await work(page);
      const joined = Buffer.from(files.get('toolkit/for-page.js') ?? '').toString();
      const brought: string[] = [...joined.matchAll(/\["([\w-]+)"\]=\{build/g)].map(([, name]) => name);
      const ran = await page.evaluate<string[]>('ran');
      expect(ran.filter((name) => brought.includes(name) || !onNeed().has(name)).sort()).toEqual(brought.sort());
      return weightOf(site, (path) => files.get(path)!);
    }),
});

const plain = (ui: object, activity: object): SiteOptions => ({
  page: { scriptUri: undefined },
  lab: { ui, activities: { list: { ...activity, ui: { resultView: { type: 'table' } } } } },
  answer: () => ({ json: [{ id: 2 }, { id: 1 }] }),
});
const PLAIN = plain({ inputFields: { term: {} } }, api('search'));

async function list(page: Page) {
  await page.getByLabel('term').fill('peat');
  await press(page, 'list');
  await expect(page.getByRole('cell')).toHaveText(['2', '1']);
}

async function search(page: Page) {
  await page.getByLabel('Words in the title').fill('peat');
  for (const name of ['Search', 'Next page', 'Size']) await button(page, name).click();
  await button(page, 'Details').first().click();
  await expect(page.getByRole('definition')).toHaveCount(4);
}

test('size of a bundled page with a field, a button and a table', async ({ useBundled }) => {
  expect(await useBundled(PLAIN, list)).toBeLessThanOrEqual(32_000);
});

test('size of the same with a form', async ({ useBundled }) => {
  const forms = { sample: { schema: { properties: { term: { type: 'string' } } } } };
  const page = plain({ forms }, api('add', { requestBody: { data: { field: 'sample' } } }));
  expect(await useBundled(page, list)).toBeLessThanOrEqual(66_500);
});

test('size of a bundled search with a template, paging, a linked DOI and a row action', async ({ useBundled }) => {
  expect(await useBundled(PLAIN_SEARCH, search)).toBeLessThanOrEqual(39_500);
});

for (const [title, options, work, limit] of [
  ['first page', PLAIN, list, 36_000],
  ['search', PLAIN_SEARCH, search, 48_000],
] as const)
  test(`size of the ${title} where it is started by hand`, async ({ page, open }) => {
    const site = await open(options);
    await work(page);
    expect(weightOf(site, (path) => readFileSync(`dist/${path}`))).toBeLessThanOrEqual(limit);
  });

const JOBS: Record<string, [SiteOptions, (page: Page) => Promise<unknown>]> = {
  'every element and view': [SHOWCASE, (page) => press(page, 'Search')],
  'a search with cards and charts': [
    SEARCH,
    async (page) => {
      await search(page);
      for (const name of ['Browse', 'Figures']) await press(page, name);
    },
  ],
  'a deposit in steps and two languages': [
    depositPage(),
    async (page) => {
      await page.getByLabel('Title').fill('Ice');
      await button(page, 'Continue').click();
      await page.getByRole('radio', { name: 'Open' }).check();
      await button(page, 'Continue').click();
      await page.getByLabel('Data files').setInputFiles(fileOf('notes.zip', 900));
      await page.getByLabel('I may publish').check();
      for (const name of ['Deposit', 'Confirm']) await button(page, name).click();
      await expect(page.getByText('Sent', { exact: true })).toBeVisible();
      await page.getByLabel('Language').selectOption('de');
      await expect(page.locator('html')).toHaveAttribute('lang', 'de');
    },
  ],
  'a run with rules': [
    {
      lab: {
        activities: {
          first: give('Plain', { ui: { resultAsOutputHtml: true } }),
          second: give(
            {},
            {
              requiredActivities: [{ serviceName: 'lab', activityName: 'first' }],
              repeatUntil: { condition: { value: { constant: true } } },
              onError: [{ message: 'It failed.' }],
              ui: { resultAsDynamicUI: true },
            },
          ),
        },
      },
    },
    async (page) => {
      for (const name of ['first', 'second']) await run(page, name);
    },
  ],
  'a batch': [
    batchPage(new Set()),
    async (page) => {
      await page.getByLabel('Sheet of samples').setInputFiles(SHEET);
      await button(page, 'Register all').click();
      await button(page, 'Confirm').click();
      await expect(page.getByRole('link', { name: /sample.007/ })).toBeVisible();
    },
  ],
};

for (const [title, [options, work]] of Object.entries(JOBS))
  test(`${title} comes with the chunks that it takes, and no others`, ({ useBundled }) =>
    useBundled(options, work).then(() => {}));

test('a page that is started by hand fetches the checker before its files have come', async ({ page, open }) => {
  await page.route('**/page.json', async (route) => {
    await page.waitForFunction(() => Reflect.get(window, '_toolkit_chunks_')?.['check-running-page']);
    await route.continue();
  });
  await open(PLAIN);
  await list(page);
});

test('the sanitiser is loaded only for HTML', async ({ page, open }) => {
  const shown = (text: string) => give(text, { ui: { resultAsOutputHtml: true } });
  const site = await open({ lab: { activities: { text: shown('Hi'), html: shown('<b>Hi</b>') } } });
  await run(page, 'text');
  expect(scriptsOf(site)).not.toContain('toolkit/sanitise.js');
  await run(page, 'html');
  expect(scriptsOf(site)).toContain('toolkit/sanitise.js');
});

test('a chunk that is missing or of another build is named, and Retry repeats no write', async ({ page, open }) => {
  const stale = readFileSync('dist/toolkit/details.js', 'utf8').replace(/build:"\w+"/, 'build:"older"');
  const replies = [{ status: 404 }, { body: stale, contentType: 'text/javascript' }];
  await page.route('**/toolkit/details.js*', (route) => (replies[0] ? route.fulfill(replies[0]) : route.continue()));
  const { requests } = await open({
    lab: {
      activities: { go: api('add', { requestBody: { a: { constant: 1 } }, ui: { resultView: { type: 'details' } } }) },
    },
  });
  await press(page, 'go');
  for (const cause of ['details.js could not be loaded', 'details.js is from another version']) {
    await expect(page.getByRole('alert')).toContainText(cause);
    replies.shift();
    await button(page, 'Retry').click();
  }
  await expect(page.getByRole('definition')).toHaveText('Yes');
  expect(requests).toHaveLength(1);
});
