import { expect, test } from 'vitest';
import { describeCall } from './describe-call';
import { visit } from './test-support/visitor';

const rows = [1, 2, 3, 4].map((number) => ({ title: `Survey ${number}` }));
const described = (query: string, reply: unknown) =>
  describeCall(`https://api.maps.example/v1/maps${query}`, JSON.stringify(reply));

test.each([
  ['?q=ice', { offset: 0, limit: 4, count: 9, results: rows }, '?q=sea&offset=0', '?q=sea&offset=4'],
  ['?search=ice', { meta: { count: 9, page: 1 }, results: rows }, '?search=sea&page=1', '?search=sea&page=2'],
  ['?q=ice', { page: 0, total: 9, maps: rows }, '?q=sea&page=0', '?q=sea&page=1'],
  ['?q=ice&page=2&size=4', rows, '?q=sea&page=1&size=4', '?q=sea&page=2&size=4'],
  [
    '?q=ice&start=20&rows=4',
    { result: { count: 90, results: rows } },
    '?q=sea&start=0&rows=4',
    '?q=sea&start=4&rows=4',
  ],
  [
    '?q=ice&tag=a&tag=b',
    { next: 'https://api.example/v1/maps?after=4', items: rows },
    '?q=sea&tag=a&tag=b',
    '?after=4',
  ],
  [
    '?query=ice&format=json',
    { nextCursorMark: 'b', request: { cursorMark: '*' }, resultList: { result: rows } },
    '?query=sea&format=json&cursorMark=*',
    '?query=sea&format=json&cursorMark=b',
  ],
])('%s with its reply becomes a search that turns pages', async (query, reply, ...expected) => {
  const { description } = described(query, reply)!;
  const { send, page, rest, requests, problems } = await visit(description, {}, () => reply);
  expect(problems()).toEqual([]);
  const [words] = new URLSearchParams(query).keys();
  const first = await send({ parameters: { [words]: 'sea' } });
  page.outputs.value[0].result!.turnPage!(1);
  await rest();
  expect([first, ...requests].map(({ url }) => decodeURIComponent(new URL(url).search))).toEqual(expected);
  expect(new URL(first.url).pathname).toBe('/v1/maps');
});

test('a count that is that of the page is no total, though the example is cut short', async () => {
  const { capabilities } = await visit(described('?q=ice&page=1', { count: 4, items: rows })!.description);
  expect(capabilities._search.paging).toEqual({ by: 'page', parameter: 'page', items: 'items' });
});

test('a year is not taken for an offset, and the lack of paging is told', () => {
  expect(described('?q=ice&from=2020&size=4', rows)!.notes.join(' ')).toMatch(/second page.*from=2020, size=4/);
});

test('where no name says what is searched for, each value gets a field', async () => {
  const { send } = await visit(described('?species=cod&sea=north&format=json', rows)!.description);
  expect((await send({ parameters: { species: 'eel' } })).url).toMatch(/\?species=eel&sea=north&format=json$/);
});

test.each(['api_key', 'key', 'access_token', 'wskey'])('neither %s nor what it has read is kept', async (name) => {
  const call = described(`?q=ice&${name}=s3cret`, { next: `/maps?${name}=s3cret`, items: rows })!;
  expect(JSON.stringify(call)).not.toMatch(/s3cret|Survey/);
  const { ui } = await visit(call.description);
  expect(ui.inputFields[`search_${name}`].secret).toBe(true);
});

test('a description, a single record and an address without a query are no search', () => {
  expect(described('?format=json', { openapi: '3.0.3', servers: [{ url: '/' }] })).toBeUndefined();
  expect(described('?q=ice', { id: 1, files: rows })).toBeUndefined();
  expect(described('', rows)).toBeUndefined();
  expect(() => described('?q=ice', { items: [] })).toThrow('found no records');
});
