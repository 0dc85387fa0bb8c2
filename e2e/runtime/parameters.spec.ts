import { expect } from '../support/test';
import { api, fixed, fn, give, log, logged, press, run, serviceOf, test } from './site';

/** One activity whose sub-activities log a parameter each. */
const logAll = (parameters: object[], result: unknown = null) =>
  give(result, {
    subActivities: Object.fromEntries(parameters.map((parameter, index) => [`n${index}`, log(parameter)])),
  });

test('every source gives its value', async ({ page, open }) => {
  const expected: [object, unknown][] = [
    [{ field: 'text' }, 'ō typed'],
    [{ field: 'pick' }, 'b'],
    [{ field: 'tick' }, false],
    [{ field: 'locked' }, 'a&b'],
    [fixed(''), ''],
    [fixed({ n: [0] }), { n: [0] }],
    [{ previous: true, path: 'n[0]' }, 0],
    [{ constant: 'x', fromQueryParam: 'empty' }, ''],
    [{ constant: 'x', fromQueryParam: 'absent' }, 'x'],
    [{ queryParam: 'absent' }, null],
    [{ queryParam: 'n', type: 'number' }, -1500],
    [{ constant: ' TRUE', type: 'boolean' }, true],
    [{ constant: 7, type: 'string' }, '7'],
    [{ parent: true, path: '["a.b"].length' }, 3],
    [{ parent: true, path: 'constructor' }, null],
    [{ generate: { moduleFunction: 'count' } }, 1],
    [{ generate: { moduleFunction: 'count', parameters: { step: fixed(10) } } }, 11],
    [{ generate: { bridgeCapability: '_search' }, path: 'ok' }, true],
  ];
  const options = ['a', 'b'].map((value) => ({ label: value.toUpperCase(), value }));
  await open({
    lab: {
      ui: {
        inputFields: { text: {}, locked: { fromQueryParam: 'id' } },
        selects: { pick: { options, default: 'b' } },
        checkBoxes: { tick: {} },
      },
      activities: {
        go: logAll(
          expected.map(([parameter]) => parameter),
          { 'a.b': 'xyz' },
        ),
      },
    },
    module: 'let total = 0; export const count = (step = 1) => (total += step);',
    query: '?id=a%26b&empty=&n=-1.5e3',
  });
  await page.getByLabel('text').fill('ō typed');
  await run(page, 'go');
  expect(await logged(page)).toEqual(expected.map(([, value]) => value));
  await expect(page.getByLabel('locked')).not.toBeEditable();
});

test('a name is looked up in the activity, the page, the process and last the inputs', async ({ page, open }) => {
  const all = (value: unknown, names: string) => Object.fromEntries(names.split('').map((name) => [name, value]));
  const own = { parameters: all(fixed('own'), 'a') };
  await open({
    lab: {
      parameters: all(fixed('process'), 'abc'),
      ui: { inputFields: all({ default: 'field' }, 'abcd') },
      activities: {
        plain: fn('plain', own),
        picked: fn('picked', own),
        rest: fn('rest', { parameters: { x: fixed(1), d: fixed(2), y: fixed(3) } }),
      },
    },
    page: { services: { lab: { parameters: all(fixed('page'), 'ab') } } },
    module: `export const plain = (d, c, b, a, e = 'default') => [a, b, c, d, e];
      export const picked = ({ a, b, c, d, e = 'default' }) => [a, b, c, d, e];
      export const rest = (d, ...others) => [d, others];`,
  });
  for (const name of ['plain', 'picked'])
    expect(await run(page, name)).toEqual(['own', 'page', 'process', 'field', 'default']);
  expect(await run(page, 'rest')).toEqual([2, [1, 3]]);
});

test('a function that changes a constant does not change the next run', async ({ page, open }) => {
  await open({
    lab: { activities: { go: fn('grow', { parameters: { list: fixed([]) } }) } },
    module: 'export const grow = (list) => list.push(0);',
  });
  expect([await run(page, 'go'), await run(page, 'go')]).toEqual([1, 1]);
});

test('the three stores keep values apart, and zero and false are values', async ({ page, open }) => {
  const reads = ['service', 'process', 'activity'].map((context) => ({
    store: { key: 'k.v', context, default: 'none' },
  }));
  const put = (v: unknown, context: string) => give({ v }, { storeResult: { key: 'k', context } });
  const read = logAll([...reads, { store: { key: 'never' } }]);
  await open({
    lab: {
      activities: {
        read,
        write: give(0, {
          subActivities: { a: put(0, 'service'), b: put(false, 'process'), c: put('', 'activity'), read },
        }),
      },
    },
    services: { other: serviceOf({ activities: { elsewhere: read } }) },
  });
  await run(page, 'write');
  expect(await logged(page)).toEqual([0, false, '', null]);
  await run(page, 'read');
  expect(await logged(page)).toEqual([0, false, 'none', null]);
  await press(page, 'elsewhere');
  expect(await logged(page)).toEqual(['none', false, 'none', null]);
});

test('a file comes as text, as bytes or as itself', async ({ page, open }) => {
  const fileInputs = {
    text: { readImmediately: true },
    bytes: { binary: true },
    whole: { keepAsFile: true, accept: '.csv' },
  };
  const go = logAll([
    { fileInput: 'text' },
    { fileInput: 'bytes', path: 'byteLength' },
    { fileInput: 'whole', path: 'name' },
  ]);
  await open({ lab: { ui: { fileInputs }, activities: { go } } });
  await expect(run(page, 'go')).rejects.toThrow('Choose a file for "text".');
  const file = { name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('\uFEFFå,b', 'utf16le') };
  for (const name of Object.keys(fileInputs)) await page.locator(`#fileinput_lab_${name}`).setInputFiles(file);
  await run(page, 'go');
  expect(await logged(page)).toEqual(['å,b', 8, 'a.csv']);
  await expect(page.getByLabel('whole')).toHaveAttribute('accept', '.csv');
});

test('empty required fields are all marked, and text that is no number is named', async ({ page, open }) => {
  const { requests } = await open({
    lab: {
      ui: { inputFields: { site: { required: true }, depth: { required: true } } },
      activities: {
        go: api('add', { requestBody: { 'place.site': { field: 'site' }, depth: { field: 'depth', type: 'number' } } }),
      },
    },
  });
  await press(page, 'go');
  await expect(page.getByRole('alert')).toHaveText('Fill in "site". Fill in "depth".');
  await expect(page.locator('[aria-invalid=true]')).toHaveCount(2);
  await expect(page.getByLabel('site')).toBeFocused();
  await page.getByLabel('site').fill('Bog');
  await page.getByLabel('depth').fill('1,5');
  await press(page, 'go');
  await expect(page.getByRole('alert')).toContainText('"depth" has to be a number, but is "1,5"');
  await page.getByLabel('depth').fill('1.5');
  await press(page, 'go');
  expect(requests.map(({ body }) => String(body))).toEqual(['{"place":{"site":"Bog"},"depth":1.5}']);
  await expect(page.locator('[aria-invalid], [role=alert]')).toHaveCount(0);
});

test('"data" is the whole body, or the base of other parts; a blank filter is left out', async ({ page, open }) => {
  const { requests } = await open({
    lab: {
      ui: { inputFields: { term: {} } },
      activities: {
        whole: api('add', { requestBody: { data: fixed('{ "as": "is" }') } }),
        laid: api('add', { requestBody: { b: fixed(2), data: fixed({ a: 1, b: 1 }) } }),
        file: api('postScan', { requestBody: { data: { generate: { moduleFunction: 'file' } }, b: fixed(2) } }),
        search: api('search'),
      },
    },
    module: `export const file = () => new File(['inside'], 'f.txt');`,
  });
  for (const name of ['whole', 'laid', 'file', 'search']) await run(page, name);
  expect(requests.map(({ body }) => String(body))).toEqual([
    '{ "as": "is" }',
    '{"a":1,"b":2}',
    expect.stringMatching(/"data"; filename="f.txt"[^]*inside[^]*"b"/),
    '',
  ]);
  expect(requests[3].query).toEqual({});
});

test('preProcess gets parameters by name or as one object, and may change them', async ({ page, open }) => {
  const names = ['named', 'whole', 'picked', 'silent'];
  await open({
    lab: {
      parameters: { more: fixed('!') },
      activities: Object.fromEntries(names.map((name) => [name, give('a', { preProcess: name })])),
    },
    module: `export const named = (more, value) => ({ value: value + more });
      export const whole = async (all) => ({ value: all });
      export const picked = ({ value, more }) => ({ value: more + value });
      export const silent = (value) => value.length;`,
  });
  expect(await Promise.all(names.map((name) => run(page, name)))).toEqual(['a!', { value: 'a' }, '!a', 'a']);
});

test("a capability's function gets the body last, and its Response is checked and read", async ({ page, open }) => {
  const names = ['named', 'picked', 'extra', 'refused'];
  const capabilities = Object.fromEntries(
    names.map((name) => [`_${name}`, { functionName: name, postProcess: 'wrap' }]),
  );
  const instance = { execute: { apiClientModuleUri: 'client.js' }, errorMessagePath: 'why', capabilities };
  const given = { parameters: { id: fixed(1) }, requestBody: { 'a.b': fixed(2) } };
  await open({
    lab: {
      bridge: { source: { instance } },
      activities: Object.fromEntries(names.map((name) => [name, api(name, given)])),
    },
    module: 'export const wrap = (result) => ({ result });',
    files: {
      'client.js': `export const named = (id, body) => new Response(JSON.stringify([id, body]));
        export const picked = (id, { a }) => [id, { a }];
        export function extra({ id }) { return [id, arguments[1]]; }
        export const refused = (id) => Response.json({ why: 'Locked' }, { status: 423 });`,
    },
  });
  for (const name of ['named', 'picked', 'extra'])
    expect(await run(page, name)).toEqual({ result: [1, { a: { b: 2 } }] });
  await expect(run(page, 'refused')).rejects.toThrow('The server answered 423: Locked');
});

test('a key is read for each call, goes only where it is asked for, and is never shown', async ({ page, open }) => {
  const { requests, consoleLines } = await open({
    lab: {
      bridge: { authorization: { token: { field: 'token' } } },
      ui: { inputFields: { token: { secret: true } } },
      activities: { add: api('add'), search: api('search') },
    },
    answer: ({ headers }) => ({ status: 401, json: { message: `Bad: ${headers.authorization}` } }),
  });
  await press(page, 'add');
  await page.locator('#input_lab_token[type=password]').fill('tok-9931');
  await press(page, 'search');
  await press(page, 'add');
  expect(requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined, 'Bearer tok-9931']);
  await expect(page.getByRole('alert')).toContainText('Bad: Bearer ••••');
  expect(consoleLines.join() + (await page.content())).not.toContain('tok-9931');
});
