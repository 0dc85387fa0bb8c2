import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import pageSchema from '../../schemas/process-page.schema.json';
import processSchema from '../../schemas/process.schema.json';
import { checkProjectPage } from '../check/check-project';
import { nodesOf } from '../format/nodes';
import { runOrder } from '../format/run-order';
import { AWKWARD_NAMES, gestureRuns, sharedProject, statesAlong } from './test-support/gestures';
import { pageIn } from '../project/test-support/pages';
import { wiresOf } from '../format/wires';
import { addActivity } from './add';
import { copyNodes } from './clipboard';
import { pasteNodes } from './paste';
import { connect } from './connect';
import { movedId } from '../format/node-moves';
import { moveActivity } from './move';
import { consequencesOfRemoving, removeNodes } from './remove';
import { renameCapability, renameNode } from './rename';

const page = pageIn(sharedProject());
const [READ, CHECK] = ['read', 'check'].map((name) => `/services/source/activities/${name}`);
const [FIRST, SECOND] = ['first', 'second'].map((name) => `${READ}/subActivities/${name}`);
const WRITE = '/services/target/activities/write';
const NESTED = '/services/nested';
const json = ({ files }, file = 'process.json') => JSON.parse(files.get(file));
const valueOf = ({ files }, id): any => nodesOf(pageIn(files)).get(id)?.value;
const errorsIn = (files) =>
  ['page.json', 'other.json']
    .flatMap((file) => checkProjectPage(files, file))
    .filter(({ severity }) => severity === 'error');

describe('any run of gestures', () => {
  it('leaves documents that the schemas accept, with their unknown keys', () => {
    const ajv = new Ajv({ strict: false });
    const validators = { 'page.json': ajv.compile(pageSchema), 'process.json': ajv.compile(processSchema) };
    fc.assert(
      fc.property(gestureRuns, (run) => {
        for (const state of statesAlong(run)) {
          for (const [file, validate] of Object.entries(validators))
            expect(validate(json(state, file)) || validate.errors).toBe(true);
          expect(json(state)['x-note']).toBe('kept');
        }
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('leaves no name of a service, activity or sequence dangling, and makes no cycle', () => {
    const broken = /^(unknown-(service|activity|sequence)|cycle)$/;
    fc.assert(
      fc.property(gestureRuns, (run) => {
        for (const { files } of statesAlong(run))
          expect(errorsIn(files).filter(({ code }) => broken.test(code))).toEqual([]);
      }),
      { seed: 2, numRuns: 100 },
    );
  });
});

describe('renaming', () => {
  const renameable = [...nodesOf(page).values()].filter(({ id }) => id !== '/common');

  it.each(AWKWARD_NAMES)('to %s keeps every wire, and renaming back gives the same bytes', (name) => {
    for (const node of renameable.filter(({ kind }) => kind !== 'store' || !name.includes('.'))) {
      const { files, moves = [] } = renameNode(page, node.id, name);
      const ends = (wires, follow = (id) => id) =>
        wires.map(({ from, to, toPort }) => [follow(from), follow(to), toPort].join()).sort();
      expect(ends(wiresOf(pageIn(files)))).toEqual(ends(wiresOf(page), (id) => movedId(id, moves)));
      expect(errorsIn(files)).toEqual([]);
      expect(renameNode(pageIn(files), movedId(node.id, moves), node.name).files).toEqual(page.files);
    }
  });

  it('follows references on another page', () => {
    expect(json(renameNode(page, READ, 'fetch'), 'other.json').services.source.autostart).toBe('fetch');
  });

  it('refuses a name that is taken', () => {
    expect(() => renameNode(page, READ, 'check')).toThrow('"check" is taken');
  });

  it('follows a capability', () => {
    expect(valueOf(renameCapability(page, page.services[0], '_get', 'read_dataset'), READ).bridgeCapability).toBe(
      'read_dataset',
    );
  });
});

describe('a wire from a result', () => {
  const wire = (from, to, on = page) => connect(on, { from, fromPort: 'value', to, toPort: 'parameter:b' });

  it('is parent or previous where that is what it is', () => {
    expect(valueOf(wire(READ, SECOND), SECOND).parameters.b).toEqual({ parent: true });
    expect(valueOf(wire(FIRST, SECOND), SECOND).parameters.b).toEqual({ previous: true });
  });

  it('is otherwise stored in the narrowest context that works', () => {
    const { files, select: [third] = [] } = addActivity(page, READ, { title: 'Third', moduleFunction: 'work' });
    expect(valueOf(wire(FIRST, third, pageIn(files)), FIRST).storeResult).toEqual({
      key: 'first',
      context: 'activity',
    });
    expect(valueOf(wire(FIRST, CHECK), FIRST).storeResult).toEqual({ key: 'first' });
    expect(valueOf(wire(CHECK, WRITE), WRITE)).toMatchObject({
      parameters: { b: { store: { key: 'check', context: 'process' } } },
      requiredActivities: [{ activityName: 'read' }, { serviceName: 'source', activityName: 'check' }],
    });
  });

  it('is refused where the result is not there yet', () => {
    expect(() => wire(SECOND, FIRST)).toThrow('runs later');
    expect(() => wire(CHECK, READ)).toThrow('waits for');
  });
});

describe('deleting', () => {
  it('says what else breaks, on other pages too, and leaves no error', () => {
    expect(consequencesOfRemoving(page, [READ])).toEqual(
      expect.arrayContaining([
        'The button "go" will do nothing.',
        '"Write" reads "record", which nothing will store.',
        'In other.json: "source" will no longer run "Read" on load.',
      ]),
    );
    expect(errorsIn(removeNodes(page, [READ]).files)).toEqual([]);
  });

  it('the server field keeps its server', () => {
    const host = '/services/source/ui/inputFields/host';
    expect(consequencesOfRemoving(page, [host])).toEqual(['"source" will always call https://mine.example.']);
    expect(json(removeNodes(page, [host])).services.source.bridge.server).toBe('https://mine.example');
  });

  it('the last element of a block removes the block', () => {
    const inputOf = (...names) =>
      json(
        removeNodes(
          page,
          names.map((name) => `/services/source/ui/${name}`),
        ),
        'page.json',
      ).services.source.ui.sections.input;
    expect(inputOf('buttons/go').blocks).toEqual([{ name: 'main', items: ['id'] }]);
    expect(inputOf('buttons/go', 'inputFields/id').blocks).toBeUndefined();
  });

  it('a wire removes that one reference', () => {
    const ids = wiresOf(page).map(({ from, to, toPort }) => [from, to, toPort].join());
    wiresOf(page).forEach(({ id, to }, index) => {
      // There, a condition or a column goes with its value.
      if (to.startsWith(NESTED)) return;
      const left = wiresOf(pageIn(removeNodes(page, [], [id]).files)).map(({ from, to, toPort }) =>
        [from, to, toPort].join(),
      );
      expect(left).toEqual(ids.toSpliced(index, 1));
    });
  });
});

describe('references at any depth', () => {
  const SEARCH = `${NESTED}/activities/search`;
  const without = (...paths) =>
    json(
      removeNodes(
        page,
        paths.map((path) => `${NESTED}/${path}`),
      ),
    ).services.nested;
  const inNested = [...nodesOf(page).keys()].filter((id) => id.startsWith(`${NESTED}/`));
  const problemsIn = (files) => checkProjectPage(files, 'page.json').map(({ code }) => code);

  it('are wires, each to the port of its own parameter', () => {
    const ends = wiresOf(page).map(
      ({ from, fromPort, to, toPort }) => `${from.split('/').at(-1)}.${fromPort} ${to.split('/').at(-1)} ${toPort}`,
    );
    expect(ends).toEqual(
      expect.arrayContaining([
        'year.value search at:/parameters/a/values/year/values/y',
        'kind.value search at:/when/to',
        'word.value kind at:/optionsFrom/list/generate/parameters/a',
        'exact.value year at:/showWhen/any/1/value',
        'search.row write run',
        'search.row open at:/value',
      ]),
    );
  });

  it('leave no error and no loose hole, whichever nodes are deleted', () => {
    fc.assert(
      fc.property(fc.subarray(inNested, { minLength: 1 }), (ids) => {
        const { files } = removeNodes(page, ids);
        expect(errorsIn(files)).toEqual([]);
        expect(
          problemsIn(files).filter((code) => /^(empty-hole|unused-value|no-loop|nothing-to|unknown)/.test(code)),
        ).toEqual([]);
      }),
      { seed: 6 },
    );
  });

  it('leave no error, whichever wire is deleted', () => {
    for (const { id } of wiresOf(page).filter(({ to }) => to.startsWith(NESTED))) {
      const { files } = removeNodes(page, [], [id]);
      expect(errorsIn(files)).toEqual([]);
      expect(wiresOf(pageIn(files)).length).toBeLessThan(wiresOf(page).length);
    }
  });

  it('take along what has no meaning without them, and keep a question', () => {
    const { ui, activities } = without('ui/inputFields/word');
    expect(ui.texts.note.text).toEqual({ template: 'Looking for' });
    expect(ui.inputFields.year.showWhen).toEqual({ any: [{ value: { field: 'exact' } }] });
    expect(activities.search.parameters.a.template).toBe('{year}');
    expect(activities.search.confirm).toBe('Are you sure?');
    expect(activities.search.onError).toBeUndefined();
    expect(activities.search.ui.resultView.columns).toEqual([{ path: 'id', link: { field: 'year' } }]);
    expect(activities.open.value).toEqual({ item: true });
    expect(without('ui/inputFields/year').activities.search.parameters.a).toEqual({
      template: '{word}',
      values: { word: { field: 'word' } },
    });
    expect(without('ui/inputFields/year', 'ui/inputFields/word').activities.search.parameters.a).toBeUndefined();
    const { search, batch } = without('ui/selects/kind', 'ui/fileInputs/sheet').activities;
    expect([search.when, search.repeatUntil, search.parameters.b.object.kinds]).toEqual([
      undefined,
      undefined,
      { list: [{ constant: 'all' }] },
    ]);
    expect(batch).toEqual({ title: 'Batch', value: { constant: '' } });
    expect(without('activities/open').activities.search.ui.resultView.actions.map(({ label }) => label)).toEqual([
      'Again',
      'Write',
    ]);
    expect(consequencesOfRemoving(page, [`${NESTED}/ui/selects/kind`])).toContain(
      '"Search" loses its condition on "kind".',
    );
  });

  it('keep a hole open when only its wire is deleted', () => {
    const { id } = wiresOf(page).find(({ toPort }) => toPort === 'at:/text/values/word')!;
    expect(json(removeNodes(page, [], [id])).services.nested.ui.texts.note.text).toEqual({
      template: 'Looking for {word}',
    });
  });

  it.each([
    ['moved', () => moveActivity(page, SEARCH, '/services/source')],
    ['pasted', () => pasteNodes(page, copyNodes(page, [SEARCH])!, '/services/source')],
  ])('still lead somewhere when their activity is %s into another service', (_, edit) => {
    const { files } = edit();
    expect(errorsIn(files)).toEqual([]);
    const { ui, activities } = json({ files }).services.source;
    expect(ui.selects.kind).toEqual(json(page).services.nested.ui.selects.kind);
    expect(
      activities.search.ui.resultView.actions.map(
        ({ activityService = 'source', triggerActivity }) => `${activityService} ${triggerActivity}`,
      ),
    ).toEqual(['nested open', 'source search', 'target write']);
  });
});

it('pasting makes names unique and keeps the references among the copies', () => {
  const copied = copyNodes(page, [READ, '/services/source/ui/inputFields/id', '/services/source/ui/buttons/go']);
  const { ui, activities } = json(pasteNodes(page, copied!, '/services/source')).services.source;
  expect(ui.buttons.go_2).toEqual({ triggerActivity: 'read_2' });
  expect(activities.read_2).toMatchObject({ parameters: { a: { field: 'id_2' } }, storeResult: { key: 'record_2' } });
});

it('the run order follows priorities, sequences, references and moves', () => {
  const titles = (on, id) => runOrder(on, id).map(({ node, depth }) => `${depth} ${node.title}`);
  expect(titles(page, '/services/source/ui/buttons/all')).toEqual(['0 Read', '1 First', '1 Second', '0 Check']);
  expect(titles(page, '/common/activities/again')).toEqual(['0 Check']);
  expect(titles(pageIn(moveActivity(page, SECOND, READ, 0).files), READ)).toEqual(['0 Read', '1 Second', '1 First']);
});
