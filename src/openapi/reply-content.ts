// Any reply that is not plain JSON: a failure, text, a table or a file.
import { decodeText } from '../text/decode';
import { fault } from '../text/wording';
import { bytesOf, jsonOrNothing, type Piece, type Reply, type ReplyOptions } from './reply';
import { failureIn } from './reply-failure';
import { isJsonType } from './serialise';

interface Received extends Pick<Reply, 'file'> {
  pieces: Piece[];
  isLarge: boolean;
  isFile: boolean | undefined;
}

/** A byte-order mark wins over the declared charset, and so does Unicode in JSON. */
async function textOf(pieces: Piece[], type: string, isJson = isJsonType(type)): Promise<string> {
  const bytes = await bytesOf(pieces);
  const { text, encoding } = decodeText(bytes);
  if (encoding.endsWith('bom') || (isJson && encoding !== 'windows-1252')) return text;
  const charset = /charset="?([\w-]+)/i.exec(type)?.[1];
  try {
    return charset || isJson ? new TextDecoder(charset).decode(bytes) : text;
  } catch {
    return text;
  }
}

export async function readContent(
  response: Response,
  { pieces, isLarge, isFile, file }: Received,
  { replyAs, sniffs, expectsJson, errorMessagePath }: ReplyOptions,
): Promise<unknown> {
  const type = response.headers.get('Content-Type') ?? '';
  if (!response.ok)
    throw failureIn(response, await textOf(isLarge ? pieces.slice(0, 1) : pieces, type), errorMessagePath);
  if (replyAs === 'text') return textOf(pieces, type);
  if (replyAs === 'table') return (await import('./reply-table')).rowsOfReply(await textOf(pieces, type));
  if (isFile) return file();
  const isJson = isJsonType(type);
  if (sniffs) {
    const json = isLarge && !isJson ? undefined : jsonOrNothing(await textOf(pieces, type, true));
    return json === undefined ? file() : json;
  }
  if (!isJson && !/^text\/|^application\/([\w.-]+\+)?xml/i.test(type)) return file();
  if (!isJson && !(expectsJson && /^text\/html/i.test(type))) return textOf(pieces, type);
  const text = await textOf(pieces, type, true);
  const value = text.trim() ? jsonOrNothing(text) : null;
  if (value !== undefined) return value;
  throw fault(
    /^\s*</.test(text)
      ? 'The server sent an HTML page where JSON was expected. Its address may be wrong, or it may want you to sign in.'
      : 'The server sent JSON that is broken or cut off.',
  );
}
