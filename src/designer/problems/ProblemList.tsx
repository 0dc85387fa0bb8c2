import { CircleCheck, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { isError } from '../../check/problem';
import { useProblems } from '../state/problems';
import { EmptyState } from '../ui/EmptyState';
import { ProblemRow } from './ProblemRow';

const MAX_LISTED = 100;

export function ProblemList(): ReactNode {
  const problems = useProblems((state) => state.problems);
  const isChecking = useProblems((state) => state.isChecking);
  if (!problems.length && isChecking) return <EmptyState icon={LoaderCircle} title="Checking the page…" />;
  if (!problems.length) return <EmptyState icon={CircleCheck} title="No problems" />;
  return (
    <ul className="list problem-list" aria-label="Problems">
      {problems.slice(0, MAX_LISTED).map((problem, index) => (
        <ProblemRow key={index} problem={problem} />
      ))}
      {problems.length > MAX_LISTED && <li className="muted">And {problems.length - MAX_LISTED} more.</li>}
    </ul>
  );
}

export function ProblemCount(): ReactNode {
  const problems = useProblems((state) => state.problems);
  const isUnknown = useProblems((state) => state.isChecking) && !problems.length;
  const hasError = problems.some(isError);
  return (
    <span className={`badge ${hasError ? 'error' : problems.length ? 'warning' : ''}`}>
      {isUnknown ? '…' : problems.length}
    </span>
  );
}
