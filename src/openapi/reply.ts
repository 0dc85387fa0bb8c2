// Reads a reply. What anything but good JSON needs is loaded when that comes.
import type { Capability } from '../format/types';
import { readJson } from '../json/whole-numbers';
import { utf8OrNothing } from '../text/utf8';
import { Fault, phrase, type Wording } from '../text/wording';
import { isJsonType } from './serialise';

export interface ReplyOptions extends Pick<Capability, 'replyAs'> {
  /** What was asked for, where that is known. */
  url?: string;
  errorMessagePath?: string;
  /** An HTML page in its place is then an error: a login page, say. */
  expectsJson?: boolean;
  /** For a `Response` that a function returns: JSON whatever its label says, or else a `Blob`. */
  sniffs?: boolean;
  /** Only its bytes are needed, so a large reply is not turned into text. */
  prefersBytes?: boolean;
  /** Told how many bytes have come so far. */
  onProgress?: (received: number) => void;
}

export interface Reply {
  value: unknown;
  /** The bytes as they came, for a download. */
  file: () => Promise<Blob>;
  headers: Headers;
  url?: string;
}

/** The server's answer is no success. With the status 0, none came, or no whole one. */
export class ReplyFault extends Fault {
  constructor(
    wording: Wording,
    readonly status: number,
    /** Where the answer was JSON. */
    readonly json?: unknown,
  ) {
    super(wording);
  }
}

const LARGE_REPLY_BYTES = 2 ** 22;

export type Piece = Uint8Array<ArrayBuffer> | Blob;

export function jsonOrNothing(text: string): unknown {
  try {
    return readJson(text);
  } catch {
    return undefined;
  }
}

export async function bytesOf(pieces: Piece[]): Promise<Uint8Array> {
  const [first, second] = pieces;
  return first instanceof Uint8Array && !second ? first : new Uint8Array(await new Blob(pieces).arrayBuffer());
}

/** A blob takes a trip to another process, so only a large reply is folded into blobs, which can go to disk. */
async function piecesOf({ body }: Response, { url, onProgress }: ReplyOptions): Promise<[Piece[], number]> {
  const [blobs, pieces] = [[] as Piece[], [] as Piece[]];
  const reader = body?.getReader();
  let size = 0;
  try {
    for (let piece; (piece = (await reader?.read())?.value);) {
      pieces.push(piece);
      size += piece.length;
      onProgress?.(size);
      if (size > (blobs.length + 1) * LARGE_REPLY_BYTES) blobs.push(new Blob(pieces.splice(0)));
    }
  } catch {
    // Each browser has its own words for this, and Firefox's say that it was aborted.
    const host = url ? new URL(url).host : 'API';
    throw new ReplyFault(phrase('The connection to {host} broke before its answer was complete.', { host }), 0);
  }
  return [[...blobs, ...pieces], size];
}

export async function readReply(response: Response, options: ReplyOptions): Promise<Reply> {
  const { headers, status, ok } = response;
  const { url, replyAs, prefersBytes } = options;
  const [pieces, size] = await piecesOf(response, options);
  const isLarge = size > LARGE_REPLY_BYTES;
  const isFile =
    replyAs === 'file' || /^attachment/i.test(headers.get('Content-Disposition') ?? '') || (isLarge && prefersBytes);
  const file = async (): Promise<Blob> => (await import('./reply-file')).fileOf(pieces, headers, url);
  let value: unknown;
  const isUsual = ok && !replyAs && !isFile;
  if (isUsual && !size) value = null;
  else if (isUsual && isJsonType(headers.get('Content-Type') ?? ''))
    value = jsonOrNothing(utf8OrNothing(await bytesOf(pieces)) ?? '');
  if (value === undefined) {
    const { readContent } = await import('./reply-content').catch((error: unknown) => {
      throw ok ? error : new ReplyFault(phrase('The server answered {status}.', { status: `${status}` }), status);
    });
    value = await readContent(response, { pieces, isLarge, isFile, file }, options);
  }
  return { value, file, headers, url };
}
