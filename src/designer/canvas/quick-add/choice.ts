import type { Kind } from '../../ui/kinds';

export interface Choice {
  id: string;
  group: string;
  label: string;
  detail?: string;
  kind?: Kind;
  run: () => void;
}
