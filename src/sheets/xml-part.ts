import { Parser } from 'saxen';
import type { ZipEntry } from '../zip/zip-reader';
import { takeBreak } from '../json/take-break';

const SLICE = 262_144;

/** Names come without their prefix, which each program chooses for itself. */
export interface XmlReader {
  open: (tag: string, attribute: (name: string) => string | undefined) => void;
  /** `text` is what stood since the last tag opened. */
  close?: (tag: string, text: string) => void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** saxen's own decoding breaks characters beyond U+FFFF, such as emoji. */
function decode(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\w+)|(amp|lt|gt|quot|apos));/g, (_, code: string | undefined, name: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? ''),
  );
}

/** Reads a part of a workbook as it is unpacked, so that it is never in memory whole. */
export async function readXml(part: ZipEntry | undefined, { open, close }: XmlReader): Promise<void> {
  if (!part) return;
  const parser = new Parser();
  let text = '';
  parser.on('openTag', (tag, attributes) => {
    text = '';
    open(local(tag), (name) => {
      const all = attributes();
      const value =
        all[name] ?? (name === 'id' ? all[Object.keys(all).find((key) => local(key) === name) ?? ''] : undefined);
      return value && decode(value);
    });
  });
  parser.on('text', (more) => (text += decode(more)));
  parser.on('cdata', (more) => (text += more));
  parser.on('closeTag', (tag) => close?.(local(tag), text));
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for (const piece of part.pieces()) {
    for (let at = 0; at < piece.length; at += SLICE) {
      decoder ??= new TextDecoder(piece[0] === 0xff ? 'utf-16le' : piece[0] === 0xfe ? 'utf-16be' : 'utf-8', {
        fatal: true,
      });
      parser.write(decoder.decode(piece.subarray(at, at + SLICE), { stream: true }));
      await takeBreak();
    }
  }
  parser.end();
}
