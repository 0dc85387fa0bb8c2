import { asText, entriesOf, isObject, type JsonObject } from '../json/values';
import type { Files } from '../project/project';
import { counted, listed } from '../text/listed';
import { unreadable, type ModelProblem } from './finding';
import { idOfNode, isInstanceFile, readNodes, typeOfNode } from './instances';
import { isNamesake, lastSegment, shortName, typeIri, type Namespaces } from './iris';
import { filesUnder, type ModelFolder } from './model-folders';
import { withoutMarkdown } from './without-markdown';

/** A published instance that links can point to. */
export interface Offer {
  '@id': string;
  name: string;
  /** As the models name it, where the instance has it in the other namespace. */
  type: string;
  /** These tell apart two of one name. */
  shortName?: string;
  version?: string;
  definition?: string;
  synonyms?: string[];
}

export const NAMING_PROPERTIES = ['name', 'fullName', 'shortName', 'lookupLabel', 'identifier'];

/** Enough to tell two terms apart. A page may have to load thousands. */
const LONGEST_DEFINITION = 200;

function cut(definition: string | undefined): string | undefined {
  const text = definition && withoutMarkdown(definition);
  return text && text.length > LONGEST_DEFINITION
    ? `${text.slice(0, LONGEST_DEFINITION).replace(/\s+\S*$/, '')}…`
    : text;
}

const textsOf = (node: JsonObject): Map<string, string | undefined> =>
  new Map(entriesOf(node).map(([key, value]) => [shortName(key), asText(value)]));

export function nameOfNode(node: JsonObject): string | undefined {
  const texts = textsOf(node);
  const personal = [texts.get('givenName'), texts.get('familyName')].filter(Boolean).join(' ');
  return [...NAMING_PROPERTIES.map((name) => texts.get(name)), personal].find(Boolean);
}

function offerOf(node: JsonObject, id: string, type: string): Offer {
  const texts = textsOf(node);
  const first = (...names: string[]): string | undefined => names.map((name) => texts.get(name)).find(Boolean);
  const synonyms = entriesOf(node).flatMap(([key, value]) =>
    shortName(key) === 'synonym' ? [value].flat().flatMap((one) => asText(one) ?? []) : [],
  );
  return {
    '@id': id,
    name: nameOfNode(node) ?? lastSegment(id),
    type,
    shortName: first('shortName', 'abbreviation', 'lookupLabel'),
    version: first('versionIdentifier', 'version'),
    definition: cut(first('definition', 'description', 'versionInnovation')),
    synonyms: synonyms.length ? synonyms : undefined,
  };
}

function offersIn(files: Files, folder: string, namespaces: Namespaces | undefined, problems: ModelProblem[]): Offer[] {
  return filesUnder(files, folder).flatMap(([file, text]) => {
    const nodes = isInstanceFile(file) ? readNodes(text) : [];
    if (!Array.isArray(nodes)) problems.push({ ...unreadable(file, nodes), severity: 'warning' });
    return (Array.isArray(nodes) ? nodes.filter(isObject) : []).flatMap((node) => {
      const [id, type] = [idOfNode(node), typeOfNode(node)];
      // A blank node's id means nothing outside its own file.
      return !id || !type || id.startsWith('_:') ? [] : offerOf(node, id, typeIri(type, namespaces));
    });
  });
}

/** What the models' folders of instances hold, by type. `known` are the types that the models have or link to. */
export function readOffers(
  files: Files,
  folders: readonly ModelFolder[],
  known: ReadonlySet<string>,
  namespaces: Namespaces | undefined,
  problems: ModelProblem[],
): Map<string, Offer[]> {
  const read = folders.map(({ instances }) => ({ instances, found: offersIn(files, instances, namespaces, problems) }));
  const written = new Set(read.flatMap(({ found }) => found.map(({ type }) => type)));
  const namesakes = new Map([...written].map((type) => [type, [...known].find((other) => isNamesake(type, other))]));
  const offers = new Map<string, Map<string, Offer>>();
  for (const { instances, found } of read) {
    const [moved, replaced, foreign]: [Offer[], Offer[], Offer[]] = [[], [], []];
    for (const offer of found) {
      const namesake = known.has(offer.type) ? undefined : namesakes.get(offer.type);
      const isReplaced = namesake !== undefined && written.has(namesake);
      const type = namesake === undefined || isReplaced ? offer.type : namesake;
      if (!known.has(offer.type)) (isReplaced ? replaced : namesake ? moved : foreign).push(offer);
      offers.set(type, (offers.get(type) ?? new Map<string, Offer>()).set(offer['@id'], { ...offer, type }));
    }
    function warn(about: readonly Offer[], message: string): void {
      const types = listed([...new Set(about.map(({ type }) => lastSegment(type)))]);
      const subject = `${counted(about.length, 'instance')} (${types})`;
      if (about.length) problems.push({ severity: 'warning', file: instances, key: '', message: subject + message });
    }
    warn(
      moved,
      " in another release's namespace: offered, with the ids as written. For this release's ids, load its own instances.",
    );
    warn(replaced, " in another release's namespace: not offered, as this release's own are loaded too.");
    if (known.size) warn(foreign, ' of a type that no loaded model has or links to: not offered. Load that model too.');
  }
  return new Map([...offers].map(([type, byId]) => [type, [...byId.values()]]));
}
