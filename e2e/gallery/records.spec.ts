// The pages for InvenioRDM, DataCite and ROR, exported, in a browser that holds them to the services' CORS rules.
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { DataCite } from '../stand-ins/datacite';
import { Invenio, INVENIO_TOKEN } from '../stand-ins/invenio';
import { Ror } from '../stand-ins/ror';
import { button, upload } from '../support/designer';
import { expect, expectAccessible } from '../support/test';
import { test } from './published';

const SANDBOX = 'https://sandbox.zenodo.org';

const input = (page: Page, label: string) => page.getByLabel(label, { exact: true });

const earlierResults = (page: Page) => page.locator('[data-earlier="Earlier result"]');

/** `PICTURES=folder` keeps screenshots. */
async function expectPresentable(page: Page, name: string) {
  await expectAccessible(page);
  for (const width of [375, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    if (process.env.PICTURES)
      await page.screenshot({ path: `${process.env.PICTURES}/${name}-${width}.png`, fullPage: true });
  }
}

async function downloaded(page: Page, start: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return readFileSync(await download.path(), 'utf8');
}

test('a repository is searched page by page, and a file is downloaded', async ({ page, publish, standIn }) => {
  const zenodo = await standIn(new Invenio({ isZenodo: true }));
  for (let year = 2011; year <= 2023; year++) zenodo.service.publish(`Tides at the outer buoy, ${year}`);
  await page.goto(await publish('search', { 'https://zenodo.org': zenodo.origin }));
  await input(page, 'Search for').fill('tides');
  await page.keyboard.press('Enter');
  await button(page, 'Next page').click();
  await page.getByRole('row', { name: 'buoy, 2023' }).getByRole('button', { name: 'Files' }).click();
  expect(await downloaded(page, () => page.getByRole('link', { name: 'data.csv' }).click())).toContain('site,depth');
  await expect(button(page, 'Next page')).toBeDisabled();
  await expect(page.getByLabel('Show the whole result')).toHaveCount(0);
  await expectPresentable(page, 'search');

  zenodo.faultFor = () => 500;
  await page.getByRole('row', { name: 'buoy, 2022' }).getByRole('button', { name: 'Files' }).click();
  await expect(earlierResults(page)).toHaveText([/^Files of "Tides at the outer buoy, 2023"/]);
  await button(page, 'Search').click();
  await expect(earlierResults(page)).toHaveCount(2);
  zenodo.faultFor = undefined;
  await button(page, 'Retry').click();
  await expect(page.getByRole('row', { name: 'buoy, 2011' })).toBeVisible();
  await expect(earlierResults(page)).toHaveCount(0);
});

test('DOIs are looked up, singly and from a sheet', async ({ page, publish, standIn }) => {
  const works = ['Tides', 'Dunes'].map((title) => ({ doi: `10.5072/${title}`, title, publisher: 'Coast Archive' }));
  const origins = { 'https://api.datacite.org': (await standIn(new DataCite(works))).origin };
  await page.goto(await publish('doi-lookup', origins));
  await input(page, 'DOI').fill('https://doi.org/10.5072/tides');
  await button(page, 'Look up').click();
  await expect(page.getByRole('cell', { name: 'Dunes', exact: true })).toBeVisible();
  await expectPresentable(page, 'doi-lookup');
  await input(page, 'DOI').fill('10.5072/gone');
  await button(page, 'Look up').click();
  await expect(earlierResults(page)).toHaveCount(2);
  await expectPresentable(page, 'doi-lookup-failed');

  await page.goto(await publish('check-dois', origins));
  await input(page, 'Sheet').setInputFiles(
    upload('dois.csv', 'Work,DOI\nA,doi:10.5072/dunes\nB,10.5072/gone\nC,soon\n'),
  );
  await button(page, 'Check the DOIs').click();
  await expect(page.getByText('Rows without a DOI')).toBeVisible();
  await expect(page.getByRole('row', { name: 'Not at DataCite' })).toBeVisible();
  expect(await downloaded(page, () => button(page, 'Download CSV').first().click())).toContain(
    '10.5072/dunes,Found,Dunes,Coast Archive,2024\r\n10.5072/gone,Not at DataCite,,,',
  );
  await expectPresentable(page, 'check-dois');
});

test('files are deposited with their people, past a broken upload and a correction', async ({
  page,
  publish,
  standIn,
}) => {
  const [zenodo, ror] = [await standIn(new Invenio({ isZenodo: true })), await standIn(new Ror())];
  const bytes = Uint8Array.from({ length: 300_000 }, (_, index) => index);
  await page.goto(await publish('deposit', { [SANDBOX]: zenodo.origin, 'https://api.ror.org': ror.origin }));
  await input(page, 'Given names').fill('Josiah');
  await input(page, 'Family name').fill('Carberry');
  await page.getByRole('combobox', { name: 'Organisation' }).fill('Brow');
  await page.getByRole('option', { name: 'Brown University (Providence' }).click();
  await button(page, 'Add to the list').click();
  await expect(page.getByRole('row', { name: 'Josiah Carberry Brown University' })).toBeVisible();
  await expect(input(page, 'Family name')).toHaveValue('');
  await input(page, 'Title').fill('Tieds');
  await input(page, 'Licence').selectOption({ index: 1 });
  await input(page, 'Files').setInputFiles([upload('tide table é.bin', bytes), upload('README.txt', 'Hourly.')]);
  await input(page, 'Access token').fill(INVENIO_TOKEN);

  zenodo.service.brokenTransfers = 1;
  await button(page, 'Publish').click();
  await expect(page.getByText('The file did not arrive whole.')).toBeVisible();
  await expect(page.getByText('Not sent')).toBeVisible();
  await button(page, 'Retry').click();
  const question = page.getByRole('alertdialog');
  await expect(question).toContainText('Publish "Tieds"');
  await question.getByRole('button', { name: 'Cancel' }).click();
  await input(page, 'Title').fill('Tides');
  await button(page, 'Publish').click();
  await expect(question).toContainText('Publish "Tides"');
  await button(page, 'Confirm').click();
  await expect(page.getByRole('link', { name: '10.5072/zenodo.1001' })).toBeVisible();
  await expectPresentable(page, 'deposit');

  const creators = [{ person_or_org: { family_name: 'Carberry' }, affiliations: [{ id: '05gq02987' }] }];
  expect(zenodo.service.deposits).toMatchObject([{ isPublished: true, metadata: { title: 'Tides', creators } }]);
  expect(zenodo.service.deposits[0].files.get('tide table é.bin')?.content?.equals(bytes)).toBe(true);
});

test("the page's own sheet is deposited, once the repository allows other sites", async ({
  page,
  publish,
  standIn,
}) => {
  const repository = await standIn(new Invenio());
  await page.goto(await publish('deposit-sheet', { [SANDBOX]: repository.origin }));
  await button(page, 'Get a sheet to fill in').click();
  const sheet = await downloaded(page, () => page.getByRole('link', { name: 'datasets.csv' }).click());
  await input(page, 'Sheet').setInputFiles(upload('datasets.csv', sheet));
  await input(page, 'Data files').setInputFiles([upload('buoys.csv', 'A,6.4'), upload('README.txt', 'Daily.')]);
  await input(page, 'Licence').selectOption({ index: 1 });
  await input(page, 'Access token').fill(INVENIO_TOKEN);
  await button(page, 'Publish all').click();
  await expect(page.getByText('No answer came from')).toBeVisible();
  repository.service.options.hasCors = true;
  await button(page, 'Retry').click();
  await button(page, 'Confirm').click();
  await expect(page.getByRole('row', { name: 'three buoys published 10.5072/' })).toBeVisible();
  await expectPresentable(page, 'deposit-sheet');
  expect(repository.service.deposits.map(({ files }) => [...files.keys()])).toEqual([['buoys.csv', 'README.txt']]);
});

test('a description from a form is deposited beside the data', async ({ page, publish, standIn }) => {
  const zenodo = await standIn(new Invenio({ isZenodo: true }));
  await page.goto(await publish('describe-dataset', { [SANDBOX]: zenodo.origin }));
  await input(page, 'Title').fill('Tides');
  await input(page, 'Name').fill('Buoy Group');
  await input(page, 'Release date').fill('2025-03-14');
  await input(page, 'License').fill('by 4');
  await page.getByRole('option', { name: 'CC BY 4.0', exact: true }).click();
  await input(page, 'Contact e-mail').fill('data@example.org');
  await input(page, 'Creators').fill('Carberry, Josiah');
  await input(page, 'Data files').setInputFiles(upload('buoys.csv', 'A,6.4'));
  await input(page, 'Access token').fill(INVENIO_TOKEN);
  await expect(button(page, 'Save a draft')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await button(page, 'Save a draft').click();
  await expect(page.getByText('Done: The draft is saved')).toBeVisible();
  await expectPresentable(page, 'describe-dataset');
  const [{ metadata, files }] = zenodo.service.deposits;
  expect(metadata).toMatchObject({ title: 'Tides', publisher: 'Buoy Group' });
  expect(JSON.parse(String(files.get('metadata.jsonld')?.content))).toMatchObject({ fullName: 'Tides' });
  expect(String(files.get('buoys.csv')?.content)).toBe('A,6.4');
});
