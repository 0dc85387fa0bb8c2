// A call whose parameters are read. Confirming, retrying, polling and paging wrap it.
import type { Activity } from '../format/types';
import type { Operation } from '../openapi/description';
import type { Reply } from '../openapi/reply';
import type { BuiltRequest, RequestInput } from '../openapi/request';
import type { Outcome } from './journal';
import type { Scope } from './scope';

/** How the call for one page differs from the call as it was prepared. */
export interface Turn {
  parameter?: [name: string, value: unknown];
  url?: string;
}

/** Follows a write. */
export interface Watcher {
  onSent?: (share: number) => void;
  onAnswer?: (response: Response) => void;
}

export type Send = (request: BuiltRequest, watcher?: Watcher) => Promise<Reply>;

/** One page of a list that an API hands out in pages. */
export interface ListPage {
  /** The whole result that holds the items. */
  value: unknown;
  items: readonly unknown[];
  /** How many items came before it. */
  before: number;
  total: number | undefined;
  /** Absent at a known end. It gives nothing where the list turns out to have ended. */
  next?: (scope: Scope) => Promise<ListPage | undefined>;
}

export interface CallOutcome extends Outcome {
  /** Where the capability has `paging`. */
  page?: ListPage;
  isAllPages?: boolean;
}

/** Gives nothing where a reference's target is skipped. */
export type Call = (scope: Scope, turn?: Turn) => Promise<CallOutcome | undefined>;

/** Where a call of an external tool goes, unless the service names a server. */
export interface Route {
  server: string;
  signed?: {
    request: (
      build: (operation: Operation, input: RequestInput) => BuiltRequest,
      input: RequestInput & Pick<Turn, 'url'>,
    ) => BuiltRequest;
    /** Throws the failure, in the tool's words where it has some. */
    explain: (error: unknown) => never;
  };
}

/** The page as an external tool of Dataverse. */
export interface Tool {
  /** Where the tool could not be opened, the page says why, and `start` waits for a Retry that succeeds. */
  whenOpen: (start: () => Promise<void>) => Promise<void>;
  routeFor: (scope: Scope, operation: Operation, definition: Partial<Activity>) => Promise<Route>;
}
