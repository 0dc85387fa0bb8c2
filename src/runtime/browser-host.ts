import type { Host, ModuleExports } from '../engine/host';

export interface BrowserHost extends Host {
  /** Runs a script from beside the runtime, by its name without `.js`. */
  loadChunk?: (name: string) => Promise<unknown>;
  /** The document has the page's styles already. */
  hasStyles?: boolean;
}

declare global {
  interface Window {
    _toolkit_host_?: Partial<BrowserHost>;
  }
}

/** A rejected import does not say where. Reporting the error makes the browser tell. */
function report(error: unknown): number {
  let line = 0;
  addEventListener('error', (event) => (line = event.lineno), { once: true });
  reportError(error);
  return line;
}

/** What a bundle's HTML says beside `data-page`: see export/page-start.ts. */
const { base } = document.currentScript?.dataset ?? {};

export function createHost(): Host {
  return {
    documentUrl:
      (base ? new URL(base, document.baseURI).href : document.baseURI).replace(/[?#].*/, '') + location.search,
    languages: navigator.languages,
    fetch: async (url, init, _, onSent) =>
      init && onSent ? (await import('./upload')).upload(url, init, onSent) : fetch(url, init),
    importModule: (url) => import(/* @vite-ignore */ url) as Promise<ModuleExports>,
    signInClient: async (provider) => (await import('./sign-in/sign-in-window')).browserClient(provider),
    report,
    changeQuery: (change) =>
      history.replaceState(
        history.state,
        '',
        Object.assign(new URL(location.href), { search: change(location.search) }),
      ),
    ...window._toolkit_host_,
  };
}
