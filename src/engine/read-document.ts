// Any file of a page that is not plain JSON in UTF-8: YAML, another encoding, numbered keys, or a broken one.
import type { FileRole, Reading } from '../format/load-page';
import { parseJson, positionAt } from '../json/parse';
import { looksLikeJson } from '../json/text-signs';
import { decodeText } from '../text/decode';
import { unreadable } from './fetch-file';

export async function readDocument(bytes: Uint8Array, file: string, role: FileRole | undefined): Promise<Reading> {
  const { text } = decodeText(bytes);
  if (/^\s*</.test(text)) return unreadable(file, 'it is an HTML page, so its address may be wrong', 1);
  const isDescription = role === 'description';
  const parsed =
    isDescription && !looksLikeJson(text) ? (await import('../openapi/parse-yaml')).parseYaml(text) : parseJson(text);
  if (!parsed.ok) return { ...parsed, status: 'unreadable', file };
  const quirk = !isDescription && parsed.quirks.find(({ kind }) => kind !== 'repeated-key');
  return quirk
    ? unreadable(file, `JSON allows no ${quirk.kind.replace('-', ' ')}`, positionAt(text, quirk.offset).line)
    : { status: 'read', file, value: parsed.value };
}
