import type { NodeMove } from '../../model/edits/edited';
import type { FilesChange } from '../../model/history';
import type { NodeId } from '../../model/nodes';
import type { Files } from '../../model/project';

/** One entry of undo or redo: what leads to the other side of an edit. */
export interface Step {
  label: string;
  change: FilesChange;
  moves: readonly NodeMove[];
  pageFile: string | undefined;
  selection: readonly NodeId[];
  /** A later edit with the same key, soon after, joins this step. Only the latest step has it, since it holds whole files. */
  merge?: { key: string; time: number; before: Files };
}
