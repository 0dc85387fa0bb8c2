import { button, field, frame, inspector, openDesigner, press, preview, selectCard, showTab } from './support/designer';
import { boxOf, expect, test } from './support/test';

test('folded panes stay folded while the window changes size, and open again', async ({ page, designerUrl }) => {
  const sizes = async () => {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const [bottom, right] = await Promise.all(
      ['#bottom-pane', '#right-pane'].map((id) => page.locator(id).boundingBox()),
    );
    return [Math.round(bottom!.height), Math.round(right!.width)];
  };
  await page.setViewportSize({ width: 1024, height: 700 });
  await openDesigner(page, designerUrl);
  await press(page, 'Look up');
  await showTab(page, 'Graph');
  await page.keyboard.press(']');
  for (const [width, height] of [
    [1440, 900],
    [1024, 600],
    [1440, 2400],
    [1024, 700],
  ]) {
    await page.setViewportSize({ width, height });
    await expect.poll(sizes).toEqual([38, 0]);
  }
  await showTab(page, 'Trace');
  await page.keyboard.press(']');
  await expect.poll(sizes).toEqual([220, 330]);
  await expect(button(page, 'Save as scenario')).toBeInViewport();
});

test('splitters, tabs and menus follow the pointer and the keyboard', async ({ page, designerUrl }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await openDesigner(page, designerUrl);
  const splitter = page.getByRole('separator', { name: 'Resize the right pane' });
  const expectWidth = (width: number) => expect(page.locator('#right-pane')).toHaveCSS('width', `${width}px`);
  async function dragBy(pixels: number) {
    const { x } = await boxOf(splitter);
    await page.mouse.move(x, 300);
    await page.mouse.down();
    await page.mouse.move(x + pixels, 300, { steps: 4 });
    await page.mouse.up();
  }
  await dragBy(-100);
  await expectWidth(500);
  await dragBy(450);
  await expectWidth(0);
  // The last is all but the left pane, the least of the centre, and two splitters.
  for (const [key, width] of Object.entries({ Enter: 500, ArrowRight: 460, End: 1440 - 228 - 280 - 2 })) {
    await splitter.press(key);
    await expectWidth(width);
  }
  await splitter.dblclick();
  await expectWidth(400);

  await page.getByRole('tab', { name: 'Files' }).press('ArrowLeft');
  await expect(page.getByRole('tabpanel', { name: 'Outline' }).getByRole('tree')).toBeVisible();

  await button(page, 'Export').press('ArrowDown');
  const expectFocusOn = (name: string) => expect(page.getByRole('menuitem', { name })).toBeFocused();
  await expectFocusOn('Deployable bundle');
  for (const [key, name] of Object.entries({ ArrowUp: 'Diagram', Home: 'Deployable bundle', p: 'Project files' })) {
    await page.keyboard.press(key);
    await expectFocusOn(name);
  }
  await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  await expect(button(page, 'Export')).toBeFocused();
});

test('a click on the preview closes a menu, and the chooser keeps what is typed while it loads', async ({
  page,
  designerUrl,
}) => {
  let letLoad = () => {};
  const isTyped = new Promise<void>((resolve) => (letLoad = resolve));
  await page.route('**/ChooserPopup*.js', (route) => isTyped.then(() => route.continue()));
  await openDesigner(page, designerUrl);
  await expect(preview(page).getByRole('button', { name: 'Look up' })).toBeVisible();
  const { x, y, width, height } = await boxOf(page.locator('#preview-pane'));
  await button(page, 'Export').click();
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await expect(async () => {
    await page.mouse.click(x + width / 2, y + height - 20);
    expect(await page.getByRole('menu').count()).toBe(0);
  }).toPass({ timeout: 15_000 });

  await button(page, 'Find a command or a node').click();
  await page.keyboard.type('short');
  letLoad();
  const search = page.getByRole('dialog').getByRole('combobox');
  await expect(search).toBeFocused();
  await page.keyboard.type('cuts');
  await expect(search).toHaveValue('shortcuts');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Find a command or a node')).toBeFocused();
});

test('a window that gets narrow keeps the first graph whole, and text that is cut off has a tooltip', async ({
  page,
  designerUrl,
}) => {
  await openDesigner(page, designerUrl);
  await page.setViewportSize({ width: 1024, height: 700 });
  await expect(page.locator('#right-pane')).toHaveCSS('width', '330px');
  await expect(frame(page, 'DataCite')).toBeInViewport({ ratio: 0.99 });

  const title = 'A title that is far too long for the header of the inspector';
  await selectCard(page, 'Read the record');
  await field(page, 'Title').fill(title);
  const heading = inspector(page).getByRole('heading').getByText(title);
  await heading.hover();
  await expect(heading).toHaveAttribute('title', title);
});

test('Enter takes the first that fits, also before the list has loaded', async ({ page, designerUrl }) => {
  await page.route('**/ChooserPopup*.js', () => {});
  await openDesigner(page, designerUrl);
  await button(page, 'Find a command or a node').click();
  await page.keyboard.type('shortcuts');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
});
