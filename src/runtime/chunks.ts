// Loads the parts of the runtime that few pages need. The build turns each `import()` of the source into a call of this.
type Exports = Record<string, unknown>;
type Load = (name: string) => Promise<Exports>;

interface Chunk {
  /** Tells builds apart, since a chunk fits only the script that it was built with. */
  build: string;
  /** Those that it imports, and then those that they need, so that all are fetched at the same time. */
  needs: string[];
  run: (load: Load, ...needed: Exports[]) => Exports;
}

declare global {
  interface Window {
    _toolkit_chunks_?: Record<string, Chunk | undefined>;
  }
}

const scriptUrl = (document.currentScript as HTMLScriptElement | null)?.src;

function addScript(name: string, build: string): Promise<unknown> {
  const url = new URL(`${name}.js`, scriptUrl || location.href).href;
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { src: `${url}?${build}`, onload: resolve });
    script.onerror = () => reject(new Error(`${url} could not be loaded. It belongs beside the runtime script.`));
    document.head.append(script);
  });
}

/** `shared` is what the runtime's own script exports to its chunks. */
export function chunkLoader(build: string, shared: Exports): Load {
  const loading = new Map([['index', Promise.resolve(shared)]]);
  async function run(name: string): Promise<Exports> {
    // A bundled page has brought its chunks along.
    if (window._toolkit_chunks_?.[name]?.build !== build)
      await (window._toolkit_host_?.loadChunk ?? addScript)(name, build);
    const chunk = window._toolkit_chunks_?.[name];
    if (chunk?.build !== build)
      throw new Error(
        `${name}.js is from another version of the runtime. Reload the page, or upload all of its files anew.`,
      );
    return chunk.run(load, ...(await Promise.all(chunk.needs.map(load))));
  }
  function load(name: string): Promise<Exports> {
    const loaded =
      loading.get(name) ??
      // A failed load is forgotten, so that running the activity again tries again.
      run(name).catch((error: unknown) => {
        loading.delete(name);
        throw error;
      });
    loading.set(name, loaded);
    return loaded;
  }
  return load;
}
