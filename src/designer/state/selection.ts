import { create } from 'zustand';
import type { NodeId } from '../../format/nodes';
import type { Place } from '../../json/place';
import { isSameList } from '../../json/share-unchanged';

interface SelectionState {
  /** With none, the inspector shows the page. */
  ids: readonly NodeId[];
  /** The latest request to bring a node into view and, with `field`, to put the focus on one of its values, or only to show that. */
  revealed: { id: NodeId; field?: Place; keepsFocus?: boolean } | undefined;
}

export const useSelection = create<SelectionState>(() => ({ ids: [], revealed: undefined }));

export function select(ids: readonly NodeId[]): void {
  if (!isSameList(useSelection.getState().ids, ids)) useSelection.setState({ ids });
}

export function reveal(id: NodeId, field?: Place, keepsFocus?: boolean): void {
  useSelection.setState({ ids: [id], revealed: { id, field, keepsFocus } });
}
