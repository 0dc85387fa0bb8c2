import { expect, test } from 'vitest';
import { filesOf, pageIn } from '../project/test-support/pages';
import { arrangementOf } from './arrangement';
import { connect } from './connect';
import { withQuestionFollowing } from './follow-question';
import { withFieldGathered } from './gather';
import { nodeIn } from './lookup';
import { moveActivity } from './move';

const [FIRST, SECOND] = ['first', 'second'].map((name) => `/services/main/activities/${name}`);
const element = (name: string) => `/services/main/ui/inputFields/${name}`;

function pageWith(second = {}) {
  const ui = {
    inputFields: { a: {}, b: { inputActions: { autoAction: 'second' } }, loose: {} },
    buttons: { one: { triggerActivity: 'first' }, two: { triggerActivity: 'second' } },
  };
  const confirm = { template: 'Delete {id}?', values: { id: { field: 'b' } } };
  const activities = {
    first: { moduleFunction: 'f', parameters: { id: { field: 'a' } } },
    second: { moduleFunction: 'f', parameters: { id: { field: 'b' } }, confirm, ...second },
  };
  const blocks = [
    { name: 'x', title: 'X', items: ['a', 'one'] },
    { name: 'y', title: 'Y', items: ['b', 'two'] },
  ];
  const services = { main: { ui: { sections: { input: { blocks } } } } };
  const process = { instance: { name: 'p', services: { main: { ui, activities } } } };
  return pageIn(filesOf({ 'page.json': { process, services } }));
}

const order = (files) =>
  arrangementOf(pageIn(files).services[0]).map((entry) => (typeof entry === 'string' ? entry : entry.items));

function wiredToFirst(name: string) {
  const wire = { from: element(name), fromPort: 'value', to: FIRST, toPort: 'parameter:more' } as const;
  return withFieldGathered(pageIn(connect(pageWith(), wire).files), element(name), FIRST);
}

test('a loose field joins the others above their button, and one in a block stays', () => {
  expect(order(wiredToFirst('loose'))).toEqual([
    ['a', 'loose', 'one'],
    ['b', 'two'],
  ]);
  expect(order(wiredToFirst('b'))).toEqual([['a', 'one'], ['b', 'two'], 'loose']);
});

test('an activity that becomes a step brings its fields, and leaves no button, Enter or box behind', () => {
  const { files } = moveActivity(pageWith(), SECOND, FIRST);
  expect(order(files)).toEqual([['a', 'b', 'one'], 'loose']);
  expect(nodeIn(pageIn(files), element('b')).value).toEqual({});
});

test.each([
  [{ parameters: { id: { item: true, path: 'id' } } }, { item: true, path: 'id' }],
  [{ parameters: { id: { field: 'b', type: 'number' } } }, { field: 'b' }],
  [
    { forEach: { field: 'a' }, parameters: { id: { item: true } } },
    { field: 'a', transform: [{ do: 'map', to: { item: true } }, { do: 'join' }] },
  ],
])('a confirmation names what is sent after %j', (change, named) => {
  const files = withQuestionFollowing(pageWith(), pageWith(change), SECOND);
  expect(nodeIn(pageIn(files), SECOND).value).toMatchObject({ confirm: { values: { id: named } } });
});
