// The inspector's editors, used as a steward would: nothing here types a path.
import type { Page } from '@playwright/test';
import {
  button,
  choose,
  field,
  inspector,
  instanceOf,
  openDesigner,
  openSection,
  parameter,
  picker,
  pickPart,
  press,
  preview,
  projectJson,
  selectCard,
  showTab,
} from './support/designer';
import { libraryProject } from './support/library';
import { drag, expect, expectAccessible, test } from './support/test';

const service = async (page: Page) => (await instanceOf(page)).services.library;
const search = async (page: Page) => (await service(page)).activities.search;
const part = (page: Page, name: string) => picker(page).getByRole('treeitem', { name, exact: true });
const chips = (page: Page, label: string) => field(page, label).locator('.chip');
const group = (page: Page, name: string) => inspector(page).getByRole('group', { name, exact: true });

async function openSearch(page: Page, url: string, changes = {}) {
  await openDesigner(page, url, libraryProject(changes));
  await selectCard(page, 'Search');
  await button(page, 'Use the whole height').click();
}

test('a text takes values by its button, by a brace and by a drag, and a chip goes as one', async ({
  page,
  designerUrl,
}) => {
  await openSearch(page, designerUrl);
  await field(page, 'q').selectOption('Text with values');
  await expect(chips(page, 'Text')).toHaveText(['Words']);
  await field(page, 'Text').press('End');
  await page.keyboard.type(' year:{');
  await expect(picker(page).getByRole('combobox')).toBeFocused();
  await page.keyboard.type('yea');
  await expect(part(page, 'Year')).toContainText('2021');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Text')).toBeFocused();
  await page.keyboard.type(' on ');
  await button(page, 'Insert value into Text').click();
  await part(page, "Today's date").click();
  await expect(chips(page, 'Text')).toHaveText(['Words', 'Year', 'today']);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('{');
  await expect(picker(page)).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(field(page, 'Text')).toBeFocused();
  await page.keyboard.type('x} ');
  await button(page, 'Insert value into Text').click();
  await drag(page, part(page, 'Words'), field(page, 'Text'));
  await expect(chips(page, 'Text')).toHaveCount(3);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(parameter(page, 'q')).toContainText('tides year:2021 on {x}');
  await field(page, 'Leave out if a value is empty').check();
  expect((await search(page)).parameters.q).toEqual({
    template: '{words} year:{year} on {x} ',
    values: { words: { field: 'words' }, year: { field: 'year' } },
    optional: true,
  });
});

test('steps say what they do, and show the value after each', async ({ page, designerUrl }) => {
  await openSearch(page, designerUrl, { parameters: { q: { field: 'dois' } } });
  for (const step of ['Split into a list', 'Pick out a DOI', 'Remove duplicates', 'Join into one text']) {
    await button(page, 'Add a step to q').click();
    await choose(page, step);
  }
  await field(page, 'Between them').fill(' OR ');
  await expect(group(page, 'Steps').locator('.step-sentence')).toHaveText([
    'Split into lines',
    'Pick out the DOI',
    'Remove duplicates',
    'Join with " OR "',
  ]);
  await expect(group(page, 'step 3').locator('.example-value')).toHaveText('list of 2: 10.5072/a, 10.5072/b');
  await expect(group(page, 'step 4').locator('.example-value')).toHaveText('10.5072/a OR 10.5072/b');
  await button(page, 'Remove step 3').click();
  await expect(group(page, 'step 3').locator('.example-value')).toHaveText('10.5072/a OR 10.5072/b OR 10.5072/a');
  expect((await search(page)).parameters.q.transform).toEqual([
    { do: 'split' },
    { do: 'extract', what: 'doi' },
    { do: 'join', with: ' OR ' },
  ]);
});

test('a condition is built by choosing, and reads as a sentence', async ({ page, designerUrl }) => {
  await openSearch(page, designerUrl);
  await openSection(page, 'When it runs');
  await field(page, 'Only when').selectOption('Field');
  await parameter(page, 'Only when').getByLabel('Field', { exact: true }).selectOption('Year');
  await field(page, 'Test').selectOption('is more than');
  await parameter(page, 'Compared with').getByLabel('Value', { exact: true }).fill('2000');
  await button(page, 'Or').click();
  await group(page, 'condition 2').getByLabel('Test').selectOption('is not empty');
  await expect(inspector(page).locator('.sentence')).toHaveText(
    'Only when Year is more than "2000" or Words is not empty',
  );
  await button(page, 'Remove condition 1').click();
  expect((await search(page)).when).toEqual({ value: { field: 'words' }, is: 'empty', not: true });
  await field(page, 'Only when').selectOption('Always');
  expect((await search(page)).when).toBeUndefined();
});

test('paging, columns and a row button are picked, and the row is then known where it leads', async ({
  page,
  designerUrl,
}) => {
  await openSearch(page, designerUrl);
  await openSection(page, 'Long lists');
  await field(page, 'Next page by').selectOption('A page number');
  await expect(field(page, 'The list')).toContainText('works');
  await expect(field(page, 'The total')).toContainText('total');
  await expect(field(page, 'Sent as').locator(':checked')).toHaveText('page');
  await button(page, 'Add column').click();
  await expect(part(page, 'name')).toContainText('Ada, Ben');
  await part(page, 'name').click();
  await pickPart(page, button(page, 'Add column'), 'doi');
  await button(page, 'Add column').click();
  await button(page, 'The first').click();
  await picker(page).getByRole('combobox').fill('issued first');
  await page.keyboard.press('Enter');
  await field(page, 'Add a button that runs').selectOption('Open');
  expect((await search(page)).ui.resultView).toEqual({
    type: 'table',
    columns: [
      {
        label: 'Creators',
        value: {
          item: true,
          path: 'creators',
          transform: [{ do: 'map', to: { item: true, path: 'name' } }, { do: 'join' }],
        },
      },
      { label: 'DOI', path: 'doi', format: 'doi' },
      { label: 'Date parts', path: 'issued.date-parts[0][0]' },
    ],
    actions: [{ label: 'Open', triggerActivity: 'open' }],
  });
  expect((await projectJson(page, 'bridge.json')).capabilities._search.paging).toEqual({
    by: 'page',
    items: 'found.works',
    total: 'found.total',
    parameter: 'page',
  });

  await selectCard(page, 'Open');
  await field(page, 'id').selectOption('Current item');
  await pickPart(page, field(page, 'Part of the value'), '10.5072');
  await expect(parameter(page, 'id').locator('.example-value')).toHaveText('10.5072/tides');
});

test('a drop-down gets its options from a call', async ({ page, designerUrl }) => {
  await openDesigner(page, designerUrl, libraryProject());
  await selectCard(page, 'Work');
  await field(page, 'Options from').selectOption('Answer of a call');
  await pickPart(page, field(page, 'Part of the value'), 'works');
  await pickPart(page, field(page, 'Visitors read'), 'title');
  await pickPart(page, field(page, 'Activities get'), 'doi');
  expect((await service(page)).ui.selects.work.optionsFrom).toEqual({
    list: { generate: { bridgeCapability: '_search' }, path: 'found.works' },
    label: 'title',
    value: 'doi',
  });
  await field(page, 'Options from').selectOption('The list below');
  expect((await service(page)).ui.selects.work.optionsFrom).toBeUndefined();
});

test('a part of a result is dragged from the trace into a question, and a failure gets a message', async ({
  page,
  designerUrl,
}) => {
  await openDesigner(page, designerUrl, libraryProject());
  await press(page, 'Find');
  await expect(preview(page).getByText('Tides').first()).toBeVisible();
  await showTab(page, 'Trace');
  await selectCard(page, 'Open');
  await button(page, 'Use the whole height').click();
  await openSection(page, 'When it runs');
  await field(page, 'Ask to confirm').fill('One of ');
  await drag(page, button(page, 'Use found.total'), field(page, 'Ask to confirm'));
  await expect(chips(page, 'Ask to confirm')).toHaveText(['total']);
  await openSection(page, 'When it fails');
  await button(page, 'Add rule for a failure').click();
  await field(page, 'Message').fill('No such work.');
  const { search, open } = (await service(page)).activities;
  expect(search.storeResult).toEqual({ key: 'search' });
  expect(open.confirm).toEqual({
    template: 'One of {total}',
    values: { total: { store: { key: 'search' }, path: 'found.total' } },
  });
  expect(open.onError).toEqual([{ status: 404, message: 'No such work.' }]);
});

test("a body's parts are picked from the description, and a message links to the result", async ({
  page,
  designerUrl,
}) => {
  await openSearch(page, designerUrl, { bridgeCapability: '_add', parameters: undefined, ui: undefined });
  await pickPart(page, button(page, 'Add part'), 'creators name');
  await field(page, 'record.creators[0].name').selectOption('Field');
  await field(page, 'Show as').selectOption('Message');
  await field(page, 'Message').fill('See ');
  await button(page, 'Insert a link into Message').click();
  await page.keyboard.type('doi.org/{');
  await part(page, 'doi').click();
  expect((await search(page)).requestBody).toEqual({ 'record.creators[0].name': { field: 'words' } });
  await button(page, 'Use the whole height').click();
  await expect(page.locator('.preview-frames:not(.refreshing) iframe')).toHaveCount(1);
  await press(page, 'Find');
  await expect(preview(page).getByRole('link', { name: 'https://doi.org/10.5072/tides' })).toHaveAttribute(
    'href',
    'https://doi.org/10.5072/tides',
  );
});

test('two activities can store under one name', async ({ page, designerUrl }) => {
  await openDesigner(page, designerUrl, libraryProject({ storeResult: { key: 'latest' } }));
  await selectCard(page, 'Open');
  await openSection(page, 'More');
  await field(page, 'Store the result').selectOption('For this service');
  await field(page, 'Stored as').fill('latest');
  await field(page, 'Stored as').press('Enter');
  expect((await service(page)).activities.open.storeResult).toEqual({ key: 'latest' });
});

const EVERYTHING = {
  parameters: {
    q: { template: 'title:{words}\r\n', values: { words: { field: 'words', transform: [{ do: 'trim' }] } } },
  },
  when: {
    any: [{ value: { field: 'words' } }, { value: { field: 'year' }, is: 'oneOf', to: { list: [{ constant: 2021 }] } }],
  },
  confirm: 'Go on?',
  onError: [{ status: [404, 410], use: { object: { total: { constant: 0 } } } }],
  failWhen: [{ condition: { value: { item: true, path: 'found.total' }, equals: 0 }, message: { now: 'date' } }],
};

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the editors take the whole height, pass axe in ${colorScheme}, and edit nothing by being shown`, async ({
    page,
    designerUrl,
  }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await openSearch(page, designerUrl, EVERYTHING);
    await expect.poll(async () => (await inspector(page).boundingBox())!.height).toBeGreaterThan(800);
    const shut = inspector(page).locator('details:not([open]) > summary');
    while (await shut.count()) await shut.first().click();
    await chips(page, 'Text').click();
    await expect(parameter(page, 'Words')).toContainText('Remove spaces');
    await button(page, 'Add column').click();
    await expect(picker(page).getByRole('treeitem').first()).toBeVisible();
    await expectAccessible(page);
    await expect(button(page, 'Undo')).toBeDisabled();
  });
}

test('a field parameter can be filled from the address, and the next selection starts at its top', async ({
  page,
  designerUrl,
}) => {
  await openDesigner(page, designerUrl, libraryProject());
  await selectCard(page, 'Search');
  await button(page, 'More for q').click();
  await field(page, 'Address may replace it').fill('words');
  await page.keyboard.press('Tab');
  await expect.poll(async () => (await search(page)).parameters.q.fromQueryParam).toBe('words');
  await field(page, 'Show as').scrollIntoViewIfNeeded();
  await expect(field(page, 'Title').first()).not.toBeInViewport();
  await selectCard(page, 'Words');
  await expect(field(page, 'Label').first()).toBeInViewport();
});

test('a fixed value of another kind is not saved, and the inspector says why', async ({ page, designerUrl }) => {
  await openSearch(page, designerUrl, { parameters: { q: { constant: ['a'] }, page: { constant: 1 } } });
  const [list, number] = [parameter(page, 'q').getByRole('textbox'), parameter(page, 'page').getByRole('textbox')];
  await list.first().fill('7');
  await number.first().fill('"two"');
  await expect(parameter(page, 'q')).toContainText('Not saved yet. This is no list or object.');
  await expect(parameter(page, 'page')).toContainText('Not saved yet. Type a number');
  await number.first().fill('2');
  await expect(parameter(page, 'page')).not.toContainText('Not saved');
  expect((await search(page)).parameters).toEqual({ q: { constant: ['a'] }, page: { constant: 2 } });
});

test("a form's question keeps its key where another has the new one, and says so", async ({ page, designerUrl }) => {
  const files: any = libraryProject();
  const properties = { name: { type: 'string' }, age: { type: 'integer' } };
  files['page.json'].process.instance.services.library.ui.forms = { about: { label: 'About', schema: { properties } } };
  await openDesigner(page, designerUrl, files);
  await selectCard(page, 'About');
  const key = group(page, 'Question 2').getByLabel('Key', { exact: true });
  await key.fill('name');
  await key.press('Enter');
  await expect(page.getByRole('alert').filter({ hasText: 'Another question has the key "name".' })).toBeVisible();
  await expect(key).toHaveValue('age');
});
