// The frame of the Page tab. It stays, and is given the page anew after each edit.
import { connectTo, type Remote } from '../../frame/rpc';
import { sandboxedFrame } from '../../frame/open-frame';
import type { ProjectPage } from '../../project/project-page';
import type { EditorSide, Measures, TabSide } from '../../sandbox/editor-protocol';
import { messageOf } from '../../text/wording';
import { itemZones } from '../palette/drop-item';
import { useLastRuns } from '../samples/last-runs';
import { attempt } from '../state/notices';
import { useProject } from '../state/project';
import { useSelection } from '../state/selection';
import { isSettled, useSettled } from '../state/settled-page';
import { useTheme } from '../ui/theme';
import { judgePaletteDrop, PAGE_ZONE } from './drops';
import { setLogo } from './logo';
import { focusParts, selectedPart, UNDRAWN, usePageTab } from './page-state';
import { arrangement, serviceOf } from './parts';
import { followDrags, followPointer } from './pointing';
import { sketchOf } from './sketch';
import { viewedLanguage } from './texts';

/** While a text is being edited, it keeps the keyboard. */
function takeFocus(): void {
  const area = document.querySelector<HTMLElement>('.page-text textarea');
  if (area) area.focus();
  else focusParts();
}

/** A block that only gives an order is nothing that an author should have to know of. */
function withoutPlainBlocks(page: ProjectPage | undefined, { spots, height }: Measures): Measures {
  const kept = spots.filter((spot) => {
    const service = spot.kind === 'block' && page && serviceOf(page, spot);
    return !service || arrangement(service).some((entry) => typeof entry === 'object' && entry.index === spot.index);
  });
  return { spots: kept, height };
}

function followPage(inside: Remote<EditorSide>, signal: AbortSignal): () => void {
  let [isDue, isBusy] = [false, false];
  async function draw(): Promise<void> {
    const { page, project } = useProject.getState();
    if (!page || !isSettled()) return;
    try {
      const measures = await inside.draw(
        await sketchOf(project, page, viewedLanguage(page, usePageTab.getState().language), useTheme.getState().theme),
      );
      if (!signal.aborted)
        usePageTab.setState({ ...withoutPlainBlocks(page, measures), drawn: page, trouble: undefined });
    } catch (error) {
      if (!signal.aborted) usePageTab.setState({ trouble: messageOf(error) });
    }
  }
  /** One drawing at a time, and after the edit itself has been painted. */
  async function update(): Promise<void> {
    isDue = true;
    if (isBusy) return;
    isBusy = true;
    while (isDue && !signal.aborted) {
      await new Promise((resolve) => setTimeout(resolve));
      isDue = false;
      await draw();
    }
    isBusy = false;
  }
  return () => void update();
}

function subscribe(inside: Remote<EditorSide>, update: () => void): (() => void)[] {
  return [
    ...[useSettled, useTheme, useLastRuns].map((store) => store.subscribe(update)),
    useProject.subscribe(({ id, pageFile, project, pins }, before) => {
      if (id !== before.id || pageFile !== before.pageFile)
        usePageTab.setState({ chosen: undefined, editing: undefined });
      if (project.assets !== before.project.assets || pins !== before.pins) update();
    }),
    useSelection.subscribe(
      ({ ids }, before) => ids !== before.ids && usePageTab.setState({ chosen: undefined, isSought: true }),
    ),
    usePageTab.subscribe(({ language, isSought }, before) => {
      if (language !== before.language) update();
      const part = before.isSought && !isSought ? selectedPart() : undefined;
      if (part?.kind === 'column') void inside.bringIntoView(part);
    }),
  ];
}

/** Shows the page in an element until the returned function is called. */
export function runPageIn(holder: HTMLElement): () => void {
  const stopping = new AbortController();
  const { signal } = stopping;
  async function start(): Promise<void> {
    const frame = await sandboxedFrame(['preview/editor.js'], '<body></body>', 'allow-scripts');
    if (signal.aborted) return;
    const offered: TabSide = {
      measured: (measures) => usePageTab.setState(({ drawn }) => (drawn ? withoutPlainBlocks(drawn, measures) : {})),
      pointed: followPointer(holder, signal),
      dropped: (file) => attempt(() => setLogo(file)),
      focused: takeFocus,
    };
    const inside = connectTo<EditorSide>(() => frame.contentWindow, offered, signal);
    signal.addEventListener('abort', () => frame.remove());
    await new Promise((onload) => holder.append(Object.assign(frame, { title: 'Page', tabIndex: -1, onload })));
    if (signal.aborted) return;
    const update = followPage(inside, signal);
    itemZones.set(PAGE_ZONE, (item, target) => judgePaletteDrop(holder, item, target));
    for (const stop of [...subscribe(inside, update), followDrags(holder)]) signal.addEventListener('abort', stop);
    update();
  }
  start().catch((error: unknown) => usePageTab.setState({ trouble: messageOf(error) }));
  return () => {
    stopping.abort();
    usePageTab.setState({ ...UNDRAWN, isSought: true });
  };
}
