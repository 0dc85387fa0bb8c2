// Takes the manual's pictures by following the tutorial.
import {
  button,
  card,
  field,
  freeSpotIn,
  newProject,
  openDesigner,
  paletteItem,
  port,
  press,
  preview,
  selectCard,
  showTab,
} from '../../e2e/support/designer';
import { drag, expect, test } from '../../e2e/support/test';

async function picture(target, name: string) {
  await target.screenshot({ path: `docs/pictures/${name}.png`, animations: 'disabled' });
}

test('the first screen', async ({ page, designerUrl }) => {
  await openDesigner(page, designerUrl);
  await button(page, 'Dismiss the checklist').click();
  await selectCard(page, 'More from its publisher');
  await showTab(page, 'Trace');
  await press(page, 'Look up');
  await preview(page).getByRole('table').scrollIntoViewIfNeeded();
  await picture(page, 'designer');
});

test('the tutorial', async ({ page, designerUrl }) => {
  await openDesigner(page, designerUrl);
  await button(page, 'Dismiss the checklist').click();
  await newProject(page);
  await field(page, 'Title').fill('Find a dataset');
  await button(page, 'Import API').click();
  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .first()
    .setInputFiles('public/examples/openapi/datacite.json');
  await page.getByRole('checkbox', { name: 'GET /dois/{id}', exact: true }).check();
  await page.getByRole('checkbox', { name: 'GET /dois', exact: true }).check();
  await picture(page.getByRole('dialog'), 'tutorial-import');
  await button(page, 'Import').click();
  await button(page, 'Dismiss').click();

  await drag(page, paletteItem(page, 'Read a DOI record'), await freeSpotIn(page, 'DataCite REST API'));
  await button(page, 'Add fields and a button').click();
  await field(page, 'Show as').selectOption('Details');
  await preview(page).getByRole('textbox').last().fill('10.5072/seagrass-2024');
  await press(page, 'Read a DOI record');
  await expect(preview(page).getByText('Seagrass cover')).toBeVisible();
  await picture(page, 'tutorial-run');

  await drag(page, paletteItem(page, 'Search DOI records'), card(page, 'Read a DOI record').filter({ hasText: 'GET' }));
  await field(page, 'Show as').selectOption('Table');
  await showTab(page, 'Trace');
  await drag(
    page,
    button(page, 'Use data.attributes.publisher'),
    port(page, 'Search DOI records', 'parameter:query'),
    () => picture(page, 'tutorial-chain'),
  );
  await expect(card(page, 'Search DOI records')).toContainText('publisher');

  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'Deployable bundle' }).click();
  await expect(button(page, 'Download')).toBeEnabled();
  await picture(page.getByRole('dialog'), 'tutorial-export');
});
