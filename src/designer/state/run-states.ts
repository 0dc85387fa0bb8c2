import { create } from 'zustand';
import type { NodeId } from '../../model/nodes';

export type RunState = 'running' | 'done' | 'failed' | 'skipped';

/** How each activity last ran in the preview. */
export const useRunStates = create<{ byNode: ReadonlyMap<NodeId, RunState> }>(() => ({ byNode: new Map() }));
