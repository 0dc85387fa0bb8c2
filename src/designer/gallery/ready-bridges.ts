import { withNewFile } from '../../project/new-file';
import type { Bridge, Link } from '../../format/types';
import { jsonFileText } from '../../json/write';
import type { Files } from '../../project/project';
import type { ProjectPage } from '../../project/project-page';
import type { Description } from '../../openapi/description';
import type { PaletteItem } from '../gestures/item';
import { exampleFile } from './examples';

export interface Loaded {
  id: string;
  bridge: Bridge;
  description: Description;
}

const TITLES = {
  dataverse: 'Dataverse',
  inveniordm: 'InvenioRDM or Zenodo',
  datacite: 'DataCite',
  local_contexts: 'Local Contexts Hub',
  ror: 'ROR organisations',
};

export const READY_BRIDGES = Object.entries(TITLES).map(([id, title]) => ({
  id,
  title,
  load: async (): Promise<Loaded> => {
    const [bridge, description] = await Promise.all([
      exampleFile(`bridges/${id}.json`),
      exampleFile(`openapi/${id}.json`),
    ]);
    return { id, bridge: JSON.parse(bridge) as Bridge, description: JSON.parse(description) as Description };
  },
}));

/** Writes a bridge's files, for a service that exists. */
export function withReadyBridge(
  page: ProjectPage,
  { id, bridge, description }: Loaded,
): { files: Files; source: Link['source'] } {
  const write = (into: Files, folder: string, value: unknown): [Files, string] =>
    withNewFile(page, into, `${folder}/${id}.json`, jsonFileText(value), { isShared: true });
  const [described, openapiSchemaUri] = write(page.files, 'openapi', description);
  const [files, uri] = write(described, 'bridges', { ...bridge, execute: { openapiSchemaUri } });
  return { files, source: { uri } };
}

export function readyBridgeItems(): PaletteItem[] {
  return READY_BRIDGES.map(({ id, title, load }) => {
    let loaded: Loaded;
    let serviceFrom: typeof import('./ready-service').readyService;
    return {
      id: `ready ${id}`,
      group: 'Ready-made services',
      label: title,
      kind: 'service',
      goes: 'page',
      async prepare() {
        [loaded, { readyService: serviceFrom }] = await Promise.all([load(), import('./ready-service')]);
      },
      add: (page) => serviceFrom(page, title, loaded),
    };
  });
}
