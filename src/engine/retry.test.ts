import fc from 'fast-check';
import { expect, test } from 'vitest';
import { call, DESCRIPTION, fixed, give, item, openPage, refusal, type Answer } from './test-support/running-page';

const failingOnce = (pattern: RegExp, answer: Answer = () => ({})): Answer => {
  const failed = new Set<string>();
  return (request) =>
    pattern.test(request.line) && !failed.has(request.line) && failed.add(request.line)
      ? refusal(400)
      : answer(request);
};
const save = (id: object, more = {}) => call('save', { parameters: { id }, ...more });

interface Plan {
  loop?: { count: number; atOnce?: number; keepGoing?: boolean };
  generates: boolean;
  isReferred: boolean;
  steps: Plan[];
}

const plans = fc.letrec<{ plan: Plan }>((tie) => ({
  plan: fc.record({
    loop: fc.option(
      fc.record({
        count: fc.integer({ min: 0, max: 3 }),
        atOnce: fc.constantFrom(undefined, 1, 3),
        keepGoing: fc.boolean(),
      }),
      { nil: undefined, freq: 2 },
    ),
    generates: fc.boolean(),
    isReferred: fc.boolean(),
    steps: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('plan'), { minLength: 1, maxLength: 2 })),
  }),
})).plan;

/** Every write has an address of its own, made of its place in the plan and the items around it. */
function activitiesFor(root: Plan) {
  const activities: Record<string, object> = {};
  function activityOf({ loop, generates, isReferred, steps }: Plan, place: string): object {
    const id = (suffix: string) => ({ template: `${place}${suffix}-{item}`, values: { item: item() } });
    const itemOf = (index: number) => ({ template: `{outer}${index}`, values: { outer: item() } });
    const activity = save(id(''), {
      requestBody: generates
        ? { token: { generate: { bridgeCapability: '_save', parameters: { id: id('g') } } } }
        : undefined,
      forEach: loop && {
        list: Array.from({ length: loop.count }, (_, index) => itemOf(index)),
        transform: [{ do: 'default', to: fixed([]) }],
      },
      atOnce: loop?.atOnce,
      keepGoing: loop?.keepGoing,
      subActivities: Object.fromEntries(steps.map((step, index) => [`s${index}`, activityOf(step, place + index)])),
    });
    if (!isReferred) return activity;
    activities[place] = activity;
    return { title: 'Refer', serviceName: 'lab', activityName: place };
  }
  activities.go = activityOf(root, 'p');
  return activities;
}

test('wherever a run fails, Retry sends every write that is left and none that was finished', async () => {
  let retries = 0;
  const property = fc.asyncProperty(plans, fc.uniqueArray(fc.nat(20), { maxLength: 5 }), async (plan, faults) => {
    const activities = activitiesFor(plan);
    const clean = await openPage({ activities });
    await clean.press();
    const accepted: string[] = [];
    let count = 0;
    const page = await openPage({
      activities,
      async answer({ line }) {
        const index = count++;
        for (let turn = 0; turn < index % 3; turn++) await Promise.resolve();
        return faults.includes(index) ? refusal(500) : accepted.push(line);
      },
    });
    await page.press();
    for (let left = faults.length; left && page.canRetry(); left--, retries++) await page.retry();
    expect(accepted.sort()).toEqual(clean.lines().sort());
    expect([page.canRetry(), page.page.unfinished.value]).toEqual([false, 0]);
  });
  await fc.assert(property, { seed: 7, numRuns: 150 });
  expect(retries).toBeGreaterThan(40);
});

test('the failed step reads its fields anew, and the loop names its item', async () => {
  const page = await openPage({
    ui: { inputFields: { note: { default: 'bad' } } },
    activities: {
      go: save(item('id'), { forEach: fixed([{ id: 'a' }, { id: 'b' }]), requestBody: { note: { field: 'note' } } }),
    },
    answer: ({ line, body }) => (line.endsWith('b') && body.note === 'bad' ? refusal(422, 'Reword it.') : {}),
  });
  await page.press();
  expect(page.said()).toEqual(['"save" failed. The server answered 422: Reword it. It stopped at item 2 of 2: b']);
  page.enter('note', 'good');
  await page.retry();
  expect(page.sent.map(({ line, body }) => `${line} ${body.note}`)).toEqual([
    'PUT /things/a bad',
    'PUT /things/b bad',
    'PUT /things/b good',
  ]);
  expect(page.said()).toEqual(['Done: save']);
});

test.each(['activity', 'service'])('an item that is retried finds what it had stored in the %s', async (context) => {
  const store = { key: 'draft', context };
  const subActivities = { keep: give(item(), { storeResult: store }), finish: save({ store }) };
  const page = await openPage({
    activities: {
      go: give(item(), { forEach: fixed(['a', 'b']), keepGoing: true, subActivities, storeResult: { key: 'all' } }),
    },
    answer: failingOnce(/a$/),
  });
  await page.press();
  expect(page.said()).toEqual([expect.stringContaining('1 of 2 failed.')]);
  expect(page.toolkit.getStorageValue('all', 'lab')).toEqual([
    { item: 'a', error: 'The server answered 400: No.' },
    { item: 'b', result: 'b' },
  ]);
  await page.retry();
  expect(page.lines()).toEqual(['PUT /things/a', 'PUT /things/b', 'PUT /things/a']);
  expect(page.toolkit.getStorageValue('all[0]', 'lab')).toEqual({ item: 'a', result: 'a' });
});

test('retrying the failed items replaces their view, and runs no later step again', async () => {
  const each = call('read', {
    parameters: { id: item() },
    forEach: fixed(['a', 'b']),
    keepGoing: true,
    ui: { resultView: { type: 'json' } },
  });
  const page = await openPage({
    activities: {
      go: give(fixed(1), { subActivities: { each, after: call('list', { ui: { resultView: { type: 'json' } } }) } }),
    },
    answer: failingOnce(/b$/, () => 1),
  });
  await page.press();
  page.lines();
  await page.retry();
  expect(page.lines()).toEqual(['GET /things/b']);
  expect(page.results().map(({ value }) => value)).toEqual([
    [
      { item: 'a', result: 1 },
      { item: 'b', result: 1 },
    ],
    1,
  ]);
});

test('a write that a function started is not sent again when that function is retried', async () => {
  let tries = 0;
  async function both() {
    await page.toolkit.executeActivity('lab', 'write');
    if (!tries++) throw new Error('Later.');
  }
  const page = await openPage({
    module: { both },
    activities: { go: { title: 'Both', moduleFunction: 'both' }, write: call('add') },
  });
  await page.press();
  await page.retry();
  expect([tries, page.lines(), page.said()]).toEqual([2, ['POST /things'], ['Done: Both']]);
});

let serial = 0;

test.each([
  ['a buffer', (bytes: number[]) => Uint8Array.from(bytes).buffer, [1, 3]],
  ['a part of a buffer', (bytes: number[]) => Uint8Array.from([++serial, ...bytes]).subarray(1), [1, 3]],
  ['a blob', (bytes: number[]) => new Blob([Uint8Array.from(bytes)]), [1, 2, 3]],
])('Retry sends %s again only where it has changed', async (_, bodyOf, changed) => {
  const tries = [[1, 2], [1, 2], changed];
  async function both() {
    await page.toolkit.executeActivity('lab', 'write', {}, bodyOf(tries.shift()!));
    throw new Error('Later.');
  }
  const { paths } = DESCRIPTION;
  const requestBody = { content: { 'application/octet-stream': {} } };
  const page = await openPage({
    module: { both },
    description: { paths: { ...paths, '/things': { ...paths['/things'], post: { operationId: 'add', requestBody } } } },
    activities: { go: { title: 'Both', moduleFunction: 'both' }, write: call('add') },
  });
  const sentBy = (run: Promise<void>) => run.then(() => page.lines().length);
  expect([await sentBy(page.press()), await sentBy(page.retry()), await sentBy(page.retry())]).toEqual([1, 0, 1]);
});

test('a write without an answer may have been carried out, and is not repeated by itself', async () => {
  const page = await openPage({ activities: { go: call('add') }, answer: () => Promise.reject(new TypeError()) });
  await page.press();
  expect(page.said()[0]).toMatch(/No answer came from api\.example.*may have been carried out/);
  expect(page.lines()).toEqual(['POST /things']);
});

test('after a cancel, Retry goes on with the items that are left', async () => {
  let isStuck = true;
  const page = await openPage({
    activities: {
      go: save(item(), {
        forEach: fixed(['a', 'b', 'c']),
        subActivities: { wait: { title: 'Wait', moduleFunction: 'wait' } },
      }),
    },
    module: { wait: () => isStuck && new Promise(() => void page.cancel()) },
  });
  await page.press();
  expect([page.lines(), page.said()[0]]).toEqual([['PUT /things/a'], expect.stringMatching(/^Cancelled/)]);
  isStuck = false;
  await page.retry();
  expect(page.lines()).toEqual(['PUT /things/b', 'PUT /things/c']);
});
