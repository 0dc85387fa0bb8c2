// Visitors see the fields for the server and the keys only where they may have to fill one in.
import { allActivitiesOf } from '../format/activities';
import type { LoadedService } from '../format/load-page';
import { placeAt } from '../json/place';
import { asList, asText, entriesOf, own, valueAt } from '../json/values';
import type { Patch } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { executionIn } from '../project/project-sources';
import { CONNECTION } from './blocks-for';
import { isOpenToAll } from './service-patches';

/** Folds them away where nothing is arranged yet and no activity needs a key, and unfolds them once one does. */
export function connectionFolding(page: ProjectPage, service: LoadedService): Patch[] {
  const { link, definition, settings } = service;
  const fieldOf = (source: unknown): string[] => [asText(valueAt(source, ['field'])) ?? []].flat();
  const server = fieldOf(link?.value.server);
  const keys = entriesOf(link?.value.authorization).flatMap(([, source]) => fieldOf(source));
  const needsKey = allActivitiesOf(service).some(({ value }) => {
    const execution = executionIn(page, service, value);
    return execution.kind === 'operation' && !isOpenToAll(execution.operation);
  });
  const place = placeAt(settings, 'ui', 'sections', 'input', 'blocks');
  const blocks = asList(settings.value?.ui?.sections?.input?.blocks);
  if (!keys.length) return [];
  if (needsKey) {
    const index = blocks.findIndex((block) => valueAt(block, ['name']) === CONNECTION.name && block.collapsed);
    return index < 0 ? [] : [{ op: 'set', ...placeAt(place, index, 'collapsed'), value: undefined }];
  }
  const hasServer = server.every((name) => own(definition.value.ui?.inputFields, name)?.default);
  const value = [{ ...CONNECTION, collapsed: true, items: [...server, ...keys] }];
  return hasServer && !blocks.length ? [{ op: 'set', ...place, value }] : [];
}
