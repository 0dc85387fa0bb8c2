import { unzipSync, zipSync } from 'fflate';
import jsonld from 'jsonld';
import { ATLAS_FILES, node, PROPS, TERMS, TYPES } from '../src/collection/test-support/atlas-model';
import { expect, test, type Workplace } from './support/cli';
import { curatorAt } from './support/curator';
import {
  button,
  bytesOf,
  card,
  goLive,
  openDesigner,
  port,
  preview,
  projectFiles,
  showTab,
  upload,
} from './support/designer';
import { sheet, showPageTab } from './support/page-tab';
import { folderSite } from './support/servers';
import { drag, expectAccessible } from './support/test';

function writePage(cli: Workplace) {
  cli.write(Object.fromEntries(Object.entries(ATLAS_FILES).map(([file, text]) => [`atlas/${file}`, text])));
  expect(cli.run('metadata', 'page', 'atlas', '--type', 'dataset', '--out', 'site')).toMatchObject({
    status: 0,
    stdout: 'Wrote page.json, with 10 types and 6 terms, to site\n',
  });
}

/** `from property to`, by the names of the records. */
async function expandedLinks(document: object): Promise<string[]> {
  const nodes: any[] = await jsonld.expand(document);
  const nameOf = (id: string) => {
    const found = nodes.find((one) => one['@id'] === id);
    const keys = ['fullName', 'shortName', 'givenName', 'internalIdentifier'];
    return found ? keys.map((key) => found[PROPS + key]?.[0]['@value']).find(Boolean) : id.replace(TERMS, '');
  };
  const linksIn = (from: string, holder: object): string[] =>
    Object.entries(holder).flatMap(([key, values]) =>
      key.startsWith(PROPS)
        ? values.flatMap((value) =>
            value['@id'] ? `${from} ${key.slice(PROPS.length)} ${nameOf(value['@id'])}` : linksIn(from, value),
          )
        : [],
    );
  return nodes.flatMap((one) => linksIn(nameOf(one['@id']), one)).sort();
}

test('a curator makes linked records with no IRI typed, and the download is valid linked data', async ({
  page,
  cli,
}) => {
  writePage(cli);
  expect(cli.run('metadata', 'page', 'atlas', '--type', 'Datset', '--out', 'x').stderr).toContain(
    'Did you mean Dataset?',
  );
  expect(cli.run('validate', 'site/page.json').stdout).toBe('0 errors, 0 warnings\n');
  expect(cli.run('test', 'site/page.json').stdout).toContain('1 passed');
  const asked: string[] = [];
  page.on('request', (request) => asked.push(...(request.url().match(/(?<=\/model\/).*/) ?? [])));
  await page.goto(await cli.start(['serve', 'site']));
  const { button: press, input, heading, entries, tally, link, make, start, open, download } = curatorAt(page);

  await press('New Dataset').click();
  await expect(entries).toHaveText(['Dataset Lacks: Author, Full name, Has version']);
  expect(asked).toEqual(['index.json', 'types/Dataset.schema.json']);
  await input('Full name').fill('Tides');
  await make('Author 1', 'Person', 'Ada Example');
  await press('Add Affiliation').click();
  await make('Member of', 'Organization', 'Marine Lab');
  await press('Back to Ada Example').click();
  await expect(input('Member of')).toBeFocused();
  await expect(input('Member of')).toHaveValue('Marine Lab');
  await press('Done').click();
  await make('Has version 1', 'Dataset version', 'tides');
  await expect(page.locator('.pp-record-form label:visible')).toHaveText([
    'Short name',
    'Version identifier',
    'Release date',
  ]);
  await input('Release date').fill('2025-03-14');
  await input('Version identifier').fill('v1');
  await expect(page.locator('.pp-backlinks')).toHaveText('Is version of Tides Dataset');
  await page.getByText('More fields (6)').click();
  await press('Add Study target').click();
  await input('Study target 1').pressSequentially('brain');
  await expect(page.getByRole('option')).toHaveText([
    'brain Organ The organ in the skull.',
    'brain Brain region All regions together.',
    'brain stem Brain region',
    'New Organ: brain',
    'New Brain region: brain',
  ]);
  for (const key of ['ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  await expectAccessible(page);
  await page.keyboard.press('Enter');

  await start('Person');
  await input('Given name').fill('Bo');
  await start('Custom annotation');
  await input('Internal identifier').fill('Spot');
  await link('Coordinate space', 'mouse', 'Mouse brain space (v3)');
  await open('Tides');
  await press('Add Author').click();
  await link('Author 2', 'bo', /^Bo/);
  await expect(tally).toContainText('Kept in this browser');

  await page.reload();
  await expect(tally).toContainText('Records: 6None is incomplete');
  await expect(page.getByRole('heading', { name: 'Tides' })).toBeVisible();
  await open('Spot');
  await expect(input('Coordinate space')).toHaveValue('Mouse brain space (v3)');
  const graph = await download();
  const zip = await download('Download as zip');
  cli.write({ 'collection.jsonld': graph, 'collection.zip': zip });
  for (const file of ['collection.jsonld', 'collection.zip'])
    expect(cli.run('metadata', 'validate', file, '--model', 'atlas')).toEqual({
      status: 0,
      stdout: '6 valid, 0 invalid, 0 unchecked\n',
      stderr: '',
    });
  expect(Object.keys(unzipSync(zip))).toContain('Person/Ada-Example.jsonld');
  expect(await expandedLinks(JSON.parse(String(graph)))).toEqual([
    'Ada memberOf Marine Lab',
    'Spot coordinateSpace CommonCoordinateSpaceVersion/mouse-v3',
    'Tides author Ada',
    'Tides author Bo',
    'Tides hasVersion tides',
    'tides studyTarget BrainRegion/brain',
  ]);

  await open('Marine Lab');
  await press('Delete record').click();
  await expect(page.getByRole('alertdialog')).toContainText('will lose that link:Ada Example: Affiliation');
  await press('Delete').click();
  await expect(entries.filter({ hasText: 'Ada' })).toHaveText('Ada Example Lacks: Affiliation');
  await press('Undo').click();
  await expect(tally).toContainText('Records: 6None is incomplete');
  await press('Clear collection').click();
  await press('Delete all').click();
  await input('Load collection').setInputFiles(upload('collection.zip', zip));
  await expect(entries).toHaveCount(6);
  expect(String(await download())).toBe(String(graph));

  await page.setViewportSize({ width: 360, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await open('Tides');
  await expect(entries.first()).toBeHidden();
  await expect(heading).toBeFocused();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
});

test('sheets and files lose nothing, two tabs agree, and a full storage is told of', async ({
  page,
  context,
  cli,
  serve,
}) => {
  writePage(cli);
  cli.run('bundle', 'site/page.json', '--out', 'bundle');
  const url = `${await serve(folderSite(`${cli.folder}/bundle`))}/pages/page/`;
  await page.goto(url);
  const { button: press, input, entries, tally, link, open, download } = curatorAt(page);
  const graphNow = async () => JSON.parse(String(await download()))['@graph'];

  await input('Records from a sheet').setInputFiles(
    upload('persons.csv', 'First,Year of birth,Supervisor\nAda,1990,Bo\nBo,long ago,Cy\n'),
  );
  await input('First').selectOption('Given name');
  await expect(page.locator('.pp-details > li')).toHaveText([
    'Row 3, column "Year of birth" (long ago): This must be a whole number.',
    'Row 3, column "Supervisor" (Cy): No record or term is called "Cy".',
  ]);
  await expectAccessible(page);
  await press('Add records (2)').click();
  await expect(entries).toHaveText(['Ada', 'Bo To correct: Supervisor, Year of birth']);

  const other = await context.newPage();
  await other.goto(url);
  const there = curatorAt(other);
  await there.open('Ada');
  await open('Bo');
  await expect(input('Supervisor')).toHaveValue('Cy');
  await input('Supervisor').fill('https://example.org/cy');
  await input('Year of birth').fill('1970');
  await there.input('Family name').fill('Example');
  for (const list of [entries, there.entries]) await expect(list).toHaveText(['Ada Example', 'Bo']);
  await other.close();

  const bo = (await graphNow()).find(({ givenName }) => givenName === 'Bo');
  const foreign = [
    node('Person', bo['@id'], { givenName: 'Bob', shoeSize: 44 }),
    node('Gadget', 'x:1', { parts: [1] }),
  ];
  await input('Load collection').setInputFiles(upload('theirs.jsonld', foreign));
  await expect(page.getByRole('alertdialog')).toContainText('differ from yours with the same identifier: 1.Bo');
  await press('Keep both').click();
  await open('Bob');
  await link('Supervisor', 'ada', 'Ada Example');
  expect(await graphNow()).toEqual(
    expect.arrayContaining([
      bo,
      expect.objectContaining({ givenName: 'Bob', shoeSize: 44, supervisor: expect.anything() }),
      { '@id': 'x:1', '@type': `${TYPES}Gadget`, parts: [1] },
    ]),
  );

  // What a browser does when its quota is used up.
  await page.evaluate(() => {
    const put = Reflect.get(IDBObjectStore.prototype, 'put');
    IDBObjectStore.prototype.put = () => {
      IDBObjectStore.prototype.put = put;
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await input('Family name').fill('Unsaved');
  await expect(page.getByRole('alert')).toContainText('This browser cannot keep your work.');
  await open('Ada');
  await input('Given name').fill('Eva');
  await expect(tally).toContainText('Kept in this browser');
  await page.reload();
  await expect(entries).toContainText(['Bo', 'Bob Unsaved', 'Eva Example']);
});

function archiveProject(server: string) {
  const requestBody = {
    required: true,
    content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } },
  };
  const archive = {
    title: 'Archive',
    bridge: {
      source: {
        instance: {
          execute: { openapiSchemaUri: 'api.json' },
          capabilities: { write_dataset_file: { operation: { operationId: 'put' } } },
        },
      },
    },
    ui: { buttons: { send: { label: 'Send', triggerActivity: 'store' } } },
    activities: { store: { title: 'Upload', bridgeCapability: 'write_dataset_file' } },
  };
  return {
    'page.json': { title: 'Describe', process: { instance: { name: 'archive', services: { archive } } } },
    'api.json': {
      openapi: '3.0.3',
      info: { title: 'Archive', version: '1' },
      servers: [{ url: server }],
      paths: { '/file': { put: { operationId: 'put', requestBody, responses: { 200: { description: 'Done' } } } } },
    },
  };
}

test('added in the designer and wired to an upload, it asks before it is sent incomplete, and replays', async ({
  page,
  designerUrl,
  serveApi,
  cli,
}) => {
  const api = await serveApi(() => ({ json: {} }));
  await openDesigner(page, designerUrl, archiveProject(api.origin));
  await button(page, 'Metadata').click();
  const model = zipSync(Object.fromEntries(Object.entries(ATLAS_FILES).map(([file, text]) => [file, bytesOf(text)])));
  await page.getByLabel('Choose a zip with a model').setInputFiles(upload('atlas.zip', model));
  await page.getByLabel('Search the types').fill('Dataset');
  await button(page, 'Add as a collection').click();
  await expect(card(page, 'Collection')).toBeAttached();
  await expect(page.getByRole('combobox', { name: 'type 1' }).locator(':checked')).toHaveText('Dataset');
  await button(page, 'Fit the graph').click();
  await drag(page, port(page, 'Collection', 'value'), card(page, 'Upload').locator('[data-handleid^=body]'));
  await expect(page.locator('[data-wire]')).toHaveCount(2);
  await goLive(page);

  const { button: press, input } = curatorAt(page, preview(page));
  await press('New Dataset').click();
  await input('Full name').fill('Tides');
  await press('Send').click();
  await expect(preview(page).getByRole('alertdialog')).toContainText('"Collection" has incomplete records: 1 of 1.');
  expect(api.requests).toEqual([]);
  await press('Confirm').click();
  await expect.poll(() => api.requests.length).toBe(1);
  expect(JSON.parse(String(api.requests[0].body))).toMatchObject({ '@graph': [{ fullName: 'Tides' }] });

  await showTab(page, 'Scenarios');
  await button(page, 'Save as scenario').click();
  await button(page, 'Save').click();
  await expect(button(page, 'Run scenarios')).toBeVisible();
  cli.write(await projectFiles(page));
  expect(cli.run('test', 'page.json').stdout).toContain('1 passed');
  await showPageTab(page);
  await expect(sheet(page).getByText('New Dataset')).toBeVisible();
});
