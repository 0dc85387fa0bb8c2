import { catalogueLink, catalogueProject, readingService } from './support/catalogue';
import {
  button,
  card,
  frame,
  inspector,
  newProject,
  openDesigner,
  press,
  preview,
  selectCard,
  showTab,
} from './support/designer';
import { expect, expectAccessible, test } from './support/test';

function project() {
  const notes = {
    title: 'Notes',
    bridge: catalogueLink(),
    activities: { list: { title: 'List', bridgeCapability: '_list' } },
  };
  return catalogueProject({ services: { works: readingService(), notes } });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme, reducedMotion: 'reduce' });

    test('axe finds nothing in any pane', async ({ page, designerUrl }) => {
      test.slow();
      const openAll = async () => {
        const shut = inspector(page).locator('details:not([open]) > summary');
        while (await shut.count()) await shut.first().click();
      };
      await openDesigner(page, designerUrl, project());
      await press(page, 'Go');
      await expect(preview(page).getByText('Sample work')).toBeVisible();
      await button(page, 'Legend').click();
      await button(page, 'Minimap').click();
      await button(page, 'Query string and failures').click();
      await selectCard(page, 'Read');
      await openAll();
      await showTab(page, 'Problems');
      await expectAccessible(page);

      await frame(page, 'Works').locator('.frame-title').click();
      await openAll();
      await showTab(page, 'Outline');
      await showTab(page, 'Trace');
      await expectAccessible(page);

      await selectCard(page, 'Go');
      for (const tab of ['Files', 'Scenarios', 'Source']) await showTab(page, tab);
      await expect(page.getByRole('textbox', { name: 'Text of' })).toBeVisible();
      await expectAccessible(page);

      await newProject(page);
      await expectAccessible(page);
    });

    test('axe finds nothing in any menu or dialog', async ({ page, designerUrl }) => {
      test.slow();
      const pageMenu = () => page.getByRole('button', { name: 'Projects and pages' }).click();
      const openers = [
        pageMenu,
        () => pageMenu().then(() => page.getByRole('menuitem', { name: 'Earlier versions' }).click()),
        () => pageMenu().then(() => page.getByRole('menuitem', { name: 'Rename the project' }).click()),
        ...['New', 'Export', 'Live', 'Keyboard shortcuts', 'Find a command or a node'].map(
          (name) => () => button(page, name).click(),
        ),
        () => selectCard(page, 'Read').then(() => page.keyboard.press('Delete')),
      ];
      await openDesigner(page, designerUrl, project());
      await expect(card(page, 'List')).toBeVisible();
      for (const open of openers) {
        await open();
        const overlay = page.locator('[role=dialog], [role=menu]');
        await expect(overlay).toHaveCount(1);
        await expectAccessible(page);
        await page.keyboard.press('Escape');
        await expect(overlay).toHaveCount(0);
      }
    });
  });
}
