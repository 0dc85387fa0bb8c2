// Keeps the page running beside the graph: a new frame after each edit, which takes over once it is drawn.
//
//   idle ──changed──▶ waiting ──quiet, or restart──▶ preparing ──prepared──▶ loading ──drawn──▶ running
//
// A change, a restart or further typing leaves any phase at once, and ends what that phase had begun. The frame that
// is on screen stays there until another is drawn.
import { nodesOf, type NodeId } from '../../format/nodes';
import { isSameList } from '../../json/share-unchanged';
import type { ProjectPage } from '../../project/project-page';
import { isSuggestion, type Action } from '../../sandbox/protocol';
import type { ElementRef } from '../../scenario/element-refs';
import { pressesToRepeat } from './repeated-presses';
import type { Exchange } from './trace-log';

/** One run of the page, from its load on. Its actions name their elements by `ElementRef`. */
export interface Visit {
  number: number;
  page: ProjectPage;
  /** The author started it, and not an edit. */
  isAsked: boolean;
  /** It began in Live mode. */
  isLive: boolean;
  /** What it presses by itself once it has started, and whether that is still to be finished. */
  repeated: readonly Action[];
  isRepeating: boolean;
  actions: Action[];
  /** How many of those only put back what was entered before. */
  restored: number;
  /** When the page first depended on the time. */
  moment?: number;
  /** The query string that it was opened with. */
  query?: string;
  /** What stands in for functions. */
  results?: Record<string, unknown>;
  exchanges: Promise<Exchange>[];
}

export interface Frame {
  /** Starts the page, unseen. */
  load: () => void;
  show: () => void;
  markOutdated: () => void;
  close: () => void;
  perform: (actions: readonly Action[]) => Promise<void>;
  runAlone: (nodeId: NodeId) => void;
}

export interface FrameEvents {
  /** Gives what to fill in, and how far to scroll. */
  drawn: () => { typed: ReadonlyMap<ElementRef, unknown>; scroll: number };
  started: () => void;
  acted: (action: Action) => void;
  scrolled: (top: number) => void;
  /** The page has gone from its frame. */
  left: () => void;
}

export interface Surroundings {
  /** Gives a function that cancels it. */
  later: (run: () => void, milliseconds: number) => () => void;
  /** Nothing while the page cannot run. */
  runnablePage: (isAsked: boolean) => ProjectPage | undefined;
  isLive: () => boolean;
  /** What to put into the page's inputs at its start. */
  typed: (page: ProjectPage) => ReadonlyMap<ElementRef, unknown>;
  keepTyped: (element: ElementRef, value: unknown) => void;
  prepareFrame: (visit: Visit, events: FrameEvents) => Promise<Frame>;
  couldNotStart: (error: Error) => void;
}

export interface Change {
  /** Which page of which project. Nothing is carried over from one to another. */
  subject: string;
  /** What the page is made of, compared by identity. */
  inputs: readonly unknown[];
  quietMs: number;
}

export interface Session {
  changed: (change: Change) => void;
  /** An edit is under way, and `changed` follows at its end. */
  typing: () => void;
  restart: () => void;
  stop: () => void;
  /** False where the page is not running. */
  runAlone: (nodeId: NodeId) => boolean;
  latestVisit: () => Visit | undefined;
}

type Phase =
  | { name: 'idle' }
  | { name: 'waiting'; cancel: () => void }
  | { name: 'preparing'; visit: Visit }
  | { name: 'loading' | 'running'; visit: Visit; frame: Frame };

/** What one frame hands on to the next. */
interface Memory {
  subject: string;
  scroll: number;
  visit?: Visit;
  /** The activity last run alone, until a button is pressed. */
  ranAlone?: NodeId;
}

interface State {
  phase: Phase;
  onScreen?: { visit: Visit; frame: Frame };
  inputs?: readonly unknown[];
  memory: Memory;
  visits: number;
}

const isPress = ({ type }: Action): boolean => type !== 'enter';

/** A visit that has not pressed its own yet hands those on. */
function pressesOf({ actions, repeated, isRepeating }: Visit): Action[] {
  const own = actions.filter(isPress);
  return isRepeating || !own.length ? [...repeated, ...own.slice(repeated.length)] : own;
}

export function createSession(surroundings: Surroundings): Session {
  const state: State = { phase: { name: 'idle' }, memory: { subject: '', scroll: 0 }, visits: 0 };

  const isCurrent = (visit: Visit): boolean => 'visit' in state.phase && state.phase.visit === visit;

  /** Ends what the present phase has begun. */
  function interrupt(next: Phase): void {
    const { phase } = state;
    state.phase = next;
    if (phase.name === 'waiting') phase.cancel();
    if (phase.name === 'loading') phase.frame.close();
    if (phase.name === 'running') phase.frame.markOutdated();
  }

  function clearScreen(): void {
    state.onScreen?.frame.close();
    state.onScreen = undefined;
  }

  function takeOver(visit: Visit): void {
    const { phase } = state;
    if (phase.name !== 'loading' || phase.visit !== visit) return;
    phase.frame.show();
    clearScreen();
    state.onScreen = phase;
    state.phase = { ...phase, name: 'running' };
  }

  function runAlone(nodeId: NodeId): boolean {
    const { onScreen, memory } = state;
    if (!onScreen || nodesOf(onScreen.visit.page).get(nodeId)?.kind !== 'activity') return false;
    memory.ranAlone = nodeId;
    onScreen.frame.runAlone(nodeId);
    return true;
  }

  async function repeat(visit: Visit, frame: Frame): Promise<void> {
    const again = surroundings.isLive() ? undefined : state.memory.ranAlone;
    await frame.perform(visit.repeated);
    visit.isRepeating = false;
    if (again !== undefined && isCurrent(visit)) runAlone(again);
  }

  const eventsOf = (visit: Visit): FrameEvents => ({
    drawn() {
      takeOver(visit);
      const typed = surroundings.typed(visit.page);
      for (const [id, value] of typed) visit.actions.push({ type: 'enter', id, value });
      visit.restored = typed.size;
      return { typed, scroll: state.memory.scroll };
    },
    started() {
      // A page that refuses to start is never drawn.
      takeOver(visit);
      if (state.phase.name === 'running' && isCurrent(visit)) void repeat(visit, state.phase.frame);
    },
    acted(action) {
      // What was typed before a suggestion was chosen is what brought that suggestion.
      const last =
        visit.actions.length > visit.restored && !isSuggestion(action.value) ? visit.actions.at(-1) : undefined;
      if (isPress(action)) state.memory.ranAlone = undefined;
      else surroundings.keepTyped(action.id, action.value);
      if (!isPress(action) && last?.type === 'enter' && last.id === action.id) visit.actions.pop();
      visit.actions.push(action);
    },
    scrolled(top) {
      state.memory.scroll = top;
    },
    left() {
      const wasLedAway = visit.actions.some(isPress) || state.memory.ranAlone !== undefined;
      // Without that press it will stay. A page that leaves by itself would only leave again.
      if (!isCurrent(visit) || !wasLedAway) return;
      state.memory = { subject: state.memory.subject, scroll: state.memory.scroll };
      void start(false);
    },
  });

  async function start(isAsked: boolean): Promise<void> {
    interrupt({ name: 'idle' });
    const page = surroundings.runnablePage(isAsked);
    if (!page) return clearScreen();
    // On samples it is safe to press the same buttons again, so a changed result view shows at once.
    const before = isAsked ? undefined : state.memory.visit;
    const isLive = surroundings.isLive();
    const repeated = before ? pressesToRepeat(pressesOf(before), isLive) : [];
    const isRepeating = !isAsked && (!isLive || repeated.length > 0);
    const visit: Visit = {
      number: ++state.visits,
      page,
      isAsked,
      isLive,
      repeated,
      isRepeating,
      actions: [],
      restored: 0,
      exchanges: [],
    };
    state.phase = { name: 'preparing', visit };
    try {
      const frame = await surroundings.prepareFrame(visit, eventsOf(visit));
      if (!isCurrent(visit)) return frame.close();
      state.phase = { name: 'loading', visit, frame };
      state.memory.visit = visit;
      frame.load();
    } catch (error) {
      if (!isCurrent(visit)) return;
      interrupt({ name: 'idle' });
      surroundings.couldNotStart(error as Error);
    }
  }

  function typing(): void {
    interrupt({ name: 'idle' });
    state.inputs = undefined;
  }

  function stop(): void {
    typing();
    clearScreen();
  }

  return {
    changed({ subject, inputs, quietMs }) {
      if (subject !== state.memory.subject) {
        stop();
        state.memory = { subject, scroll: 0 };
      }
      if (isSameList(state.inputs, inputs)) return;
      state.inputs = inputs;
      interrupt({ name: 'waiting', cancel: surroundings.later(() => void start(false), quietMs) });
    },
    restart() {
      state.memory.ranAlone = undefined;
      void start(true);
    },
    typing,
    stop,
    runAlone,
    latestVisit: () => state.memory.visit,
  };
}
