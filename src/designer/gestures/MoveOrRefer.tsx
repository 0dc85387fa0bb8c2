import type { ReactNode } from 'react';
import { isInside, reloaded } from '../../edits/lookup';
import { addReference, checkMove, checkReference, moveActivity } from '../../edits/move';
import { withoutPositions } from '../../project/layout-file';
import { nodesOf, type NodeId, type ProcessNode } from '../../format/nodes';
import type { Slot } from './place-item';
import { closeDialog } from '../state/dialog';
import { edit } from '../state/edit';
import { usePage } from '../state/project';
import { Dialog } from '../ui/Dialog';
import { refusalOf } from './verdict';

export function moveTo(id: NodeId, { under, index }: Slot): void {
  edit('Move an activity', (page) => {
    const unpinned = withoutPositions(page.files, page.page.file, (pinned) => isInside(pinned, id));
    return moveActivity(reloaded(page, unpinned), id, under, index);
  });
}

function whatMovingDoes(node: ProcessNode, holder: ProcessNode): string {
  if (holder.service !== node.service)
    return 'It goes there with its sub-activities. The inputs that it reads are copied along.';
  return holder.kind === 'service'
    ? `It becomes an activity of its own in "${holder.title}", which a button can start.`
    : `It becomes a step of "${holder.title}", and its own button goes.`;
}

export function MoveOrRefer({ id, slot }: { id: NodeId; slot: Slot }): ReactNode {
  const page = usePage();
  const [node, holder] = page ? [nodesOf(page).get(id), nodesOf(page).get(slot.under)] : [];
  if (!page || !node || !holder) return null;
  const options = [
    {
      label: 'Refer to it',
      text: `It stays where it is, and a step in "${holder.title}" runs it.`,
      refusal: refusalOf(() => checkReference(page, id, slot.under)),
      run: () => edit('Refer to an activity', (current) => addReference(current, id, slot.under, slot.index)),
    },
    {
      label: 'Move it',
      text: whatMovingDoes(node, holder),
      refusal: refusalOf(() => checkMove(page, id, slot.under)),
      run: () => moveTo(id, slot),
    },
  ];
  return (
    <Dialog title={`Use "${node.title}" in "${holder.title}"`}>
      <div className="stack">
        {options.map(({ label, text, refusal, run }) => (
          <button
            key={label}
            type="button"
            className="option-card"
            disabled={refusal !== undefined}
            onClick={() => {
              closeDialog();
              run();
            }}
          >
            <strong>{label}</strong> <span className="muted">{refusal ?? text}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
