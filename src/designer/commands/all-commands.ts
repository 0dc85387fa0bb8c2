import { canvasCommands } from '../canvas/commands';
import { shellCommands } from '../shell/commands';
import type { Command } from './command';

export const allCommands: readonly Command[] = [...shellCommands, ...canvasCommands];
