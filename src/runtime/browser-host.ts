import type { Chunks, Host, ModuleExports } from './host';

const scriptUrl = (document.currentScript as HTMLScriptElement | null)?.src;

function loadChunk(name: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), {
      src: new URL(`${name}.js`, scriptUrl || location.href).href,
      onload: resolve,
    });
    script.onerror = () =>
      reject(new Error(`${script.src} could not be loaded. It belongs beside the runtime script.`));
    document.head.append(script);
  });
}

export function createHost(): Host {
  return {
    documentUrl: document.baseURI.replace(/[?#].*/, '') + location.search,
    fetch: (url, init) => fetch(url, init),
    importModule: (url) => import(/* @vite-ignore */ url) as Promise<ModuleExports>,
    loadChunk,
    ...window._toolkit_host_,
  };
}

const loading = new Map<string, Promise<unknown>>();

export async function chunk<Name extends keyof Chunks>(host: Host, name: Name): Promise<Chunks[Name]> {
  if (!window._toolkit_chunks_?.[name]) {
    // A failed load is forgotten, so that running the activity again tries again.
    const load = loading.get(name) ?? host.loadChunk(name).finally(() => loading.delete(name));
    loading.set(name, load);
    await load;
  }
  return window._toolkit_chunks_?.[name] as Chunks[Name];
}
