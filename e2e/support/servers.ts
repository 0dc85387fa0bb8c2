// Real HTTP servers on loopback, each on a free port.
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingHttpHeaders, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

export interface Server {
  origin: string;
  close(): void;
}

export async function listen(listener: RequestListener): Promise<Server> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

type Content = string | Uint8Array | undefined;

/** A plain static server: no CORS headers, no rewriting. `at` is the sub-path, with a `/` at both ends. */
export function staticSite(read: (path: string) => Content | Promise<Content>, at = '/'): RequestListener {
  return async (request, response) => {
    const path = decodeURIComponent(new URL(request.url ?? '/', 'http://localhost').pathname).replace(
      /\/$/,
      '/index.html',
    );
    const content = path.startsWith(at) ? await read(path.slice(at.length)) : undefined;
    if (content === undefined) response.writeHead(404).end('not found');
    else response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' }).end(content);
  };
}

export const folderSite = (folder: string, at?: string) =>
  staticSite((path) => readFile(join(folder, path)).catch(() => undefined), at);

export interface ApiRequest {
  method: string;
  path: string;
  query: Record<string, string>;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface ApiReply {
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
  body?: string | Uint8Array;
}

export type Answer = (request: ApiRequest) => ApiReply | Promise<ApiReply>;

const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-methods': '*',
  'access-control-allow-headers': '*, authorization',
  'access-control-expose-headers': '*',
};

/** A stand-in for an API. It adds what it is asked, preflights aside, to `requests`. */
export function apiSite(answer: Answer, requests: ApiRequest[], { cors = true } = {}): RequestListener {
  const corsHeaders = cors ? CORS : {};
  return async (incoming, response) => {
    if (incoming.headers['access-control-request-method']) return void response.writeHead(204, corsHeaders).end();
    const url = new URL(incoming.url ?? '/', 'http://localhost');
    const body = Buffer.concat(await incoming.toArray());
    const request = {
      method: incoming.method ?? '',
      path: url.pathname,
      query: Object.fromEntries(url.searchParams),
      headers: incoming.headers,
      body,
    };
    requests.push(request);
    const reply = await answer(request);
    const type = 'json' in reply ? { 'content-type': 'application/json' } : {};
    response
      .writeHead(reply.status ?? 200, { ...corsHeaders, ...type, ...reply.headers })
      .end('json' in reply ? JSON.stringify(reply.json) : reply.body);
  };
}
