import type { Encoding } from './project';

function utf16Of([first, second]: Uint8Array): Encoding | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le-bom';
  if (first === 0xfe && second === 0xff) return 'utf-16be-bom';
  // Text that we read starts with an ASCII character, which in UTF-16 has a zero byte beside it.
  if (first && second === 0) return 'utf-16le';
  return first === 0 && second ? 'utf-16be' : undefined;
}

/** Node's decoder reads this range as Latin-1, so it is spelt out. */
export const WINDOWS_1252_FROM_128 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Text as people really save it. The byte-order mark is dropped; what is not valid UTF-8 is taken as Windows-1252. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const utf16 = utf16Of(bytes);
  if (utf16) return { text: new TextDecoder(utf16.slice(0, 8)).decode(bytes), encoding: utf16 };
  try {
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: hasMark ? 'utf-8-bom' : 'utf-8' };
  } catch {
    const text = new TextDecoder('latin1')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_FROM_128.charAt(char.charCodeAt(0) - 128));
    return { text, encoding: 'windows-1252' };
  }
}
