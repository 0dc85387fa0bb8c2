import { button, goLive, press, preview, upload } from '../support/designer';
import { sheet, showPageTab } from '../support/page-tab';
import { expect } from '../support/test';
import { test } from './steward';

const record = (number: number) => ({
  id: `r${number}`,
  links: { self: `/records/r${number}` },
  pids: { doi: { identifier: `10.5072/r${number}` } },
  metadata: { title: `Survey ${number}`, creators: [{ person_or_org: { name: 'Berg, Ada' } }] },
});

test('a search whose reply is not described gets its paging and columns from one live run', async ({
  page,
  steward,
  serveApi,
}) => {
  const api = await serveApi(({ query }) => ({
    json: { hits: { hits: (query.page === '2' ? [3] : [1, 2]).map(record), total: 3 } },
  }));
  const parameters = ['q', 'page', 'size'].map((name) => ({ name, in: 'query', schema: { type: 'string' } }));
  const description = {
    openapi: '3.0.3',
    info: { title: 'Archive', version: '1' },
    servers: [{ url: api.origin }],
    paths: { '/records': { get: { summary: 'Find', parameters, responses: { 200: { description: 'OK' } } } } },
  };
  await steward.importFrom(upload('openapi.json', description), ['GET /records']);
  await goLive(page);
  await press(page, 'Find');
  await expect(preview(page).getByRole('table')).toBeAttached();
  await button(page, 'Set up paging and columns').click();
  await expect(page.getByRole('group', { name: 'A list in the reply' })).toBeHidden();
  await steward.publish('undescribed');

  await expect(page.getByRole('textbox')).toHaveCount(1);
  await button(page, 'Find').click();
  const rows = page.locator('tbody tr');
  await expect(rows).toHaveText([/Survey 1.*Berg, Ada/, /Survey 2/]);
  await expect(rows.first().getByRole('link')).toHaveAttribute('href', 'https://doi.org/10.5072/r1');
  await button(page, 'Next page').click();
  await expect(rows).toHaveText([/Survey 3/]);
  await expect(button(page, 'Next page')).toBeDisabled();
});

test('without a description, the address of one search gives a page with paging', async ({
  page,
  steward,
  serveApi,
}) => {
  const api = await serveApi(({ query: { offset = '0' } }) => ({
    json: { offset: Number(offset), count: 3, results: [1, 2, 3].slice(Number(offset)).slice(0, 2).map(record) },
  }));
  await button(page, 'Import API').click();
  await steward.type(page.getByLabel('Or paste its URL'), `${api.origin}/v1/records?q=tide&type=dataset`);
  await button(page, 'Fetch it').click();
  await expect(page.getByRole('dialog')).toContainText('Every search sends type=dataset.');
  await button(page, 'Import').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await showPageTab(page);
  await expect(sheet(page).getByText('Add a logo', { exact: true })).toBeInViewport();
  await steward.publish('from-address');

  await page.getByLabel('Search for').fill('peat');
  await button(page, 'Search').click();
  await button(page, 'Next page').click();
  await expect(page.locator('tbody tr')).toHaveText([/Survey 3.*Berg, Ada/]);
  await expect(button(page, 'Next page')).toBeDisabled();
  expect(api.requests.at(-1)!.query).toEqual({ q: 'peat', type: 'dataset', offset: '2' });
});
