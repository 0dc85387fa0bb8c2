import { useEffect, type ReactNode } from 'react';
import { Background, Panel, ReactFlow, ReactFlowProvider, useViewportStore, ViewportPortal } from 'reactflow';
import 'reactflow/dist/base.css';
import { CANVAS_ZONE, useDrag } from '../drag/drag';
import { useProject } from '../state/project';
import { useCanvas, useDrawing } from '../drawing/canvas-state';
import { CanvasTools } from './CanvasTools';
import { CardNode } from './CardNode';
import { CARD_WIDTHS } from '../drawing/card';
import { FirstSteps } from './FirstSteps';
import { useFlowElements } from './flow-elements';
import { flowHandlers } from './flow-handlers';
import { FrameNode } from './FrameNode';
import { listenToClipboard } from '../gestures/clipboard';
import { FAR_ZOOM, MIN_ZOOM, useDrawnArea, useViewportControl } from './viewport';
import { SMALL_PAGE_CARDS } from './visible';
import { WireEdge } from './WireEdge';
import './canvas.css';
import './cards.css';
import './ports.css';
import './zoomed-out.css';

const NODE_TYPES = { card: CardNode, frame: FrameNode };
const EDGE_TYPES = { wire: WireEdge };
const MULTI_SELECT_KEYS = ['Shift', 'Control', 'Meta'];

function InsertionMark(): ReactNode {
  const mark = useDrag(({ verdict }) =>
    verdict?.fits && typeof verdict.marks === 'object' ? verdict.marks : undefined,
  );
  return (
    mark && (
      <ViewportPortal>
        <div className="insertion-mark" style={{ translate: `${mark.x}px ${mark.y}px`, width: CARD_WIDTHS.activity }} />
      </ViewportPortal>
    )
  );
}

function Graph(): ReactNode {
  const drawing = useDrawing();
  const fit = useViewportControl();
  const { nodes, edges } = useFlowElements(drawing, useDrawnArea());
  const isFar = useViewportStore(({ transform }) => transform[2] < FAR_ZOOM);
  const isWiring = useCanvas((state) => state.wiring !== undefined);
  const isStale = useProject((state) => state.isStale);

  useEffect(() => {
    const listening = new AbortController();
    listenToClipboard(listening.signal);
    return () => listening.abort();
  }, []);

  return (
    <div className={`canvas ${isFar ? 'far' : ''} ${isWiring ? 'wiring' : ''}`} data-drop-zone={CANVAS_ZONE}>
      <ReactFlow
        {...flowHandlers}
        aria-label="Graph"
        nodes={nodes}
        edges={edges}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        // It is given every frame, for the minimap, and the far ends of wires.
        onlyRenderVisibleElements={drawing.cards.size > SMALL_PAGE_CARDS}
        zIndexMode="manual"
        minZoom={MIN_ZOOM}
        maxZoom={1.75}
        panOnScroll
        zoomOnDoubleClick={false}
        connectOnClick={false}
        connectionRadius={0}
        deleteKeyCode={null}
        edgesFocusable={false}
        multiSelectionKeyCode={MULTI_SELECT_KEYS}
        nodeDragThreshold={3}
        attributionPosition="bottom-right"
      >
        <Background gap={20} />
        <InsertionMark />
        {drawing.frames.size > 0 && <CanvasTools fit={fit} cardCount={drawing.cards.size} />}
        {isStale && (
          <Panel position="top-center" className="callout warning" role="status">
            A file has a syntax error, so this is the graph as it last was.
          </Panel>
        )}
      </ReactFlow>
      {!drawing.frames.size && <FirstSteps />}
    </div>
  );
}

export function Canvas(): ReactNode {
  return (
    <ReactFlowProvider>
      <Graph />
    </ReactFlowProvider>
  );
}
