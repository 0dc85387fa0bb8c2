import { ChevronDown, ChevronRight } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { ProcessNode } from '../../format/nodes';
import { reveal } from '../state/selection';
import { KindIcon, kindOf, KINDS } from '../ui/kinds';
import type { OutlineRow } from './outline-rows';

interface TreeRowProps extends OutlineRow {
  id: string;
  /** What tells it from others with its title. */
  mark: string | undefined;
  isSelected: boolean;
  setOpen: (node: ProcessNode, isOpen: boolean) => void;
}

export const TreeRow = memo(function TreeRow(props: TreeRowProps): ReactNode {
  const { id, node, level, position, siblings, isOpen, mark, isSelected, setOpen } = props;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <div
      id={id}
      role="treeitem"
      className="outline-row"
      style={{ paddingLeft: 12 * (level - 1) }}
      aria-label={`${node.title}, ${KINDS[kindOf(node)].label}${mark ? `, ${mark}` : ''}`}
      aria-level={level}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-expanded={isOpen}
      aria-selected={isSelected}
      onClick={() => reveal(node.id)}
    >
      <span className="outline-chevron" onClick={() => isOpen !== undefined && setOpen(node, !isOpen)}>
        {isOpen !== undefined && <Chevron size={14} />}
      </span>
      <KindIcon kind={kindOf(node)} />
      <span className="truncate" title={node.title}>
        {node.title}
      </span>
      {mark && <span className="truncate muted small">{mark}</span>}
    </div>
  );
});
