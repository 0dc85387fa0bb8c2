import { create } from 'zustand';
import { movedId } from '../../format/node-moves';
import type { InPort, OutPort } from '../../format/ports';
import { isSameList } from '../../json/share-unchanged';
import type { Point } from '../../project/layout-file';
import type { NodeId } from '../../format/nodes';
import type { Work } from '../../json/work';
import type { ProjectPage } from '../../project/project-page';
import { onNodesMoved } from '../state/edit';
import { useSettled } from '../state/settled-page';
import type { ViewChoices } from './cards';
import { ALL_OPEN, draw, drawingOf, EMPTY_DRAWING, type Drawing } from './draw';
import { useSelection } from '../state/selection';

/** The end at which a wire being dragged is fixed. */
export type WireEnd = { side: 'out'; nodeId: NodeId; port: OutPort } | { side: 'in'; nodeId: NodeId; port: InPort };

interface CanvasState extends ViewChoices {
  /** The project and page that the rest belongs to. */
  subject: string;
  selectedWires: readonly string[];
  hovered: string | undefined;
  /** Where the nodes under the pointer are, until they are let go. */
  held: ReadonlyMap<string, Point>;
  wiring: WireEnd | undefined;
  /** From the screen to the canvas. */
  toCanvas: (point: Point) => Point;
}

const FRESH = { ...ALL_OPEN, selectedWires: [], hovered: undefined, held: new Map(), wiring: undefined };

export const useCanvas = create<CanvasState>(() => ({ ...FRESH, subject: '', toCanvas: (point) => point }));

export function toggleChoice(choice: keyof ViewChoices, id: NodeId): void {
  const ids = new Set(useCanvas.getState()[choice]);
  if (!ids.delete(id)) ids.add(id);
  useCanvas.setState({ [choice]: ids });
}

interface Drawn {
  inputs: unknown[];
  drawing: Drawing;
}

let last: Drawn = { inputs: [], drawing: EMPTY_DRAWING };
const drawnAhead = new WeakMap<ProjectPage, Drawn>();

/** For a page that is about to be shown. */
export function* drawingAhead(page: ProjectPage, { folded, expanded }: ViewChoices): Work {
  drawnAhead.set(page, { inputs: [page, folded, expanded], drawing: yield* drawingOf(page, { folded, expanded }) });
}

/** Drawn when asked for, and once for each state of the page. */
export function currentDrawing(): Drawing {
  const { page } = useSettled.getState();
  const { folded, expanded } = useCanvas.getState();
  const inputs = [page, folded, expanded];
  const fits = (drawn: Drawn | undefined): boolean => isSameList(drawn?.inputs, inputs);
  last = [last, page && drawnAhead.get(page)].find(fits) ?? {
    inputs,
    drawing: page ? draw(page, { folded, expanded }, last.drawing) : EMPTY_DRAWING,
  };
  return last.drawing;
}

export function useDrawing(): Drawing {
  useSettled((state) => state.page);
  useCanvas((state) => state.folded);
  useCanvas((state) => state.expanded);
  return currentDrawing();
}

function followSubject({ projectId, page }: ReturnType<typeof useSettled.getState>): void {
  const subject = `${projectId} ${page?.page.file}`;
  if (subject !== useCanvas.getState().subject) useCanvas.setState({ ...FRESH, subject });
}

/** Starts afresh for each page, and follows renames. */
export function startCanvasState(): void {
  followSubject(useSettled.getState());
  useSettled.subscribe(followSubject);

  onNodesMoved((moves) => {
    const follow = (ids: ReadonlySet<NodeId>): Set<NodeId> => new Set([...ids].map((id) => movedId(id, moves)));
    useCanvas.setState(({ folded, expanded }) => ({ folded: follow(folded), expanded: follow(expanded) }));
  });

  // Selecting a node elsewhere, in the outline say, must not leave a wire selected for Delete to take along.
  useSelection.subscribe(({ ids }) => {
    if (ids.length === 1 && useCanvas.getState().selectedWires.length) useCanvas.setState({ selectedWires: [] });
  });
}
