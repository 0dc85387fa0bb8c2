/** Apart from decode.ts, so that a running page loads the other encodings only when it meets one. */
export function utf8OrNothing(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
