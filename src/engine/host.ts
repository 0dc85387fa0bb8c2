// All that the engine asks of its surroundings. A published page gets the browser's own; a bundle and the designer's
// preview put theirs in `window._toolkit_host_` before the very same script starts; a test in Node passes what it likes.
import type { Sources } from '../calls/named-files';
import type { Provider } from '../calls/sign-ins';
import type { LoadedPage } from '../format/load-page';
import type { NodeId } from '../format/nodes';
import type { SignInClient } from './sign-in-client';
import type { ElementState, Output, PageState, Row, RunState } from './state';

export type { RunState };

/** Which activity makes a call to an API. The step is 0 where an element does, for its options or its text. */
export interface CallSite {
  step: number;
  service: string;
  capability: string;
  /** That element's id. */
  element?: string;
}

export type TraceEvent =
  | { type: 'start'; step: number; parentStep: number | undefined; nodeId: NodeId; title: string }
  /** An item of a loop is a step of its own, and ends like one. */
  | { type: 'item'; step: number; parentStep: number; index: number; count: number; value: unknown }
  | { type: 'answered'; step: number; question: string; isConfirmed: boolean }
  /** An entry of `onError` has taken over, with its `use` or else its message. */
  | { type: 'handled'; step: number; error: string; goesOn: boolean }
  | { type: 'input'; step: number; name: string; value: unknown; origin: string }
  | { type: 'stored'; step: number; key: string; context: string }
  | { type: 'end'; step: number; state: RunState; result?: unknown; error?: string; stack?: string }
  /** A value that must be masked wherever it turns up. */
  | { type: 'secret'; value: string };

/** What the visitor does with a result or a message. */
export type Deed = { output: Output; by: 1 | -1 } | { output: Output; action: number; row: Row } | { retry: unknown };

export type ModuleExports = Record<string, unknown>;

export interface Host {
  /** With its query string. */
  documentUrl: string;
  /** Awaited when the page's files have come, before they are judged. */
  afterLoad?: () => Promise<void>;
  /** Where they are known to have no errors, the checker is not loaded. */
  isChecked?: (loaded: LoadedPage, sources: Sources) => boolean;
  /** Hands over a file of the page that has been fetched ahead, if that went well. */
  takeFile?: (url: string) => Promise<ArrayBuffer | undefined> | undefined;
  /** The visitor's, the preferred one first. */
  languages?: readonly string[];
  /** `onSent` is given for an upload, and is told what share of it has gone. */
  fetch: (url: string, init?: RequestInit, call?: CallSite, onSent?: (share: number) => void) => Promise<Response>;
  /** It is given the servers' own addresses, and sees to relays itself. */
  handlesRelays?: boolean;
  /** Changes the query string that the visitor sees. */
  changeQuery?: (change: (search: string) => string) => void;
  importModule: (url: string) => Promise<ModuleExports>;
  /** `index` counts the page's sign-ins. Without this, each signs in with a stand-in. */
  signInClient?: (provider: Provider, index: number) => Promise<SignInClient>;
  /** Gives another address to show a picture from, or none where there is no such picture. */
  pictureUrl?: (url: string) => string | undefined;
  /** Reports an error that nothing on the page is about. Gives its line, where that is known. */
  report?: (error: unknown) => number;
  /** Stands in for the pauses before a call is made again. */
  wait?: (seconds: number) => Promise<unknown>;
  /** Runs the items of every loop one by one, whatever its `atOnce`. */
  isSerial?: boolean;
  acted?: (deed: Deed) => void;
  /** Nothing is asked before a secret goes to a server that the link chose. For a replay, which sends nothing. */
  trustsLink?: boolean;
  /** It runs in the designer or in a replay, so the page keeps nothing in the browser. */
  isTrial?: boolean;
  trace?: (event: TraceEvent) => void;
  /** Awaited once the page is drawn, before anything starts by itself. */
  beforeAutostart?: (controls: HostControls) => unknown;
}

export interface HostControls {
  page: PageState;
  loaded: LoadedPage;
  /** What an element gives as it stands. */
  peek: (element: ElementState) => Promise<unknown>;
  /** Waits for the options, texts and conditions of all elements. */
  caughtUp: () => Promise<unknown>;
  /** Runs any activity without its sub-activities and requirements. */
  runAlone: (nodeId: NodeId, given: { parent?: unknown; previous?: unknown; item?: unknown }) => Promise<unknown>;
  /** What the visitor has entered, by element id. */
  readInputs: () => Record<string, unknown>;
  writeInputs: (values: Record<string, unknown>) => void;
}
