import { importApi } from '../../import/import-api';
import { serverOf } from '../../import/operation-list';
import type { Edited } from '../../model/edits/edited';
import { entriesOf, keysOf } from '../../model/json';
import type { ProjectPage } from '../../model/project-page';
import { securitySchemesOf } from '../../openapi/description';
import type { Loaded } from './ready-bridges';

/** Adds a service with a ready-made bridge, as importing all of its description would. */
export function readyService(page: ProjectPage, title: string, { bridge, description }: Loaded): Edited {
  const operations = entriesOf(bridge.capabilities).map(
    ([name, { operation: { path = '', method = '' } = {} }]) => [name, { path, method }] as const,
  );
  return importApi(page, {
    description,
    operations: new Map(operations),
    into: { title, server: { url: serverOf(description) }, errorMessagePath: bridge.errorMessagePath },
    schemes: keysOf(securitySchemesOf(description)),
    makesActivities: false,
  });
}
