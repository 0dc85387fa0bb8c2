import { randomBytes } from 'node:crypto';
import { readingProject } from './support/catalogue';
import { expectSaved, field, openDesigner, projectFiles } from './support/designer';
import { expect, test } from './support/test';

test('full storage is said, loses nothing, and saving goes on once there is room', async ({
  page,
  context,
  designerUrl,
}) => {
  const session = await context.newCDPSession(page);
  const { origin } = new URL(designerUrl);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 2_000_000 });
  await openDesigner(page, designerUrl, { ...readingProject(), 'large.png': randomBytes(4_000_000) });
  await field(page, 'Title').fill('No room');
  await expect(page.getByRole('alert').filter({ hasText: 'storage is full' })).toBeVisible();
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
  expect(String((await projectFiles(page))['page.json'])).toContain('No room');
  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await field(page, 'Title').fill('Room again');
  await expectSaved(page);
  await page.reload();
  await expect(field(page, 'Title')).toHaveValue('Room again');
});
