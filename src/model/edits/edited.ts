import type { NodeId } from '../nodes';
import type { Files } from '../project';

/** A node has a new id, through a rename or a move. What is inside it goes along. */
export interface NodeMove {
  from: NodeId;
  to: NodeId;
}

/** What an edit gives. An edit that cannot be made throws a `Refusal` instead. */
export interface Edited {
  files: Files;
  /** What the author should be looking at afterwards. */
  select?: readonly NodeId[];
  moves?: readonly NodeMove[];
}

export function movedId(id: NodeId, moves: readonly NodeMove[]): NodeId {
  const move = moves.find(({ from }) => id === from || id.startsWith(`${from}/`));
  return move ? move.to + id.slice(move.from.length) : id;
}
