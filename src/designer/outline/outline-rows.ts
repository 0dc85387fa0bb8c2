import { idOf, nodesOf, serviceId, type NodeId, type ProcessNode } from '../../format/nodes';
import { groupBy } from '../../json/groups';
import { memoize } from '../../json/memoize';
import type { ProjectPage } from '../../project/project-page';

export interface OutlineRow {
  node: ProcessNode;
  parentId: NodeId | undefined;
  level: number;
  position: number;
  siblings: number;
  /** Absent for a row with nothing under it. */
  isOpen: boolean | undefined;
}

/** A page with more nodes than this starts with its services shut. */
const LARGE_PAGE_NODES = 300;

export function parentIdOf(page: ProjectPage, node: ProcessNode): NodeId | undefined {
  if (node.kind === 'service') return undefined;
  return node.kind === 'activity' && node.activity.parent ? idOf(page, node.activity.parent) : serviceId(node.service);
}

const childrenOf = memoize((page: ProjectPage) => groupBy(nodesOf(page).values(), (node) => parentIdOf(page, node)));

/** `toggled` holds the rows that the author opened or shut. Those around the selected node are open unless shut. */
export function outlineRows(
  page: ProjectPage,
  toggled: ReadonlyMap<NodeId, boolean>,
  selected: NodeId | undefined,
): OutlineRow[] {
  const nodes = nodesOf(page);
  const children = childrenOf(page);
  const rowsUnder = (parentId: NodeId | undefined, level: number): OutlineRow[] =>
    (children.get(parentId) ?? []).flatMap((node, index, { length }) => {
      const isUsuallyOpen = level > 1 || nodes.size <= LARGE_PAGE_NODES || Boolean(selected?.startsWith(`${node.id}/`));
      const isOpen = children.has(node.id) ? (toggled.get(node.id) ?? isUsuallyOpen) : undefined;
      return [
        { node, parentId, level, position: index + 1, siblings: length, isOpen },
        ...(isOpen ? rowsUnder(node.id, level + 1) : []),
      ];
    });
  return rowsUnder(undefined, 1);
}
