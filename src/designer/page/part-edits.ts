// The gestures of the Page tab. Each is one step of undo.
import {
  groupElements,
  moveBlock,
  moveElement,
  moveService,
  nextPosition,
  startStepAt,
  type Position,
} from '../../edits/arrange';
import { boxesOf, boxHolding, type Box } from '../../edits/arrangement';
import { changeColumns, type ColumnChange } from '../../edits/columns';
import { nodeIn } from '../../edits/lookup';
import { valuePatch } from '../../edits/value-patch';
import { isMapped, type LoadedService } from '../../format/load-page';
import { nodesOf, PAGE_ID, serviceId } from '../../format/nodes';
import { asList, type JsonPath } from '../../json/values';
import { applyPatches, Refusal, type Files } from '../../project/project';
import type { ProjectPage } from '../../project/project-page';
import type { Part } from '../../sandbox/editor-protocol';
import { confirmRemove } from '../gestures/confirm-remove';
import { edit } from '../state/edit';
import { notify } from '../state/notices';
import { useProject } from '../state/project';
import { useSelection } from '../state/selection';
import { choose, spotOf, usePageTab } from './page-state';
import { ownerOf, parentOf, serviceOf, viewOf, wordsFor } from './parts';

export const OWN_HTML = 'This page has its own HTML, which decides where things stand. Edit the HTML to move them.';

const currentPage = (): ProjectPage => useProject.getState().page as ProjectPage;

export function arrange(
  label: string,
  part: Part,
  change: (page: ProjectPage, service: LoadedService) => Files,
): boolean {
  return edit(label, (page) => {
    if (isMapped(page)) throw new Refusal(OWN_HTML);
    return change(page, nodeIn(page, part.node).service);
  });
}

const boxAt = (page: ProjectPage, part: Part): Box | undefined =>
  boxesOf(nodeIn(page, part.node).service).find(({ index }) => index === part.index);

/** Selects the block that holds an element now. */
function chooseBlockOf(part: Part, name: string | undefined): Part | undefined {
  const service = serviceOf(currentPage(), part);
  const index = service && boxHolding(boxesOf(service), name ?? '')?.index;
  const block =
    service && index !== undefined ? { kind: 'block' as const, node: serviceId(service), index } : undefined;
  if (block) choose(block);
  return block;
}

export function moveTo(part: Part, position: Position): void {
  const { name } = nodeIn(currentPage(), part.node);
  const first = boxAt(currentPage(), part)?.items[0];
  const isMoved = arrange('Move on the page', part, (page, service) =>
    part.index === undefined
      ? moveElement(page, service, name, position)
      : moveBlock(page, service, part.index, position),
  );
  if (isMoved && part.kind === 'block') chooseBlockOf(part, first);
  else usePageTab.setState({ isSought: true });
}

const fromData = ({ node }: Part): Parameters<typeof changeColumns>[2] =>
  spotOf(usePageTab.getState().spots, { kind: 'view', node })?.fromData ?? [];

export const columnCount = (page: ProjectPage, part: Part): number =>
  asList(viewOf(page, part).value?.columns).length || fromData(part).length;

export const editColumns = (label: string, part: Part, change: ColumnChange): boolean =>
  edit(label, (page) => changeColumns(page.files, viewOf(page, part), fromData(part), change));

/** Gives a column or a service another place in its list. */
export function moveAlong(part: Part, to: number): void {
  const { kind, index = 0 } = part;
  if (kind === 'service') arrange('Move a service', part, (page, service) => moveService(page, service, to));
  else if (to !== index && editColumns('Move a column', part, { do: 'move', index, to }))
    choose({ ...part, index: to });
  usePageTab.setState({ isSought: true });
}

/** Gives what one step up or down would do, where there is such a step. */
export function stepOf(page: ProjectPage, part: Part, by: 1 | -1): (() => void) | undefined {
  const node = nodesOf(page).get(part.node);
  if (!node) return undefined;
  if (part.kind === 'element' || (part.kind === 'block' && boxAt(page, part))) {
    const position = nextPosition(node.service, part.index ?? node.name, by);
    return position && (() => moveTo(part, position));
  }
  const services = page.services.filter(({ isCommon }) => !isCommon);
  const count = part.kind === 'column' ? columnCount(page, part) : part.kind === 'service' ? services.length : 0;
  const from = part.index ?? services.indexOf(node.service);
  return from >= 0 && from + by >= 0 && from + by < count ? () => moveAlong(part, from + by) : undefined;
}

/** Groups the selected elements of this one's service. Gives the new block. */
export function group(part: Part): Part | undefined {
  const { name, service } = nodeIn(currentPage(), part.node);
  const others = useSelection.getState().ids.flatMap((id) => nodesOf(currentPage()).get(id) ?? []);
  const names = others.filter((node) => node.kind === 'element' && node.service === service).map((node) => node.name);
  const isMade = arrange('Put in a block', part, (page, now) => groupElements(page, now, [name, ...names]));
  return isMade ? chooseBlockOf(part, name) : undefined;
}

/** Gives the step. */
export function startStep(part: Part): Part | undefined {
  const { name } = nodeIn(currentPage(), part.node);
  const isMade = arrange('Start a step', part, (page, service) => startStepAt(page, service, name));
  return isMade ? chooseBlockOf(part, name) : undefined;
}

export const setOn = (label: string, part: Part, path: JsonPath, value: unknown): boolean =>
  edit(label, (page) => applyPatches(page.files, [valuePatch(ownerOf(page, part), path, value)]));

export function showProgress(part: Part, isShown: boolean): boolean {
  return edit(`${isShown ? 'Show' : 'Hide'} the progress list`, (page) => {
    const path = [...nodeIn(page, part.node).service.settings.path, 'ui', 'sections', 'status', 'display'];
    return applyPatches(page.files, [valuePatch(page.page, path, isShown ? undefined : false)]);
  });
}

/** Removes what stands at a path, from the page or from the part's node. */
const unset = (label: string, part: Part, ...paths: JsonPath[]): boolean =>
  edit(label, (page) => {
    const owner = nodesOf(page).get(part.node) ?? page.page;
    return applyPatches(
      page.files,
      paths.map((path) => valuePatch(owner, path, undefined)),
    );
  });

export function removePart(part: Part): void {
  const page = currentPage();
  const { kind, node, index = 0 } = part;
  const label = `Remove the ${wordsFor(page, part).label.toLowerCase()}`;
  const view = ['ui', 'resultView'];
  const removers: Record<Part['kind'], () => boolean | void> = {
    element: () => confirmRemove(useSelection.getState().ids),
    service: () => confirmRemove([node]),
    block() {
      const { service } = nodeIn(page, node);
      const items = boxAt(page, part)?.items ?? [];
      const held = [...nodesOf(page).values()].filter(
        (other) => other.kind === 'element' && other.service === service && items.includes(other.name),
      );
      if (held.length) return confirmRemove(held.map(({ id }) => id));
      return edit(label, ({ files }) => applyPatches(files, [{ op: 'remove', ...ownerOf(page, part) }]));
    },
    signIn() {
      const { file, path } = ownerOf(page, part);
      return edit(label, ({ files }) => applyPatches(files, [{ op: 'remove', file, path: path.slice(0, -1) }]));
    },
    status: () => showProgress(part, false),
    view: () => unset(label, part, view),
    column: () => editColumns(label, part, { do: 'remove', index }),
    action: () =>
      unset(label, part, [...view, 'actions', ...(viewOf(page, part).value?.actions?.length === 1 ? [] : [index])]),
    logo() {
      const { logo: _, logoAlt: __, ...rest } = page.page.value.theme ?? {};
      return Object.keys(rest).length
        ? unset(label, part, ['theme', 'logo'], ['theme', 'logoAlt'])
        : unset(label, part, ['theme']);
    },
    intro: () => unset(label, part, ['intro']),
    footer: () => unset(label, part, ['footer']),
    title: () => notify('A page always has a title. Press Enter to change it.'),
    language: () => notify('This goes with the last of the translations.'),
  };
  // The keyboard stays near by, and never falls to the whole service, which a second press would remove.
  if (removers[kind]() !== true) return;
  if (kind === 'column') choose({ ...part, index: Math.min(index, columnCount(currentPage(), part) - 1) });
  else choose(kind === 'action' ? parentOf(page, part) : node === PAGE_ID ? part : undefined);
}
