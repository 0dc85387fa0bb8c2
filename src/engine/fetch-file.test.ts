import { expect, test } from 'vitest';
import { readReply } from '../openapi/reply';
import type { Encoding } from '../text/decode';
import { encodeText } from '../text/encode';
import { fetchDocument } from './fetch-file';
import type { Host } from './host';

const FILE = 'https://site.test/page.json';
const TEXT = '{\r\n "title": "Größe – 5 €",\r\n "id": 9007199254740993\r\n}';
const VALUE = { title: 'Größe – 5 €', id: 9007199254740993n };
const UNICODE: Encoding[] = ['utf-8', 'utf-8-bom', 'utf-16le', 'utf-16be', 'utf-16le-bom', 'utf-16be-bom'];

const responseIn = (encoding: Encoding) =>
  new Response(encodeText(TEXT, encoding) as BodyInit, { headers: { 'Content-Type': 'application/json' } });
const hostWith = (more: Partial<Host>) => ({ documentUrl: FILE, ...more }) as Host;

test.each([...UNICODE, 'windows-1252' as const])("a page's file in %s reads like a clean one", async (encoding) => {
  const host = hostWith({ fetch: async () => responseIn(encoding) });
  for (const role of [undefined, 'description'] as const)
    expect(await fetchDocument(host, FILE, role)).toEqual({ status: 'read', file: FILE, value: VALUE });
});

test.each(UNICODE)('so does a reply in %s', async (encoding) => {
  expect((await readReply(responseIn(encoding), {})).value).toEqual(VALUE);
});

test('a file that could not be fetched ahead is asked for, to tell why', async () => {
  const host = hostWith({ takeFile: async () => undefined, fetch: async () => new Response('', { status: 410 }) });
  expect(await fetchDocument(host, FILE)).toEqual({ status: 'missing', file: FILE, httpStatus: 410 });
});
