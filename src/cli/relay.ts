// Passes a request of our own pages on to a server that the command line has named. Nothing of it is logged.
import {
  request as plainRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import { request as secureRequest } from 'node:https';
import { pipeline } from 'node:stream';
import type { Relay } from '../calls/relays';
import { ADDED_TO_REPLY, KEPT_FROM_BROWSER, KEPT_FROM_SERVER, ownLocation } from '../export/relay-rules';

const OF_ONE_CONNECTION = ['Connection', 'Keep-Alive', 'Proxy-Connection', 'TE', 'Upgrade', 'Expect', 'Host'];

function without(headers: IncomingHttpHeaders, names: readonly string[]): IncomingHttpHeaders {
  const dropped = new Set([...OF_ONE_CONNECTION, ...names].map((name) => name.toLowerCase()));
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !dropped.has(name)));
}

export function answerWith(response: ServerResponse, status: number, json: unknown): void {
  response
    .writeHead(status, { ...ADDED_TO_REPLY, 'content-type': 'application/json', 'cache-control': 'no-store' })
    .end(JSON.stringify(json));
}

/** A browser says where a request comes from, and a page cannot make it lie. */
export function isFromOwnPage({ headers }: IncomingMessage): boolean {
  const own = `http://${headers.host}`;
  const { origin = own, referer = `${own}/`, 'sec-fetch-site': site = 'same-origin' } = headers;
  return site === 'same-origin' && origin === own && referer.startsWith(`${own}/`);
}

export function passOn(relay: Relay, request: IncomingMessage, response: ServerResponse): void {
  const { path, origin } = relay;
  const send = origin.startsWith('https:') ? secureRequest : plainRequest;
  const onward = send(origin, {
    method: request.method,
    path: request.url?.slice(path.length),
    headers: without(request.headers, KEPT_FROM_SERVER),
    // A connection that is used again may have been closed meanwhile, and a write must not be sent twice.
    agent: false,
  });
  onward.on('response', (reply) => {
    const headers = without(reply.headers, [...KEPT_FROM_BROWSER, ...Object.keys(ADDED_TO_REPLY), 'Transfer-Encoding']);
    const within = new RegExp(ownLocation(relay), 'i').exec(headers.location ?? '')?.[1];
    if (within) headers.location = path + within;
    try {
      response.writeHead(reply.statusCode ?? 502, { ...headers, ...ADDED_TO_REPLY });
      pipeline(reply, response, () => undefined);
    } catch (error) {
      // Node reads some status lines that it will not write.
      onward.destroy(error as Error);
    }
  });
  onward.on('error', ({ code = 'no reason given' }: NodeJS.ErrnoException) => {
    request.resume();
    // A server may refuse an upload, and hang up, before it has all of it. Its answer is on its way then.
    if (!response.headersSent)
      answerWith(response, 502, { message: `The relay got no answer from ${origin} (${code}).` });
  });
  response.on('close', () => onward.destroy());
  request.pipe(onward);
}
