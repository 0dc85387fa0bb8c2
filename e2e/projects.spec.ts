import { readingProject } from './support/catalogue';
import {
  button,
  card,
  expectSaved,
  field,
  inspector,
  newProject,
  openDesigner,
  projectFiles,
  selectCard,
} from './support/designer';
import { expect, test } from './support/test';

async function retitle(page, from: string, to: string) {
  await selectCard(page, from);
  await field(page, 'Title').fill(to);
}

async function fromProjectMenu(page, name: string) {
  await page.getByRole('button', { name: 'Projects and pages' }).click();
  await expect(page.getByText('Other projects')).toBeVisible();
  await page.getByRole('menuitem', { name, exact: true }).last().click();
}

test.beforeEach(({ page, designerUrl }) => openDesigner(page, designerUrl, readingProject()));

test('what is called saved outlives a killed tab', async ({ page, context, designerUrl }) => {
  await retitle(page, 'Read', 'Kept');
  await expectSaved(page);
  const crashed = page.waitForEvent('crash');
  void (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined);
  await crashed;
  const next = await context.newPage();
  await next.goto(designerUrl);
  await expect(card(next, 'Kept')).toBeVisible();
});

test('"Saved" waits for the write', async ({ page }) => {
  await expectSaved(page);
  // A transaction that goes on reading holds up every write behind it.
  const release = await page.evaluateHandle(async () => {
    const opening = indexedDB.open('process-page-designer');
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    const store = opening.result.transaction('drafts', 'readwrite').objectStore('drafts');
    let isHeld = true;
    const hold = () => isHeld && store.count().addEventListener('success', hold);
    hold();
    return () => (isHeld = false);
  });
  await retitle(page, 'Read', 'Waiting');
  await expect(card(page, 'Waiting')).toBeVisible();
  await expect(page.getByText('Saving…')).toBeVisible();
  await release.evaluate((letGo) => letGo());
  await expectSaved(page);
});

test('two tabs that change one project each keep their work', async ({ page, context, designerUrl }) => {
  await expectSaved(page);
  const name = await page
    .locator('.project-button .truncate')
    .evaluate(({ firstChild }) => firstChild?.textContent ?? '');
  const other = await context.newPage();
  await other.goto(designerUrl);
  await expect(other.getByText('open in another tab')).toBeVisible();
  await retitle(other, 'Read', 'Theirs');
  await expectSaved(other);
  await retitle(page, 'Read', 'Mine');
  await expect(page.getByRole('alert').filter({ hasText: 'Both are kept' })).toBeVisible();
  await expectSaved(page);
  await other.reload();
  await expect(card(other, 'Theirs')).toBeVisible();
  await page.reload();
  await expect(card(page, 'Mine')).toBeVisible();
  await fromProjectMenu(page, name);
  await expect(card(page, 'Theirs')).toBeVisible();
});

test('the browser is asked to keep its storage at the first change, and once', async ({ page }) => {
  await expectSaved(page);
  await page.addInitScript(() => {
    const persist = navigator.storage.persist.bind(navigator.storage);
    Object.assign(window, { asked: 0 });
    navigator.storage.persist = () => (window['asked']++, persist());
  });
  await page.reload();
  await selectCard(page, 'Read');
  expect(await page.evaluate('asked')).toBe(0);
  for (const title of ['First', 'Second']) {
    await field(page, 'Title').fill(title);
    await expectSaved(page);
    await expect.poll(() => page.evaluate('asked')).toBe(1);
  }
});

test('an earlier version can be brought back', async ({ page }) => {
  await expectSaved(page);
  await retitle(page, 'Read', 'Regretted');
  await expectSaved(page);
  await page.reload();
  await expect(card(page, 'Regretted')).toBeVisible();
  await fromProjectMenu(page, 'Earlier versions');
  await button(page, 'Restore').click();
  await expect(card(page, 'Read')).toBeVisible();
});

test('pages can share a process, and projects are switched and deleted', async ({ page }) => {
  await fromProjectMenu(page, 'Add a page with the same process');
  await page.getByRole('dialog').getByLabel('Title').fill('Second');
  await button(page, 'Add').click();
  await retitle(page, 'Read', 'Shared');
  await fromProjectMenu(page, 'Test page');
  await expect(card(page, 'Shared')).toBeVisible();
  await fromProjectMenu(page, 'Delete the project');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(card(page, 'Read the record')).toBeVisible();
  await page.getByRole('button', { name: 'Projects and pages' }).click();
  await expect(page.getByRole('menuitem', { name: 'Rename the project' })).toBeVisible();
  await expect(page.getByText('Other projects')).toBeHidden();

  // A dialog gives the focus back to the menu's button, since the item that opened it is gone.
  await page.getByRole('menuitem', { name: 'Rename the project' }).click();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('button', { name: 'Projects and pages' })).toBeFocused();
});

test('a new project goes by the title of its page', async ({ page }) => {
  await newProject(page);
  await field(page, 'Title').selectText();
  await page.keyboard.type('My page');
  await expect(page.getByRole('button', { name: 'Projects and pages' })).toHaveText('Projects and pages: My page');
});

test('a panel that fails takes neither the app nor the draft along', async ({ page }) => {
  await page.route('**/SourceTab-*.js', (route) => route.abort());
  await page.getByRole('tab', { name: 'Source' }).click();
  await expect(page.getByText('Source could not be loaded')).toBeVisible();
  await inspector(page).getByLabel('Title').fill('Still here');
  await expectSaved(page);
  expect(String((await projectFiles(page))['page.json'])).toContain('Still here');
});
