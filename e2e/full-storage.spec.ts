import { randomBytes } from 'node:crypto';
import { card, expectSaved, field, openDesigner, projectFiles } from './support/designer';
import { expect, test } from './support/test';

test('full storage is said, loses nothing, and saving goes on once there is room', async ({
  page,
  context,
  designerUrl,
}) => {
  const session = await context.newCDPSession(page);
  const { origin } = new URL(designerUrl);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 100_000 });
  await openDesigner(page, designerUrl);
  await expectSaved(page);
  const long = randomBytes(150_000).toString('base64').replaceAll('/', ' ');
  await field(page, 'Description').fill(long);
  await expect(page.getByRole('alert').filter({ hasText: 'storage is full' })).toBeVisible();
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
  expect(String((await projectFiles(page))['doi-lookup.json']).includes(long)).toBe(true);
  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await field(page, 'Title').fill('Room again');
  await expectSaved(page);
  await page.reload();
  await expect(card(page, 'Read the record')).toBeVisible();
  await expect(field(page, 'Title')).toHaveValue('Room again');
});
