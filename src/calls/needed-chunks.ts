// Which of the runtime's chunks a page needs, to open and for runs that go well. A bundle joins them into one script.
// What is missed here is loaded where it is met, a round trip later. e2e/runtime/chunks.spec.ts holds this to what a
// browser fetches.
import { allActivitiesOf } from '../format/activities';
import { ELEMENT_KINDS, hasRules, type ElementKind, type UiElement } from '../format/kinds/elements';
import { VIEWS } from '../format/kinds/views';
import {
  capabilityOf,
  isMapped,
  signsIn,
  usesInEffect,
  type LoadedPage,
  type LoadedService,
} from '../format/load-page';
import { filledSlotsOf, parametersOfService } from '../format/references';
import type { Generate, ResultView, Text } from '../format/types';
import { keysOf, objectEntries, own } from '../json/values';
import { isBodyParameter, isWrite, parametersOf } from '../openapi/description';
import { needsStyles } from '../openapi/request';
import { mayBeMarkdown } from '../text/markdown-signs';
import { executionOf } from './execution';
import type { Sources } from './named-files';

/** Whether it is needed, by the chunk's name. The chunks that one imports come with it. */
type Needs = Record<string, unknown>;

function proseNeeds({ page }: LoadedPage, texts: readonly (Text | undefined)[]): Needs {
  const translations = Object.values(page.value.translations ?? {});
  const written = texts.flatMap((text) => (typeof text === 'object' ? text.template : text) ?? []);
  return {
    markdown: written.some((text) => [text, ...translations.map((all) => own(all, text) ?? '')].some(mayBeMarkdown)),
  };
}

function pageNeeds(loaded: LoadedPage): Needs[] {
  const { theme, intro, footer, translations, language } = loaded.page.value;
  return [
    proseNeeds(loaded, [intro, footer]),
    {
      look: theme ?? intro ?? footer ?? translations,
      language: [language || 'en', ...keysOf(translations)].some((code) => code !== 'en'),
      'fetch-module': usesInEffect(loaded).some(({ role }) => role === 'module'),
    },
  ];
}

function elementNeeds(loaded: LoadedPage, { definition, settings }: LoadedService): Needs[] {
  const all = <Kind extends ElementKind>(kind: Kind): UiElement<Kind>[] =>
    objectEntries<UiElement>(definition.value.ui?.[kind]).map(([, element]) => element as UiElement<Kind>);
  const [elements, files] = [ELEMENT_KINDS.flatMap(all), all('fileInputs')];
  const { blocks = [], steps } = settings.value?.ui?.sections?.input ?? {};
  return [
    proseNeeds(loaded, [...elements.map(({ help }) => help), ...all('texts').map(({ text }) => text)]),
    {
      text: all('texts').length || elements.some(({ help }) => help),
      following: elements.some((element) => ['showWhen', 'optionsFrom', 'text'].some((key) => key in element)),
      'field-rules': all('inputFields').some(hasRules),
      'type-ahead': all('inputFields').some(({ optionsFrom }) => optionsFrom),
      select: all('selects').length,
      // The author's HTML may have radio buttons for any select.
      choices: all('selects').some(({ multiple, style }) => isMapped(loaded) || multiple || style === 'radio'),
      'check-box': all('checkBoxes').length,
      'file-input': files.length,
      'drop-zone': files.some(({ multiple }) => multiple),
      'sheet-preview': files.some(({ readAs }) => readAs),
      'read-sheet': files.some(({ readAs }) => readAs),
      forms: all('forms').length,
      collection: all('collections').length,
      'collection-file': all('collections').length,
      doubt: all('collections').length,
      blocks: !isMapped(loaded) && blocks.length,
      wizard: !isMapped(loaded) && blocks.length && steps,
    },
  ];
}

function valueNeeds(service: LoadedService): Needs[] {
  return [
    { conditions: filledSlotsOf(service).some(({ slot }) => slot.holds === 'condition') },
    ...parametersOfService(service).map(({ value }) => ({
      'composed-values': value.template ?? value.object ?? value.list ?? value.now,
      'step-evaluations': value.transform?.length,
    })),
  ];
}

function callNeeds(loaded: LoadedPage, sources: Sources, service: LoadedService, call: Generate): Needs {
  const execution = executionOf(loaded, sources, service, call);
  const capability = capabilityOf(service, call.bridgeCapability);
  const { server, allowedServers, relay, authorization } = service.link?.value ?? {};
  const operation = execution.kind === 'operation' && execution.operation;
  return {
    'call-function': execution.kind === 'function' || capability?.postProcess,
    writes: operation && ('requestBody' in call || isWrite(operation)),
    keys: operation && authorization,
    'styled-request': operation && needsStyles(operation),
    'read-body': 'requestBody' in call || (operation && parametersOf(operation).some(isBodyParameter)),
    'server-question': operation && typeof server === 'object' && allowedServers,
    paging: capability?.paging,
    'reply-table': capability?.replyAs === 'table',
    relay: capability && relay,
  };
}

function viewNeeds({ type, columns = [], actions = [], csv }: ResultView, isPaged: boolean): Needs {
  return {
    [type]: type !== 'table',
    'computed-cells': columns.some(({ value, link }) => value ?? link) || actions.some(({ showWhen }) => showWhen),
    'rich-cells': actions.length || columns.some(({ format, link }) => format ?? link),
    sanitise: columns.some(({ format }) => format === 'html'),
    'table-tools': csv || (isPaged && VIEWS[type].hasPager),
  };
}

function serviceNeeds(loaded: LoadedPage, sources: Sources, service: LoadedService): Needs[] {
  const { dataverseTool } = service.link?.value ?? {};
  const hasSignIn = signsIn(service);
  const generators = parametersOfService(service).flatMap(({ value }) => value.generate ?? []);
  const activities = allActivitiesOf(service).flatMap(({ value }): Needs[] => {
    const { resultView: view, resultAsOutputHtml, resultsAsOpenInput, resultAsDynamicUI } = value.ui ?? {};
    const call = callNeeds(loaded, sources, service, value);
    return [
      call,
      view ? viewNeeds(view, Boolean(call.paging && !value.allPages)) : {},
      proseNeeds(loaded, [view?.text]),
      {
        'call-function': value.preProcess,
        requirements: value.requiredActivities,
        'for-each': value.forEach,
        'repeat-until': value.repeatUntil,
        'on-error': value.onError ?? value.failWhen,
        confirm: value.confirm,
        dialog: value.confirm,
        html: resultAsOutputHtml || resultsAsOpenInput,
        'described-inputs': resultAsDynamicUI,
      },
    ];
  });
  return [
    { 'dataverse-tool': dataverseTool, 'sign-in': hasSignIn, 'sign-in-window': hasSignIn, 'sign-in-calls': hasSignIn },
    ...elementNeeds(loaded, service),
    ...valueNeeds(service),
    ...generators.map((generate) => callNeeds(loaded, sources, service, generate)),
    ...activities,
  ];
}

/** For a page without errors. Its parsers and catalogues are not listed, since a page has those before it is drawn. */
export function neededChunks(loaded: LoadedPage, sources: Sources): string[] {
  const needs = [...pageNeeds(loaded), ...loaded.services.flatMap((service) => serviceNeeds(loaded, sources, service))];
  return [...new Set(needs.flatMap((some) => keysOf(some).filter((name) => some[name])))];
}
