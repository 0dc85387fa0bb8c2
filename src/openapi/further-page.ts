import { fault } from '../text/wording';
import type { Credential } from './security';
import { encode } from './serialise';

/** The address that a reply gave for its next page. Only the call's own origin gets its keys, so another is refused. */
export function furtherPage(address: string, ownAddress: string, credentials: readonly Credential[]): string {
  const url = new URL(address);
  if (url.origin !== new URL(ownAddress).origin)
    throw fault('The next page is said to be at {host}, which is another server. It was not asked.', {
      host: url.origin,
    });
  const lacking = credentials.flatMap(([location, name, key]) =>
    location === 'query' && !url.searchParams.has(name) ? `${encode(name)}=${encode(key)}` : [],
  );
  url.search = [url.search.slice(1), ...lacking].filter(Boolean).join('&');
  return url.href;
}
