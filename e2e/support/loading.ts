// What a browser fetches of a bundle, beside what its HTML asks for.
import { readFileSync } from 'node:fs';
import { staticSite } from './servers';

export const STRICT = "default-src 'self'; connect-src 'self' http://127.0.0.1:*";

/** Chunks that a page's files cannot foretell: they are for a fault, a slow or unusual reply, or a visitor's whim. */
const MET_ON_THE_WAY =
  'busy download earlier-results json outcome read-workbook reply-content reply-file sanitise server-errors server-question sort styled-request upload work-bar'.split(
    ' ',
  );

/** `more` are others that a page cannot foretell either. */
export function onNeed(...more: string[]): Set<string> {
  const { needs } = JSON.parse(readFileSync('dist/toolkit/files.json', 'utf8'));
  return new Set([...MET_ON_THE_WAY, ...more].flatMap((name) => [name, ...needs[name]]));
}

/** Serves files under `/a/b/c/` and a strict policy, and notes each request. */
export function watchedSite(files: Map<string, Uint8Array | string>, headers: Record<string, string> = {}) {
  const fetched: string[] = [];
  const site = staticSite((path) => files.get(path), '/a/b/c/');
  const listener: typeof site = (request, response) => {
    if (request.url === '/favicon.ico') return void response.writeHead(204).end();
    fetched.push(request.url!.replace(/\?.*/, '').replace('/a/b/c/', ''));
    site(request, response.setHeaders(new Headers({ 'content-security-policy': STRICT, ...headers })));
  };
  return { fetched, listener };
}

/** The files that some HTML of a bundle has fetched as soon as it is read. */
export function namedIn(files: Map<string, Uint8Array | string>, html: string): string[] {
  const tags = Buffer.from(files.get(html)!)
    .toString()
    .matchAll(/<(?:link|script|img) [^>]*?(?:href|src)="([^"]+)/g);
  return [...tags].map(([, address]) => new URL(address, `http://site/${html}`).pathname.slice(1)).sort();
}
