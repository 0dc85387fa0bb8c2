// A bundle's HTML has the browser fetch the page's files early, and cannot tell it to pass its cache by.

async function hasChanged(url: string): Promise<boolean> {
  const textOf = async (cache: RequestCache): Promise<string> => (await fetch(url, { cache })).text();
  return (await textOf('force-cache')) !== (await textOf('no-cache'));
}

/**
 * Asks the server about the files that came from the cache unasked. Where one has changed, the cache now has the new
 * one and the page opens anew, since a module cannot be loaded twice.
 */
export async function renewStaleCopies(urls: readonly string[]): Promise<void> {
  const cached = urls.filter((url) =>
    (performance.getEntriesByName(url) as PerformanceResourceTiming[]).some(
      ({ transferSize, decodedBodySize }) => decodedBodySize && !transferSize,
    ),
  );
  const changes = await Promise.all(cached.map((url) => hasChanged(url).catch(() => false)));
  if (changes.includes(true)) await new Promise(() => location.reload());
}
