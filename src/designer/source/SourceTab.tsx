import type { ReactNode } from 'react';

export function SourceTab(): ReactNode {
  return null;
}
