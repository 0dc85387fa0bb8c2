import { describe, expect, test } from 'vitest';
import { listOperations } from '../openapi/description';
import { columnsFor } from './columns-for';
import { helpFor } from './help-for';
import { pagingBy, pagingFor } from './paging-for';
import { titleFor } from './title-for';
import { api, inQuery, jsonBody, text } from './test-support/descriptions';
import { visit } from './test-support/visitor';

const whole = { type: 'integer' };
const listing = (parameters: object[], example: unknown, headers?: object) =>
  api({
    '/maps': { get: { operationId: 'find', parameters, responses: { 200: { ...jsonBody({}, example), headers } } } },
  });
const rows = [{ title: 'A' }];

describe('paging', () => {
  const pagingOf = (...args: Parameters<typeof listing>) => pagingFor(listOperations(listing(...args))[0]);

  test.each([
    [
      [inQuery('page', whole)],
      { hits: { hits: rows, total: { value: 9 } } },
      { by: 'page', parameter: 'page', items: 'hits.hits', total: 'hits.total.value' },
    ],
    [
      [inQuery('page', { ...whole, default: 0 })],
      { content: rows, totalElements: 9, totalPages: 1 },
      { by: 'page', parameter: 'page', first: 0, items: 'content', total: 'totalElements' },
    ],
    [
      [{ ...inQuery('pageNo', whole), description: 'Zero-based.' }],
      rows,
      { by: 'page', parameter: 'pageNo', first: 0 },
    ],
    [[inQuery('offset', whole)], { count: 1, maps: rows }, { by: 'offset', parameter: 'offset', items: 'maps' }],
    [
      [inQuery('start', { ...whole, default: 0 }), inQuery('rows', whole)],
      { response: { numFound: 9, docs: rows } },
      { by: 'offset', parameter: 'start', items: 'response.docs', total: 'response.numFound' },
    ],
    [
      [inQuery('pageToken')],
      { maps: rows, nextPageToken: 'b' },
      { by: 'cursor', parameter: 'pageToken', next: 'nextPageToken', items: 'maps' },
    ],
    [
      [{ ...inQuery('cursor'), description: 'Start with `*`.' }],
      { items: rows, 'next-cursor': 'b' },
      { by: 'cursor', parameter: 'cursor', next: 'next-cursor', first: '*', items: 'items' },
    ],
    [[], { data: rows, links: { next: null } }, { by: 'url', next: 'links.next', items: 'data' }],
    [
      [],
      { count: 9, next: 'https://a.example/2', previous: null, results: rows },
      { by: 'url', next: 'next', items: 'results', total: 'count' },
    ],
    [
      [inQuery('page', whole), inQuery('per-page', whole)],
      { meta: { count: 9, page: 1, per_page: 25 }, results: rows, group_by: [{ key: 'a' }] },
      { by: 'page', parameter: 'page', items: 'results', total: 'meta.count' },
    ],
    [
      [inQuery('cursorMark')],
      { version: '6', hitCount: 9, nextCursorMark: 'b', nextPageUrl: 'http://a', resultList: { result: rows } },
      { by: 'cursor', parameter: 'cursorMark', next: 'nextCursorMark', items: 'resultList.result', total: 'hitCount' },
    ],
    [
      [inQuery('offset', whole)],
      { version: '2', endOfRecords: false, count: 9, found: { specimens: rows } },
      { by: 'offset', parameter: 'offset', items: 'found.specimens', total: 'count' },
    ],
  ])('is told from %j and %j', (parameters, example, paging) => expect(pagingOf(parameters, example)).toEqual(paging));

  test.each([
    ['page', { by: 'page', parameter: 'page' }],
    ['offset', { by: 'offset', parameter: 'from' }],
    ['url', { by: 'url', next: 'links.next' }],
  ] as const)('that is chosen to be by %s has the rest filled in', (by, way) => {
    const [operation] = listOperations(listing([inQuery('page', whole), inQuery('from', whole)], {}));
    const reply = { total: 9, items: rows, links: { next: '/2' } };
    expect(pagingBy(by, operation, reply)).toEqual({ ...way, items: 'items', total: 'total' });
  });

  test('follows a Link header', () => expect(pagingOf([], rows, { Link: {} })).toEqual({ by: 'linkHeader' }));

  test.each([
    ['the reply is not described', [inQuery('page', whole)], {}],
    ['the reply is one record', [inQuery('page', whole)], { id: 1, items: rows }],
    ['there are two lists', [inQuery('page', whole)], { maps: rows, globes: rows }],
    ['a start may be a year', [inQuery('start', whole), inQuery('limit', whole)], rows],
    ['an offset counts from one', [inQuery('offset', { ...whole, minimum: 1 })], rows],
    ['a cursor has no successor', [inQuery('cursor')], { items: rows }],
    ['"next" may be anything', [], { items: rows, next: 'abc' }],
  ])('is not guessed where %s', (_, parameters, example) => expect(pagingOf(parameters, example)).toBeUndefined());
});

test('a search shows a few fields, folds the rest away, starts on Enter and turns pages', async () => {
  const parameters = [
    ...['lang', 'fields', 'year', 'q', 'sort'].map((name) => inQuery(name)),
    inQuery('page', whole, true),
    inQuery('per_page', whole),
  ];
  const answer = ({ url }: Request) => ({ total: 2, items: [{ title: new URL(url).search }] });
  const { blocks, ui, send, page, rest, problems } = await visit(
    listing(parameters, { total: 2, items: rows }),
    {},
    answer,
  );
  expect(blocks.map(({ collapsed = false, items }) => [collapsed, items.join()])).toEqual([
    [false, 'find_q,find_year'],
    [true, 'find_lang,find_fields,find_sort,server_url'],
    [false, 'run_find'],
  ]);
  expect(ui.inputFields.find_q.inputActions).toEqual({ autoAction: 'find' });
  expect(problems()).toEqual([]);
  await send({ parameters: { q: 'sea' } });
  page.outputs.value[0].result!.turnPage!(1);
  await rest();
  expect(page.outputs.value[0].result!.table!.value.rows).toEqual([{ item: { title: '?q=sea&page=2' } }]);
});

test('a search that is sent as JSON shows a few fields too, and sends only what is filled in', async () => {
  const properties = {
    limit: whole,
    order: { enum: ['new', 'old'] },
    open: { type: 'boolean' },
    doi: text,
    group: whole,
    search_for: text,
  };
  const post = {
    operationId: 'find',
    parameters: [{ name: 'X-Cursor', in: 'header', schema: text }],
    requestBody: jsonBody({ type: 'object', properties }),
  };
  const { blocks, ui, send, problems } = await visit(api({ '/maps/search': { post } }));
  expect(blocks.map(({ collapsed = false, items }) => [collapsed, items.join()])).toEqual([
    [false, 'find_search_for,find_doi'],
    [true, 'find_x_cursor,find_limit,find_order,find_open,find_group,server_url'],
    [false, 'run_find'],
  ]);
  expect(ui.inputFields.find_search_for.inputActions).toEqual({ autoAction: 'find' });
  expect(problems()).toEqual([]);
  expect(await (await send()).text()).toBe('{}');
  const body = { search_for: '1984', limit: 5, open: false };
  expect(await (await send({ body })).json()).toEqual(body);
});

test.each([
  [inQuery('format', { enum: ['xml', 'JSON'], default: 'xml' }), '?format=JSON'],
  [{ ...inQuery('wt'), description: 'XML (default) or JSON.' }, '?wt=json'],
  [inQuery('format', { enum: ['xml', 'json'], default: 'json' }), ''],
  [inQuery('format', { enum: ['xml', 'csv'], default: 'xml' }), ''],
])('JSON is asked for only where the reply would else be XML: %j', async (parameter, query) => {
  const { send } = await visit(listing([inQuery('q'), parameter], rows));
  expect(new URL((await send()).url).search).toBe(query);
});

test.each([
  ['Get works', '/works', 'q', 'Search works'],
  ['Returns a list of all works.', '/works', 'query', 'Search works'],
  ['search', '/search', 'q', 'Search'],
  [undefined, '/works', 'q', 'Find works'],
  ['Get works', '/works', 'year', 'Get works'],
  ['Get a work', '/works/{id}', 'q', 'Get a work'],
  ['eBooks', '/books', 'q', 'eBooks'],
])('the summary %j of %s with %s gives the title %j', (summary, path, name, title) => {
  const [operation] = listOperations(api({ [path]: { get: { summary, parameters: [inQuery(name)] } } }));
  expect(titleFor(operation, '_find_works_using_get_1')).toBe(title);
});

test('only what may not be undone is asked about, and no write starts on Enter', async () => {
  const { activities, ui } = await visit(
    api({
      '/maps/{id}': { get: {}, put: {}, delete: { summary: 'Delete a map' } },
      '/maps/{id}/actions/publish': { post: {} },
    }),
  );
  expect(Object.values<any>(activities).map(({ confirm }) => Boolean(confirm))).toEqual([false, false, true, true]);
  expect(activities.delete_maps_by_id.confirm.template).toMatch(/^Delete a map \(\{id\}\)\?/);
  expect(ui.inputFields.put_maps_by_id_id.inputActions).toBeUndefined();
});

describe('columns', () => {
  const filler = Object.fromEntries('abcdefgh'.split('').map((name) => [name, 1]));

  test.each([
    {
      attributes: {
        ...filler,
        doi: '10.5072/a',
        titles: [{ title: 'Tides' }],
        creators: [{ name: 'Ada Ray' }, { name: 'Bo Li' }],
        publicationYear: 2020,
      },
    },
    {
      ...filler,
      DOI: '10.5072/a',
      reference: [{ title: 'Other' }],
      title: ['Tides'],
      author: [{ given: 'Ada', family: 'Ray', name: '' }, { name: 'Bo Li' }],
      issued: { 'date-parts': [[2020]] },
    },
    {
      ...filler,
      identifier: '10.5072/a',
      metadata: {
        title: 'Tides',
        creators: [{ person_or_org: { name: 'Ada Ray' } }, { person_or_org: { name: 'Bo Li' } }],
        year: 2020,
      },
    },
    {
      ...filler,
      id: 'https://works.example/W1',
      doi: '10.5072/a',
      title: 'Tides',
      authorships: ['Ada Ray', 'Bo Li'].map((name) => ({ author_position: 'first', author: { display_name: name } })),
      publication_year: 2020,
    },
    { ...filler, id: '1', doi: '10.5072/a', title: 'Tides', authorString: 'Ada Ray; Bo Li', pubYear: 2020 },
  ])('are title, people, year and DOI in %j', async (item) => {
    const { send, page } = await visit(listing([inQuery('q', text)], [item]), {}, () => [item]);
    await send();
    const { columns, rows: shown } = page.outputs.value[0].result!.table!.value;
    expect(columns.map((column) => column.valueIn(shown[0]))).toEqual(['Tides', 'Ada Ray; Bo Li', 2020, '10.5072/a']);
    expect(columns.at(-1)?.format).toBe('doi');
  });

  test('leave out UUIDs, markup and long texts where a record has a title and a DOI', () => {
    const key = '50c9509d-22c7-4a22-a47d-8c48425ef4a7';
    const record = { key, title: 'A', doi: '10.5072/a', about: '<p>', notes: 'long '.repeat(50), type: 'B', ...filler };
    expect(columnsFor(record)!.map(({ label }) => label)).toEqual(['Title', 'DOI', 'Type', 'A', 'B']);
  });

  test.each(['mainTitle', 'dc:title', 'article_title'])('start with the title that is called %s', (name) => {
    const record = { ...filler, seriesTitle: 'Bogs', [name]: 'Peat' };
    expect(columnsFor(record)![0]).toMatchObject({ label: 'Title', path: name });
  });

  test('are all the values of a small record', () => expect(columnsFor(filler)).toHaveLength(8));
});

test.each([
  ['Words to find, e.g. title:*ice*. See the guide.', 'Words to find, e.g. title:\\*ice\\*.'],
  ['See [the guide](/guide) for <b>more</b>\n\n- a list', 'See the guide for more'],
  ['The query.', undefined],
])('help is the first sentence of %j', (description, help) => expect(helpFor(description, 'Query')).toBe(help));
