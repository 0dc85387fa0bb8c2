// How a bundled page starts: the HTML, then all else at once; and what happens after a change by hand.
import type { Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { exportExample } from '../gallery/export-example';
import { consoleFaults } from '../support/forms';
import { namedIn, onNeed, watchedSite } from '../support/loading';
import { expect, test } from '../support/test';
import { bundleOf, OF_MANY_FILES } from './bundled';
import { press } from './site';

const PAGE = 'data/instances/process-page/page.json';
const PROCESS = 'data/instances/process/bench.json';
const CHECKER = 'toolkit/check-running-page.js';

const isDrawn = (page: Page) => page.waitForFunction(() => Reflect.get(window, 'getToolkit')?.());
const edit = (files: Map<string, Uint8Array | string>, path: string, from: string | RegExp, to: string) =>
  files.set(path, Buffer.from(files.get(path)!).toString().replace(from, to));

for (const html of ['index.html', 'pages/page/index.html'])
  test(`${html} names all that its page needs, and each file comes once`, async ({ page, serve }) => {
    const files = bundleOf(OF_MANY_FILES, 'http://127.0.0.1:1');
    const { fetched, listener } = watchedSite(files);
    const faults = consoleFaults(page);
    await page.goto(`${await serve(listener)}/a/b/c/${html}?lang=de&q=peat`);
    await expect(page.getByRole('main').getByLabel('Notiz')).toHaveValue('peat');
    await expect(page.getByLabel('Place')).toHaveCount(2);
    await expect(page.getByRole('img', { name: 'Lab' })).toHaveJSProperty('naturalWidth', 9);
    expect(fetched.slice(1).sort()).toEqual(namedIn(files, html));
    expect(fetched).toHaveLength(13);
    await press(page, 'go');
    await expect(page.locator('#lab_output')).toContainText('PEAT');
    expect(faults).toEqual([]);
  });

test('a file that was edited by hand is checked, and never meets a copy from the cache', async ({ page, serve }) => {
  const files = bundleOf(OF_MANY_FILES, 'http://127.0.0.1:1');
  const { fetched, listener } = watchedSite(files, { 'cache-control': 'max-age=86400' });
  const url = `${await serve(listener)}/a/b/c/?q=peat`;
  async function visit() {
    await page.goto('about:blank');
    await page.goto(url, { waitUntil: 'commit' });
  }
  await visit();
  await isDrawn(page);
  expect(fetched).not.toContain(CHECKER);

  edit(files, 'data/scripts/lib/loud.js', 'toUpperCase()', 'repeat(2)');
  await visit();
  await press(page, 'go');
  await expect(page.locator('#lab_output')).toContainText('peatpeat');
  expect(fetched).not.toContain(CHECKER);

  edit(files, 'data/scripts/page.js', 'const shout', 'const whisper');
  await visit();
  await expect(page.getByRole('alert')).toContainText('"shout"');

  edit(files, PROCESS, '"shout"', '"whisper"');
  edit(files, PAGE, 'Sample bench', 'Quiet bench');
  await visit();
  await expect(page.getByRole('heading', { name: 'Quiet bench' })).toBeVisible();

  edit(files, PROCESS, /(?<="triggerActivity": ?)"go"/, '"gone"');
  await visit();
  await expect(page.getByRole('alert')).toContainText('"gone"');
});

test('each page of the gallery opens with what its HTML names', async ({ page, serve }) => {
  const names = readdirSync('public/examples')
    .filter(
      (file) => /^[^.]+\.json$/.test(file) && 'process' in JSON.parse(readFileSync(`public/examples/${file}`, 'utf8')),
    )
    .map((file) => file.replace('.json', ''));
  expect(names.length).toBeGreaterThan(4);
  test.slow();
  for (const name of names) {
    const files = exportExample(name);
    const { fetched, listener } = watchedSite(files);
    await page.goto(`${await serve(listener)}/a/b/c/`);
    await isDrawn(page);
    const unforeseen = [...onNeed()].map((chunk) => `toolkit/${chunk}.js`);
    expect
      .soft(
        fetched
          .slice(1)
          .filter((path) => !unforeseen.includes(path))
          .sort(),
        name,
      )
      .toEqual(namedIn(files, 'index.html'));
  }
});
