// Which paths of the designer, or of a served folder, are relays.
import { readdirSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { DESIGNER_RELAYS, designerRelay, plainOrigin, type Relay } from '../calls/relays';
import { siteRelays } from '../export/hosting-files';
import { parseJson } from '../json/parse';
import { instanceKind, Refusal } from '../project/project';
import { loadProjectPage } from '../project/project-page';
import { decodeText } from '../text/decode';
import { warnOf } from './command';
import { readBytes } from './disk';
import { readPages } from './read-pages';
import { answerWith, isFromOwnPage, passOn } from './relay';

/** Gives `false` for a request that is not for a relay. */
export type RelayRoutes = (request: IncomingMessage, response: ServerResponse) => boolean;

export function namedOrigins(given: readonly string[]): string[] {
  const origins = given.map((address) => {
    const origin = /^https?:\/\/[^/?#@]+\/?$/i.test(address) ? plainOrigin(address) : undefined;
    if (!origin) throw new Refusal('--relay takes a scheme and a host alone, such as https://data.example.org.');
    return origin;
  });
  return [...new Set(origins)];
}

function routes(origins: readonly string[], relayAt: (url: string) => Relay | undefined): RelayRoutes {
  return (request, response) => {
    const relay = relayAt(request.url ?? '');
    if (!relay) return false;
    if (!isFromOwnPage(request))
      answerWith(response, 403, { message: 'This relay is only for the pages of this site.' });
    else if (origins.includes(relay.origin)) passOn(relay, request, response);
    else answerWith(response, 403, { message: `${relay.origin} was not named with --relay.` });
    return true;
  };
}

export function designerRoutes(origins: readonly string[]): RelayRoutes {
  const relays = routes(origins, (url) => {
    const relay = designerRelay(new URLSearchParams(`=${url.split('/')[2]}`).get('') ?? '');
    return url.startsWith(`${relay.path}/`) ? relay : undefined;
  });
  return (request, response) => {
    if (request.url !== DESIGNER_RELAYS || !isFromOwnPage(request)) return relays(request, response);
    answerWith(response, 200, origins);
    return true;
  };
}

const jsonFilesIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? jsonFilesIn(path) : entry.isFile() && /\.json$/i.test(path) ? path : [];
    });

function relaysOfFile(path: string): Relay[] {
  try {
    const parsed = parseJson(decodeText(readBytes(path)).text);
    if (!parsed.ok || instanceKind(parsed.value) !== 'page') return [];
    const { project, pageFiles } = readPages([path], undefined);
    return siteRelays(pageFiles.flatMap((file) => loadProjectPage(project.files, file) ?? []));
  } catch (error) {
    // A file that is too large to be a page is still served.
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** The folder's pages say which path stands for which server, and the command line which servers may be reached. */
export function folderRoutes(folder: string, origins: readonly string[]): RelayRoutes {
  const relays = origins.length ? jsonFilesIn(folder).flatMap(relaysOfFile) : [];
  const clash = relays.find(({ path, origin }) =>
    relays.some((other) => other.path === path && other.origin !== origin),
  );
  if (clash) throw new Refusal(`The pages in ${folder} use ${clash.path} as the relay to more than one server.`);
  for (const origin of origins.filter((named) => !relays.some((relay) => relay.origin === named)))
    warnOf(`No page in ${folder} has a relay to ${origin}.`);
  return routes(origins, (url) => relays.find(({ path }) => url.startsWith(`${path}/`)));
}
