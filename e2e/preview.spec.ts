import {
  catalogueAnswer,
  catalogueLink,
  catalogueProject,
  moduleProject,
  readingProject,
  readingService,
} from './support/catalogue';
import {
  button,
  card,
  expectSaved,
  exported,
  field,
  goLive,
  inspector,
  instanceOf,
  openDesigner,
  port,
  press,
  preview,
  projectFiles,
  selectCard,
  showTab,
} from './support/designer';
import { drag, expect, test } from './support/test';

const resultValue = (page, path: string) => button(page, `Use ${path}`);
const details = (page) => page.locator('.step-details');

const notingService = (more = {}) => ({
  title: 'Notes',
  bridge: catalogueLink(more),
  ui: { buttons: { save: { label: 'Save', triggerActivity: 'note' } } },
  activities: {
    note: {
      title: 'Note',
      bridgeCapability: '_note',
      requestBody: { text: { constant: 'x' } },
      ui: { resultView: { type: 'details' } },
    },
  },
});

test('two APIs are chained by dragging from a result, on samples and then live', async ({
  page,
  designerUrl,
  serveApi,
}) => {
  const [source, target] = [await serveApi(catalogueAnswer), await serveApi(catalogueAnswer)];
  const services = { works: readingService(), notes: notingService({ server: target.origin }) };
  await openDesigner(page, designerUrl, catalogueProject({ services }, { server: source.origin }));
  await showTab(page, 'Trace');
  await button(page, 'Fit the graph').click();
  await press(page, 'Go');
  await drag(page, resultValue(page, 'series.code'), port(page, 'Note', 'body:text'));
  await expect(card(page, 'Note')).toContainText('series.code');
  await press(page, 'Save');
  await expect(details(page)).toContainText('"sample-series"');
  await expect(details(page)).toContainText('Stored value');
  expect([...source.requests, ...target.requests]).toEqual([]);

  await button(page, 'Live').click();
  for (const { origin } of [source, target]) await expect(page.getByRole('dialog')).toContainText(origin);
  await button(page, 'Go live').click();
  await press(page, 'Go');
  await expect(preview(page).getByText('Tides')).toBeVisible();
  await press(page, 'Save');
  await expect(preview(page).getByText('real note')).toBeVisible();
  expect(target.requests.map(({ body }) => JSON.parse(String(body)))).toEqual([{ text: 'coasts' }]);
});

test('a list dragged onto the preview becomes a table', async ({ page, designerUrl }) => {
  const activities = { list: { title: 'List', bridgeCapability: '_list', parameters: { code: { constant: 'c' } } } };
  await openDesigner(
    page,
    designerUrl,
    catalogueProject({ services: { works: { bridge: catalogueLink(), activities } } }),
  );
  await expect(preview(page).getByText('List')).toBeVisible();
  await selectCard(page, 'List');
  await button(page, 'Run this activity alone').click();
  await drag(page, resultValue(page, 'items'), page.locator('.preview-stage'));
  await expect(preview(page).getByRole('cell', { name: 'Sample volume' })).toBeVisible();
  expect((await instanceOf(page)).services.works.activities.list.ui.resultView).toMatchObject({
    type: 'table',
    path: 'items',
  });
});

test('on samples, a refresh repeats the last run in its place', async ({ page, designerUrl }) => {
  await openDesigner(page, designerUrl, readingProject());
  await showTab(page, 'Trace');
  await press(page, 'Go');
  await selectCard(page, 'Read');
  await field(page, 'Title').fill('Again');
  await expect(page.getByRole('list', { name: 'Runs' }).getByRole('listitem')).toHaveText([/Again/]);
});

test('sample servers fail and dawdle on demand', async ({ page, designerUrl }) => {
  await openDesigner(page, designerUrl, readingProject());
  await button(page, 'Query string and failures').click();
  for (const [choice, message] of [
    ['401', '401'],
    ['404', '404'],
    ['500', '500'],
    ['silent', 'catalogue.example'],
  ]) {
    await page.getByLabel('Sample servers').selectOption(choice);
    await press(page, 'Go');
    await expect(preview(page).getByRole('alert').filter({ hasText: message })).toBeVisible();
  }
  await page.getByLabel('Sample servers').selectOption('slow');
  // "Running" passes by itself, so a look from outside could come too late.
  const shown = await card(page, 'Read').evaluateHandle((element) => {
    const texts: string[] = [];
    const changes = { subtree: true, childList: true, characterData: true };
    new MutationObserver(() => texts.push(element.textContent)).observe(element, changes);
    return texts;
  });
  await press(page, 'Go');
  await expect(card(page, 'Read')).toContainText('Done');
  expect((await shown.jsonValue()).join()).toContain('Running');
});

test('a pinned reply answers in Sample mode, outlives a reload, and is never exported', async ({
  page,
  designerUrl,
  serveApi,
}) => {
  const api = await serveApi(catalogueAnswer);
  await openDesigner(page, designerUrl, readingProject(api.origin));
  await showTab(page, 'Trace');
  await goLive(page);
  await press(page, 'Go');
  await button(page, 'Pin').click();
  await expectSaved(page);
  await page.reload();
  await press(page, 'Go');
  await expect(preview(page).getByText('Tides')).toBeVisible();
  expect(api.requests).toHaveLength(1);
  expect(Object.values(await projectFiles(page)).join()).not.toContain('Tides');
});

test('live, a refresh repeats no write, and keeps what was typed', async ({ page, designerUrl, serveApi }) => {
  const api = await serveApi(catalogueAnswer);
  const notes = { ...notingService(), autostart: 'note' };
  await openDesigner(
    page,
    designerUrl,
    catalogueProject({ services: { works: readingService(), notes } }, { server: api.origin }),
  );
  await goLive(page);
  await expect(preview(page).getByRole('alert').filter({ hasText: 'held back' })).toBeVisible();
  await preview(page).getByLabel('Work', { exact: true }).fill('typed');
  await press(page, 'Save');
  await expect(preview(page).getByText('real note')).toBeVisible();
  await field(page, 'Title').fill('Edited');
  await expect(preview(page).getByRole('heading', { name: 'Edited' })).toBeVisible();
  await expect(preview(page).getByRole('alert').filter({ hasText: 'held back' })).toBeVisible();
  await expect(preview(page).getByLabel('Work', { exact: true })).toHaveValue('typed');
  expect(api.requests).toHaveLength(1);
  await button(page, 'Restart').click();
  await expect.poll(() => api.requests.length).toBe(2);
});

test('a server without CORS gets advice for its admin', async ({ page, designerUrl, serveApi }) => {
  const api = await serveApi(catalogueAnswer, { cors: false });
  await openDesigner(page, designerUrl, readingProject(api.origin));
  await goLive(page);
  await press(page, 'Go');
  await expect(preview(page).getByRole('alert').filter({ hasText: 'CORS' })).toContainText(
    `allow the origin ${new URL(designerUrl).origin}`,
  );
});

test('a module reaches neither the designer nor, in Sample mode, any server', async ({
  page,
  designerUrl,
  serveApi,
}) => {
  const api = await serveApi(catalogueAnswer);
  const code = `
    const url = '${api.origin}/';
    const tried = (attempt) => Promise.resolve().then(attempt).then(() => 'reached', () => 'refused');
    const settled = (target) => new Promise((resolve, reject) => Object.assign(target, { onload: resolve, onopen: resolve, onerror: reject }));
    export async function run() {
      await fetch(url + 'fetch', { method: 'POST' });
      navigator.sendBeacon(url + 'beacon');
      const results = await Promise.all([
        () => parent.document.title,
        () => localStorage.length,
        () => indexedDB.open('process-page-designer'),
        () => document.cookie,
        () => { const xhr = new XMLHttpRequest(); xhr.open('GET', url + 'xhr'); xhr.send(); return settled(xhr); },
        () => settled(Object.assign(new Image(), { src: url + 'image' })),
        () => settled(new WebSocket(url.replace('http', 'ws'))),
        () => import(url + 'module.js'),
        () => open(url + 'window').closed,
      ].map(tried));
      return results.join(' ');
    }
    export const leave = () => { window['location'].href = url + 'navigation'; };`;
  const project = moduleProject({ 'code/main.js': code });
  const { own } = (project['page.json'].process.instance as any).services;
  own.ui.buttons.leave = { label: 'Leave', triggerActivity: 'leave' };
  own.activities.leave = { title: 'Leave', moduleFunction: 'leave' };
  await openDesigner(page, designerUrl, project);
  await press(page, 'Go');
  await expect(preview(page).locator('#own_output')).toContainText(Array(9).fill('refused').join(' '));
  const blocked = page.waitForEvent('console', (message) => message.text().includes('frame-src'));
  await press(page, 'Leave');
  await blocked;
  await expect(page.getByText('The page tried to go to another address')).toBeVisible();
  await expect(preview(page).getByRole('button', { name: 'Leave' })).toBeVisible();
  expect(api.requests).toEqual([]);
});

test('the page stays where a module or a link opens an address, and a note shows that', async ({
  page,
  designerUrl,
}) => {
  const ways = {
    'mailto:keeper@example.org?subject=Hello': 'location.href = address',
    'tel:+15550100': 'window.location = address',
    'https://garden.invalid/assigned': 'document.location.assign(address)',
    'https://garden.invalid/window': 'window.open(address)',
    'mailto:made@example.org': "Object.assign(document.createElement('a'), { href: address }).click()",
    './next.html?id=1': "location.replace('next.html?id=1')",
  };
  const code = `const ways = [${Object.entries(ways)
    .map(([address, way]) => `(address = '${address}') => { ${way} }`)
    .join()}];
    let presses = 0;
    export function run() {
      document.body.insertAdjacentHTML('beforeend', presses ? '' : '<a href="https://garden.invalid/link">Garden</a>');
      ways[presses++]();
      return 'Press ' + presses;
    }`;
  await openDesigner(page, designerUrl, moduleProject({ 'code/main.js': code }));
  for (const [index, address] of Object.keys(ways).entries()) {
    await press(page, 'Go');
    await expect(page.getByText(`would now open ${address}`)).toBeVisible();
    await expect(preview(page).locator('#own_output')).toContainText(`Press ${index + 1}`);
  }
  await preview(page).getByRole('link', { name: 'Garden' }).press('Enter');
  await expect(page.getByText('would now open https://garden.invalid/link')).toBeVisible();
  await expect(preview(page).locator('#own_output')).toContainText('Press 6');
});

test('modules import each other, and an error links to its line', async ({ page, designerUrl }) => {
  const modules = {
    'code/main.js': "import { fail } from './lib/fail.js';\nexport const run = () => fail();",
    'code/lib/fail.js': "// Fails.\nexport function fail() {\n  throw new Error('on purpose');\n}",
  };
  await openDesigner(page, designerUrl, moduleProject(modules));
  await showTab(page, 'Trace');
  await press(page, 'Go');
  await button(page, 'code/lib/fail.js, line 3').click();
  await expect(page.locator('.cm-activeLine')).toContainText('on purpose');
});

test('a typed key is in no draft, export, scenario, trace or console line', async ({
  page,
  context,
  designerUrl,
  serveApi,
}) => {
  const KEY = 'k3y-0f-the-author';
  const logged: string[] = [];
  page.on('console', (message) => logged.push(message.text()));
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const api = await serveApi(({ headers }) => ({ json: { echo: `You sent ${String(headers['x-token'])}` } }));
  const notes = notingService({ authorization: { token: { field: 'pass' } } });
  Object.assign(notes.ui, { inputFields: { pass: { label: 'Pass' } } });
  await openDesigner(page, designerUrl, catalogueProject({ services: { notes } }, { server: api.origin }));
  await showTab(page, 'Trace');
  await goLive(page);
  await preview(page).getByLabel('Pass').fill(KEY);
  await press(page, 'Save');
  await button(page, 'Pin').click();
  await details(page).getByText('Request', { exact: false }).last().click();
  await button(page, 'Copy as curl').click();
  const curl = await page.evaluate(() => navigator.clipboard.readText());
  const trace = await details(page).textContent();
  await button(page, 'Save as scenario').click();
  await expect(page.getByRole('dialog')).toContainText('replies');
  await button(page, 'Save').click();
  await expect(button(page, 'Run scenarios')).toBeVisible();
  await expectSaved(page);

  const stored = await page.evaluate(async () => {
    const done = (request) => new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const db = await done(indexedDB.open('process-page-designer'));
    const all = await Promise.all(
      [...db.objectStoreNames].map((name) => done(db.transaction(name).objectStore(name).getAll())),
    );
    return JSON.stringify([all, localStorage, sessionStorage], (_, value) =>
      value instanceof Map ? [...value] : value,
    );
  });
  const [files, site] = [await projectFiles(page), await exported(page, 'Deployable bundle')];
  expect(api.requests[0].headers['x-token']).toBe(KEY);
  expect(curl).toContain("--header 'x-token: ••••'");
  expect(stored).toContain('You sent ••••');
  expect([curl, trace, stored, ...logged, ...Object.values(files), ...Object.values(site)].join()).not.toContain(KEY);
  expect([files, site].map((entries) => Object.keys(entries).some((path) => path.includes('scenario')))).toEqual([
    true,
    false,
  ]);
});

test("map mode runs in the author's HTML, with its styles, at phone width", async ({ page, designerUrl }) => {
  const html =
    '<link rel="stylesheet" href="look.css"><h1>Mine</h1><input id="input_works_work"><button id="button_works_go">Fetch</button><div id="works_output"></div>';
  const project = catalogueProject({ services: { works: readingService() } }, { page: { view: { type: 'map' } } });
  await openDesigner(page, designerUrl, { ...project, 'page.html': html, 'look.css': 'h1 { color: rgb(1, 2, 3) }' });
  await button(page, 'Phone width').click();
  await press(page, 'Fetch');
  await expect(preview(page).getByText('Sample work')).toBeVisible();
  await expect(preview(page).getByRole('heading')).toHaveCSS('color', 'rgb(1, 2, 3)');
  expect(
    await preview(page)
      .locator('html')
      .evaluate(() => innerWidth),
  ).toBe(360);
  // A dark page without a background of its own would have white text on white.
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('.preview-frames iframe').first()).toHaveCSS('background-color', 'rgb(18, 18, 18)');
});

test('while the page has errors the preview says which, and comes back by itself', async ({ page, designerUrl }) => {
  await openDesigner(page, designerUrl, readingProject());
  await inspector(page).getByText('More').click();
  await field(page, 'Page module').fill('absent.js');
  await expect(page.getByRole('region', { name: 'Running page' })).toContainText('"absent.js" was not found');
  await field(page, 'Page module').fill('');
  await expect(preview(page).getByRole('button', { name: 'Go' })).toBeVisible();
});
