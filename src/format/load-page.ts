// Puts a page together with its process and bridges. The runtime, the designer and the command line differ only in
// the reader that they pass. Nothing here is checked yet: read it with the functions of json/values.ts.
import type { Bridge, Capability, Link, Page, PageService, Process, Service } from './types';
import { asText, isObject, objectEntries, own, startsWithPath, valueAt } from '../json/values';
import type { Unreadable } from '../json/parse';
import { placeAt, type Located, type Place } from '../json/place';

export const COMMON = 'common';

export type Reading =
  | { status: 'read'; file: string; value: unknown }
  | { status: 'missing'; file: string; httpStatus?: number }
  | ({ status: 'unreadable'; file: string } & Unreadable)
  /** Not at hand, and not known to be wrong: an absolute URL in the designer, a fetch still under way. */
  | { status: 'unknown'; file: string };

export type FileRole = 'process' | 'bridge' | 'description' | 'module' | 'schema' | 'model';

/** The `format` of the index of a collection's model. */
export const MODEL_FORMAT = 'process-page-model';

/** One mention of another file. The place is that of the address. */
export interface FileUse extends Place {
  role: FileRole;
  address: string;
}

export interface LoadedService {
  /** `common` for the common section. */
  name: string;
  isCommon: boolean;
  definition: Located<Service>;
  /** What the page changes. The place is given even where it changes nothing yet. */
  settings: Located<PageService | undefined>;
  /** The page's link where it has one, else the process's. */
  link: Located<Link> | undefined;
  bridge: Located<Bridge> | undefined;
}

export interface LoadedPage {
  page: Located<Page>;
  /** Absent where its file cannot be read. */
  process: Located<Process> | undefined;
  /** In file order; the common section, if any, comes last. */
  services: LoadedService[];
  /** Every link with its bridge, also those of the process that the page replaces. */
  links: { link: Located<Link>; bridge: Located<Bridge> | undefined }[];
  /** Every address in the page, the process and the bridges. */
  uses: FileUse[];
}

/** Reads the process or bridge file at an address. */
export type InstanceReader = (use: FileUse) => Reading;

export function loadPage(file: string, page: Page, read: InstanceReader): LoadedPage {
  const loaded: LoadedPage = {
    page: { file, path: [], value: page },
    process: undefined,
    services: [],
    links: [],
    uses: [],
  };

  const bridgeFiles = new Set<string>();

  function mention(role: FileRole, place: Place, value: unknown): FileUse | undefined {
    const address = asText(value);
    // Modules are optional, so an empty address means none.
    if (address === undefined || (role === 'module' && !address)) return undefined;
    const found = { ...place, role, address };
    loaded.uses.push(found);
    return found;
  }

  function instanceOf<T>(
    role: FileRole,
    place: Place,
    source?: { uri?: string; instance?: T; source?: T },
  ): Located<T> | undefined {
    const key = role === 'bridge' && !source?.instance ? 'source' : 'instance';
    if (isObject(source?.[key])) return { ...placeAt(place, key), value: source[key] };
    const use = mention(role, placeAt(place, 'uri'), source?.uri);
    const reading = use && read(use);
    return reading?.status === 'read' && isObject(reading.value)
      ? { file: reading.file, path: [], value: reading.value as T }
      : undefined;
  }

  function linkOf(owner: Located<{ bridge?: Link } | undefined>): LoadedPage['links'][number] | undefined {
    const value = owner.value?.bridge;
    if (!value || typeof value !== 'object') return undefined;
    const link = { ...placeAt(owner, 'bridge'), value };
    const bridge = instanceOf('bridge', placeAt(link, 'source'), value.source);
    if (bridge && (bridge.path.length || !bridgeFiles.has(bridge.file))) {
      if (!bridge.path.length) bridgeFiles.add(bridge.file);
      const { execute, supportModuleUri } = bridge.value;
      mention('description', placeAt(bridge, 'execute', 'openapiSchemaUri'), execute?.openapiSchemaUri);
      mention('module', placeAt(bridge, 'execute', 'apiClientModuleUri'), execute?.apiClientModuleUri);
      mention('module', placeAt(bridge, 'supportModuleUri'), supportModuleUri);
    }
    loaded.links.push({ link, bridge });
    return { link, bridge };
  }

  function addService(name: string, isCommon: boolean, definition: Located<Service>): void {
    const settings = isCommon
      ? { ...placeAt(loaded.page, COMMON), value: page.common as PageService | undefined }
      : { ...placeAt(loaded.page, 'services', name), value: own(page.services, name) };
    const [ofProcess, ofPage] = isCommon ? [] : [linkOf(definition), linkOf(settings)];
    const { link, bridge } = ofPage ?? ofProcess ?? {};
    for (const [form, { schemaUri }] of objectEntries(definition.value.ui?.forms)) {
      mention('schema', placeAt(definition, 'ui', 'forms', form, 'schemaUri'), schemaUri);
    }
    for (const [collection, { modelUri }] of objectEntries(definition.value.ui?.collections)) {
      mention('model', placeAt(definition, 'ui', 'collections', collection, 'modelUri'), modelUri);
    }
    loaded.services.push({ name, isCommon, definition, settings, link, bridge });
  }

  mention('module', placeAt(loaded.page, 'scriptUri'), page.scriptUri);
  const process = (loaded.process = instanceOf('process', placeAt(loaded.page, 'process'), page.process));
  if (!process) return loaded;
  mention('module', placeAt(process, 'scriptUri'), process.value.scriptUri);
  for (const [name, value] of objectEntries(process.value.services)) {
    addService(name, false, { ...placeAt(process, 'services', name), value });
  }
  const { common } = process.value;
  if (isObject(common)) addService(COMMON, true, { ...placeAt(process, COMMON), value: common });
  return loaded;
}

/** A service that happens to be called `common` wins over the common section. */
export function findService(loaded: LoadedPage, name: unknown): LoadedService | undefined {
  return loaded.services.find((service) => service.name === name);
}

/** The name has not been checked. */
export const capabilityOf = ({ bridge }: LoadedService, name: unknown): Capability | undefined =>
  own(bridge?.value.capabilities, asText(name) ?? '');

export function serviceTitle({ name, isCommon, definition, settings }: LoadedService): string {
  return isCommon ? 'Common' : asText(settings.value?.title) || asText(definition.value.title) || name;
}

/** Leaves out the files of a bridge that the page replaces: the page runs without them. */
export function usesInEffect({ uses, links, services }: LoadedPage): FileUse[] {
  const isIn = (use: Place, holders: readonly { link?: Place; bridge?: Place }[]): boolean =>
    holders.some(({ link, bridge }) =>
      [link, bridge].some((place) => place?.file === use.file && startsWithPath(use.path, place.path)),
    );
  return uses.filter((use) => isIn(use, services) || !isIn(use, links));
}

export const isMapped = ({ page }: LoadedPage): boolean => (page.value.view?.type ?? page.value.view?.mode) === 'map';

export const signsIn = ({ link }: LoadedService): boolean =>
  Object.values(link?.value.authorization ?? {}).some((key) => valueAt(key, ['signIn']));
