import type { FileRole, LoadedService, Reading } from '../format/load-page';
import { hasNumberedKeys } from '../json/text-signs';
import { jsonOrNothing } from '../openapi/reply';
import { utf8OrNothing } from '../text/utf8';
import { inWords, phrase, type Wording } from '../text/wording';
import type { Host } from './host';
import type { Session } from './scope';

export const unreachable = (url: string): Wording =>
  phrase('No answer came from {host}. It may be down, or it may not allow calls from this site (CORS).', {
    host: new URL(url).host,
  });

/** How a service reaches its server. */
export async function fetchFor(session: Session, service: LoadedService): Promise<Host['fetch']> {
  const { host } = session;
  return service.link?.value.relay && !host.handlesRelays
    ? (await import('./relay')).relayedFetch(session, service)
    : (...given) => host.fetch(...given);
}

export const unreadable = (file: string, reason: string, line = 0): Reading => ({
  status: 'unreadable',
  file,
  reason,
  line,
  column: 1,
});

/** The file's bytes, or why there are none. */
export async function fetchBytes(host: Host, file: string): Promise<Uint8Array | Reading> {
  try {
    const bytes = await host.takeFile?.(file);
    if (bytes) return new Uint8Array(bytes);
    const response = await host.fetch(file);
    return response.ok
      ? new Uint8Array(await response.arrayBuffer())
      : { status: 'missing', file, httpStatus: response.status };
  } catch {
    const fromDisk = 'browsers do not let a page opened from disk read it. Put the site on a web server';
    return unreadable(file, file.startsWith('file:') ? fromDisk : `n${inWords(unreachable(file)).slice(1, -1)}`);
  }
}

export async function fetchDocument(host: Host, file: string, role?: FileRole): Promise<Reading> {
  const bytes = await fetchBytes(host, file);
  if (!(bytes instanceof Uint8Array)) return bytes;
  const text = utf8OrNothing(bytes) ?? '';
  // The browser's parser is quick, but names no line.
  const value = (role === 'description' || !hasNumberedKeys(text)) && jsonOrNothing(text);
  return value ? { status: 'read', file, value } : (await import('./read-document')).readDocument(bytes, file, role);
}
