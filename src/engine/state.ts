// A running page as plain state. The view follows it, and tells it what the visitor does.
import type { LoadedActivity } from '../format/activities';
import type { ElementKind, UiElement } from '../format/kinds/elements';
import type { LoadedService } from '../format/load-page';
import type { Button, Column, ResultView } from '../format/types';
import type { JsonPath } from '../json/values';
import type { Language, Wording } from '../text/wording';
import type { Account } from './accounts';
import type { Cell } from './cell';

export type RunState = 'running' | 'done' | 'failed' | 'skipped';

export interface OptionState {
  label: Wording;
  /** The value as text: what `entered` holds of a select. */
  key: string;
  value: unknown;
}

export interface ElementState<Kind extends ElementKind = ElementKind> {
  kind: Kind;
  name: string;
  id: string;
  service: LoadedService;
  /** With the page's preset as its default. */
  definition: UiElement<Kind>;
  label: Wording;
  /** Where an activity has added it. */
  addedTo?: 'dyn_ui' | 'dyn_ui_pre';
  /** The page's settings hide it. It still gives its value. */
  isHidden: boolean;
  /** The page's address has filled it. */
  isLocked: boolean;
  isSecret: boolean;
  /** Text, a boolean, a select's key or keys, a list of files or records, or a form's object. Set it with `enter`. */
  entered: Cell<unknown>;
  /** The visitor may not have finished. */
  isTyping: boolean;
  /** By its `showWhen`. */
  isShown: Cell<boolean>;
  complaint: Cell<Wording | undefined>;
  /** A select's options, or a field's suggestions. */
  options: Cell<readonly OptionState[]>;
  /** The suggestion that filled a field. It counts while the field holds its label. */
  chosen?: OptionState;
  /** What a text element says. */
  text: Cell<Wording>;
  isLoading: Cell<boolean>;
  /** Why its options, its text or its condition cannot be had. */
  trouble: Cell<Wording | undefined>;
  /** Reads a select's options again, while they are the trouble. */
  retry?: () => void;
  /** Set by a view whose element can change unannounced, as by an author's script. Gives what it holds. */
  pull?: () => unknown;
  /** Set by a view that judges the value itself, as a form does. It marks what is wrong. */
  validate?: () => boolean;
  /** Set by a view whose value may be unfinished. Gives what a visitor should know before that value is used. */
  doubt?: (entered: unknown) => Promise<Wording | undefined>;
  /** Set by a view with fields of its own. It shows a server's reasons beside them. */
  refuse?: (reasons: readonly { path: string[]; message: string }[]) => void;
}

export interface Message {
  tone: 'success' | 'note' | 'warning' | 'error';
  /** It is announced at once, as an error is. */
  isAlert?: boolean;
  /** It is only read out, since the page's own message shows the same news. */
  isUnseen?: boolean;
  headline?: Wording;
  text: Wording;
  details?: readonly Wording[];
  retry?: () => void;
  /** It offers to sign in again. */
  signIn?: Account;
  /** The run that it reports, where that may have left an earlier run's results standing. */
  failed?: { identity: object; origin?: Output };
}

/** A run that is under way. Its figures change too often to be announced, so a view looks at them now and then. */
export interface Work {
  doing?: Wording;
  /** Why it waits to ask again. Other items of a loop may go on meanwhile. */
  pauses?: readonly Wording[];
  /** Of the outermost loop. */
  items?: { done: number; count: number };
  cancel: () => void;
}

export interface Upload {
  service: LoadedService;
  files: readonly Blob[];
  size: number;
  /** From 0 to 1. */
  share: Cell<number>;
  /** Known when it leaves the page's list. */
  hasArrived?: boolean;
}

export interface Question {
  text: Wording;
  /** What the visitor should know before they answer. */
  detail?: Wording;
  answer: (isConfirmed: boolean) => void;
}

export interface Row {
  item: unknown;
  /** By column, for those that have a `value` or a `link`. */
  values?: unknown[];
  links?: (string | undefined)[];
  /** By action: whether this row has it. */
  actions?: boolean[];
}

export interface TableColumn {
  label: Wording;
  format?: Column['format'];
  /** Where it was found, if it comes from the data. */
  path?: JsonPath;
  /** Before `format`, in the page's present language. */
  valueIn: (row: Row) => unknown;
}

export interface Table {
  columns: readonly TableColumn[];
  rows: readonly Row[];
  /** Tells when the rows' `actions` have been read anew, until the function that it gives is called. */
  watchActions?: (show: () => void) => () => void;
  /** Where these rows stand in a list that comes in pages. */
  page?: { number: number; before: number; total: number | undefined; hasNext: boolean };
}

export interface ShownResult {
  view: ResultView;
  /** The view's own title, or else the activity's. */
  title: Wording;
  /** The part of the result that the view is about. */
  value: unknown;
  /** All of the result, or of the page of it that is shown. */
  whole?: unknown;
  /** A reply's own bytes, for a download. */
  bytes?: Blob;
  /** What a message says, in Markdown. */
  text?: Wording;
  /** What to say where there is nothing to show. */
  empty?: Wording;
  table?: Cell<Table>;
  turnPage?: (by: 1 | -1) => void;
  /** Runs one of the view's actions. */
  act: (action: number, row: Row) => void;
}

export interface Output {
  /** The id of the element that holds it. */
  area: string;
  service: LoadedService;
  /** Either a view, or HTML: text, an author's own nodes, or a list of those. */
  result?: ShownResult;
  html?: unknown;
  /** It leaves alone what else stands in its area. */
  isAppended?: boolean;
  activity: LoadedActivity;
  /** Which top-level run it belongs to, and where in that its activity started. */
  run: object;
  step: number;
  /** How many row actions led to it. */
  depth: number;
}

export interface ServiceState {
  /** Where two share a name, the first is meant. */
  elements: Cell<readonly ElementState[]>;
  messages: Cell<readonly Message[]>;
  works: Cell<readonly Work[]>;
  /** How many runs hold it. Its buttons do nothing meanwhile. */
  holds: Cell<number>;
}

export interface PageState {
  isMapped: boolean;
  stateOf: (service: LoadedService) => ServiceState;
  statusOf: (activity: LoadedActivity) => Cell<RunState | 'pending'>;
  /** In the order shown. An activity is not done until these are drawn. */
  outputs: Cell<readonly Output[]>;
  /** The first is asked; the others wait their turn. */
  questions: Cell<readonly Question[]>;
  uploads: Cell<readonly Upload[]>;
  /** How many runs have begun to write, or are in a batch. Leaving the page should ask while there are any. */
  unfinished: Cell<number>;
  /** The element that the visitor should be taken to. */
  attention: Cell<ElementState | undefined>;
  language: Cell<Language>;
  /** The page's own first. */
  languages: readonly string[];
  chooseLanguage: (code: string) => Promise<void>;
  enter: (element: ElementState, entered: unknown, isTyping?: boolean) => void;
  /** Marks those of the elements that an activity would stop at. Gives whether there are none. */
  check: (elements: readonly ElementState[]) => Promise<boolean>;
  /** For a button or Enter: does nothing while its service is busy. */
  trigger: (service: LoadedService, button: Button) => void;
}

export function addTo<Entry>(list: Cell<readonly Entry[]>, entry: Entry): () => void {
  list.set([...list.value, entry]);
  return () => list.set(list.value.filter((other) => other !== entry));
}
