import { argumentsOf } from '../calls/function-arguments';
import type { Reading } from '../format/load-page';
import { messageOf } from '../text/wording';
import { fetchBytes, unreadable } from './fetch-file';
import type { Host, ModuleExports } from './host';

export async function fetchModule(host: Host, file: string, keep: (exports: ModuleExports) => void): Promise<Reading> {
  try {
    const exports = await host.importModule(file);
    keep(exports);
    const functions = Object.entries(exports).flatMap(([name, value]) =>
      typeof value === 'function' ? [[name, argumentsOf(String(value))] as const] : [],
    );
    return { status: 'read', file, value: new Map(functions) };
  } catch (error) {
    const bytes = await fetchBytes(host, file);
    if (!(bytes instanceof Uint8Array)) return bytes;
    // The browser does not say why it would not load a file that is there.
    const reason = /dynamically|MIME|Importing/.test(messageOf(error))
      ? 'the server sends it as HTML or plain text instead of JavaScript, or a module that it imports is missing'
      : messageOf(error);
    return unreadable(file, reason, error instanceof SyntaxError ? host.report?.(error) : 0);
  }
}
