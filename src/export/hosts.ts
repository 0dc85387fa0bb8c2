import { executionOf } from '../calls/execution';
import { projectSources } from '../project/project-sources';
import { writtenServers } from '../calls/link-servers';
import { relayOf } from '../calls/relays';
import { asList, asText, own, valueAt } from '../json/values';
import { serviceTitle, type LoadedService } from '../format/load-page';
import type { ProjectPage } from '../project/project-page';
import { referencesOf } from '../format/references';
import { parametersOf, resolve, securitySchemesOf, takesBody, type Operation } from '../openapi/description';
import { declaredServer } from '../openapi/request';
import { securityOf } from '../openapi/security';
import { softwareOf, type CorsNeeds } from './cors-advice';

/** A server that a page calls, and what it has to allow for a browser to be let through. */
export interface CalledHost extends CorsNeeds {
  /** An origin; or in words, where the page does not say. */
  host: string;
  /** The path of the relay that it is reached through. It need allow nothing then. */
  relay?: string;
}

function serversOf(service: LoadedService, operation: Operation): string[] {
  const { server, allowedServers } = service.link?.value ?? {};
  const given = [
    ...writtenServers(service, server),
    ...asList(allowedServers).flatMap((address) => asText(address) ?? []),
  ];
  const declared = declaredServer(operation).replace(/^\/\//, 'https://');
  // A relative server is the site itself, which needs no CORS; unless visitors are asked for another.
  return given.length ? given : /^https?:/.test(declared) || server !== undefined ? [declared] : [];
}

function headersOf({ link }: LoadedService, operation: Operation): string[] {
  const { description } = operation;
  const schemes = securityOf(operation)
    .flat()
    .filter((name) => own(link?.value.authorization, name) !== undefined)
    // A sign-in's token goes in Authorization, whatever the scheme says.
    .map((name) =>
      valueAt(link?.value.authorization, [name, 'signIn'])
        ? {}
        : resolve(description, securitySchemesOf(description)[name]),
    );
  return [
    ...(takesBody(operation) ? ['Content-Type'] : []),
    ...schemes.flatMap((scheme) =>
      scheme?.type !== 'apiKey' ? 'Authorization' : scheme.in === 'header' ? (asText(scheme.name) ?? []) : [],
    ),
    ...parametersOf(operation).flatMap(({ name, location }) => (location === 'header' ? name : [])),
  ];
}

export function calledHosts(pages: readonly ProjectPage[]): CalledHost[] {
  const hosts = new Map<string, CalledHost>();
  for (const page of pages) {
    const sources = projectSources(page);
    const seen = new Set<string>();
    for (const reference of referencesOf(page)) {
      if (reference.kind !== 'capability' || !reference.service) continue;
      const { service, name: bridgeCapability } = reference;
      const key = JSON.stringify([service.name, bridgeCapability]);
      if (seen.has(key)) continue;
      seen.add(key);
      const execution = executionOf(page, sources, service, { bridgeCapability });
      if (execution.kind !== 'operation') continue;
      const relayed = relayOf(sources, service);
      for (const server of serversOf(service, execution.operation)) {
        const host =
          /^https?:/.test(server) && URL.canParse(server)
            ? new URL(server).origin
            : `the server that visitors give for "${serviceTitle(service)}"`;
        const relay = relayed?.origin === host ? relayed.path : undefined;
        const { methods = [], headers = [], software } = hosts.get(`${host} ${relay}`) ?? {};
        hosts.set(`${host} ${relay}`, {
          host,
          relay,
          software: software ?? softwareOf(sources, service),
          methods: [...new Set([...methods, execution.operation.method.toUpperCase()])],
          headers: [...new Set([...headers, ...headersOf(service, execution.operation)])],
        });
      }
    }
  }
  return [...hosts.values()];
}
