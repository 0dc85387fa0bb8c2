import type { ReactNode } from 'react';

export function Trace(): ReactNode {
  return null;
}
