// Runs of random gestures on a small project, for property tests.
import fc from 'fast-check';
import { addActivity, addCommon, addElement, addSequence, addService } from '../add';
import { copyNodes } from '../clipboard';
import { pasteNodes } from '../paste';
import { connect } from '../connect';
import type { Edited } from '../edited';
import { addReference, moveActivity } from '../move';
import { removeNodes } from '../remove';
import { renameNode } from '../rename';
import { ELEMENT_KINDS } from '../../format/kinds/elements';
import { nodesOf } from '../../format/nodes';
import { Refusal, type Files } from '../../project/project';
import type { ProjectPage } from '../../project/project-page';
import { wiresOf } from '../../format/wires';
import { filesOf, pageIn } from '../../project/test-support/pages';

export const AWKWARD_NAMES = [
  'a.b',
  '$x',
  'two words',
  '__proto__',
  'constructor',
  'read_more',
  'rea',
  '7',
  'a/b~c',
  'x["y"]',
  'é"\\',
];

const field = (name: string) => ({ field: name });
const text = (template: string, values: object, more = {}) => ({ template, values, ...more });
const filled = (name: string) => ({ value: field(name) });

/** A service with references in every place that holds values, at any depth. */
const nestedService = (bridge: object) => ({
  bridge: { source: { instance: bridge } },
  ui: {
    texts: { note: { text: text('Looking for {word}', { word: field('word') }) } },
    inputFields: { word: { label: 'Word' }, year: { showWhen: { any: [filled('word'), filled('exact')] } } },
    selects: {
      kind: { optionsFrom: { list: { generate: { bridgeCapability: '_get', parameters: { a: field('word') } } } } },
    },
    checkBoxes: { exact: {} },
    fileInputs: { sheet: { readAs: 'table' } },
  },
  activities: {
    search: {
      title: 'Search',
      bridgeCapability: '_get',
      parameters: {
        a: text('{word} {year}', {
          word: field('word'),
          year: text('year:{y}', { y: field('year') }, { optional: true }),
        }),
        b: { object: { kinds: { list: [field('kind'), { constant: 'all' }] }, exact: field('exact') } },
      },
      when: { value: field('year'), is: 'greater', to: field('kind') },
      confirm: field('word'),
      onError: [{ status: 404, use: field('word') }],
      failWhen: [{ condition: filled('exact'), message: field('year') }],
      repeatUntil: { condition: filled('kind') },
      storeResult: { key: 'hits' },
      ui: {
        resultView: {
          type: 'table',
          title: field('kind'),
          columns: [
            { label: 'Word', value: field('word') },
            { path: 'id', link: field('year') },
          ],
          actions: [
            { label: 'Open', triggerActivity: 'open', showWhen: filled('exact') },
            { label: 'Again', triggerActivity: 'search' },
            { label: 'Write', triggerActivity: 'write', activityService: 'target' },
          ],
        },
      },
    },
    open: { title: 'Open', value: { item: true, transform: [{ do: 'default', to: field('word') }] } },
    batch: {
      title: 'Batch',
      forEach: {
        fileInput: 'sheet',
        transform: [
          { do: 'filter', where: { value: { item: true }, is: 'oneOf', to: { store: { key: 'hits.ids' } } } },
        ],
      },
      keepGoing: true,
      value: field('kind'),
    },
  },
});

/** Two pages that share a process, with every kind of reference. */
export function sharedProject(): Files {
  const call = (title: string, more = {}) => ({ title, moduleFunction: 'work', ...more });
  const bridge = { execute: { apiClientModuleUri: 'code.js' }, capabilities: { _get: { functionName: 'work' } } };
  return filesOf({
    'page.json': {
      process: { uri: 'process.json' },
      translations: { de: { Word: 'Wort', 'Looking for {word}': 'Suche nach {word}' } },
      services: {
        source: {
          autostart: ['read'],
          parameters: { b: { field: 'id' } },
          ui: {
            sections: {
              input: { inputFields: { id: { default: '1' } }, blocks: [{ name: 'main', items: ['id', 'go'] }] },
            },
          },
        },
      },
    },
    'other.json': { process: { uri: 'process.json' }, services: { source: { autostart: 'read' } } },
    'process.json': {
      name: 'shared',
      scriptUri: 'code.js',
      'x-note': 'kept',
      services: {
        source: {
          bridge: { source: { instance: bridge }, server: { field: 'host' } },
          ui: {
            inputFields: { id: { inputActions: { autoAction: 'read' } }, host: { default: 'https://mine.example' } },
            fileInputs: { upload: {} },
            buttons: { go: { triggerActivity: 'read' }, all: { triggerSequence: 'both' } },
          },
          sequences: { both: { activities: ['read', 'check'] } },
          activities: {
            read: {
              title: 'Read',
              bridgeCapability: '_get',
              parameters: { a: { field: 'id' } },
              storeResult: { key: 'record', context: 'process' },
              subActivities: {
                second: call('Second', { priority: 2, parameters: { a: { previous: true } } }),
                first: call('First', { priority: 1, parameters: { a: { parent: true } } }),
              },
            },
            check: call('Check', {
              requiredActivities: [{ activityName: 'read' }],
              parameters: { a: { fileInput: 'upload' } },
            }),
          },
        },
        target: {
          activities: {
            write: call('Write', {
              requiredActivities: [{ serviceName: 'source', activityName: 'read' }],
              parameters: { a: { store: { key: 'record.files[0]', context: 'process' } } },
            }),
          },
        },
        nested: nestedService(bridge),
      },
      common: {
        ui: { buttons: { send: { triggerActivity: 'write', activityService: 'target' } } },
        activities: { again: { title: 'Again', serviceName: 'source', activityName: 'check' } },
      },
    },
    'code.js': 'export function work(a, b) { return a; }',
  });
}

const pick = <T>(items: readonly T[], at: number): T => items[at % items.length] as T;

function gestures(page: ProjectPage, [a, b, c]: number[]): (() => Edited)[] {
  const nodes = [...nodesOf(page).values()];
  const activities = nodes.filter(({ kind }) => kind === 'activity');
  const tables = activities.filter(({ value }: any) => value.ui?.resultView);
  const [one, other] = [pick(nodes, a).id, pick(nodes, b).id];
  const [activity, otherActivity] = [pick(activities, a)?.id ?? one, pick(activities, b)?.id ?? other];
  const toPort = pick(['run', 'parameter:a', 'parameter:b', 'body:data', 'when', 'forEach'] as const, c);
  const wire = pick(wiresOf(page), b);
  return [
    () => addService(page),
    () => addCommon(page),
    () => addElement(page, one, pick(ELEMENT_KINDS, c)),
    () => addSequence(page, one),
    () => addActivity(page, one, { title: 'Work', moduleFunction: 'work' }, c % 3),
    () => addReference(page, activity, other, c % 3),
    () => moveActivity(page, activity, other, c % 3),
    () => connect(page, { from: one, fromPort: 'action', to: otherActivity, toPort: 'run' }),
    () => connect(page, { from: one, fromPort: 'value', to: otherActivity, toPort }),
    () => connect(page, { from: activity, fromPort: 'value', to: otherActivity, toPort }),
    () =>
      connect(page, {
        from: one,
        fromPort: 'value',
        to: other,
        toPort: pick(['write', 'server', 'parameter:a'] as const, c),
      }),
    () =>
      connect(page, {
        from: one,
        fromPort: 'value',
        to: wire?.to ?? other,
        toPort: wire?.toPort ?? toPort,
        joining: pick([undefined, 'text', 'and', 'list', 'all', 'any'] as const, c),
      }),
    () => connect(page, { from: pick(tables, a)?.id ?? one, fromPort: 'row', to: otherActivity, toPort }),
    () => renameNode(page, one, pick(AWKWARD_NAMES, c)),
    () => removeNodes(page, [one]),
    () => removeNodes(page, [], [pick(wiresOf(page), a)?.id ?? '']),
    () => pasteNodes(page, copyNodes(page, [one, pick(nodes, c).id]) ?? '', other),
  ];
}

export const gestureRuns = fc.array(fc.array(fc.nat(2000), { minLength: 4, maxLength: 4 }), {
  minLength: 1,
  maxLength: 12,
  size: 'max',
});

/** Makes one gesture, chosen by some numbers. */
export function makeGesture(page: ProjectPage, [kind, ...numbers]: number[]): Edited {
  try {
    return pick(gestures(page, numbers), kind)();
  } catch (error) {
    if (error instanceof Refusal) return { files: page.files };
    throw error;
  }
}

/** The page after each gesture of a run. */
export function statesAlong(run: number[][]): ProjectPage[] {
  let page = pageIn(sharedProject());
  return run.map((numbers) => (page = pageIn(makeGesture(page, numbers).files)));
}
