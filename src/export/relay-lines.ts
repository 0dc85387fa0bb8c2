// The lines that make a web server a relay. Only a relay's path and origin go into them, and `relayOf` lets none through
// that holds anything but letters, digits and a few harmless signs.
import type { Relay } from '../calls/relays';
import { ADDED_TO_REPLY, INERT_REPLY, KEPT_FROM_BROWSER, KEPT_FROM_SERVER, ownLocation } from './relay-rules';

export interface SiteRelay extends Relay {
  /** The page itself sends a name and a password. */
  takesBasic: boolean;
}

const ADDED = Object.entries(ADDED_TO_REPLY);

/** What browsers put into `Authorization` by themselves, once a visitor has logged in to the site. */
const siteLogins = ({ takesBasic }: SiteRelay): string => `^(${takesBasic ? '' : 'Basic|'}Digest|Negotiate|NTLM) `;

const pathPattern = ({ path }: Relay): string => path.replaceAll('.', '\\.');

const indented = (lines: readonly string[], by: string): string => lines.join(`\n${by}`);

function nginxTls({ origin }: Relay): string {
  const { protocol, hostname } = new URL(origin);
  return protocol === 'https:'
    ? `
    proxy_ssl_server_name on;
    proxy_ssl_name ${hostname};
    proxy_ssl_protocols TLSv1.2 TLSv1.3;
    proxy_ssl_verify on;
    proxy_ssl_verify_depth 4;
    # On Red Hat and its kin: /etc/pki/tls/certs/ca-bundle.crt
    proxy_ssl_trusted_certificate /etc/ssl/certs/ca-certificates.crt;`
    : '';
}

function nginxRelay(relay: SiteRelay): string {
  const { path, origin } = relay;
  return `location ^~ ${path}/ {
    # Only for this site's own pages.
    set $relay_site $http_host;
    if ($relay_site = "") { set $relay_site $host; }
    set $relay_asker "$relay_site $http_sec_fetch_site $http_origin $http_referer";
    if ($relay_asker !~ "^([^ ]+) (same-origin)? (https?://\\1)? (https?://\\1/.*)?$") { return 403; }

    # The rest of the address goes on exactly as it came.
    if ($request_uri !~ "^${pathPattern(relay)}(?<relay_rest>/.*)$") { return 400; }
    proxy_pass ${origin}$relay_rest;
    proxy_http_version 1.1;
    proxy_set_header Host ${new URL(origin).host};${nginxTls(relay)}

    # The page's key goes to the server. The site's cookies and logins do not.
    set $relay_key $http_authorization;
    if ($relay_key ~* "${siteLogins(relay)}") { set $relay_key ""; }
    proxy_set_header Authorization $relay_key;
    ${indented(
      KEPT_FROM_SERVER.map((name) => `proxy_set_header ${name} "";`),
      '    ',
    )}

    # Files of any size pass straight through, and nothing is kept. An address may hold a key, so none is logged.
    client_max_body_size 0;
    proxy_request_buffering off;
    proxy_buffering off;
    proxy_read_timeout 10m;
    proxy_send_timeout 10m;
    proxy_cache off;
    proxy_intercept_errors off;
    access_log off;

    # A redirect within the server stays on the relay. The browser follows it, not nginx.
    proxy_redirect "~*${ownLocation(relay)}" ${path}$1;
    absolute_redirect off;

    # The server cannot speak for this site, and its HTML does not run here.
    proxy_ignore_headers X-Accel-Redirect X-Accel-Buffering;
    ${indented(
      [...KEPT_FROM_BROWSER, ...Object.keys(INERT_REPLY)].map((name) => `proxy_hide_header ${name};`),
      '    ',
    )}
    ${indented(
      ADDED.map(([name, value]) => `add_header ${name} "${value}" always;`),
      '    ',
    )}
}

# This has nginx look up the server's name when it starts, so that the lines above need no resolver.
location = ${path} {
    internal;
    proxy_pass ${origin};
}
`;
}

export const nginxLines = (relays: readonly SiteRelay[]): string =>
  ['# Include this file in the "server" block of your site.\n', ...relays.map(nginxRelay)].join('\n');

function caddyRelay(relay: SiteRelay, index: number): string {
  const { path, origin } = relay;
  const [foreign, login] = [`@relay${index}_foreign`, `@relay${index}_login`];
  const ownOrigins = ['http', 'https'].map((scheme) => `"${scheme}://" + {http.request.hostport}`);
  const isOwn = [
    '{header.Sec-Fetch-Site} in ["", "same-origin"]',
    `{header.Origin} in ["", ${ownOrigins.join(', ')}]`,
    `({header.Referer} == ""${ownOrigins.map((own) => ` || {header.Referer}.startsWith(${own} + "/")`).join('')})`,
  ];
  return `handle ${path}/* {
	route {
		# Only for this site's own pages.
		${foreign} expression \`!(${isOwn.join(' && ')})\`
		respond ${foreign} 403

		# The page's key goes to the server. The site's cookies and logins do not.
		${login} header_regexp Authorization "(?i)${siteLogins(relay)}"
		request_header ${login} -Authorization

		# An address may hold a key, so none is logged.
		vars skip_log true
		vars log_skip true

		uri path_regexp ^${pathPattern(relay)}/ /
		reverse_proxy ${origin} {
			header_up Host ${new URL(origin).host}
			${indented(
        [...KEPT_FROM_SERVER, 'X-Forwarded-*'].map((name) => `header_up -${name}`),
        '\t\t\t',
      )}
			flush_interval -1

			# A redirect within the server stays on the relay. The browser follows it, not Caddy.
			header_down Location (?i)${ownLocation(relay)} ${path}$1

			# The server cannot speak for this site, and its HTML does not run here.
			${indented(
        KEPT_FROM_BROWSER.map((name) => `header_down -${name}`),
        '\t\t\t',
      )}
			${indented(
        ADDED.map(([name, value]) => `header_down ${name} "${value}"`),
        '\t\t\t',
      )}
		}
	}
}
`;
}

export const caddyLines = (relays: readonly SiteRelay[]): string =>
  ['# Import this file in the block of your site.\n', ...relays.map(caddyRelay)].join('\n');
