import type { ReactNode } from 'react';

export function ScenarioList(): ReactNode {
  return null;
}
