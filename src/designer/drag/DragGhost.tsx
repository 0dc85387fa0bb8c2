import type { ReactNode } from 'react';
import { useDrag } from './drag';
import './drag.css';

/** Follows the pointer during a drag and says what letting go will do. */
export function DragGhost(): ReactNode {
  const { dragged, target, verdict } = useDrag();
  if (!dragged || !target) return null;
  return (
    <div className="drag-ghost" style={{ translate: `${target.point.x + 12}px ${target.point.y + 12}px` }}>
      <strong>
        <dragged.icon size={14} /> {dragged.label}
      </strong>
      {verdict && <span className={verdict.fits ? 'fits' : 'refused'}>{verdict.text}</span>}
    </div>
  );
}
