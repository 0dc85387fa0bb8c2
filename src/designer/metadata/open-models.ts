import { Shapes } from 'lucide-react';
import { lazy } from 'react';
import type { Command } from '../commands/command';
import { openDialog } from '../state/dialog';

const ModelDialog = lazy(async () => ({ default: (await import('./ModelDialog')).ModelDialog }));

export const modelsCommand = {
  label: 'Metadata models',
  icon: Shapes,
  keywords: 'import openminds sands form json-ld types',
  run: () => openDialog(ModelDialog, {}),
} satisfies Command;
