import { nearestName } from '../check/nearest-name';
import { INDEX_FILE, modelFiles, typeKey } from '../collection/model-files';
import { TOOLKIT_LIST, toolkitFilesFor } from '../export/toolkit-files';
import type { Page } from '../format/types';
import { jsonFileText } from '../json/write';
import type { Catalogue, MetadataType } from '../metadata/catalogue';
import { isError } from '../metadata/finding';
import { utf8Entries, type Entries } from '../project/entries';
import { buildModeHtml, startScript, withToolkit } from '../project/page-html';
import { Refusal, type Files } from '../project/project';
import { loadProjectPage, type ProjectPage } from '../project/project-page';
import { newScenarioFile, type Scenario } from '../scenario/scenario';
import { counted, listed } from '../text/listed';
import { exitFor, OUT_OPTIONS, required, say, type Call, type Command } from './command';
import { readModels, RELEASE_OPTION } from './read-models';
import { readToolkitFile } from './toolkit-files';
import { writeOutput } from './write-output';

const [PAGE_FILE, MODEL_FOLDER] = ['page.json', 'model/'];

/** For `process-page test`: the page starts, and sends nothing. */
const OPENS: Scenario = {
  version: 2,
  name: 'Opens',
  query: '',
  steps: [],
  replies: [],
  expect: { requests: [], output: [] },
};

/** By its IRI, its name, `model:Name` or its label; in any case where that is clear. */
function typeCalled({ types }: Catalogue, wanted: string): MetadataType {
  const all = [...types.values()];
  const namesOf = ({ iri, name, model, label }: MetadataType): string[] => [iri, name, `${model}:${name}`, label];
  const exact = all.filter((type) => namesOf(type).includes(wanted));
  const [type, ...others] = exact.length
    ? exact
    : all.filter((one) => namesOf(one).some((name) => name.toLowerCase() === wanted.toLowerCase()));
  if (type && !others.length) return type;
  if (type)
    throw new Refusal(
      `--type ${wanted} may be ${[type, ...others].map(({ iri }) => iri).join(' or ')}. Give the one meant.`,
    );
  const names = all.map(({ name }) => name).sort();
  const near = nearestName(wanted, names);
  throw new Refusal(
    `There is no type ${wanted}. ${near ? `Did you mean ${near}?` : `The types are: ${listed(names) || 'none'}.`}`,
  );
}

function pageFor(catalogue: Catalogue, types: readonly MetadataType[]): Page {
  const collection = {
    label: 'Collection',
    modelUri: MODEL_FOLDER + INDEX_FILE,
    types: types.map((type) => typeKey(catalogue, type)),
  };
  const metadata = {
    title: 'Linked records',
    description: 'Make the records, link them to each other, and download them as JSON-LD.',
    ui: { collections: { collection } },
  };
  return {
    title: `${types[0]?.label} metadata`,
    view: { statusList: 'whenRun' },
    process: { instance: { name: 'metadata', services: { metadata } } },
  };
}

/** So that the folder is a site as it stands. */
function withRuntime(files: Files): Entries {
  const loaded = loadProjectPage(files, PAGE_FILE) as ProjectPage;
  const scripts = toolkitFilesFor([loaded], new TextDecoder().decode(readToolkitFile(TOOLKIT_LIST)));
  const html = withToolkit(buildModeHtml(loaded), startScript('toolkit/index.js', PAGE_FILE));
  return new Map([
    ...utf8Entries(new Map([...files, ['index.html', html]])),
    ...scripts.map((file) => [`toolkit/${file}`, readToolkitFile(file)] as const),
  ]);
}

function page(call: Call): number {
  const out = required(call, 'out');
  if (!call.list('type').length) throw new Refusal('--type is missing.');
  const { catalogue } = readModels(call, call.paths, { vocab: call.text('vocab') });
  const types = new Set(call.list('type').map((name) => typeCalled(catalogue, name)));
  const files = new Map([
    [PAGE_FILE, jsonFileText(pageFor(catalogue, [...types]))],
    [newScenarioFile(new Map(), PAGE_FILE, OPENS.name), jsonFileText(OPENS)],
    ...[...modelFiles(catalogue)].map(([file, text]) => [MODEL_FOLDER + file, text] as const),
  ]);
  writeOutput(out, withRuntime(files), call.flag('force'));
  const terms = [...catalogue.types.keys()].flatMap((iri) => catalogue.offers.get(iri) ?? []);
  say(
    `Wrote ${PAGE_FILE}, with ${counted(catalogue.types.size, 'type')} and ${counted(terms.length, 'term')}, to ${out}`,
  );
  return exitFor(catalogue.problems.some(isError));
}

export const metadataPage: Command = {
  name: 'metadata page',
  usage: 'MODEL... --type NAME [--type NAME]... --out DIR [--vocab DIR] [--release vN] [--force]',
  summary: 'Write a page on which curators make a collection of linked records, starting with this type',
  paths: [1, Infinity],
  options: { ...OUT_OPTIONS, type: { type: 'string', multiple: true }, vocab: { type: 'string' }, ...RELEASE_OPTION },
  run: page,
};
