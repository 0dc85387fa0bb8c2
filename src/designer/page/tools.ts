// What can be done with each kind of part.
import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  ChevronsDownUp,
  CircleHelp,
  Columns2,
  Columns3,
  Footprints,
  Group,
  ImageUp,
  Languages,
  ListChecks,
  Palette,
  Pencil,
  RectangleHorizontal,
  Text,
  Trash2,
  Ungroup,
  type LucideIcon,
} from 'lucide-react';
import { setSteps, ungroup } from '../../edits/arrange';
import { boxHolding, hasSteps } from '../../edits/arrangement';
import { isMapped, type LoadedService } from '../../format/load-page';
import { nodesOf, type ElementNode } from '../../format/nodes';
import type { Block, Select } from '../../format/types';
import { asList, asText } from '../../json/values';
import type { ProjectPage } from '../../project/project-page';
import type { Part, Spot } from '../../sandbox/editor-protocol';
import { attempt } from '../state/notices';
import { named } from './keys';
import { chooseLogo } from './logo';
import { choose, usePageTab } from './page-state';
import { arrange, group, moveTo, removePart, setOn, showProgress, startStep, stepOf } from './part-edits';
import { arrangement, ownerOf } from './parts';
import { mainTextOf, startEditing, textName } from './texts';

export interface Tool {
  label: string;
  icon: LucideIcon;
  /** Shown beside the icon. The label has to hold it. */
  word?: string;
  isOn?: boolean;
  /** It stands under More, and not in the bar. */
  isRare?: boolean;
  run: () => void;
}

const textTool = (part: Part, key: string, more: Partial<Tool> = {}): Tool => ({
  label: `Edit the ${textName(key)}`,
  icon: Text,
  isRare: true,
  run: () => startEditing(part, key),
  ...more,
});

function stepsTool(part: Part, service: LoadedService): Tool {
  const isOn = hasSteps(service);
  const label = isOn ? 'Show all steps at once' : 'Show the blocks as steps';
  return {
    label,
    icon: Footprints,
    isRare: true,
    run: () => arrange(label, part, (page, now) => setSteps(page, now, !isOn)),
  };
}

function elementTools(part: Part, { service, name, elementKind, value }: ElementNode): Tool[] {
  const entries = arrangement(service);
  const box = boxHolding(entries, name);
  const siblings = box?.items ?? entries;
  const before = siblings[siblings.indexOf(name) - 1];
  const element = typeof before === 'object' ? (before.settings.title ? undefined : before.items.at(-1)) : before;
  const beside = { label: 'Put beside the one before', icon: Columns2, isRare: true };
  return [
    textTool(part, 'help', { icon: CircleHelp, word: 'Help', isRare: false }),
    { label: 'Put in a new block', icon: Group, word: 'Block', run: () => named(group(part)) },
    { label: 'Start a new step here', icon: Footprints, word: 'Step', run: () => named(startStep(part)) },
    ...(elementKind === 'inputFields' ? [textTool(part, 'placeholder')] : []),
    ...asList((value as Select).options).map((option, index) =>
      textTool(part, `options.${index}.label`, { label: `Edit the option "${asText(option?.label)}"` }),
    ),
    ...(element === undefined ? [] : [{ ...beside, run: () => moveTo(part, { element, side: 'beside' }) }]),
  ];
}

function blockTools(part: Part, service: LoadedService, { columns = 1, collapsed }: Partial<Block> = {}): Tool[] {
  const dissolve = hasSteps(service) ? 'Join with the next step or the one before' : 'Ungroup, and keep the elements';
  return [
    ...[RectangleHorizontal, Columns2, Columns3].map((icon, index) => ({
      label: ['One column', 'Two columns', 'Three columns'][index] ?? '',
      icon,
      isOn: columns === index + 1,
      run: () => setOn('Change the columns', part, ['columns'], index ? index + 1 : undefined),
    })),
    {
      label: 'Starts folded',
      icon: ChevronsDownUp,
      isOn: Boolean(collapsed),
      run: () => setOn('Change the folding', part, ['collapsed'], collapsed ? undefined : true),
    },
    {
      label: dissolve,
      icon: Ungroup,
      run: () => arrange('Ungroup', part, (page, now) => ungroup(page, now, part.index ?? 0)) && choose(undefined),
    },
    textTool(part, 'description'),
    stepsTool(part, service),
  ];
}

function ownTools(page: ProjectPage, spot: Spot): Tool[] {
  const node = nodesOf(page).get(spot.node);
  const panel = (name: 'look' | 'translations') => (): void => usePageTab.setState({ panel: name });
  if (spot.kind === 'language')
    return [{ label: 'Edit the translations', icon: Languages, word: 'Edit', run: panel('translations') }];
  if (spot.kind === 'title') return [textTool(spot, 'description', { word: 'Description', isRare: false })];
  if (spot.kind === 'logo')
    return [
      { label: 'Choose a picture', icon: ImageUp, word: 'Choose', run: () => attempt(chooseLogo) },
      { label: 'Describe it, under Look', icon: Palette, run: panel('look') },
    ];
  if (!node || isMapped(page)) return [];
  if (node.kind === 'element') return elementTools(spot, node);
  if (spot.kind === 'block') return blockTools(spot, node.service, ownerOf(page, spot).value as Block | undefined);
  if (spot.kind !== 'service') return [];
  const isOn = node.service.settings.value?.ui?.sections?.status?.display !== false;
  return [
    { label: 'Show the progress list', icon: ListChecks, isOn, run: () => showProgress(spot, !isOn) },
    textTool(spot, 'description'),
    stepsTool(spot, node.service),
  ];
}

export function toolsFor(page: ProjectPage, spot: Spot): Tool[] {
  const main = mainTextOf(page, spot);
  const isColumn = spot.kind === 'column';
  const moves = ([-1, 1] as const).flatMap((by): Tool[] => {
    const run = isMapped(page) && !isColumn ? undefined : stepOf(page, spot, by);
    const [label, icon] = isColumn
      ? by < 0
        ? ['Move left', ArrowLeft]
        : ['Move right', ArrowRight]
      : by < 0
        ? ['Move up', ArrowUp]
        : ['Move down', ArrowDown];
    return run ? [{ label, icon, run, isRare: true }] : [];
  });
  const stays = spot.isGhost || spot.kind === 'title' || spot.kind === 'language';
  return [
    ...(main === undefined ? [] : [textTool(spot, main, { icon: Pencil, isRare: false })]),
    ...ownTools(page, spot),
    ...moves,
    ...(stays ? [] : [{ label: 'Remove from the page', icon: Trash2, run: () => removePart(spot) }]),
  ];
}
