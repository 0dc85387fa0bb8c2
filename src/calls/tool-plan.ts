// What a page has to ask of Dataverse to be an external tool: its parameters, and a URL template for each signed call.
import { allActivitiesOf, type LoadedActivity } from '../format/activities';
import { sourceKeyOf } from '../format/kinds/sources';
import { capabilityOf, type LoadedPage, type LoadedService } from '../format/load-page';
import { lookUpParameter } from '../format/parameter-lookup';
import { parametersOfService } from '../format/references';
import type { DataverseTool, Generate, Parameter } from '../format/types';
import { isEmpty, textOf } from '../format/values/data';
import { locatedAt, type Located } from '../json/place';
import { parseValuePath } from '../json/value-path';
import { asText, entriesOf, objectEntries } from '../json/values';
import { parametersOf, PATH_VARIABLE, type Operation } from '../openapi/description';
import { declaredServer } from '../openapi/request';
import { pairsOf } from '../openapi/styles';
import { executionOf } from './execution';
import { queryNameOf, writtenServers } from './link-servers';
import type { Sources } from './named-files';
import { toolServices } from './signed-urls';

type ToolScope = NonNullable<DataverseTool['scope']>;

const DATASET_WORDS = ['siteUrl', 'datasetId', 'datasetPid', 'datasetVersion', 'localeCode'] as const;
const FILE_WORDS = ['fileId', 'filePid', 'fileMetadataId'] as const;

/** Dataverse's reserved words. Its `apiToken` is never asked for. */
export type Word = (typeof DATASET_WORDS)[number] | (typeof FILE_WORDS)[number];

export interface PlannedCall {
  service: LoadedService;
  capability: string;
  name: string;
  method: string;
  template: string;
  /** For each place that makes the call; where none does, for the bare operation. */
  uses: { call?: Located<Generate>; template: string; uncarried: string[] }[];
}

export interface ToolPlan extends Omit<DataverseTool, 'calls' | 'scope'> {
  scope: ToolScope;
  /** By the name that the page reads. */
  parameters: Map<string, Word>;
  calls: PlannedCall[];
}

const isFileWord = (word: string | undefined): boolean => FILE_WORDS.some((other) => other === word);

/** The reserved word that a name stands for, however it is spelt. */
function wordFor(name: string | undefined, scope: ToolScope): Word | undefined {
  const plain = name?.replace(/[^a-z]/gi, '').toLowerCase() ?? '';
  const usual: [RegExp, Word][] = [
    [/^(pid|doi|persistentid)$/, `${scope}Pid`],
    [/^id$/, `${scope}Id`],
    [/^version(id|number)?$/, 'datasetVersion'],
    [/^(site|server|serverurl|baseurl)$/, 'siteUrl'],
  ];
  return (
    [...DATASET_WORDS, ...FILE_WORDS].find((word) => word.toLowerCase() === plain) ??
    usual.find(([names]) => names.test(plain))?.[1]
  );
}

function queryNamesOf(service: LoadedService): string[] {
  const { ui } = service.definition.value;
  const fields = [...objectEntries(ui?.inputFields), ...objectEntries(ui?.selects)].map(([field]) => ({ field }));
  const values = [service.link?.value.server, ...fields, ...parametersOfService(service).map(({ value }) => value)];
  return values.flatMap((value) => queryNameOf(service, value) ?? []);
}

/** Dataverse checks a signature against the address with its version, so that has to be there. */
function apiPath(service: LoadedService, operation: Operation): string {
  const [server = declaredServer(operation)] = writtenServers(service, service.link?.value.server);
  const path = server.replace(/^([a-z]+:)?\/\/[^/]*|^[^/]+|\/+$/gi, '') + operation.path.replace(/#.*/, '');
  return `/api/v1${path.replace(/^(.*?\/api)?(\/v1)?(?=\/)/, '')}`;
}

const scopeAfter = (path: string): ToolScope | undefined =>
  /\/datasets?\/$/.test(path) ? 'dataset' : /\/(data)?files?\/$/.test(path) ? 'file' : undefined;

/** The activities whose result a parameter reads. */
function earlierFor(service: LoadedService, call: Generate | undefined, parameter: Parameter): LoadedActivity[] {
  const activities = allActivitiesOf(service);
  const source = sourceKeyOf(parameter);
  if (source === 'parent' || source === 'previous')
    return activities.flatMap((activity) => (activity.value === call && activity[source]) || []);
  const [name] = parseValuePath(asText(parameter.store?.key) ?? '');
  return activities.filter(({ value }) => name !== undefined && value.storeResult?.key === name);
}

function templateOf(
  service: LoadedService,
  operation: Operation,
  call: Generate | undefined,
  scope: ToolScope,
  makesDataset: (activity: LoadedActivity) => boolean,
): PlannedCall['uses'][number] {
  const uncarried: string[] = [];
  /** A reserved word, a fixed value, or nothing. */
  function given(name: string): { word?: Word; fixed?: unknown } {
    const { parameter } = lookUpParameter(service, call?.parameters, name) ?? {};
    if (!parameter) return {};
    const isPlain = !parameter.transform && !parameter.path;
    const queryName = queryNameOf(service, parameter);
    const word = wordFor(queryName, scope);
    if (isPlain && word) return { word };
    if (isPlain && queryName === undefined && sourceKeyOf(parameter) === 'constant')
      return { fixed: parameter.constant };
    // An earlier reply may well give the very dataset that the tool was opened on. The running page makes sure.
    const mayBeOpened =
      /^(store|parent|previous)$/.test(sourceKeyOf(parameter) ?? '') &&
      /^(id|persistentId)$/.test(name) &&
      !earlierFor(service, call, parameter).some(makesDataset);
    if (!mayBeOpened) uncarried.push(name);
    return {};
  }

  const [written = '', fixedQuery] = apiPath(service, operation).replace(PATH_VARIABLE, '{$1}').split('?');
  const withValues = written.replace(PATH_VARIABLE, (_, name: string, at: number) => {
    const { word, fixed } = given(name);
    if (!isEmpty(fixed)) return encodeURIComponent(textOf(fixed)).replaceAll('%3A', ':');
    const holder = scopeAfter(written.slice(0, at));
    const meant = word ?? (holder ? `${holder}Id` : name === 'id' ? undefined : wordFor(name, scope));
    if (!meant) uncarried.push(name);
    return meant ? `{${meant.replace('Pid', 'Id')}}` : 'unknown';
  });
  // A PID in a template does not survive the signing, so the id takes its place.
  const path = withValues.replace(
    /:persistentId/,
    (_, at: number) => `{${scopeAfter(withValues.slice(0, at)) ?? scope}Id}`,
  );
  const paged = capabilityOf(service, call?.bridgeCapability)?.paging?.parameter;
  const pairs = parametersOf(operation)
    .filter(({ location }) => location.startsWith('query'))
    .flatMap(({ name, definition, required }) => {
      const { word, fixed } = given(name);
      if (name === 'persistentId' && path !== withValues) {
        if (!isEmpty(fixed)) uncarried.push(name);
        return [];
      }
      if (word && !word.endsWith('Pid')) return `${encodeURIComponent(name)}={${word}}`;
      if (word || (required && name !== paged && fixed == null)) uncarried.push(name);
      return fixed == null ? [] : pairsOf(name, definition, fixed);
    });
  const query = [fixedQuery, ...pairs].filter(Boolean).join('&');
  return { template: path + (query && `?${query}`), uncarried: [...new Set(uncarried)] };
}

function plannedCalls(loaded: LoadedPage, sources: Sources, service: LoadedService, scope: ToolScope): PlannedCall[] {
  const generators = parametersOfService(service).map((parameter) => locatedAt<Generate>(parameter, 'generate'));
  const calls = [...allActivitiesOf(service), ...generators] as Located<Generate>[];
  function makesDataset({ value }: LoadedActivity): boolean {
    const execution = executionOf(loaded, sources, service, value);
    return (
      execution.kind === 'operation' &&
      execution.operation.method === 'post' &&
      /\/datasets\/?(\?|$)/.test(execution.operation.path)
    );
  }
  return entriesOf(service.link?.value.dataverseTool?.calls).flatMap(([capability, name]) => {
    const execution = executionOf(loaded, sources, service, { bridgeCapability: capability });
    if (execution.kind !== 'operation' || !asText(name)) return [];
    const { operation } = execution;
    const made = calls.filter(({ value }) => value?.bridgeCapability === capability);
    const uses = (made.length ? made : [undefined]).map((call) => ({
      call,
      ...templateOf(service, operation, call?.value, scope, makesDataset),
    }));
    const { template = '' } = uses.find(({ uncarried }) => !uncarried.length) ?? uses[0] ?? {};
    return { service, capability, name, method: operation.method.toUpperCase(), template, uses };
  });
}

/** Nothing for a page that is no tool. Several services make one tool, with the settings of the first. */
export function toolPlanOf(loaded: LoadedPage, sources: Sources): ToolPlan | undefined {
  const services = toolServices(loaded);
  const settings = services[0]?.link?.value.dataverseTool;
  if (!settings) return undefined;
  const names = loaded.services.flatMap(queryNamesOf);
  const callsIn = (scope: ToolScope): PlannedCall[] =>
    services.flatMap((service) => plannedCalls(loaded, sources, service, scope));
  const needsFile = (): boolean =>
    names.some((name) => isFileWord(wordFor(name, 'dataset'))) ||
    callsIn('dataset').some(({ uses }) =>
      uses.some(({ template, uncarried }) => !uncarried.length && template.includes('{file')),
    );
  const scope = settings.scope === 'file' || (!settings.scope && needsFile()) ? 'file' : 'dataset';
  const parameters = [...DATASET_WORDS, ...FILE_WORDS, ...names].flatMap((name) => {
    const word = wordFor(name, scope);
    return word && (scope === 'file' || !isFileWord(word)) ? [[name, word] as const] : [];
  });
  return { ...settings, scope, parameters: new Map(parameters), calls: callsIn(scope) };
}
