// The HTML around a page: the author's own for map mode, a start for it, and the lines for an existing site.
import { signInUses } from '../calls/sign-ins';
import { allActivitiesOf } from '../format/activities';
import { areaId } from '../format/node-ids';
import { stemOf } from './addresses';
import { ELEMENT_KINDS, elementDomId, type ElementKind, type UiElement } from '../format/kinds/elements';
import type { InputField, Select } from '../format/types';
import { escapeHtml, htmlDocument, htmlTag } from '../text/html';
import { asList, asText, objectEntries } from '../json/values';
import { isMapped, serviceTitle, type LoadedPage, type LoadedService } from '../format/load-page';
import { TOOLKIT_MARK, withoutComments } from './mentions';
import { withSpansReplaced } from './replace-members';

export const GENERATOR_MARK = '<meta name="generator" content="Process Page Designer">';

export const pageTitle = ({ page, process }: LoadedPage): string =>
  asText(page.value.title) || asText(process?.value.title) || stemOf(page.file);

export const pageDescription = ({ page, process }: LoadedPage): string | undefined =>
  asText(page.value.description ?? process?.value.description);

export const htmlFileBeside = (pageFile: string): string => `${pageFile.replace(/\.json$/i, '')}.html`;

function elementHtml(kind: ElementKind, service: string, name: string, element: UiElement): string {
  const { label, textArea, secret, options } = element as InputField & Select;
  const [id, text] = [`id="${escapeHtml(elementDomId(kind, service, name))}"`, escapeHtml(asText(label) ?? name)];
  const choices = asList(options).map(
    (option) =>
      `<option value="${escapeHtml(asText(option?.value) ?? '')}">${escapeHtml(asText(option?.label) ?? '')}</option>`,
  );
  const box = `<fieldset><legend>${text}</legend><div ${id}></div></fieldset>`;
  // The runtime draws any other kind into an empty holder.
  const html: Partial<Record<ElementKind, string>> = {
    inputFields: `<p><label>${text} ${textArea ? `<textarea ${id}></textarea>` : `<input ${id} type="${secret ? 'password' : 'text'}">`}</label></p>`,
    selects: `<p><label>${text} <select ${id}>${choices.join('')}</select></label></p>`,
    checkBoxes: `<p><label><input ${id} type="checkbox"> ${text}</label></p>`,
    fileInputs: `<p><label>${text} <input ${id} type="file"></label></p>`,
    forms: box,
    collections: box,
    buttons: `<button ${id} type="button">${text}</button>`,
  };
  return html[kind] ?? `<div ${id}></div>`;
}

function serviceHtml(service: LoadedService): string {
  const { name, isCommon, definition } = service;
  const holder = (id: string): string => `<div id="${escapeHtml(id)}"></div>`;
  const area = (suffix: string): string => holder(areaId(service, suffix));
  const elements = ELEMENT_KINDS.flatMap((kind) =>
    objectEntries<UiElement>(definition.value.ui?.[kind]).map(([key, value]) => elementHtml(kind, name, key, value)),
  );
  const targets = new Set(allActivitiesOf(service).flatMap(({ value }) => asText(value.ui?.resultAsOutputHtml) || []));
  const lines = [
    ...(isCommon ? [] : [`<h2>${escapeHtml(serviceTitle(service))}</h2>`]),
    ...(signInUses(service).length ? [area('sign_in')] : []),
    area('open_start'),
    area('dyn_ui_pre'),
    ...elements,
    area('dyn_ui'),
    area('open_end'),
    area('output'),
    ...[...targets].map(holder),
  ];
  return `<section>\n${lines.map((line) => `  ${line}\n`).join('')}</section>`;
}

/** A plain page with every id in place, to restyle. */
export function mapModeHtml(page: LoadedPage): string {
  const title = pageTitle(page);
  return htmlDocument(
    title,
    ['<main>', `<h1>${escapeHtml(title)}</h1>`, ...page.services.map(serviceHtml), '</main>'].join('\n'),
  );
}

export const startScript = (toolkitUrl: string, pageUrl: string): string =>
  `${htmlTag('script', { src: toolkitUrl, 'data-page': pageUrl })}</script>`;

/** In map mode the runtime draws nothing, so the elements are part of it. */
export function embedSnippet(page: LoadedPage, toolkitUrl: string, pageUrl: string): string {
  const holders = isMapped(page) ? page.services.map(serviceHtml) : ['<div id="process-page"></div>'];
  return `${holders.join('\n')}\n${startScript(toolkitUrl, pageUrl)}\n`;
}

export const buildModeHtml = (page: LoadedPage): string =>
  htmlDocument(
    pageTitle(page),
    '<noscript>This page needs JavaScript.</noscript>',
    '<meta name="color-scheme" content="light dark">\n',
  );

/** The runtime under its usual names, and not a site's own `ui-toolkit.js`. */
export const isToolkitUrl = (url: string): boolean =>
  /(^|\/)(ids[-_])?toolkit(@[^/]*)?(\/(dist\/)?index)?(\.min)?\.js([?#]|$)/i.test(url);

const OUTSIDE_SCRIPT = /<script\b[^<>]*\ssrc\s*=\s*["']?([^"'\s<>]*)[^<>]*>\s*<\/script>\r?\n?/gi;
/** The start call with its first argument, whatever expression that is. */
const INIT_CALL = /(_init_toolkit_+\s*\(\s*)((?:"[^"\n]*"|'[^'\n]*'|`[^`]*`|\([^()]*\)|[^,()"'`]){1,500})/g;
const DATA_PAGE = /<script\b[^<>]*\sdata-page\s*=\s*["']([^"']+)/i;
const DATA_BASE = /<script\b[^<>]*\sdata-base="(pages\/[^"]+)/;
const MARKED = new RegExp(`<(link|script) [^<>]* ${TOOLKIT_MARK}>(</script>)?\r?\n?`, 'g');

/** Where the front page of a bundle with one page has its original. */
export const originalOf = (html: string): string | undefined => DATA_BASE.exec(html)?.[1];

export const withoutMarkedTags = (html: string): string => html.replace(MARKED, '');

export const withoutToolkit = (html: string): string =>
  withoutMarkedTags(html).replace(OUTSIDE_SCRIPT, (tag, url: string) =>
    isToolkitUrl(url) || DATA_PAGE.test(tag) ? '' : tag,
  );

const initCallsIn = (text: string): RegExpExecArray[] => [...withoutComments(text).matchAll(INIT_CALL)];

/** The address of the page that some HTML or script starts, where that is written out. */
export const startedPageOf = (text: string): string | undefined =>
  DATA_PAGE.exec(withoutComments(text))?.[1] ?? /^(["'`])([^"'`]+)\1\s*$/.exec(initCallsIn(text)[0]?.[2] ?? '')?.[2];

export const hasInitCall = (text: string): boolean => initCallsIn(text).length > 0;

/** Where the start call takes a variable, any JSON file that the text names may be the page. */
export function startAddressesIn(text: string): string[] {
  const address = startedPageOf(text);
  if (address !== undefined) return [address];
  const named = hasInitCall(text) ? withoutComments(text).matchAll(/["'`]([^"'`\s]+\.json)(?=["'`?#])/gi) : [];
  return [...named].map(([, file = '']) => file);
}

/** An author's own start call is kept, with its address put right. */
export function withInitCallsAt(text: string, pageUrl: string): string {
  const spans = initCallsIn(text).map(({ 0: whole, 1: call = '', 2: argument = '', index }) => {
    // The call may stand in an attribute, where only the author's own kind of quote, or a backtick, is safe.
    const quote = /["']/.exec(argument)?.[0] ?? '`';
    return { start: index + call.length, end: index + whole.length, text: quote + pageUrl + quote };
  });
  return withSpansReplaced(text, spans);
}

/** Loads the runtime before any script of the author's. `tags` are those that do. */
export function withToolkit(html: string, tags: string): string {
  const bare = withoutToolkit(html);
  const at = withoutComments(bare).search(/<script\b|<\/body>|$/i);
  return `${bare.slice(0, at)}${tags}\n${bare.slice(at)}`;
}
