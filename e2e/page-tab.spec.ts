import { readFile } from 'node:fs/promises';
import {
  button,
  choose,
  expectSaved,
  exported,
  inspector,
  newProject,
  openDesigner,
  paletteItem,
  projectJson,
  upload,
} from './support/designer';
import { libraryProject } from './support/library';
import {
  dragSaying,
  drawn,
  openPageTab,
  parts,
  pointAt,
  selectedPart,
  selectPart,
  sheet,
  showPageTab,
  textBox,
  tool,
  typeText,
} from './support/page-tab';
import { listen, staticSite } from './support/servers';
import { boxOf, expect, expectAccessible, test } from './support/test';

test.use({ viewport: { width: 1440, height: 1100 } });

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  'base64',
);

function project(settings = {}, view = {}): any {
  const files = libraryProject({ ui: { resultView: { type: 'table', path: 'found.works', ...view } } });
  return { ...files, 'page.json': { ...files['page.json'], ...settings } };
}
const withInput = (input) => ({ services: { library: { ui: { sections: { input } } } } });
const control = (page, label) => sheet(page).getByLabel(label, { exact: true });
const words = (page, text) => sheet(page).getByText(text, { exact: true });
const order = (page) => sheet(page).locator('label, button[id]');
const headings = (page) => sheet(page).getByRole('columnheader');
const inputOf = async (page) => (await projectJson(page)).services?.library.ui.sections.input;
const viewOf = async (page) =>
  (await projectJson(page)).process.instance.services.library.activities.search.ui?.resultView;
const press = async (page, ...keys) => {
  for (const key of keys) {
    await page.keyboard.press(key);
    await drawn(page);
  }
};
const chooseFile = async (page, trigger, file) => {
  const choosing = page.waitForEvent('filechooser');
  await trigger.click();
  await (await choosing).setFiles(file);
};

test('a click selects, both ways, and acts on nothing', async ({ page, designerUrl }) => {
  await openPageTab(page, designerUrl, project());
  await expect(sheet(page).getByRole('cell', { name: 'Dunes', exact: true })).toBeVisible();
  await selectPart(page, control(page, 'Year'), 'Input field: Year');
  await expect(inspector(page).getByRole('heading', { name: /^Year/ })).toBeVisible();
  await selectPart(page, sheet(page).getByRole('button', { name: 'Find' }), 'Button: Find');
  await expect(sheet(page).locator('.pp-step').first()).toHaveAttribute('data-state', 'pending');
  await selectPart(page, sheet(page).getByRole('cell', { name: 'Dunes', exact: true }), 'Column: Title');
  await expect(inspector(page).getByRole('heading', { name: /^Search/ })).toBeVisible();
  await selectPart(page, sheet(page).getByRole('heading', { level: 1 }), 'Title: Library');
  await expect(inspector(page).getByLabel('Title', { exact: true }).first()).toBeInViewport();
  await expect(parts(page)).toBeFocused();

  await page.keyboard.press('Control+k');
  await page.keyboard.type('DOIs');
  await choose(page, /^DOIs/);
  await expect(selectedPart(page)).toHaveAccessibleName('Input field: DOIs');
});

test('drags reorder, make columns and take palette items, each as one step', async ({ page, designerUrl }) => {
  await openPageTab(page, designerUrl, project());
  await dragSaying(page, control(page, 'Work'), await pointAt(words(page, 'Words'), 0.2, 0.2), 'before "Words"');
  await expect(order(page)).toHaveText(['Work', 'Words', 'Year', 'DOIs', 'Find']);
  await dragSaying(page, control(page, 'Year'), await pointAt(control(page, 'Words'), 0.9, 0.5), 'beside "Words"');
  await expect
    .poll(async () => (await boxOf(control(page, 'Year'))).y - (await boxOf(control(page, 'Words'))).y)
    .toBe(0);
  await dragSaying(page, paletteItem(page, 'Checkbox'), await pointAt(control(page, 'DOIs'), 0.3, 0.9), 'after "DOIs"');
  await expect(order(page)).toHaveText(['Work', 'Words', 'Year', 'DOIs', 'Checkbox', 'Find']);
  expect((await inputOf(page)).blocks).toEqual([
    { name: 'group', items: ['work'] },
    { name: 'block', columns: 2, items: ['words', 'year'] },
  ]);
  for (let step = 0; step < 3; step++) await button(page, 'Undo').click();
  expect(await projectJson(page)).toEqual(project()['page.json']);
});

test('Escape gives up a drag, and a block is dragged whole', async ({ page, designerUrl }) => {
  await openPageTab(
    page,
    designerUrl,
    project(withInput({ blocks: [{ name: 'a', title: 'When', items: ['year', 'work'] }] })),
  );
  const target = await pointAt(control(page, 'Words'), 0.3, 0.9);
  await words(page, 'When').hover();
  await page.mouse.down();
  await page.mouse.move(target.x, target.y, { steps: 4 });
  await expect(page.locator('.drag-ghost')).toContainText('after "Words"');
  await page.keyboard.press('Escape');
  await expect(page.locator('.drag-ghost')).toBeHidden();
  await page.mouse.up();
  await expect(button(page, 'Undo')).toBeDisabled();
  await dragSaying(page, words(page, 'When'), target, 'after "Words"');
  await expect(order(page)).toHaveText(['Words', 'Year', 'Work', 'DOIs', 'Find']);
  await expect(selectedPart(page)).toHaveAccessibleName('Block: When');
});

test('texts are edited in place, and keep their translations', async ({ page, designerUrl }) => {
  const files = project({ translations: { de: { Year: 'Jahr' } } });
  files['page.json'].process.instance.services.library.ui.selects.work = {
    label: 'Work',
    style: 'radio',
    options: [{ label: 'Book', value: 'b' }],
  };
  await openPageTab(page, designerUrl, files);
  await words(page, 'Year').dblclick({ position: { x: 8, y: 8 } });
  await typeText(page, 'Published <in>');
  await expect(control(page, 'Published <in>')).toBeVisible();
  await words(page, 'Book').dblclick({ position: { x: 36, y: 10 } });
  await typeText(page, 'Never kept', 'Escape');
  await words(page, 'Book').click({ position: { x: 36, y: 10 } });
  await expect(textBox(page)).toBeFocused();
  await page.keyboard.type('Monograph');
  await selectPart(page, control(page, 'Words'), 'Input field: Words');
  await expect(control(page, 'Monograph')).toBeVisible();

  await page.getByLabel('View the page in').selectOption('de');
  await expect(control(page, 'Jahr')).toBeVisible();
  await tool(page, 'Edit the label').click();
  await typeText(page, 'Wörter');
  await expect(control(page, 'Wörter')).toBeVisible();
  expect((await projectJson(page)).translations).toEqual({ de: { 'Published <in>': 'Jahr', Words: 'Wörter' } });
});

test('columns are renamed, moved, formatted, added and removed on the table', async ({ page, designerUrl }) => {
  await openPageTab(page, designerUrl, project());
  await expect(headings(page)).toHaveText([/doi/i, 'Title', 'Creators', /Date/]);
  await selectPart(page, headings(page).nth(3), 'Column: Date parts');
  await press(page, 'Delete', 'Delete');
  await expect(headings(page)).toHaveText([/doi/i, 'Title']);
  await dragSaying(page, headings(page).nth(1), await pointAt(headings(page).first(), 0.1, 0.5), 'before');
  await press(page, 'Enter');
  await typeText(page, 'Work');
  await selectPart(page, sheet(page).getByRole('cell', { name: '10.5072/dunes' }), 'Column: DOI');
  await page.getByLabel('Column format').selectOption('DOI link');
  await expect(sheet(page).getByRole('link', { name: '10.5072/tides' })).toHaveAttribute(
    'href',
    'https://doi.org/10.5072/tides',
  );
  await tool(page, 'Add column').click();
  await page.keyboard.type('name');
  await page.getByRole('dialog').getByRole('treeitem', { name: 'creators › name' }).click();
  await expect(sheet(page).getByRole('row').nth(1).getByRole('cell')).toHaveText([
    'Tides',
    '10.5072/tides',
    'Ada, Ben',
  ]);
  expect((await viewOf(page)).columns.slice(0, 2)).toEqual([
    { label: 'Work', path: 'title' },
    { label: 'DOI', path: 'doi', format: 'doi' },
  ]);
});

test('the keyboard selects, moves, groups, edits and removes', async ({ page, designerUrl }) => {
  await openPageTab(page, designerUrl, project());
  await button(page, 'As on a phone').focus();
  await press(page, 'Enter', 'Tab');
  await expect(parts(page)).toBeFocused();
  expect((await boxOf(page.locator('iframe[title=Page]'))).width).toBe(375);
  await press(page, 'Home', 'ArrowDown', 'Enter');
  await typeText(page, 'Our library');
  await expect(sheet(page).getByRole('heading', { level: 1 })).toHaveText('Our library');
  await press(page, 'ArrowDown', 'ArrowDown', 'ArrowRight', 'Alt+ArrowDown', 'Control+g');
  await typeText(page, 'Search for');
  await press(page, 'ArrowRight', 'ArrowDown', 'Alt+ArrowUp', 'Tab', 'Tab', 'Enter');
  await typeText(page, 'One on **each** line', 'Control+Enter');
  await expect(sheet(page).getByRole('group', { name: 'Search for' }).locator('strong')).toHaveText('each');
  await press(page, 'ArrowLeft', 'ArrowUp');
  await expect(selectedPart(page)).toHaveAccessibleName('Input field: Year');
  await press(page, 'Delete');
  await expect(order(page)).toHaveText(['Words', 'DOIs', 'Work', 'Find']);
  await press(page, 'Control+z');
  await expect(order(page)).toHaveText(['Year', 'Words', 'DOIs', 'Work', 'Find']);
});

test('everything stays in reach, also on a page with errors, which runs nothing', async ({ page, designerUrl }) => {
  const blocks = [
    { name: 'a', title: 'One', items: ['words'] },
    { name: 'b', title: 'Two', items: ['year'], collapsed: true },
  ];
  const files = project({
    ...withInput({ steps: true, blocks, inputFields: { dois: { display: false } } }),
    scriptUri: 'module.js',
  });
  const library = files['page.json'].process.instance.services.library;
  library.ui.inputFields.year.showWhen = { value: { field: 'words' }, equals: 'never' };
  library.ui.texts = { note: { text: { template: 'About {words}', values: { words: { field: 'words' } } } } };
  library.activities.open.bridgeCapability = 'unknown';
  library.autostart = 'search';
  await openPageTab(page, designerUrl, { ...files, 'module.js': 'document.title = "ran";' });
  for (const label of ['Words', 'Year', 'DOIs', 'Work']) await expect(control(page, label)).toBeVisible();
  await expect(words(page, 'About tides')).toBeVisible();
  await expect(page.locator('.page-remark')).toHaveText([
    'Step 1',
    'Step 2 · Starts folded',
    'Conditional',
    'Hidden',
    'Sample',
  ]);
  await expect(sheet(page).locator('.pp-step').first()).toHaveAttribute('data-state', 'pending');
});

test('an edit keeps the frame and its scroll, and no painted frame lacks the page', async ({ page, designerUrl }) => {
  await page.setViewportSize({ width: 1440, height: 640 });
  await openPageTab(page, designerUrl, project());
  await selectPart(page, sheet(page).getByRole('button', { name: 'Find' }), 'Button: Find');
  const stage = page.locator('.page-stage');
  await stage.evaluate((element) => element.scrollTo(0, 260));
  await sheet(page)
    .locator('html')
    .evaluate(() => {
      const look = () => {
        if (!document.querySelector('td')) document.documentElement.dataset.flickered = 'yes';
        requestAnimationFrame(look);
      };
      document.documentElement.dataset.flickered = 'no';
      look();
    });
  await inspector(page).getByLabel('Label', { exact: true }).pressSequentially('Now ', { delay: 40 });
  await expect(sheet(page).getByRole('button', { name: /Now/ })).toBeVisible();
  await expect(sheet(page).locator('html')).toHaveAttribute('data-flickered', 'no');
  expect(await stage.evaluate((element) => element.scrollTop)).toBe(260);
});

test('a page gets a logo, a colour, an introduction, help, two steps and a second language', async ({
  page,
  designerUrl,
}) => {
  test.slow();
  await openPageTab(page, designerUrl, project());
  await chooseFile(page, words(page, 'Add a logo'), upload('notes.png', 'no picture'));
  await expect(page.getByText('notes.png is no picture')).toBeVisible();
  await chooseFile(page, words(page, 'Add a logo'), upload('Our Logo.PNG', PNG));
  const look = page.getByRole('region', { name: 'Look' });
  await look.getByLabel('Logo in words').fill('Our library');
  await look.getByLabel('Colour code').fill('#ffe680');
  await expect(look.getByText(/Poor contrast.*1\.2:1/)).toBeVisible();
  await button(page, 'Use a darker shade').click();
  await expect(look.getByText(/Poor contrast/)).toBeHidden();
  await button(page, 'Green').click();
  await button(page, 'Close Look').click();

  await words(page, 'Add an introduction').click();
  await expect(textBox(page)).toBeFocused();
  await page.keyboard.type('Read the guide');
  await page.keyboard.press('Control+Shift+ArrowLeft');
  await button(page, 'Insert a link').click();
  await page.getByLabel('Link address').fill('example.org/guide');
  await page.keyboard.press('Enter');
  await button(page, 'Done').click();
  await selectPart(page, control(page, 'Words'), 'Input field: Words');
  await tool(page, 'Edit the help text').click();
  await typeText(page, 'From the title', 'Control+Enter');
  await selectPart(page, control(page, 'DOIs'), 'Input field: DOIs');
  await tool(page, 'Start a new step here').click();
  await typeText(page, 'Details');
  await paletteItem(page, 'Translation').click();
  await expect(button(page, 'Add a language')).toBeFocused();
  await page.keyboard.press('Enter');
  await choose(page, /^German/);
  await page.getByLabel('German for: Words').fill('Wörter');

  await expectSaved(page);
  await page.reload();
  const site = await exported(page, 'Deployable bundle');
  const server = await listen(staticSite((path) => site[path]));
  try {
    await page.goto(`${server.origin}/pages/page/index.html?lang=de`);
    await expect(page.getByAltText('Our library')).toHaveJSProperty('naturalWidth', 1);
    await expect(page.getByRole('link', { name: 'guide' })).toHaveAttribute('href', 'https://example.org/guide');
    await expect(page.getByLabel('Wörter')).toHaveAccessibleDescription('From the title');
    await expect(page.getByLabel('DOIs')).toBeHidden();
    await page.getByRole('button', { name: 'Weiter' }).click();
    await expect(page.getByRole('button', { name: 'Find' })).toHaveCSS('background-color', 'rgb(21, 128, 61)');
  } finally {
    server.close();
  }
});

test('a dropped logo is one step, follows a rename, and is missed once removed', async ({ page, designerUrl }) => {
  await openPageTab(page, designerUrl, project());
  await sheet(page)
    .locator('body')
    .evaluate(
      (body, bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], 'logo.png'));
        body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [...PNG],
    );
  await expect(sheet(page).locator('.pp-logo')).toHaveJSProperty('naturalWidth', 1);
  await page.getByRole('tab', { name: 'Files' }).click();
  await button(page, 'Undo').click();
  await expect(button(page, 'More for pictures/logo.png')).toBeHidden();
  await button(page, 'Redo').click();
  await button(page, 'More for pictures/logo.png').click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await page.getByLabel('Path').fill('brand/mark.png');
  await page.keyboard.press('Enter');
  expect((await projectJson(page)).theme).toEqual({ logo: 'brand/mark.png' });
  await button(page, 'More for brand/mark.png').click();
  await page.getByRole('menuitem', { name: 'Remove' }).click();
  await page.getByRole('tab', { name: 'Problems' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Problems' })).toContainText(
    'The picture "brand/mark.png" was not found',
  );
});

test('translations mark what is missing, check holes, and go out and in as CSV', async ({ page, designerUrl }) => {
  const title = { template: 'Found for {words}', values: { words: { field: 'words' } } };
  await openPageTab(page, designerUrl, project({ translations: { de: {} } }, { title }));
  await button(page, 'Translations').click();
  const table = page.getByRole('region', { name: 'Translations' });
  await expect(table.getByText('9 missing')).toBeVisible();
  await table.getByLabel('German for: Found for {words}').fill('Treffer für {Wörter}');
  await expect(table.getByText('Keep {words} as it is')).toBeVisible();
  const downloading = page.waitForEvent('download');
  await button(page, 'Export CSV').click();
  const csv = await readFile(await (await downloading).path(), 'utf8');
  const filled = `${csv.replace('Year,', 'Year,Jahr').replace('{Wörter}', '{words}')}Gone,Weg\r\n`.replaceAll(',', ';');
  await chooseFile(page, button(page, 'Import CSV'), upload('back.csv', filled));
  await expect(page.getByText(/Took 2 translations.*"Gone"/)).toBeVisible();
  await expect(table.getByText('7 missing')).toBeVisible();
  await button(page, 'View the page in German').click();
  await expect(words(page, 'Treffer für tides')).toBeVisible();
  await button(page, 'Translations').click();
  await button(page, 'Remove German').click();
  expect((await projectJson(page)).translations).toBeUndefined();
});

test('a map-mode page shows its own HTML, and says what cannot be done', async ({ page, designerUrl }) => {
  const html = `<!doctype html><title>Mine</title><style>body { min-height: 100vh; margin: 20px }</style><h1>My own</h1>
    <p><label for="input_library_words">Look for</label> <input id="input_library_words"></p>
    <p><button id="button_library_find">Go</button></p><div id="library_output"></div>`;
  await openPageTab(page, designerUrl, { ...project({ view: { type: 'map' } }), 'page.html': html });
  await expect(page.getByText('This page has its own HTML (map mode)')).toBeVisible();
  await selectPart(page, control(page, 'Look for'), 'Input field: Words');
  await dragSaying(
    page,
    control(page, 'Look for'),
    await pointAt(words(page, 'Go'), 0.5, 0.9),
    'Edit the HTML to move them',
  );
  await selectPart(page, sheet(page).getByRole('cell', { name: 'Dunes', exact: true }), 'Column: Title');
  await press(page, 'Alt+ArrowLeft');
  await expect(headings(page).first()).toHaveText('Title');
  expect((await boxOf(page.locator('iframe[title=Page]'))).height).toBeLessThan(1300);
});

test('an empty project takes its first field on the page', async ({ page, designerUrl }) => {
  await openPageTab(page, designerUrl);
  await newProject(page);
  await showPageTab(page);
  await dragSaying(
    page,
    paletteItem(page, 'Input field'),
    await pointAt(sheet(page).getByText(/from the palette/), 0.5, 0.5),
    'Input field',
  );
  await expect(selectedPart(page)).toHaveAccessibleName('Input field: Field');
});

for (const colorScheme of ['light', 'dark'] as const)
  test(`axe finds nothing, ${colorScheme}`, async ({ page, designerUrl }) => {
    test.slow();
    // The frame is out of the keyboard's order on purpose: its parts are reached through the list that lies over it.
    const frame = 'iframe[title=Page]';
    await page.emulateMedia({ colorScheme });
    await openPageTab(page, designerUrl, project({ translations: { de: {} } }));
    await button(page, 'Look').click();
    await selectPart(page, sheet(page).getByRole('cell', { name: 'Dunes', exact: true }), 'Column: Title');
    await expectAccessible(page, frame);
    await button(page, 'Translations').click();
    await expectAccessible(page, frame);
  });

test("what a row's button runs is drawn with the first row as its item", async ({ page, designerUrl }) => {
  await openDesigner(page, designerUrl);
  await newProject(page, 'Search a repository');
  await showPageTab(page);
  await expect(sheet(page).getByText('Files of "Water temperature at three buoys"')).toBeVisible();
});
