// A dragged card is put where it is let go, unless it is an activity and that place means a move in the document.
import { Move } from 'lucide-react';
import { buttonsOf } from '../../edits/gather';
import { isInside, nodeIn } from '../../edits/lookup';
import { checkMove } from '../../edits/move';
import { withPositions, type Point } from '../../project/layout-file';
import { nodesOf, serviceId } from '../../format/nodes';
import { actOn, dropTargetOf, IDLE, useDrag, type DropTarget, type Verdict } from '../drag/drag';
import { openDialog } from '../state/dialog';
import { edit } from '../state/edit';
import { currentDrawing, useCanvas } from '../drawing/canvas-state';
import { MoveOrRefer, moveTo } from '../gestures/MoveOrRefer';
import { gapAt } from '../gestures/slot-at';
import { judging, refusalOf } from '../gestures/verdict';

function judgeCardDrop(id: string, { nodeId, point }: DropTarget): Verdict | undefined {
  return judging((page) => {
    const [node, over] = [nodesOf(page).get(id), nodesOf(page).get(nodeId ?? '')];
    if (!node || !over) return undefined;
    const isElsewhere = over.service !== node.service;
    if (node.kind !== 'activity')
      return isElsewhere && node.kind !== 'service'
        ? { fits: false, text: 'It belongs to its service. Copy and paste it to have it in another.' }
        : undefined;

    const drawing = currentDrawing();
    const gap = gapAt(drawing, serviceId(over.service), useCanvas.getState().toCanvas(point), id);
    const under =
      gap?.under ?? (over.kind === 'activity' ? over.id : isElsewhere ? serviceId(over.service) : undefined);
    if (under === undefined || isInside(under, id)) return undefined;
    const card = drawing.cards.get(id);
    const isAmongItsSiblings = under === (card?.parentId ?? card?.frameId);
    const siblings = [...drawing.cards.values()].filter(
      (other) =>
        other.column === 'activity' &&
        other.inPort &&
        other.frameId === card?.frameId &&
        other.parentId === card.parentId,
    );
    if (isAmongItsSiblings && (!gap || siblings[gap.index] === card)) return undefined;

    const slot = { under, index: gap?.index };
    const marks = gap?.mark ?? under;
    const holder = nodeIn(page, under);
    if (
      isElsewhere ||
      (!isAmongItsSiblings && (buttonsOf(page, id).length || refusalOf(() => checkMove(page, id, under))))
    ) {
      return {
        fits: true,
        text: `Move it to "${holder.title}", or refer to it`,
        marks,
        drop: () => openDialog(MoveOrRefer, { id, slot }),
      };
    }
    const place =
      holder.kind !== 'activity'
        ? 'Move it here'
        : gap
          ? `Make it step ${gap.index + 1} of "${holder.title}"`
          : `Make it a sub-activity of "${holder.title}"`;
    return { fits: true, text: place, marks, drop: () => moveTo(id, slot) };
  });
}

export function followCardDrag(event: MouseEvent | TouchEvent, ids: readonly string[]): void {
  const [id = ''] = ids;
  const target = ids.length === 1 ? dropTargetOf(event) : undefined;
  const verdict = target && judgeCardDrop(id, target);
  const label = currentDrawing().cards.get(id)?.title ?? '';
  useDrag.setState(verdict ? { dragged: { label, icon: Move, judge: () => verdict }, target, verdict } : IDLE);
}

export function placeCards(positions: ReadonlyMap<string, Point>, mergeKey?: string): void {
  edit('Move on the canvas', (page) => withPositions(page.files, page.page.file, positions), { mergeKey });
}

export function finishCardDrag(): void {
  const { verdict } = useDrag.getState();
  const { held } = useCanvas.getState();
  useDrag.setState(IDLE);
  if (verdict) actOn(verdict);
  else placeCards(held);
  useCanvas.setState({ held: new Map() });
}
