// Where on the page a drag would land, and what that would do.
import { moveElement, type Position } from '../../edits/arrange';
import { boxHolding, hasSteps } from '../../edits/arrangement';
import { nodeIn } from '../../edits/lookup';
import { isMapped, type LoadedService } from '../../format/load-page';
import { nodesOf, serviceId } from '../../format/nodes';
import type { Block } from '../../format/types';
import type { Point } from '../../project/layout-file';
import { Refusal } from '../../project/project';
import type { ProjectPage } from '../../project/project-page';
import type { Part, Rect, Spot } from '../../sandbox/editor-protocol';
import type { DropTarget, Verdict } from '../drag/drag';
import type { PaletteItem } from '../gestures/item';
import { describePlacing, placeItem } from '../gestures/place-item';
import { judging } from '../gestures/verdict';
import { ELEMENT_INFO } from '../kinds/elements';
import { kindOf } from '../ui/kinds';
import { edgeAt, grown, holds, nearest, pointIn, spotAt } from './geometry';
import { focusParts, usePageTab } from './page-state';
import { moveAlong, moveTo, OWN_HTML } from './part-edits';
import { arrangement, isSamePart, ownerOf, parentOf, serviceOf } from './parts';

export const PAGE_ZONE = 'page';

/** This near to a block's top or bottom, a drop is beside the block and not in it. */
const BLOCK_EDGE_PX = 6;
/** The share of an element, at its right, where a drop makes columns. */
const BESIDE_SHARE = 0.25;

interface Landing {
  position: Position | undefined;
  line: Rect;
  text: string;
}

function titleOf(page: ProjectPage, spot: Spot): string {
  const title = spot.kind === 'element' ? nodesOf(page).get(spot.node)?.title : spot.texts[0]?.words;
  return title ? `"${title}"` : `this ${spot.kind}`;
}

/** `dragged` is the kind of element, or `block`. */
function landingIn(page: ProjectPage, section: Spot, point: Point, dragged: string): Landing {
  const service = serviceOf(page, section) as LoadedService;
  const own = usePageTab
    .getState()
    .spots.filter((spot) => (spot.kind === 'block' || spot.kind === 'element') && serviceOf(page, spot) === service);
  const block = own.find(
    ({ kind, rect }) => dragged !== 'block' && kind === 'block' && holds(grown(rect, 24, -BLOCK_EDGE_PX), point),
  );
  const target = nearest(
    own.filter((spot) => isSamePart(parentOf(page, spot), block ?? section)),
    point,
  );
  if (!target) {
    const position = block && { block: block.index ?? 0, side: 'inside' as const };
    return { position, line: (block ?? section).rect, text: `Put it into ${titleOf(page, block ?? section)}` };
  }
  const title = titleOf(page, target);
  const node = nodesOf(page).get(target.node);
  if (node?.kind !== 'element') {
    const { side, line } = edgeAt(target.rect, point, false);
    const makesStep = hasSteps(service) && dragged !== 'block';
    return {
      position: { block: target.index ?? 0, side },
      line,
      text: `${makesStep ? 'Make it a step' : 'Put it'} ${side} ${title}`,
    };
  }
  const { rect } = target;
  const isLevel = point.y >= rect.top && point.y <= rect.top + rect.height;
  const inColumns = block && ((ownerOf(page, block).value as Block).columns ?? 1) > 1;
  const sharesLine = dragged === 'buttons' && node.elementKind === 'buttons';
  const mayShare = dragged !== 'block' && node.elementKind !== 'buttons' && (block !== undefined || !hasSteps(service));
  const hasRoom = !inColumns || !boxHolding(arrangement(service), node.name)?.settings.title;
  if (mayShare && hasRoom && isLevel && point.x > rect.left + (1 - BESIDE_SHARE) * rect.width) {
    const { line } = edgeAt(rect, point, true, 5);
    return { position: { element: node.name, side: 'beside' }, line, text: `Put it beside ${title}` };
  }
  const { side, line } = edgeAt(rect, point, Boolean(inColumns) || (sharesLine && isLevel));
  const inside = block?.texts.length ? `, in ${titleOf(page, block)}` : '';
  return { position: { element: node.name, side }, line, text: `Put it ${side} ${title}${inside}` };
}

const spotsOfKind = (kind: Part['kind']): Spot[] => usePageTab.getState().spots.filter((spot) => spot.kind === kind);

function landing(line: Rect | undefined, text: string, drop: () => void): Verdict {
  usePageTab.setState({ mark: line });
  function land(): void {
    drop();
    if (!document.activeElement?.closest('.inspector')) focusParts();
  }
  return { fits: true, text, drop: land };
}

/** For columns and services, which stand in a plain list. */
function judgeAmong(page: ProjectPage, part: Part, siblings: readonly Spot[], point: Point): Verdict | undefined {
  const target = nearest(siblings, point);
  if (!target || isSamePart(target, part)) return undefined;
  const isAcross = siblings.some((other) => other !== target && other.rect.top === target.rect.top);
  const { side, line } = edgeAt(target.rect, point, isAcross, part.kind === 'column' ? 0 : 8);
  const indexOf = (one: Part): number => one.index ?? siblings.findIndex((other) => isSamePart(other, one));
  const gap = indexOf(target) + Number(side === 'after');
  const to = gap > indexOf(part) ? gap - 1 : gap;
  return landing(line, `Put it ${side} ${titleOf(page, target)}`, () => moveAlong(part, to));
}

export const canBeMoved = ({ kind }: Part): boolean => ['element', 'block', 'service', 'column'].includes(kind);

export function judgePartDrop(
  holder: HTMLElement,
  part: Part,
  { zone, point: onScreen }: DropTarget,
): Verdict | undefined {
  usePageTab.setState({ mark: undefined });
  if (zone !== PAGE_ZONE) return undefined;
  const point = pointIn(holder, onScreen);
  return judging((page) => {
    const node = nodeIn(page, part.node);
    if (part.kind === 'column')
      return judgeAmong(
        page,
        part,
        spotsOfKind('column').filter((spot) => spot.node === part.node),
        point,
      );
    if (isMapped(page)) throw new Refusal(OWN_HTML);
    if (part.kind === 'service')
      return judgeAmong(
        page,
        part,
        spotsOfKind('service').filter((spot) => !serviceOf(page, spot)?.isCommon),
        point,
      );
    const section = nearest(spotsOfKind('service'), point);
    if (section?.node !== serviceId(node.service))
      throw new Refusal('It stays in its own service, whose activities read it.');
    const { position, line, text } = landingIn(page, section, point, node.kind === 'element' ? kindOf(node) : 'block');
    const isItself =
      position &&
      ('element' in position
        ? node.kind === 'element' && position.element === node.name
        : position.block === part.index);
    return position && !isItself ? landing(line, text, () => moveTo(part, position)) : undefined;
  });
}

export function judgePaletteDrop(holder: HTMLElement, item: PaletteItem, target: DropTarget): Verdict | undefined {
  usePageTab.setState({ mark: undefined });
  const point = pointIn(holder, target.point);
  return judging((page) => {
    const section = nearest(spotsOfKind('service'), point);
    if (section && item.goes === 'service' && Object.hasOwn(ELEMENT_INFO, item.kind)) {
      const { position, line, text } = landingIn(page, section, point, item.kind);
      describePlacing(page, item, { under: section.node });
      return landing(line, text, () =>
        placeItem(item, { under: section.node }, (now, added) => {
          const { service, name } = nodeIn(now, added);
          return { files: moveElement(now, service, name, position) };
        }),
      );
    }
    // What is for an activity goes to the one whose result it is dropped on.
    const view = spotAt(spotsOfKind('view'), point);
    const holding = item.goes === 'page' ? undefined : item.goes === 'setting' ? view : section;
    const slot = holding && { under: holding.node };
    return landing(holding?.rect, describePlacing(page, item, slot), () => placeItem(item, slot));
  });
}
