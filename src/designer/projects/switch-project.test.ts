import { beforeEach, expect, test, vi } from 'vitest';
import { projectOf } from '../../project/project';
import { filesOf } from '../../project/test-support/pages';
import { currentDrawing, startCanvasState, toggleChoice } from '../drawing/canvas-state';
import { draw } from '../drawing/draw';
import { LARGE_CHARACTERS } from '../drawing/prepare-page';
import { closeDialog, useDialog } from '../state/dialog';
import { useProgress } from '../state/progress';
import { openProject, useProject } from '../state/project';
import { startSettling } from '../state/settled-page';
import { turnToPage } from './switch-project';

vi.mock('../drawing/draw', { spy: true });

const STAGES = ['Reading the page…', 'Finding its parts…', 'Following its wires…', 'Laying out the graph…'];

function processOf(name: string, comment = '') {
  const activities = Array.from({ length: 30 }, (_, at) => [
    `a${at}`,
    { title: `${name} ${at}`, value: { constant: at } },
  ]);
  return { name, comment, services: { [name]: { activities: Object.fromEntries(activities) } } };
}

const LONG = 'x'.repeat(LARGE_CHARACTERS);
const PROJECT = {
  'first.json': { process: { instance: processOf('first', LONG) } },
  'inline.json': { process: { instance: processOf('inline', LONG) } },
  'linked.json': { process: { uri: 'process.json' } },
  'process.json': processOf('linked', LONG),
  'small.json': { process: { instance: processOf('small') } },
};

/** Gives the stages that are shown while the page is turned. `act` is called at each. */
async function turnTo(pageFile: string, act?: (stage: string) => unknown): Promise<string[]> {
  const shown: string[] = [];
  const stop = useProgress.subscribe(({ stage }) => {
    if (useDialog.getState().dialog) shown.push(stage);
    act?.(stage);
  });
  await turnToPage(pageFile).finally(stop);
  return shown;
}

const openFile = () => useProject.getState().pageFile;

startSettling();
startCanvasState();
beforeEach(() => openProject(projectOf('Huge', filesOf(PROJECT)), { pageFile: 'first.json' }));

test.each(['inline', 'linked'])('a huge page (%s) is drawn, with progress, before it is turned to', async (name) => {
  toggleChoice('folded', '/services/first');
  vi.mocked(draw).mockClear();
  const openMeanwhile = new Set();
  expect(await turnTo(`${name}.json`, () => openMeanwhile.add(openFile()))).toEqual(STAGES);
  expect([...openMeanwhile, openFile()]).toEqual(['first.json', `${name}.json`]);
  expect(useDialog.getState().dialog).toBeUndefined();
  const drawing = currentDrawing();
  expect(draw).not.toHaveBeenCalled();
  expect(drawing).toEqual(draw(useProject.getState().page!));
});

test.each(STAGES)('Cancel at "%s" leaves the open page, and the other can still be turned to', async (at) => {
  const before = useProject.getState();
  await turnTo('inline.json', (stage) => stage === at && closeDialog());
  expect(useProject.getState()).toBe(before);
  await turnTo('inline.json');
  expect(openFile()).toBe('inline.json');
});

test('a project that was opened meanwhile keeps its own page', async () => {
  const openOther = () => openProject(projectOf('Other', filesOf(PROJECT)), { pageFile: 'small.json' });
  await turnTo('inline.json', (stage) => stage === STAGES[1] && openOther());
  expect(openFile()).toBe('small.json');
});

test.each(['small.json', 'first.json'])('%s, which is small or open already, needs no progress', async (file) => {
  expect(await turnTo(file)).toEqual([]);
  expect(openFile()).toBe(file);
});
