import { readFile } from 'node:fs/promises';
import { button, choose, field, paletteItem, upload } from '../support/designer';
import { expect } from '../support/test';
import { test } from './steward';

const LOOK_UP = 'Look up a DOI';
const DOIS = ['10.5072/field.1', '10.5072/gone', '10.5072/field.4'];

async function explainMisses(page, steward) {
  await paletteItem(page, 'Error message').click();
  await steward.type(field(page, 'Message'), 'Not in the archive');
}

async function expectLookedUp(page, asked) {
  await button(page, LOOK_UP).click();
  await expect(page.getByRole('row', { name: 'Tide marks in peat' })).toBeVisible();
  await expect(page.getByRole('row', { name: 'Not in the archive' })).toContainText('10.5072/gone');
  expect(asked()).toEqual(DOIS.map((doi) => `GET /dois/${encodeURIComponent(doi)}`));
  const downloading = page.waitForEvent('download');
  await button(page, 'Download CSV').click();
  expect((await readFile(await (await downloading).path(), 'utf8')).trim().split('\r\n')).toEqual([
    'DOI,Title,Creators,Year,Problem',
    '10.5072/field.1,Tide gauge readings,"Ada Berg; Ben Okoro",2021,',
    '10.5072/gone,,,,Not in the archive',
    '10.5072/field.4,Tide marks in peat,Dara Quinn,2019,',
  ]);
}

test('a batch: a list of DOIs is looked up, one is not found, and all come as CSV', async ({
  page,
  steward,
  asked,
}) => {
  await steward.begin('Check DOIs', ['GET /dois/{doi}']);
  await paletteItem(page, 'Loop over a list').click();
  await explainMisses(page, steward);
  await steward.publish('batch-list');

  await page.getByRole('textbox', { name: 'DOI' }).pressSequentially(`${DOIS[0]}\n\n ${DOIS[1]}\n${DOIS[2]}\n`);
  await expectLookedUp(page, asked);
  await steward.picture('batch-list-page');
});

test('a batch: the DOIs come from a sheet', async ({ page, steward, asked }) => {
  await steward.begin('Check DOIs', ['GET /dois/{doi}']);
  await paletteItem(page, 'Spreadsheet').click();
  await steward.drag(steward.valueOf('Sheet'), steward.parameterOf(LOOK_UP, 'doi'));
  await choose(page, 'a column that you name');
  await button(page, 'Use this column').click();
  await button(page, 'Delete it').click();
  await explainMisses(page, steward);
  await steward.publish('batch-sheet');

  const lines = ['Note;doi', ...DOIS.map((doi) => `from the report;${doi}`)];
  await page
    .getByLabel('Sheet')
    .first()
    .setInputFiles(upload('dois.csv', lines.join('\r\n')));
  await expectLookedUp(page, asked);
  await steward.picture('batch-sheet-page');
});
