import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { isError } from '../../check/problem';
import type { NodeId } from '../../format/nodes';
import { useProblems } from '../state/problems';

export function ProblemBadge({ id }: { id: NodeId }): ReactNode {
  const [count, hasError, messages] = useProblems(
    useShallow(({ byNode }) => {
      const problems = byNode.get(id) ?? [];
      return [problems.length, problems.some(isError), problems.map(({ message }) => message).join('\n')] as const;
    }),
  );
  if (!count) return null;
  return (
    <span
      className={`badge problems ${hasError ? 'error' : 'warning'}`}
      role="img"
      aria-label={messages}
      title={messages}
    >
      {hasError ? <CircleAlert size={11} /> : <TriangleAlert size={11} />} {count}
    </span>
  );
}
