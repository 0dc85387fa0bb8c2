import { useCallback, useDeferredValue, useEffect, useLayoutEffect, useState } from 'react';
import { useReactFlow, useReactFlowStoreApi, useViewportStore, type Viewport } from 'reactflow';
import { nodesOf, serviceId } from '../../format/nodes';
import { useProject } from '../state/project';
import { useSelection } from '../state/selection';
import { currentDrawing, toggleChoice, useCanvas } from '../drawing/canvas-state';
import type { Box } from '../drawing/card';
import { boundsOf, type Drawing } from '../drawing/draw';

export const MIN_ZOOM = 0.08;
/** Below this, cards show their titles only. */
export const FAR_ZOOM = 0.5;
const MARGIN = 20;
/** The least at which a card's ports can be read. A page that does not fit then opens at its start. */
const READABLE_ZOOM = 0.75;
/** A pane under this width holds only two columns of readable cards, so a page that can be shown whole is. */
const NARROW = 600;
/** A low graph stays near the top, where the bottom pane does not open over it. */
const MOST_ABOVE = 48;

interface Size {
  width: number;
  height: number;
}

/** Shows a box whole if `leastZoom` allows; else its top left corner. */
function fitting(box: Box, screen: Size, leastZoom: number): Viewport {
  const zoom = Math.max(
    leastZoom,
    Math.min(1, (screen.width - 2 * MARGIN) / box.width, (screen.height - 2 * MARGIN) / box.height),
  );
  const spare = { x: (screen.width - box.width * zoom) / 2, y: (screen.height - box.height * zoom) / 3 };
  return {
    zoom,
    x: Math.round(Math.max(spare.x, MARGIN) - box.x * zoom),
    y: Math.round(Math.min(Math.max(spare.y, MARGIN), MOST_ABOVE) - box.y * zoom),
  };
}

const extentOf = ({ frames }: Drawing): Box => boundsOf([...frames.values()].map(({ box }) => box));

function opening(screen: Size): Viewport {
  const extent = extentOf(currentDrawing());
  const whole = fitting(extent, screen, MIN_ZOOM);
  return screen.width < NARROW && whole.zoom >= FAR_ZOOM ? whole : fitting(extent, screen, READABLE_ZOOM);
}

function onScreen({ x, y, zoom }: Viewport, { width, height }: Size): Box {
  return { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom };
}

const contains = (outer: Box, inner: Box): boolean =>
  outer.x <= inner.x &&
  outer.y <= inner.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

/** Moves as little as it can: not at all for what is in view, and zooming out a little is better than losing the rest. */
function revealing(box: Box, viewport: Viewport, screen: Size): Viewport {
  const seen = onScreen(viewport, screen);
  if (contains(seen, box)) return viewport;
  const whole = fitting(extentOf(currentDrawing()), screen, MIN_ZOOM);
  if (whole.zoom >= FAR_ZOOM + 0.1) return whole;
  const zoom = Math.max(viewport.zoom, FAR_ZOOM + 0.1);
  const offset = (start: number, length: number, room: number): number =>
    Math.max((room - length * zoom) / 2, MARGIN) - start * zoom;
  return { zoom, x: offset(box.x, box.width, screen.width), y: offset(box.y, box.height, screen.height) };
}

/** Fits a newly opened page and follows requests to reveal a node. Gives the action that fits the whole graph. */
export function useViewportControl(): () => void {
  const flow = useReactFlow();
  const { viewportStore } = useReactFlowStoreApi();
  const subject = useCanvas((state) => state.subject);
  const isReady = useViewportStore(({ width }) => width > 0) && flow.viewportInitialized;
  const revealed = useSelection((state) => state.revealed);
  const isEmpty = useProject(({ page }) => !page?.services.length);

  useLayoutEffect(() => {
    if (!isReady) return undefined;
    let fitted = opening(viewportStore.getState());
    void flow.setViewport(fitted);
    // It follows the pane's width until the author moves it. A notice, which changes the height, moves nothing.
    return viewportStore.subscribe((now, before) => {
      if (now.width === before.width) return;
      const [x, y, zoom] = now.transform;
      if (x === fitted.x && y === fitted.y && zoom === fitted.zoom) void flow.setViewport((fitted = opening(now)));
    });
  }, [subject, isEmpty, isReady, flow, viewportStore]);

  useEffect(() => {
    const { page } = useProject.getState();
    const node = revealed && page && nodesOf(page).get(revealed.id);
    if (!node) return;
    const frameId = serviceId(node.service);
    if (node.id !== frameId && useCanvas.getState().folded.has(frameId)) toggleChoice('folded', frameId);
    const { cards, frames } = currentDrawing();
    const box = (cards.get(node.id) ?? frames.get(node.id))?.box;
    if (box) void flow.setViewport(revealing(box, flow.getViewport(), viewportStore.getState()));
  }, [revealed, flow, viewportStore]);

  useEffect(() => useCanvas.setState({ toCanvas: (point) => flow.screenToFlowPosition(point) }), [flow]);

  return useCallback(
    () => void flow.setViewport(fitting(extentOf(currentDrawing()), viewportStore.getState(), MIN_ZOOM)),
    [flow, viewportStore],
  );
}

const NOWHERE: Box = { x: 0, y: 0, width: 0, height: 0 };

/** False in the task that opens a page, which has enough to do without the cards of a large one, or its minimap. */
export function useHasArrived(): boolean {
  const subject = useCanvas((state) => state.subject);
  return useDeferredValue(subject, '') === subject;
}

/** The part of the canvas to draw: what is on screen with a margin, which changes only when that margin is used up. */
export function useDrawnArea(): Box {
  const { viewportStore } = useReactFlowStoreApi();
  const [area, setArea] = useState(NOWHERE);
  useLayoutEffect(() => {
    const follow = (): void => {
      const {
        transform: [x, y, zoom],
        width,
        height,
      } = viewportStore.getState();
      const seen = onScreen({ x, y, zoom }, { width, height });
      if (contains(area, seen) && area.width <= 3 * seen.width) return;
      if (width)
        setArea({
          x: seen.x - seen.width / 3,
          y: seen.y - seen.height / 3,
          width: (seen.width * 5) / 3,
          height: (seen.height * 5) / 3,
        });
    };
    follow();
    return viewportStore.subscribe(follow);
  }, [area, viewportStore]);
  return useHasArrived() ? area : NOWHERE;
}
