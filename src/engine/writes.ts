// A request that changes something is guarded, shows its bytes going, and once finished is not sent again by Retry.
import { isEmpty } from '../format/values/data';
import { valueAt } from '../json/values';
import type { Reply } from '../openapi/reply';
import type { BuiltRequest } from '../openapi/request';
import { isBinary, type Body } from '../openapi/serialise';
import { Fault, phrase, type Wording } from '../text/wording';
import type { Watcher } from './call';
import { Cell } from './cell';
import { failureOf, masked } from './failure';
import type { Scope } from './scope';
import { addTo, type Upload } from './state';
import { warn } from './warnings';

export { buildRequest } from '../openapi/request-body';

/** Anything smaller has gone before a bar could move. */
const LARGE_BYTES = 2 ** 18;

function uploadOf({ service }: Scope, { body: sent, contents }: BuiltRequest): Upload | undefined {
  const parts: unknown[] = contents ?? (sent instanceof FormData ? [...sent.values()] : [sent]);
  const sizeOf = (part: unknown): number =>
    isBinary(part) ? (part instanceof Blob ? part.size : part.byteLength) : typeof part === 'string' ? part.length : 0;
  const size = parts.reduce<number>((sum, part) => sum + sizeOf(part), 0);
  const files = parts.filter((part) => part instanceof Blob);
  return parts.some(isBinary) || size > LARGE_BYTES ? { service, files, size, share: new Cell(0) } : undefined;
}

/** A file counts by its name, size and date, so that it need not be read. Bytes count by their checksum (FNV-1a). */
function traitsOf(part: Blob | ArrayBuffer | ArrayBufferView): unknown[] {
  if (part instanceof File) return [part.name, part.size, part.lastModified];
  if (part instanceof Blob) return [part.type, part.size];
  const bytes = ArrayBuffer.isView(part)
    ? new Uint8Array(part.buffer, part.byteOffset, part.byteLength)
    : new Uint8Array(part);
  let hash = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x1000193);
  return [bytes.length, hash];
}

/** Tells requests apart. */
function signatureOf({ method, url, headers, body: sent }: BuiltRequest, body: Body | undefined): string {
  return JSON.stringify([method, url, [...headers], typeof sent === 'string' ? sent : body], (_, part: unknown) =>
    isBinary(part) ? traitsOf(part) : part,
  );
}

function redirectOf({ session }: Scope, { redirected, url }: Response): Wording | undefined {
  if (!redirected) return undefined;
  const address = masked(session, url.replace(/[?#].*/, ''));
  return phrase(
    'The server redirected the request to {address}. A browser may then only read (GET), and leave out what was to be sent.',
    { address },
  );
}

export async function asWrite(
  scope: Scope,
  request: BuiltRequest,
  body: Body | undefined,
  send: (watcher: Watcher) => Promise<Reply>,
): Promise<Reply> {
  const { session, run, writes, follower } = scope;
  if (follower) throw new Error('Options, texts and conditions of elements may not write.');
  run.guard();
  const signature = signatureOf(request, body);
  // A step can fail after a write of its own: one that gave a parameter, say.
  const at = writes?.earlier.findIndex(([sent]) => sent === signature) ?? -1;
  let reply = at < 0 ? undefined : writes?.earlier.splice(at, 1)[0]?.[1];
  const upload = reply ? undefined : uploadOf(scope, request);
  const finish = upload && addTo(session.uploads, upload);
  let redirect: Wording | undefined;
  try {
    reply ??= await send({
      onSent: upload && upload.size > LARGE_BYTES ? (share) => upload.share.set(share) : undefined,
      onAnswer: (response) => (redirect = redirectOf(scope, response)),
    });
    if (redirect) warn(scope, phrase('The request may not have been carried out. Check before you go on.'), [redirect]);
    writes?.now.push([signature, reply]);
    if (upload) upload.hasArrived = isEmpty(valueAt(reply.value, ['errors']));
    run.hasProgress = true;
    return reply;
  } catch (error) {
    const { status, details } = failureOf(error as Error);
    if (redirect) details.push(redirect);
    // What the server answered could not be read, or a gateway gave up waiting for it.
    if (status === undefined ? error instanceof Fault : [0, 502, 504].includes(status))
      details.push(phrase('The request may have been carried out all the same. Check before you repeat it.'));
    throw error;
  } finally {
    finish?.();
  }
}
