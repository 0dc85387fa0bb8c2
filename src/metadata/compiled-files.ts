// What `metadata compile` writes: a schema for each type and, if wanted, reference pages that link to each other.
import { escapeHtml, htmlDocument } from '../text/html';
import { jsonFileText } from '../json/write';
import { pathGiver } from '../project/addresses';
import type { Files } from '../project/project';
import type { Catalogue, MetadataType, Property } from './catalogue';
import { compile, fileStems, safeName } from './compile';
import { limitsOf, requiredFirst, sortedTypes, usersOf, valueWords } from './describe';
import { lastSegment } from './iris';
import { filesUnder, SOURCES, TEMPLATE_ENDING } from './model-folders';

const STYLE = `:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
body { max-width: 64em; margin: auto; padding: 1.5em; }
a { color: light-dark(#3b4ac9, #a3aeff); }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.5em 1em 0.5em 0; border-top: 1px solid #8886; text-align: left; vertical-align: top; }
small { display: block; font-weight: 400; opacity: 0.8; }
td small, p code { overflow-wrap: anywhere; }
ul { columns: 16em; }
`;

const page = (title: string, lines: readonly (string | false | undefined)[]): string =>
  htmlDocument(
    title,
    ['<main>', ...lines.filter(Boolean), '</main>'].join('\n'),
    '<link rel="stylesheet" href="reference.css">\n',
  );

const small = (text: string): string => `<small>${escapeHtml(text)}</small>`;

function referencePages(catalogue: Catalogue, stems: ReadonlyMap<string, string>): [string, string][] {
  const pages = fileStems(catalogue, 'index');
  function link(iri: string): string {
    const type = catalogue.types.get(iri);
    return type
      ? `<a href="${pages.get(iri)}.html">${escapeHtml(type.label)}</a>`
      : `<span title="${escapeHtml(iri)} is not loaded">${escapeHtml(lastSegment(iri))}</span>`;
  }
  const list = (types: readonly MetadataType[]): string =>
    `<ul>\n${types.map(({ iri }) => `<li>${link(iri)}</li>\n`).join('')}</ul>`;

  function row(property: Property): string {
    const { name, label, help = '', isRequired, relation } = property;
    const value = `${escapeHtml(valueWords(property))} ${relation?.types.map(link).join(', ') ?? ''}`;
    return `<tr><th scope="row">${escapeHtml(label)}${small(isRequired ? `${name}, required` : name)}</th><td>${value}${limitsOf(property).map(small).join('')}</td><td>${escapeHtml(help)}</td></tr>`;
  }

  function typePage(type: MetadataType): string {
    const { iri, label, description, categories } = type;
    const users = usersOf(catalogue, type);
    return page(label, [
      `<p><a href="index.html">All types</a> · <a href="${stems.get(iri)}.schema.json">JSON Schema</a></p>`,
      `<h1>${escapeHtml(label)}</h1>`,
      `<p><code>${escapeHtml(iri)}</code></p>`,
      description && `<p>${escapeHtml(description)}</p>`,
      categories.length > 0 && `<p>Categories: ${escapeHtml(categories.join(', '))}</p>`,
      '<table>\n<tr><th scope="col">Property</th><th scope="col">Value</th><th scope="col">Instruction</th></tr>',
      ...requiredFirst(type).map(row),
      '</table>',
      users.length > 0 && `<h2>Used by</h2>\n${list(users)}`,
    ]);
  }

  const types = sortedTypes(catalogue);
  const sections = [...new Set(types.map(({ model }) => model))].map(
    (model) => `<h2>${escapeHtml(model || 'Model')}</h2>\n${list(types.filter((type) => type.model === model))}`,
  );
  return [
    ['index.html', page('Types', ['<h1>Types</h1>', ...sections])],
    ['reference.css', STYLE],
    ...types.map((type): [string, string] => [`${pages.get(type.iri)}.html`, typePage(type)]),
  ];
}

export function compiledFiles(catalogue: Catalogue, { html = false } = {}): Files {
  const stems = fileStems(catalogue);
  return new Map([
    ...[...catalogue.types.values()].map(
      (type) => [`${stems.get(type.iri)}.schema.json`, jsonFileText(compile(catalogue, type))] as const,
    ),
    ...(html ? referencePages(catalogue, stems) : []),
  ]);
}

/** The templates and what goes with them, laid out so that each folder can be read as a model again. */
export function sourceFiles({ folders }: Catalogue, files: Files): Files {
  const sources = new Map<string, string>();
  const claim = pathGiver();
  for (const { name, schemas, version } of folders) {
    const templates = filesUnder(files, schemas).filter(([file]) => file.endsWith(TEMPLATE_ENDING));
    if (!templates.length) continue;
    const folder = claim(`${SOURCES}${safeName(name) || 'model'}`);
    for (const [file, text] of templates) sources.set(`${folder}/schemas/${file.slice(schemas.length)}`, text);
    if (version) sources.set(`${folder}/version.txt`, `${version}\n`);
  }
  return sources;
}
