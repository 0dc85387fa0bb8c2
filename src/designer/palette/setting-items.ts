// What is no card of its own, but something that an activity or the page is given. Each starts in a state that works,
// and leads to where it is set.
import {
  Combine,
  FileDown,
  Hourglass,
  Image,
  Languages,
  Layers,
  MessageCircleQuestion,
  MessageCircleWarning,
  Palette,
  Repeat,
  TextQuote,
} from 'lucide-react';
import { addElement } from '../../edits/add';
import { addedToText, asHoles } from '../../edits/combine';
import { parameterBehind } from '../../edits/behind-ports';
import type { Edited } from '../../edits/edited';
import { nodeIn, reloaded } from '../../edits/lookup';
import { VIEW_KINDS, VIEWS, type ViewKind } from '../../format/kinds/views';
import { PAGE_ID, type ActivityNode, type ProcessNode } from '../../format/nodes';
import { portName } from '../../format/ports';
import type { ResultView } from '../../format/types';
import { wiresOf } from '../../format/wires';
import { placeAt } from '../../json/place';
import { entriesOf, own, valueAt, type JsonPath } from '../../json/values';
import { applyPatches, Refusal, type Patch } from '../../project/project';
import type { ProjectPage } from '../../project/project-page';
import { nameFrom } from '../../text/names';
import { labelFrom } from '../../text/labels';
import type { Row } from '../drawing/card';
import { allRows } from '../drawing/rows';
import type { PaletteItem } from '../gestures/item';
import { forEach } from '../gestures/offer-each';
import { VIEW_INFO } from '../kinds/views';

type Words = Pick<PaletteItem, 'label' | 'icon' | 'keywords'>;
type Change = (page: ProjectPage, activity: ActivityNode) => Edited;

function forActivity(group: string, words: Words, focus: JsonPath | undefined, change: Change): PaletteItem {
  return {
    ...words,
    id: `setting ${words.label}`,
    group,
    kind: 'activity',
    goes: 'setting',
    focus,
    add(page, under) {
      const node = nodeIn(page, under);
      if (node.kind !== 'activity') throw new Refusal('Drop it on an activity.');
      return { ...change(page, node), select: [under] };
    },
  };
}

const withValue = ({ files }: ProjectPage, activity: ActivityNode, path: JsonPath, value: unknown): Edited => ({
  files: applyPatches(files, [{ op: 'set', ...placeAt(activity, ...path), value }]),
});

/** A setting that the activity has already is only shown. */
const setting = (words: Words, key: string, start: (activity: ActivityNode) => unknown): PaletteItem =>
  forActivity('For an activity', words, [key], (page, activity) =>
    valueAt(activity.value, [key]) === undefined
      ? withValue(page, activity, [key], start(activity))
      : { files: page.files },
  );

/** The parameter that a visitor most likely gives: a required one before an optional one, a wired one before others. */
function mainRow(page: ProjectPage, { id, title }: ActivityNode): Row {
  const rows = allRows(page, id).filter(({ port }) => /^(parameter|body):/.test(port));
  const isTyped = ({ port }: Row): boolean =>
    wiresOf(page).some(({ kind, to, toPort }) => kind === 'input' && to === id && toPort === port);
  const row = rows.find(({ state }) => state === 'missing') ?? rows.find(isTyped) ?? rows[0];
  if (!row) throw new Refusal(`"${title}" takes no value.`);
  return row;
}

const openHole: Change = (page, activity) => {
  const { port } = mainRow(page, activity);
  const { value, path } = parameterBehind(activity, port);
  const text = value ? asHoles(activity.service, value) : addedToText('', undefined, 'first');
  return withValue(page, activity, path.slice(activity.path.length), addedToText(text, undefined, 'second'));
};

function linesHint(field: ProcessNode): Patch {
  const help = valueAt(field.value, ['help']) ?? '';
  const value = typeof help === 'string' ? `${help}\n\nOne on each line.`.trim() : help;
  return { op: 'set', ...placeAt(field, 'help'), value };
}

/** The field or file input at its main port becomes one for several, or a new field takes its place. */
const loop: Change = (page, activity) => {
  if (activity.value.forEach) return { files: page.files };
  const { port } = mainRow(page, activity);
  const wire = wiresOf(page).find(({ to, toPort }) => to === activity.id && toPort === port);
  const source = wire && nodeIn(page, wire.from);
  const kind = source?.kind === 'element' ? source.elementKind : undefined;
  const several =
    kind === 'inputFields' ? 'textArea' : kind === 'fileInputs' || kind === 'selects' ? 'multiple' : undefined;
  const value = { label: `${labelFrom(portName(port))}, one on each line`, textArea: true, required: true };
  const { files, select: [id = ''] = [] } =
    source && several && !valueAt(source.value, ['type'])
      ? {
          files: applyPatches(page.files, [
            { op: 'set', ...placeAt(source, several), value: true },
            // Enter has to start the next line now.
            { op: 'set', ...placeAt(source, 'inputActions'), value: undefined },
            ...(several === 'textArea' ? [linesHint(source)] : []),
          ]),
          select: [source.id],
        }
      : addElement(page, activity.id, 'inputFields', { name: `${nameFrom(portName(port), 'item')}_list`, value });
  const now = reloaded(page, files);
  return forEach(now, nodeIn(now, id), nodeIn(now, activity.id) as ActivityNode, port, {});
};

const VIEW_PATH = ['ui', 'resultView'];

/** What the view before had is kept where the new kind takes it too. */
function viewOf({ value }: ActivityNode, type: ViewKind): ResultView {
  const old = value.ui?.resultView;
  const keeps = new Set<string>(['path', 'title', ...VIEWS[type].takes]);
  const kept = entriesOf<unknown>({ ...old }).filter(([key]) => keeps.has(key));
  return { type, ...VIEW_INFO[type].start, ...Object.fromEntries(kept) };
}

export const settingItems = (): PaletteItem[] => [
  forActivity(
    'For an activity',
    { label: 'Loop over a list', icon: Repeat, keywords: 'for each batch several many lines' },
    ['forEach'],
    loop,
  ),
  forActivity(
    'For an activity',
    { label: 'Combined value', icon: Combine, keywords: 'combine join two fields template query' },
    undefined,
    openHole,
  ),
  setting(
    { label: 'Confirmation', icon: MessageCircleQuestion, keywords: 'confirm ask first sure question' },
    'confirm',
    ({ title }) => `${title}: are you sure?`,
  ),
  setting(
    { label: 'Error message', icon: MessageCircleWarning, keywords: 'failure friendly not found 404' },
    'onError',
    () => [{ status: 404, message: 'That was not found.' }],
  ),
  setting({ label: 'All pages', icon: Layers, keywords: 'paging everything harvest' }, 'allPages', () => ({})),
  setting({ label: 'Wait until ready', icon: Hourglass, keywords: 'repeat poll again' }, 'repeatUntil', () => ({
    condition: { value: { item: true } },
  })),
  ...VIEW_KINDS.map((type) =>
    forActivity('Show a result as', VIEW_INFO[type], VIEW_PATH, (page, activity) =>
      withValue(page, activity, VIEW_PATH, viewOf(activity, type)),
    ),
  ),
  forActivity(
    'Show a result as',
    { label: 'Table with CSV download', icon: FileDown, keywords: 'export excel spreadsheet save' },
    [...VIEW_PATH, 'csv'],
    (page, activity) => {
      const view = activity.value.ui?.resultView;
      return view && own(VIEWS, view.type)?.takes.includes('csv')
        ? withValue(page, activity, [...VIEW_PATH, 'csv'], true)
        : withValue(page, activity, VIEW_PATH, { ...viewOf(activity, 'table'), csv: true });
    },
  ),
];

const PAGE_SETTINGS: [Words, focus: JsonPath][] = [
  [{ label: 'Logo', icon: Image, keywords: 'picture brand image' }, ['theme', 'logo']],
  [{ label: 'Colour and font', icon: Palette, keywords: 'color theme brand accent look style' }, ['theme', 'accent']],
  [{ label: 'Introduction', icon: TextQuote, keywords: 'intro welcome footer imprint link' }, ['intro']],
  [
    { label: 'Translation', icon: Languages, keywords: 'translate language german french multilingual' },
    ['translations'],
  ],
];

export const pageItems = (): PaletteItem[] =>
  PAGE_SETTINGS.map(([words, focus]) => ({
    ...words,
    id: `page ${words.label}`,
    group: 'For the whole page',
    kind: 'service',
    goes: 'page',
    focus,
    add: ({ files }) => ({ files, select: [PAGE_ID] }),
  }));
