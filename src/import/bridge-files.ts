import { jsonFileText } from '../model/json-format';
import { newPageText } from '../model/new-page';
import { Refusal, type Files } from '../model/project';
import { loadProjectPage, type ProjectPage } from '../model/project-page';
import { findOperation, type Description } from '../openapi/description';
import { capabilitiesFor, importApi } from './import-api';
import { listForImport, type ListedOperation } from './operation-list';
import { trimDescription } from './trim-description';

export interface BridgeOptions {
  /** Ids, or `GET /path`. Without them, every operation that a browser can call. */
  operations?: readonly string[];
  /** Also gives a `page.json` that runs. */
  page?: boolean;
  server?: string;
}

/** The schemes that the operations cannot do without. */
export const neededSchemes = (operations: readonly ListedOperation[]): string[] => [
  ...new Set(operations.flatMap(({ needsKey, schemes }) => (needsKey ? schemes : []))),
];

function choose(description: Description, all: readonly ListedOperation[], wanted: string): ListedOperation {
  const key = wanted.trim().replace(/^(\w+)\s+/, (_, method: string) => `${method.toUpperCase()} `);
  const matches = all.filter(
    (listed) => listed.key === key || findOperation(description, listed)?.definition.operationId === wanted,
  );
  const [match, other] = matches;
  if (!match) throw new Refusal(`There is no operation "${wanted}". --list shows them.`);
  if (other)
    throw new Refusal(
      `Several operations have the id "${wanted}". Name one of: ${matches.map((listed) => listed.key).join(', ')}.`,
    );
  if (match.unusable) throw new Refusal(`${match.key} cannot be used. ${match.unusable}`);
  return match;
}

/** `bridge.json` and `openapi.json`, and what had to be left out. */
export function bridgeFiles(
  description: Description,
  options: BridgeOptions = {},
): { files: Files; warnings: string[] } {
  const list = listForImport(description);
  const chosen = options.operations
    ? [...new Set(options.operations.map((wanted) => choose(description, list.operations, wanted)))]
    : list.operations.filter(({ unusable }) => !unusable);
  const { trimmed, dangling } = trimDescription(
    description,
    chosen.flatMap((listed) => findOperation(description, listed) ?? []),
  );
  const operations = chosen.map((operation) => ({ name: operation.proposal, operation }));
  const warnings = [
    ...(options.operations
      ? []
      : list.operations.flatMap(({ key, unusable }) => (unusable ? `${key} is left out. ${unusable}` : []))),
    ...dangling.map((ref) => `${ref} leads nowhere, and is left out.`),
  ];
  if (!options.page) {
    const bridge = { execute: { openapiSchemaUri: 'openapi.json' }, capabilities: capabilitiesFor(operations) };
    return {
      files: new Map([
        ['bridge.json', jsonFileText(bridge)],
        ['openapi.json', jsonFileText(trimmed)],
      ]),
      warnings,
    };
  }
  const page = loadProjectPage(new Map([['page.json', newPageText(list.title)]]), 'page.json') as ProjectPage;
  const { files } = importApi(page, {
    description: trimmed,
    operations,
    into: { title: list.title },
    server: options.server ?? list.servers[0] ?? '',
    schemes: neededSchemes(chosen).filter((scheme) => list.schemes.includes(scheme)),
    makesActivities: true,
    addresses: { bridge: 'bridge.json', description: 'openapi.json' },
  });
  return { files, warnings };
}
