// What the parts of a drawn page are called, and where each is written.
import {
  Columns3,
  Footprints,
  Group,
  Heading,
  Image,
  Languages,
  ListChecks,
  LogIn,
  MousePointerClick,
  PanelBottom,
  TextQuote,
  type LucideIcon,
} from 'lucide-react';
import { signInUses } from '../../calls/sign-ins';
import { arrangementOf, blocksOf, boxHolding, hasSteps } from '../../edits/arrangement';
import type { LoadedService } from '../../format/load-page';
import { nodesOf, serviceId } from '../../format/nodes';
import type { Block, ResultView } from '../../format/types';
import { memoize } from '../../json/memoize';
import { locatedAt, placeAt, type Located, type Place } from '../../json/place';
import { own, valueAt } from '../../json/values';
import type { ProjectPage } from '../../project/project-page';
import type { Part, PartKind, Spot } from '../../sandbox/editor-protocol';
import { VIEW_INFO } from '../kinds/views';
import { kindOf, KINDS } from '../ui/kinds';

export const keyOf = ({ kind, node, index }: Part): string => `${kind} ${node} ${index ?? ''}`;

export const isSamePart = (a: Part | undefined, b: Part | undefined): boolean =>
  a?.kind === b?.kind && a?.node === b?.node && a?.index === b?.index;

export const serviceOf = (page: ProjectPage, { node }: Part): LoadedService | undefined =>
  nodesOf(page).get(node)?.service;

export const arrangement = memoize(arrangementOf);

export function viewOf(page: ProjectPage, { node }: Part): Located<ResultView | undefined> {
  return locatedAt(nodesOf(page).get(node) ?? page.page, 'ui', 'resultView');
}

/** What holds the part's settings. */
export function ownerOf(page: ProjectPage, part: Part): Located<unknown> {
  const { kind, index = 0 } = part;
  const node = nodesOf(page).get(part.node);
  if (!node) return page.page;
  if (kind === 'block') return locatedAt(blocksOf(node.service), index);
  if (kind === 'signIn') return signInUses(node.service)[index] ?? node;
  if (kind === 'column' || kind === 'action') return locatedAt(viewOf(page, part), `${kind}s`, index);
  return kind === 'view' ? viewOf(page, part) : node;
}

const SETTINGS: Partial<Record<PartKind, string[]>> = {
  logo: ['theme', 'logo'],
  title: ['title'],
  intro: ['intro'],
  footer: ['footer'],
  block: ['title'],
  signIn: ['clientId'],
  view: ['type'],
  column: ['label'],
  action: ['label'],
};

/** Where in the inspector a part begins that is no node of its own. */
export function settingOf(page: ProjectPage, part: Part): Place | undefined {
  const keys = SETTINGS[part.kind];
  return keys && placeAt(ownerOf(page, part), ...keys);
}

export function parentOf(page: ProjectPage, part: Part): Part | undefined {
  const node = nodesOf(page).get(part.node);
  if (!node || part.kind === 'service') return undefined;
  if (part.kind === 'column' || part.kind === 'action') return { kind: 'view', node: node.id };
  const index = node.kind === 'element' ? boxHolding(arrangement(node.service), node.name)?.index : undefined;
  return { kind: index === undefined ? 'service' : 'block', node: serviceId(node.service), index };
}

type Words = { label: string; icon: LucideIcon };

const WORDS: Record<Exclude<PartKind, 'service' | 'element' | 'view'>, Words> = {
  logo: { label: 'Logo', icon: Image },
  language: { label: 'Language', icon: Languages },
  title: { label: 'Title', icon: Heading },
  intro: { label: 'Introduction', icon: TextQuote },
  footer: { label: 'Footer', icon: PanelBottom },
  block: { label: 'Block', icon: Group },
  status: { label: 'Progress list', icon: ListChecks },
  signIn: { label: 'Sign-in', icon: LogIn },
  column: { label: 'Column', icon: Columns3 },
  action: { label: 'Row button', icon: MousePointerClick },
};

export function wordsFor(page: ProjectPage, part: Part): Words {
  const { kind, index = 0 } = part;
  const node = nodesOf(page).get(part.node);
  if (kind === 'service' || kind === 'element') return KINDS[node ? kindOf(node) : 'service'];
  if (kind === 'view') return own(VIEW_INFO, String(viewOf(page, part).value?.type)) ?? VIEW_INFO.table;
  return kind === 'block' && node && hasSteps(node.service)
    ? { label: `Step ${index + 1}`, icon: Footprints }
    : WORDS[kind];
}

/** Its kind with its own name, such as "Button: Search". */
export function nameOf(page: ProjectPage, spot: Spot): string {
  const { kind, node, texts, isGhost } = spot;
  const { label } = wordsFor(page, spot);
  if (isGhost) return `${label}: none yet`;
  const isNode = kind === 'service' || kind === 'element' || kind === 'view';
  const name = isNode ? nodesOf(page).get(node)?.title : texts.find(({ key }) => /^(title|label)$/.test(key))?.words;
  return name ? `${label}: ${name}` : label;
}

/** How it differs for a visitor from what is drawn here. */
export function remarkOn(page: ProjectPage, part: Part): string | undefined {
  const node = nodesOf(page).get(part.node);
  if (!node) return undefined;
  const isOff = (...path: string[]): boolean =>
    valueAt(node.service.settings.value, ['ui', ...path, 'display']) === false;
  if (part.kind === 'service') return isOff() ? 'Hidden' : undefined;
  if (part.kind === 'view') return isOff('sections', 'output') ? 'Hidden' : 'Sample';
  if (part.kind === 'block') {
    const step = hasSteps(node.service) && wordsFor(page, part).label;
    const isFolded = (ownerOf(page, part).value as Block | undefined)?.collapsed;
    return [step, isFolded && 'Starts folded'].filter(Boolean).join(' · ') || undefined;
  }
  if (node.kind !== 'element') return undefined;
  if (isOff('sections', 'input') || isOff('sections', 'input', node.elementKind, node.name)) return 'Hidden';
  return node.value.showWhen ? 'Conditional' : undefined;
}
