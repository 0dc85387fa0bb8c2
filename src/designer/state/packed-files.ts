// Handing megabytes of text to the database, a worker or a frame copies them in one long task. A blob is only pointed to.
import type { Files } from '../../project/project';
import { takeBreak } from '../../json/take-break';

export type PackedFiles = ReadonlyMap<string, string | Blob>;

const LONG_CHARACTERS = 1_000_000;
const PIECE_CHARACTERS = 500_000;

const lastPacked = new Map<string, { text: string; packed: Promise<string | Blob> }>();

async function pack(text: string): Promise<string | Blob> {
  const pieces: Blob[] = [];
  for (let at = 0; at < text.length;) {
    await takeBreak();
    const end = at + PIECE_CHARACTERS;
    // Half of a surrogate pair would not come back from UTF-8: a piece must not end in one, and a text with one stays text.
    const piece = [text.slice(at, end), text.slice(at, end + 1)].find((cut) => cut.isWellFormed());
    if (piece === undefined) return text;
    pieces.push(new Blob([piece]));
    at += piece.length;
  }
  return new Blob(pieces);
}

/** Each long text becomes a blob, once. */
export async function packFiles(files: Files): Promise<PackedFiles> {
  const all = new Map<string, string | Blob>(files);
  for (const file of lastPacked.keys()) if (!files.has(file)) lastPacked.delete(file);
  for (const [file, text] of files) {
    if (text.length < LONG_CHARACTERS) continue;
    const last = lastPacked.get(file);
    const packed = last?.text === text ? last.packed : pack(text);
    lastPacked.set(file, { text, packed });
    all.set(file, await packed);
  }
  return all;
}

export async function unpackFiles(packed: PackedFiles): Promise<Files> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const files = new Map<string, string>();
  for (const [file, text] of packed)
    files.set(file, typeof text === 'string' ? text : decoder.decode(await text.arrayBuffer()));
  return files;
}
