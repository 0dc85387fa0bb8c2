import { FolderInput, Plus } from 'lucide-react';
import {
  useCallback,
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { siblingsUnder } from '../../edits/add';
import { isInside } from '../../edits/lookup';
import { serviceTitle } from '../../format/load-page';
import { nodesOf, serviceId, type NodeId, type ProcessNode } from '../../format/nodes';
import type { ProjectPage } from '../../project/project-page';
import { quickAdd } from '../canvas/commands';
import { useCanvas } from '../drawing/canvas-state';
import { MoveOrRefer, moveTo } from '../gestures/MoveOrRefer';
import { openChooser } from '../chooser/chooser';
import { openDialog } from '../state/dialog';
import { reveal, select, useSelection } from '../state/selection';
import { whichOne } from '../drawing/tell-apart';
import { useSettledPage } from '../state/settled-page';
import { setFolded } from '../state/view';
import { Button } from '../ui/Button';
import { kindOf } from '../ui/kinds';
import { outlineRows, parentIdOf } from './outline-rows';
import { TreeRow } from './TreeRow';
import './outline.css';

const POPUP_AT = { x: 200, y: 120 };
/** Rows drawn at once, around the selected one. */
const WINDOW = 400;
/** So many fill a screen. They come first, and the others while the designer has time. */
const FIRST_WINDOW = 60;

function shift(page: ProjectPage, node: ProcessNode, by: number): void {
  const under = parentIdOf(page, node);
  if (node.kind !== 'activity' || under === undefined) return;
  moveTo(node.id, { under, index: Math.max(siblingsUnder(page, under).activities.indexOf(node.activity) + by, 0) });
}

function chooseNewPlace(page: ProjectPage, { id }: ProcessNode): void {
  const places = [...nodesOf(page).values()].filter(
    (other) => (other.kind === 'service' || other.kind === 'activity') && !isInside(other.id, id),
  );
  const choices = places.map((place) => ({
    id: place.id,
    group: serviceTitle(place.service),
    label: place.title,
    kind: kindOf(place),
    run: () => openDialog(MoveOrRefer, { id, slot: { under: place.id } }),
  }));
  openChooser('Move or refer to it in', POPUP_AT, choices);
}

function editInInspector(node: ProcessNode): void {
  setFolded('right', false);
  useSelection.setState({ ids: [node.id] });
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.inspector :is(input, select, textarea)')?.focus());
}

function PageOutline({ page }: { page: ProjectPage }): ReactNode {
  const ids = useSelection((state) => state.ids);
  const [toggled, setToggled] = useState<ReadonlyMap<NodeId, boolean>>(new Map());
  const [selected] = ids;
  const rows = useMemo(() => outlineRows(page, toggled, selected), [page, toggled, selected]);
  const at = Math.max(
    rows.findIndex(({ node }) => node.id === selected),
    0,
  );
  const drawn = useDeferredValue(WINDOW, rows.length > FIRST_WINDOW ? FIRST_WINDOW : WINDOW);
  const tree = useRef<HTMLDivElement>(null);
  useEffect(() => {
    tree.current?.closest('.pane-body')?.scrollTo(0, 0);
  }, []);
  useEffect(() => {
    if (selected) tree.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [selected, drawn]);
  const current = nodesOf(page).get(selected ?? '');
  const setOpen = useCallback(
    ({ id }: ProcessNode, isOpen: boolean) => setToggled((old) => new Map(old).set(id, isOpen)),
    [],
  );

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[at];
    if (!row) return;
    const go = (id: NodeId | undefined): void => (id === undefined ? undefined : reveal(id));
    const step = (by: number): void =>
      event.altKey ? shift(page, row.node, by) : go(rows[current ? at + by : 0]?.node.id);
    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => step(1),
      ArrowUp: () => step(-1),
      ArrowRight: () => (row.isOpen === false ? setOpen(row.node, true) : row.isOpen && step(1)),
      ArrowLeft: () => (row.isOpen ? setOpen(row.node, false) : go(row.parentId)),
      Home: () => go(rows[0]?.node.id),
      End: () => go(rows.at(-1)?.node.id),
      Enter: () => editInInspector(row.node),
      Escape: () => select([]),
    };
    const action = actions[event.key];
    if (action) event.preventDefault();
    action?.();
  }

  const first = Math.max(at - drawn / 2, 0);
  return (
    <div className="outline">
      <div className="outline-tools">
        <Button compact icon={Plus} onClick={() => quickAdd(POPUP_AT, current && serviceId(current.service))}>
          Add
        </Button>
        {current?.kind === 'activity' && (
          <Button compact icon={Plus} aria-label="Add a sub-activity" onClick={() => quickAdd(POPUP_AT, current.id)}>
            Step
          </Button>
        )}
        {current?.kind === 'activity' && (
          <Button compact icon={FolderInput} onClick={() => chooseNewPlace(page, current)}>
            Move
          </Button>
        )}
      </div>
      {rows.length > 0 && (
        <div
          ref={tree}
          role="tree"
          aria-label="Outline"
          tabIndex={0}
          aria-activedescendant={current && `outline-${at}`}
          onKeyDown={onKeyDown}
        >
          {rows.slice(first, first + drawn).map((row, index) => (
            <TreeRow
              key={row.node.id}
              {...row}
              id={`outline-${first + index}`}
              mark={whichOne(page, row.node.id)}
              isSelected={ids.includes(row.node.id)}
              setOpen={setOpen}
            />
          ))}
        </div>
      )}
      {rows.length > first + WINDOW && <p className="muted small">More rows follow as you move down.</p>}
    </div>
  );
}

export function Outline(): ReactNode {
  const page = useSettledPage();
  const subject = useCanvas((state) => state.subject);
  return page && <PageOutline key={subject} page={page} />;
}
