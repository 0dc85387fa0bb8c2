// Translations are kept by the text that they translate, so they have to follow when that text is edited.
import { isEqual } from '../format/values/compare';
import { visibleTextsOf, type VisibleText } from '../format/visible-texts';
import { placeKey, placeAt, up, type Place } from '../json/place';
import { entriesOf, keysOf, objectEntries, own } from '../json/values';
import { applyPatches, type Files, type Patch } from '../project/project';
import { loadProjectPage, type ProjectPage } from '../project/project-page';
import { holesIn, withoutHoles } from '../text/holes';
import { pagesSharingProcess } from './lookup';

type Translated = Record<string, string>;

/** A string that becomes a template is still the same text. */
const spotOf = (text: VisibleText): string => placeKey(up(text, Number(text.path.at(-1) === 'template')));

function countsOf(texts: readonly VisibleText[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { value } of texts) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** The texts that gave way to a new one in the same place. Entries that only shift along a list are none. */
function rewordings(before: ProjectPage, after: ProjectPage): { from: string; to: string; isStillUsed: boolean }[] {
  const [old, now] = [visibleTextsOf(before), visibleTextsOf(after)];
  const [oldCounts, counts] = [countsOf(old), countsOf(now)];
  const fewer = old.filter(({ value }) => (counts.get(value) ?? 0) < (oldCounts.get(value) ?? 0));
  const lost = new Map(fewer.map((text) => [spotOf(text), text.value]));
  const fresh = now.filter(({ value }) => !oldCounts.has(value));
  return fresh.flatMap((text) => {
    // A page's own title takes the place of the process's.
    const isSoleChange = fresh.length === 1 && old.length === now.length && fewer.length === 1;
    const from =
      lost.get(spotOf(text)) ??
      (isSoleChange && fewer[0]?.path.at(-1) === text.path.at(-1) ? fewer[0]?.value : undefined);
    return from === undefined ? [] : { from, to: text.value, isStillUsed: counts.has(from) };
  });
}

/** A hole that was renamed or removed in the text is so in its translation. */
function withHolesOf(translation: string, from: string, to: string): string {
  const [old, now] = [holesIn(from), holesIn(to)];
  const [gone, added] = [old.filter((name) => !now.includes(name)), now.filter((name) => !old.includes(name))];
  if (gone.length === 1 && added.length === 1) return translation.replaceAll(`{${gone[0]}}`, `{${added[0]}}`);
  return gone.length ? withoutHoles(translation, gone) : translation;
}

/** Renames where it can, so that an entry keeps its line. */
function patchesTowards(place: Place, current: Translated, wanted: Map<string, string>): Patch[] {
  const spare = keysOf(current).filter((text) => !wanted.has(text));
  const patches = [...wanted].flatMap(([text, value]): Patch[] => {
    if (own(current, text) === value) return [];
    const reused = own(current, text) === undefined ? spare.shift() : undefined;
    const set: Patch = { op: 'set', ...placeAt(place, text), value };
    return reused === undefined ? [set] : [{ op: 'rename', ...placeAt(place, reused), to: text }, set];
  });
  return [...patches, ...spare.map((text): Patch => ({ op: 'remove', ...placeAt(place, text) }))];
}

function patchesFor(after: ProjectPage, before: ProjectPage, start: ProjectPage): Patch[] {
  const { translations } = after.page.value;
  const [old, now] = [visibleTextsOf(before), visibleTextsOf(after)];
  const isReworded = old.length !== now.length || old.some(({ value }, index) => value !== now[index]?.value);
  if (!isReworded || !isEqual(translations, before.page.value.translations)) return [];
  const changes = rewordings(start, after);
  return objectEntries(start.page.value.translations).flatMap(([language, translated]) => {
    const wanted = new Map(entriesOf(translated));
    for (const { from, to, isStillUsed } of changes) {
      const translation = own(translated, from);
      if (typeof translation !== 'string' || wanted.has(to)) continue;
      wanted.set(to, withHolesOf(translation, from, to));
      if (!isStillUsed) wanted.delete(from);
    }
    return patchesTowards(placeAt(after.page, 'translations', language), own(translations, language) ?? {}, wanted);
  });
}

/**
 * Gives the files of an edit with the translations of each reworded text under its new wording, on every page that
 * shares the process. While a text is being typed, `typedFrom` is where the typing began: on the way the text may be
 * empty, or the same as another.
 */
export function carryTranslations(page: ProjectPage, edited: Files, typedFrom: Files = page.files): Files {
  const open = loadProjectPage(edited, page.page.file);
  const patches = (open ? pagesSharingProcess(open) : []).flatMap((after) => {
    if (!keysOf(after.page.value.translations).length) return [];
    const [before, start] = [page.files, typedFrom].map((files) => loadProjectPage(files, after.page.file));
    return before && start ? patchesFor(after, before, start) : [];
  });
  return applyPatches(edited, patches);
}
