import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkProjectPage } from '../check/check-project';
import { Refusal } from '../project/project';
import { filesOf, pageIn } from '../project/test-support/pages';
import {
  groupElements,
  moveBlock,
  moveElement,
  moveService,
  nextPosition,
  setSteps,
  startStepAt,
  ungroup,
} from './arrange';
import { arrangementOf, boxesOf, hasSteps } from './arrangement';

const NAMES = ['a', 'b', 'c', 'tick', 'go'];

function pageWith(input?: object) {
  const ui = {
    buttons: { go: { triggerActivity: 'run' } },
    checkBoxes: { tick: {} },
    inputFields: { a: {}, b: {}, c: {} },
  };
  const services = { main: { ui, activities: { run: { title: 'Run', value: { constant: 1 } } } }, other: {} };
  const settings = input && { services: { main: { ui: { sections: { input } } } } };
  return pageIn(filesOf({ 'page.json': { process: { instance: { name: 'p', services } }, ...settings } }));
}
const main = (page) => page.services.find(({ name }) => name === 'main');
const after = (page, change, ...args) => pageIn(change(page, main(page), ...args));
const inputOf = (page) => main(page).settings.value?.ui.sections.input;
const picture = (page) =>
  arrangementOf(main(page))
    .map((entry) => (typeof entry === 'string' ? entry : `[${entry.items.join(' ')}]`))
    .join(' ');

/** As the runtime draws it: the blocks, then the rest by kind. */
function drawnOrder(page) {
  const named = (inputOf(page)?.blocks ?? []).flatMap(({ items }) => items);
  return [...named, ...NAMES.filter((name) => !named.includes(name))];
}

describe('moving', () => {
  test('writes no more blocks than the order needs, and none once it is the usual one', () => {
    const start = pageWith();
    const moved = after(start, moveElement, 'tick', { element: 'b', side: 'before' });
    expect(inputOf(moved)).toEqual({ blocks: [{ name: 'group', items: ['a', 'tick'] }] });
    expect(after(moved, moveElement, 'tick', { element: 'c', side: 'after' }).files).toEqual(start.files);
  });

  test('beside makes columns, which shrink and go with their elements', () => {
    const two = after(pageWith(), moveElement, 'c', { element: 'a', side: 'beside' });
    const three = after(two, moveElement, 'b', { element: 'c', side: 'beside' });
    expect(inputOf(three).blocks).toEqual([{ name: 'block', columns: 3, items: ['a', 'c', 'b'] }]);
    const fewer = after(three, moveElement, 'c', { element: 'tick', side: 'before' });
    expect(inputOf(fewer).blocks[0].columns).toBe(2);
    expect(inputOf(after(fewer, moveElement, 'b', { element: 'c', side: 'before' }))).toBeUndefined();
  });

  test('keeps what it does not know, and drops a block with its last element', () => {
    const start = pageWith({ display: true, blocks: [{ name: 'x', title: 'X', 'x-note': 1, items: ['b'] }] });
    expect(inputOf(after(start, moveElement, 'a', { block: 0, side: 'inside' })).blocks).toEqual([
      { name: 'x', title: 'X', 'x-note': 1, items: ['b', 'a'] },
    ]);
    expect(inputOf(after(start, moveElement, 'b', { element: 'a', side: 'after' }))).toEqual({ display: true });
  });

  test('the keyboard takes an element into, through and out of a block', () => {
    let page = pageWith({
      blocks: [
        { name: 'g', items: ['a'] },
        { name: 'x', title: 'X', items: ['b'] },
      ],
    });
    const seen = [];
    for (let position; (position = nextPosition(main(page), 'a', 1));)
      seen.push(picture((page = after(page, moveElement, 'a', position))));
    expect(seen).toEqual([
      '[a b] c tick go',
      '[b a] c tick go',
      '[b] a c tick go',
      '[b] c a tick go',
      '[b] c tick a go',
      '[b] c tick go a',
    ]);
  });

  test('a service moves in its process', () => {
    expect(after(pageWith(), moveService, 1).services.map(({ name }) => name)).toEqual(['other', 'main']);
  });
});

describe('steps', () => {
  const stepped = after(pageWith(), startStepAt, 'c');

  test('start at an element, and leave the closing button to the last', () => {
    expect([picture(stepped), inputOf(stepped).steps]).toEqual(['[a b] [c tick] go', true]);
    expect(() => after(pageWith(), startStepAt, 'a')).toThrow('The first step starts here');
  });

  test('a folded block joins the step before it, unless it is a step already', () => {
    const blocks = [
      { name: 'main', items: ['a', 'b'] },
      { name: 'more', title: 'More options', collapsed: true, items: ['c', 'tick'] },
    ];
    expect(picture(after(pageWith({ blocks }), startStepAt, 'b'))).toBe('[a] [b c tick] go');
    expect(picture(after(pageWith({ blocks, steps: true }), startStepAt, 'b'))).toBe('[a] [b] [c tick] go');
  });

  test('a folded block at the top joins the first step', () => {
    const blocks = [{ name: 'connection', title: 'Connection', collapsed: true, items: ['a'] }];
    const page = after(pageWith({ blocks }), startStepAt, 'c');
    expect(picture(page)).toBe('[a b] [c tick] go');
    expect(inputOf(page).blocks[0].collapsed).toBeUndefined();
  });

  test('a drop between two makes another, and ungrouping joins it again', () => {
    const three = after(stepped, moveElement, 'b', { block: 1, side: 'before' });
    expect(picture(three)).toBe('[a] [b] [c tick] go');
    expect(picture(after(three, ungroup, 1))).toBe(picture(stepped));
  });

  test('an order of their own among the last elements makes no further step', () => {
    expect(picture(after(stepped, moveElement, 'a', { element: 'go', side: 'after' }))).toBe('[b] [c tick go] a');
  });
});

test('any gestures keep each element once, put it where it was dropped, and leave a sound page', () => {
  const name = fc.constantFrom(...NAMES);
  const gesture = fc.record({
    kind: fc.constantFrom('move', 'move', 'block', 'group', 'ungroup', 'step', 'steps', 'key'),
    one: name,
    other: name,
    side: fc.constantFrom('before', 'after', 'beside'),
  });
  fc.assert(
    fc.property(fc.array(gesture, { maxLength: 14 }), (gestures) => {
      let page = pageWith();
      for (const { kind, one, other, side } of gestures) {
        const [before, service] = [drawnOrder(page), main(page)];
        const block = boxesOf(service).find(({ items }) => items.includes(one))?.index;
        const position = { element: other, side };
        try {
          if (kind === 'move') page = after(page, moveElement, one, position);
          if (kind === 'key')
            page = after(page, moveElement, one, nextPosition(service, one, side === 'before' ? -1 : 1));
          if (kind === 'group') page = after(page, groupElements, [one, other]);
          if (kind === 'step') page = after(page, startStepAt, one);
          if (kind === 'steps') page = after(page, setSteps, !hasSteps(service));
          if (kind === 'block' && block !== undefined) page = after(page, moveBlock, block, position);
          if (kind === 'ungroup' && block !== undefined) page = after(page, ungroup, block);
        } catch (error) {
          if (error instanceof Refusal) continue;
          throw error;
        }
        const now = drawnOrder(page);
        expect([now.length, new Set(now)]).toEqual([NAMES.length, new Set(NAMES)]);
        if (kind === 'move' && one !== other) {
          const rest = before.filter((each) => each !== one);
          expect(now).toEqual(rest.toSpliced(rest.indexOf(other) + Number(side !== 'before'), 0, one));
        }
        if (['step', 'steps', 'ungroup'].includes(kind)) expect(now).toEqual(before);
        const blocks = inputOf(page)?.blocks ?? [];
        expect(new Set(blocks.filter(({ items }) => items.length).map((each) => each.name)).size).toBe(blocks.length);
      }
      expect(checkProjectPage(page.files, 'page.json').filter(({ severity }) => severity === 'error')).toEqual([]);
    }),
    { seed: 14, numRuns: 80 },
  );
});
