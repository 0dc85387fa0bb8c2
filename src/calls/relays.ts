// A relay is a path on the page's own site that stands for one server.
import type { LoadedService } from '../format/load-page';
import { asList, asText, valueAt } from '../json/values';
import { descriptionOf } from './execution';
import { describedServer, originOf, writtenServers } from './link-servers';
import type { Sources } from './named-files';

export interface Relay {
  /** From the root of the site, with no slash at its end. */
  path: string;
  origin: string;
}

/** Every answer of a relay has this header, which tells it from that of a site without one. */
export const RELAY_HEADER = 'X-Process-Page-Relay';

/** These go into a web server's configuration as they are, so nothing else may pass. */
const PLAIN_PATH = /^(\/[\w~-][\w.~-]*)+$/;
const PLAIN_ORIGIN = /^https?:\/\/([a-z\d][\w.-]*|\[[\da-f:]+\])(:\d+)?$/;

export function relayPath(written: unknown): string | undefined {
  const path = asText(written)?.replace(/^\/?/, '/').replace(/\/$/, '');
  return path && PLAIN_PATH.test(path) ? path : undefined;
}

export const plainOrigin = (address: string): string | undefined => PLAIN_ORIGIN.exec(originOf(address) ?? '')?.[0];

/** The server that a service calls unless a link or a visitor chooses another. */
export function ownOrigin(sources: Sources, service: LoadedService): string | undefined {
  const { server, allowedServers, dataverseTool } = service.link?.value ?? {};
  const description = descriptionOf(sources, service);
  const isChosen = dataverseTool ?? valueAt(server, ['field']) ?? valueAt(server, ['queryParam']);
  const [address] = [
    ...writtenServers(service, server),
    ...(isChosen ? asList(allowedServers).filter(asText) : []),
    description && describedServer(description),
  ];
  return address ? plainOrigin(address) : undefined;
}

export function relayOf(sources: Sources, service: LoadedService): Relay | undefined {
  const path = relayPath(service.link?.value.relay);
  const origin = path && ownOrigin(sources, service);
  return path && origin ? { path, origin } : undefined;
}

/** Where the relay has an address. Nothing for another server, which must never get this one's requests, nor this one its keys. */
export function relayedUrl({ path, origin }: Relay, url: string, site: string): string | undefined {
  const { origin: wanted, pathname, search } = new URL(url);
  return wanted === origin ? new URL(path + pathname + search, site).href : undefined;
}

/** Where `process-page --relay` lists its origins. */
export const DESIGNER_RELAYS = '/relay/';

/** The designer has a relay of its own for each origin, whatever path a page has for it. */
export const designerRelay = (origin: string): Relay => ({
  path: DESIGNER_RELAYS + encodeURIComponent(origin),
  origin,
});
