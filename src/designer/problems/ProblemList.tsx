import type { ReactNode } from 'react';

export function ProblemList(): ReactNode {
  return null;
}

export function ProblemCount(): ReactNode {
  return null;
}
