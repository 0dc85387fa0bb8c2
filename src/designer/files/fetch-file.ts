import { checkFileSize } from '../../model/entries';
import { Refusal } from '../../model/project';

export async function fetchFile(url: string, signal?: AbortSignal): Promise<Uint8Array> {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
    throw new Refusal(`"${url}" is not a URL. It should start with https://.`);
  const response = await fetch(url, { credentials: 'omit', signal }).catch(() => {
    throw new Refusal(
      `No answer came from ${new URL(url).host}. It may be down, or not let other sites read it (CORS). Download the file in your browser, and choose it here.`,
    );
  });
  if (!response.ok) throw new Refusal(`${url} could not be fetched: the server answered ${response.status}.`);
  checkFileSize(url, Number(response.headers.get('content-length')));
  const bytes = new Uint8Array(await response.arrayBuffer());
  checkFileSize(url, bytes.length);
  return bytes;
}
