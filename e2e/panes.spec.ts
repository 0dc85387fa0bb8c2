import { button, openDesigner, press, showTab } from './support/designer';
import { expect, test } from './support/test';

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
