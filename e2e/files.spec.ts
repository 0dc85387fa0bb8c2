import type { Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { join } from 'node:path';
import { bridge, inFolder, MAPPED, mappedHtml, process as records, site } from '../src/export/test-support/sites';
import { expect, test } from './support/cli';
import {
  button,
  bytesOf,
  card,
  exported,
  field,
  openDesigner,
  preview,
  projectFiles,
  selectCard,
  upload,
} from './support/designer';
import { apiSite } from './support/servers';
import { expectAccessible } from './support/test';

const asBytes = (contents: Record<string, unknown>) =>
  Object.fromEntries(Object.entries(contents).map(([path, content]) => [path, bytesOf(content)]));
const open = (page: Page, contents: Record<string, unknown>) =>
  page.getByLabel('Open files').setInputFiles(Object.entries(contents).map(([name, content]) => upload(name, content)));

async function fromOpenMenu(page: Page, name: string) {
  await button(page, 'Open').click();
  await page.getByRole('menuitem', { name }).click();
}

async function choose(page: Page, click: () => Promise<unknown>, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click()]);
  await chooser.setFiles(files);
}

async function retitle(page: Page, from: string, to: string) {
  await selectCard(page, from);
  await field(page, 'Title').fill(to);
  await expect(card(page, to)).toBeVisible();
}

test('opening and saving gives the same bytes, and a title changes one line', async ({ page, designerUrl }) => {
  const text = JSON.stringify({ 'x-own': 'é', ...records() }, null, '\t').replaceAll('\n', '\r\n');
  const encoded = (content: string) => Buffer.from(`\uFEFF${content}`, 'utf16le');
  const contents = { ...site(), 'processes/records.json': encoded(text), 'logo.png': Uint8Array.of(137, 0, 255) };
  await openDesigner(page, designerUrl, contents);
  expect(await projectFiles(page)).toEqual(asBytes(contents));
  await retitle(page, 'Fetch the entry', 'Get it');
  expect(await projectFiles(page)).toEqual(
    asBytes({ ...contents, 'processes/records.json': encoded(text.replace('Fetch the entry', 'Get it')) }),
  );
});

test('a page opens alone and exports as it came; what is missing is named and can be added', async ({
  page,
  designerUrl,
}) => {
  const { 'openapi/records.json': api, 'scripts/show.js': show, 'scripts/lib/bold text.js': bold } = site();
  const alone = {
    'mine.json': { process: { instance: records({ instance: bridge() }) }, local_prefix_path: '/data/' },
  };
  await openDesigner(page, designerUrl);
  await open(page, alone);
  await expect(page.getByText('did not come along: show.js, records.json')).toBeVisible();
  await button(page, 'Show').click();
  await expectAccessible(page);
  expect(await exported(page, 'Combined page')).toEqual(asBytes(alone));

  const missing = page.getByRole('list', { name: 'Missing files' });
  await choose(
    page,
    () => missing.getByRole('button', { name: /^records\.json/ }).click(),
    upload('any name.json', api),
  );
  await expect(missing.getByRole('listitem')).toHaveCount(1);
  await choose(page, () => button(page, 'Add files').click(), [upload('bold text.js', bold), upload('show.js', show)]);
  await expect(missing).toBeHidden();
  await expect(preview(page).getByRole('button', { name: 'Fetch it' })).toBeVisible();

  await button(page, 'More for scripts/show.js').click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await page.getByRole('dialog').getByLabel('Path').fill('view.js');
  await button(page, 'OK').click();
  const files = await projectFiles(page);
  expect(String(files['mine.json'])).toContain('"scriptUri": "view.js"');
  expect(String(files['view.js'])).toContain("'./scripts/lib/bold%20text.js'");
  await expect(preview(page).getByRole('button', { name: 'Fetch it' })).toBeVisible();
});

test('dropped files open, with an offer to remove comments and a word on a repeated key', async ({
  page,
  designerUrl,
}) => {
  await openDesigner(page, designerUrl);
  const instance = JSON.stringify(records());
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'page.json'));
    return transfer;
  }, `{\n// Why\n"title": "A",\n"title": "B",\n"process": {"instance": ${instance}},\n}`);
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(card(page, 'Fetch the entry')).toBeVisible();
  await expect(page.getByText('page.json, line 4: the key "title" is written twice')).toBeVisible();
  await page.locator('.notices').getByRole('button', { name: 'Remove them' }).click();
  expect(String((await projectFiles(page))['page.json'])).toBe(
    `{\n"title": "A",\n"title": "B",\n"process": {"instance": ${instance}}\n}`,
  );
});

test('what cannot be opened is refused with the reason, and the open project stays', async ({ page, designerUrl }) => {
  await openDesigner(page, designerUrl);
  for (const [name, content, reason] of [
    ['a.json', '{\n"process": {,', 'a.json cannot be read. Line 2'],
    ['a.zip', zipSync({ '../a.json': bytesOf('{}') }), 'leads out of the zip'],
    ['a.png', Uint8Array.of(137, 0), 'a.png is not a page'],
  ] as const) {
    await open(page, { [name]: content });
    await expect(page.getByRole('alert').filter({ hasText: reason })).toBeVisible();
  }
  await expect(card(page, 'Read the record')).toBeVisible();
});

test('a published page opens by the URL of its HTML or of its JSON', async ({ page, designerUrl, serve }) => {
  const { 'page.json': instance, ...data } = site({ ...MAPPED, local_prefix_path: '/data/' });
  const html = mappedHtml(
    '<link rel="stylesheet" href="a.css">',
    "<script>_init_toolkit_('/conf/my page.json')</script>",
  );
  const published = asBytes({
    ...inFolder('/data/', data),
    '/conf/my page.json': instance,
    '/app/': html,
    '/app/a.css': 'b {}',
  });
  // As hosts of single-page apps do, it answers every unknown address with HTML.
  const origin = await serve(
    apiSite(({ path }) => ({ body: published[decodeURIComponent(path)] ?? '<!doctype html><p>Home' }), []),
  );
  const closed = await serve(apiSite(() => ({ json: instance }), [], { cors: false }));
  const openUrl = async (url: string) => {
    await page.getByRole('dialog').getByLabel('URL').fill(url);
    await page.getByRole('dialog').getByRole('button', { name: 'Open' }).click();
  };
  await openDesigner(page, designerUrl);
  await fromOpenMenu(page, "A page's URL");
  await openUrl(`${closed}/page.json`);
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('CORS');
  await openUrl(`${origin}/other`);
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('starts no process page');
  await openUrl(`${origin}/conf/my page.json`);
  await expect(card(page, 'Fetch the entry')).toBeVisible();
  expect(await projectFiles(page)).toEqual(asBytes({ ...data, 'my page.json': instance }));

  await fromOpenMenu(page, "A page's URL");
  await openUrl(`${origin}/app/`);
  await expect(page.getByRole('banner')).toContainText('Records 2');
  expect(await projectFiles(page)).toEqual(
    asBytes({ ...data, 'my page.json': instance, 'my page.html': html, 'a.css': 'b {}' }),
  );
});

test('a folder opens where the browser cannot save to it', async ({ page, designerUrl, cli }) => {
  cli.write(inFolder('mine/', { ...site(), '.env': 'KEY=1' }));
  await page.addInitScript(() => Object.assign(window, { showDirectoryPicker: undefined }));
  await openDesigner(page, designerUrl);
  await choose(page, () => fromOpenMenu(page, 'A folder'), join(cli.folder, 'mine'));
  await expect(card(page, 'Fetch the entry')).toBeVisible();
  expect(await projectFiles(page)).toEqual(asBytes(site()));
});

test("a folder saves in place, also after a reload, and asks before it overwrites someone else's change", async ({
  page,
  designerUrl,
}) => {
  // No test can press the system's picker, so it gives a folder of the browser's own file system.
  await page.addInitScript(() => {
    const showDirectoryPicker = async () =>
      (await navigator.storage.getDirectory()).getDirectoryHandle('mine', { create: true });
    Object.assign(window, { showDirectoryPicker });
  });
  const onDisk = (path: string, text?: string) =>
    page.evaluate(
      async ([parts, content]) => {
        let folder = await navigator.storage.getDirectory();
        for (const part of parts.slice(0, -1)) folder = await folder.getDirectoryHandle(part, { create: true });
        const file = await folder.getFileHandle(parts.at(-1)!, { create: true });
        if (content !== undefined) await new Blob([content]).stream().pipeTo(await file.createWritable());
        return (await file.getFile()).text();
      },
      [['mine', ...path.split('/')], text] as const,
    );
  const file = 'processes/records.json';
  const original = String(bytesOf(records()));
  await openDesigner(page, designerUrl);
  for (const [path, bytes] of Object.entries(asBytes(site()))) await onDisk(path, String(bytes));
  await fromOpenMenu(page, 'A folder');
  await retitle(page, 'Fetch the entry', 'Get it');
  await onDisk('scripts/show.js', '// Changed elsewhere');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText(`Saved to mine: ${file}.`)).toBeVisible();
  expect([await onDisk(file), await onDisk('scripts/show.js')]).toEqual([
    original.replace('Fetch the entry', 'Get it'),
    '// Changed elsewhere',
  ]);

  await expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await retitle(page, 'Get it', 'Get it now');
  await onDisk(file, 'Theirs');
  const save = async (answer: string) => {
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: 'Save to the folder' }).click();
    await expect(page.getByRole('dialog')).toContainText(file);
    await button(page, answer).click();
  };
  await save('Cancel');
  expect(await onDisk(file)).toBe('Theirs');
  await save('Overwrite');
  await expect.poll(() => onDisk(file)).toBe(original.replace('Fetch the entry', 'Get it now'));
});

test('map-mode HTML has every id in place, and the diagram is an SVG; a title stays text in both', async ({
  page,
  designerUrl,
}) => {
  const title = '<b>Soil</b> & "more"';
  await openDesigner(page, designerUrl, site({ title, services: { repo: { title } } }));
  const [html, svg] = [
    (await exported(page, 'Map-mode HTML'))['page.html'],
    (await exported(page, 'Diagram'))['page.svg'],
  ].map(String);
  const parsed = await page.evaluate(
    ([htmlText, svgText]) => {
      const [document, diagram] = [
        new DOMParser().parseFromString(htmlText, 'text/html'),
        new DOMParser().parseFromString(svgText, 'image/svg+xml'),
      ];
      return {
        heading: document.querySelector('h1')?.textContent,
        ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
        labels: [...diagram.querySelectorAll('svg text')].map(({ textContent }) => textContent),
      };
    },
    [html, svg],
  );
  expect(parsed).toEqual({
    heading: title,
    ids: expect.arrayContaining(['button_repo_go', 'repo_output', 'repo_dyn_ui', 'repo_open_end']),
    labels: expect.arrayContaining([title, 'Fetch the entry']),
  });
});
