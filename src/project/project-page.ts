import { parseJson } from '../json/parse';
import { locate, pathForAddress } from './addresses';
import { isAbsoluteUrl, withPrefix } from '../format/address-prefix';
import type { Page } from '../format/types';
import { asText, isObject, toPointer } from '../json/values';
import { loadPage, type LoadedPage, type LoadedService, type Reading } from '../format/load-page';
import { listPages, documentOf, parseFile, type Files } from './project';

/** A page among a project's files: what the designer, the exports and the command line work on. */
export interface ProjectPage extends LoadedPage {
  files: Files;
  /** Finds an address. The value of what is read is its text. */
  readText(address: string): Reading;
  readJson(address: string): Reading;
}

const loadedServices = new WeakMap<object, LoadedService>();

/** What is worked out from a service is remembered by its identity, so an edit costs one service and not the page. */
function earlierIfUnchanged(service: LoadedService): LoadedService {
  const earlier = loadedServices.get(service.definition.value);
  const isSame = (part: 'definition' | 'settings' | 'link' | 'bridge'): boolean => {
    const [before, now] = [earlier?.[part], service[part]];
    return (
      before?.value === now?.value &&
      before?.file === now?.file &&
      toPointer(before?.path ?? []) === toPointer(now?.path ?? [])
    );
  };
  if (earlier && (['definition', 'settings', 'link', 'bridge'] as const).every(isSame)) return earlier;
  loadedServices.set(service.definition.value, service);
  return service;
}

export function parsedReading(files: Files, file: string, parse = parseJson): Reading {
  const parsed = parseFile(file, files.get(file) ?? '', parse);
  return parsed.ok ? { status: 'read', file, value: parsed.value } : { ...parsed, status: 'unreadable', file };
}

const loadedPages = new WeakMap<Files, Map<string, ProjectPage>>();

/** Absent where the page's own file is missing, does not parse or holds no object. Loaded once per state of the files. */
export function loadProjectPage(files: Files, pageFile: string): ProjectPage | undefined {
  const known = loadedPages.get(files) ?? new Map<string, ProjectPage>();
  loadedPages.set(files, known);
  if (known.has(pageFile)) return known.get(pageFile);
  const document = documentOf(files, pageFile);
  if (!isObject(document)) return undefined;
  const page = document as unknown as Page;

  function readText(address: string): Reading {
    if (isAbsoluteUrl(address)) return { status: 'unknown', file: address };
    const file = locate(files, pageFile, page, address);
    const onServer = withPrefix(asText(page.local_prefix_path), address);
    if (file === undefined && isAbsoluteUrl(onServer)) return { status: 'unknown', file: onServer };
    return file === undefined
      ? { status: 'missing', file: pathForAddress(pageFile, page, address) }
      : { status: 'read', file, value: files.get(file) };
  }

  function readJson(address: string): Reading {
    const reading = readText(address);
    return reading.status === 'read' ? parsedReading(files, reading.file) : reading;
  }

  const parts = loadPage(pageFile, page, ({ address }) => readJson(address));
  const loaded = { ...parts, services: parts.services.map(earlierIfUnchanged), files, readText, readJson };
  known.set(pageFile, loaded);
  return loaded;
}

export const pagesIn = (files: Files): ProjectPage[] =>
  listPages(files).flatMap((file) => loadProjectPage(files, file) ?? []);
