// The HTML around a page: the author's own for map mode, a start for it, and the lines for an existing site.
import { allActivitiesOf } from '../model/activities';
import { stemOf } from '../model/addresses';
import { ELEMENT_KINDS, elementDomId, type ElementKind, type UiElement } from '../model/elements';
import type { InputField, Select } from '../model/format';
import { escapeHtml, htmlDocument } from '../model/html-text';
import { asList, asText, objectEntries } from '../model/json';
import { serviceTitle, type LoadedPage, type LoadedService } from '../model/load-page';
import type { ProjectPage } from '../model/project-page';

export const pageTitle = ({ page, process }: LoadedPage): string =>
  asText(page.value.title) || asText(process?.value.title) || stemOf(page.file);

export const isMapped = ({ page }: LoadedPage): boolean => (page.value.view?.type ?? page.value.view?.mode) === 'map';

/** Where a page's own HTML is: beside it, or where a bundle puts it. The first where there is none yet. */
export function htmlFileOf({ files, page: { file } }: ProjectPage): string {
  const beside = `${file.replace(/\.json$/i, '')}.html`;
  const inBundle = file.replace(/data\/instances\/process[-_]page\/([^/]+)\.json$/, 'pages/$1/index.html');
  return !files.has(beside) && inBundle !== file && files.has(inBundle) ? inBundle : beside;
}

function elementHtml(kind: ElementKind, service: string, name: string, element: UiElement): string {
  const { label, textArea, secret, options } = element as InputField & Select;
  const [id, text] = [`id="${escapeHtml(elementDomId(kind, service, name))}"`, escapeHtml(asText(label) ?? name)];
  const choices = asList(options).map(
    (option) =>
      `<option value="${escapeHtml(asText(option?.value) ?? '')}">${escapeHtml(asText(option?.label) ?? '')}</option>`,
  );
  const html: Record<ElementKind, string> = {
    inputFields: `<p><label>${text} ${textArea ? `<textarea ${id}></textarea>` : `<input ${id} type="${secret ? 'password' : 'text'}">`}</label></p>`,
    selects: `<p><label>${text} <select ${id}>${choices.join('')}</select></label></p>`,
    checkBoxes: `<p><label><input ${id} type="checkbox"> ${text}</label></p>`,
    fileInputs: `<p><label>${text} <input ${id} type="file"></label></p>`,
    forms: `<fieldset><legend>${text}</legend><div ${id}></div></fieldset>`,
    buttons: `<button ${id} type="button">${text}</button>`,
  };
  return html[kind];
}

function serviceHtml(service: LoadedService): string {
  const { name, isCommon, definition } = service;
  const holder = (id: string): string => `<div id="${escapeHtml(id)}"></div>`;
  const area = (suffix: string): string => holder(`${isCommon ? 'process' : name}_${suffix}`);
  const elements = ELEMENT_KINDS.flatMap((kind) =>
    objectEntries<UiElement>(definition.value.ui?.[kind]).map(([key, value]) => elementHtml(kind, name, key, value)),
  );
  const targets = new Set(allActivitiesOf(service).flatMap(({ value }) => asText(value.ui?.resultAsOutputHtml) || []));
  const lines = [
    ...(isCommon ? [] : [`<h2>${escapeHtml(serviceTitle(service))}</h2>`]),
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

const startScript = (toolkitUrl: string, pageUrl?: string): string =>
  `<script src="${escapeHtml(toolkitUrl)}"${pageUrl ? ` data-page="${escapeHtml(pageUrl)}"` : ''}></script>`;

export const embedSnippet = (toolkitUrl: string, pageUrl: string): string =>
  `<div id="process-page"></div>\n${startScript(toolkitUrl, pageUrl)}\n`;

export const buildModeHtml = (page: LoadedPage, toolkitUrl: string, pageUrl: string): string =>
  htmlDocument(
    pageTitle(page),
    `<noscript>This page needs JavaScript.</noscript>\n${startScript(toolkitUrl, pageUrl)}`,
    '<meta name="color-scheme" content="light dark">\n',
  );

const TOOLKIT_SCRIPT = /<script\b[^>]*\bsrc=["']?[^"'>]*toolkit[^"'>]*\.js[^>]*>\s*<\/script>\r?\n?/gi;
const INIT_CALL = /(_init_toolkit_+\s*\(\s*)(["'`]).*?\2/g;

export const withoutToolkit = (html: string): string => html.replace(TOOLKIT_SCRIPT, '');

/** Points an author's HTML at the runtime and the page. A start call of their own is kept, with its address put right. */
export function startingHtml(html: string, toolkitUrl: string, pageUrl: string): string {
  const bare = withoutToolkit(html);
  const pointed = bare.replace(INIT_CALL, (_, call: string) => call + JSON.stringify(pageUrl));
  const startsItself = bare.search(INIT_CALL) !== -1;
  const at = pointed.search(startsItself ? /<script\b/i : /<\/body>/i);
  const script = `${startScript(toolkitUrl, startsItself ? undefined : pageUrl)}\n`;
  return at === -1 ? pointed + script : pointed.slice(0, at) + script + pointed.slice(at);
}
