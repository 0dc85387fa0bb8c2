// What a relay does, whether nginx, Caddy or our own server runs it.
import { RELAY_HEADER, type Relay } from '../calls/relays';

/** What a browser, or a login in front of the site, adds to a request. It is the site's business alone. */
export const KEPT_FROM_SERVER = [
  'Cookie',
  'Origin',
  'Referer',
  'Proxy-Authorization',
  'Cf-Access-Jwt-Assertion',
  'X-Amzn-Oidc-Accesstoken',
  'X-Amzn-Oidc-Data',
  'X-Auth-Request-Access-Token',
  'X-Forwarded-Access-Token',
];

/** A browser would take these as said by the site itself. */
export const KEPT_FROM_BROWSER = [
  'Set-Cookie',
  'WWW-Authenticate',
  'Access-Control-Allow-Origin',
  'Access-Control-Allow-Credentials',
  'Alt-Svc',
  'Clear-Site-Data',
  'NEL',
  'Refresh',
  'Report-To',
  'Service-Worker-Allowed',
  'Strict-Transport-Security',
];

/** With these, HTML from the server never runs as a page of the site. They replace the server's own. */
export const INERT_REPLY = {
  'Content-Security-Policy': "sandbox; default-src 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
};

/** Matches a `Location` on the server itself, and captures its path and query. Written for PCRE, RE2 and JavaScript. */
export function ownLocation({ origin }: Pick<Relay, 'origin'>): string {
  const { protocol, host, port } = new URL(origin);
  const usualPort = port ? '' : `(?::${protocol === 'https:' ? 443 : 80})?`;
  return `^(?:(?:${protocol})?//${host.replace(/[.[\]]/g, '\\$&')}${usualPort})?(/(?:[^/].*)?)$`;
}

/** What a relay adds to each answer. */
export const ADDED_TO_REPLY = { ...INERT_REPLY, [RELAY_HEADER]: '1' };
