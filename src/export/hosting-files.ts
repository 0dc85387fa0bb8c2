// What admins have to set up before a bundle works: its relays, and its tools for Dataverse.
import { descriptionOf } from '../calls/execution';
import { relayOf } from '../calls/relays';
import { checkRelays } from '../check/check-links';
import type { Problem } from '../check/problem';
import { asText, keysOf, own } from '../json/values';
import { resolve, securitySchemesOf } from '../openapi/description';
import { withScheme } from '../openapi/request';
import { Refusal } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { projectSources } from '../project/project-sources';
import { caddyLines, nginxLines, type SiteRelay } from './relay-lines';
import { toolManifest } from './tool-manifest';

export const RELAY_FILES = { nginx: 'hosting/nginx.conf', caddy: 'hosting/Caddyfile' };
export const UNKNOWN_SITE = 'https://your-site.example/';

export const manifestFile = (name: string): string => `hosting/${name}.dataverse-tool.json`;

export function siteRelays(pages: readonly ProjectPage[]): SiteRelay[] {
  const relays = new Map<string, SiteRelay>();
  for (const page of pages) {
    const sources = projectSources(page);
    for (const service of page.services) {
      const relay = relayOf(sources, service);
      if (!relay) continue;
      const description = descriptionOf(sources, service) ?? {};
      const takesBasic = keysOf(service.link?.value.authorization).some((name) => {
        const { type, scheme } = resolve(description, own(securitySchemesOf(description), name)) ?? {};
        return asText(scheme ?? type)?.toLowerCase() === 'basic';
      });
      relays.set(relay.path, { ...relay, takesBasic: takesBasic || Boolean(relays.get(relay.path)?.takesBasic) });
    }
  }
  return [...relays.values()];
}

/** The pages of a bundle share one site, and so its paths. */
export function relayProblems(pages: readonly ProjectPage[]): Problem[] {
  const problems: Problem[] = [];
  const taken = new Map<string, string>();
  for (const page of pages)
    checkRelays(
      page,
      projectSources(page),
      ({ file, path }, code, message) => problems.push({ severity: 'error', code, file, path, message }),
      taken,
    );
  return problems;
}

/** The folder that a bundle is uploaded to, with a slash at its end. Dataverse adds a query, so it can have none. */
export function siteAddress(written: string | undefined): string {
  const address = withScheme(written ?? '');
  if (!address) return UNKNOWN_SITE;
  if (!/^https?:\/\/[^?#@\s]+$/i.test(address) || !URL.canParse(address))
    throw new Refusal('The address of the site should look like https://example.org/tools/, with no "?" or "#".');
  return new URL(address).href.replace(/(\/index\.html|\/)?$/, '/');
}

const relayAdvice = (relays: readonly SiteRelay[]): string => `RELAYS, for the admin of your web server

The pages reach these servers through paths on your own site, counted from its root:

${relays.map(({ path, origin }) => `  ${path}/  ->  ${origin}/`).join('\n')}

Include nginx.conf in the site's "server" block, or import Caddyfile in the site's block. Copy the file out of the
web folder first. A host that only serves files, such as GitHub Pages, cannot be a relay.

To try it on your own machine:

  npx process-page serve FOLDER --relay ${[...new Set(relays.map(({ origin }) => origin))].join(' ')}
`;

const toolAdvice = (files: readonly string[], site: string): string => `EXTERNAL TOOLS, for the admin of your Dataverse

${site === UNKNOWN_SITE ? `First replace ${UNKNOWN_SITE} in "toolUrl" with the address that you upload this site to.` : `These expect the site at ${site}. If it moves, change "toolUrl".`}
Then register each, on the Dataverse server:

${files.map((file) => `  curl -X POST -H 'Content-Type: application/json' http://localhost:8080/api/admin/externalTools --upload-file ${file.replace('hosting/', '')}`).join('\n')}

Unless the page has a relay, dataverse.cors.origin has to allow the site's origin.
After a change to the page's signed calls, delete the tool in Dataverse and register the new file.
`;

/** `htmlOf` gives the path of a page's HTML in the bundle. */
export function hostingFiles(
  pages: ReadonlyMap<string, ProjectPage>,
  htmlOf: (name: string) => string,
  writtenSite: string | undefined,
): Map<string, string> {
  const site = siteAddress(writtenSite);
  const files = new Map<string, string>(
    [...pages].flatMap(([name, page]) => {
      const manifest = toolManifest(page, name, new URL(htmlOf(name), site).href);
      return manifest ? [[manifestFile(name), `${JSON.stringify(manifest, null, 2)}\n`] as const] : [];
    }),
  );
  const advice = files.size ? [toolAdvice([...files.keys()], site)] : [];
  const relays = siteRelays([...pages.values()]);
  if (relays.length) {
    files.set(RELAY_FILES.nginx, nginxLines(relays)).set(RELAY_FILES.caddy, caddyLines(relays));
    advice.push(relayAdvice(relays));
  }
  return advice.length ? files.set('hosting/README', advice.join('\n\n')) : files;
}
