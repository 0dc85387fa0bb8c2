// The page's own words: every text that a visitor may read and that `translations` can stand in for. Never data.
import { locatedAt, type Located } from '../json/place';
import { asText, objectEntries, valueAt } from '../json/values';
import { memoizeWork, type Work } from '../json/work';
import { allActivitiesOf } from './activities';
import { ELEMENT_KINDS, type UiElement } from './kinds/elements';
import type { LoadedPage, LoadedService } from './load-page';
import { contentsOf } from './references';
import { enclosing, visitAt, type Filled } from './slots-in';

/** Where a name is shown for want of a label or a title, the place is where that would stand. */
export type VisibleText = Located<string>;

const PAGE_TEXTS = ['intro', 'footer', 'theme.logoAlt'];
const BLOCK_TEXTS = ['ui.sections.input.blocks.*.title', 'ui.sections.input.blocks.*.description'];
const ELEMENT_TEXTS = ['help', 'placeholder', 'patternMessage', 'options.*.label'];
const ACTIVITY_TEXTS = [
  'requiredActivities.*.errorMessage',
  'ui.resultView.columns.*.label',
  'ui.resultView.actions.*.label',
];

const isWritten = (found: Located<unknown> | undefined): found is VisibleText => Boolean(asText(found?.value));

function textsAt(root: Located<unknown>, places: readonly string[]): VisibleText[] {
  const found: Located<unknown>[] = [];
  for (const at of places) visitAt(root, at, (text) => found.push(text));
  return found.filter(isWritten);
}

/** The text that wins: that of the first owner that has one, else the name. */
function firstText(key: string, owners: readonly (Located<unknown> | undefined)[], name?: string): VisibleText[] {
  const candidates = owners.flatMap((owner) => (owner ? locatedAt(owner, key) : []));
  const last = candidates.at(-1);
  return [...candidates, last && { ...last, value: name }].filter(isWritten).slice(0, 1);
}

/** Whether what stands in a slot ends up in front of the visitor, and not in a request or a test. */
function isShown(filled: Filled): boolean {
  const slots = enclosing(filled).map(({ slot }) => slot);
  return (
    slots.some(({ holds, at }) => holds === 'text' || at === 'columns.*.value') &&
    !slots.some(({ holds, at }) => holds === 'condition' || at.startsWith('generate.'))
  );
}

function textsInSlot(filled: Filled): VisibleText[] {
  const { file, path, value, slot } = filled;
  if (slot.holds === 'text' && asText(value)) return [{ file, path, value: value as string }];
  return valueAt(value, ['template']) && isShown(filled) ? textsAt(filled, ['template']) : [];
}

const textsOfService = memoizeWork(function* (service: LoadedService): Work<VisibleText[]> {
  const { definition, settings, link, isCommon, name } = service;
  const texts = [
    isCommon ? [] : firstText('title', [settings, definition], name),
    firstText('description', [settings, definition]),
    textsAt(settings, BLOCK_TEXTS),
    link ? textsAt(link, ['authorization.*.signIn.label']) : [],
  ];
  for (const kind of ELEMENT_KINDS) {
    for (const [elementName] of objectEntries<UiElement>(definition.value.ui?.[kind])) {
      const element = locatedAt(definition, 'ui', kind, elementName);
      texts.push(kind === 'texts' ? [] : firstText('label', [element], elementName), textsAt(element, ELEMENT_TEXTS));
      yield;
    }
  }
  for (const activity of allActivitiesOf(service)) {
    texts.push(firstText('title', [activity], activity.name), textsAt(activity, ACTIVITY_TEXTS));
    yield;
  }
  const { filled } = yield* contentsOf.inPieces(service);
  return [...texts.flat(), ...filled.flatMap(textsInSlot)];
});

/** The page's, then service by service. A text that stands in several places is listed for each. */
export const visibleTextsOf = memoizeWork(function* (loaded: LoadedPage): Work<readonly VisibleText[]> {
  const { page, process, services } = loaded;
  const texts = [
    firstText('title', [page, process]),
    firstText('description', [page, process]),
    textsAt(page, PAGE_TEXTS),
  ];
  for (const service of services) texts.push(yield* textsOfService.inPieces(service));
  return texts.flat();
});
