import { LayoutGrid, Map as MapIcon, Maximize, Minus, Plus, Spline } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { MiniMap, Panel, useReactFlow } from 'reactflow';
import { IconButton } from '../ui/Button';
import { KINDS } from '../ui/kinds';
import { tidyUp } from './commands';
import type { Line } from '../drawing/card';
import { LINE_STYLES } from '../drawing/line-styles';
import type { FlowNode } from './flow-elements';
import { strokeOf } from './WireEdge';
import { useHasArrived } from './viewport';

/** With more cards than this, a page no longer fits the screen and the map starts open. */
const MAP_FROM_CARDS = 20;

const colourOf = (node: FlowNode): string =>
  node.type === 'card' ? `var(--kind-${KINDS[node.data.card.kind].colour})` : 'var(--border)';

function Legend(): ReactNode {
  return (
    <ul className="legend" aria-label="Legend">
      {(Object.keys(LINE_STYLES) as Line['kind'][]).map((kind) => (
        <li key={kind}>
          <svg width="34" height="8" aria-hidden>
            <path className="wire-line" d="M2 4h30" style={strokeOf(kind)} />
          </svg>
          {LINE_STYLES[kind].label}
        </li>
      ))}
    </ul>
  );
}

export function CanvasTools({ fit, cardCount }: { fit: () => void; cardCount: number }): ReactNode {
  const flow = useReactFlow();
  const [showsLegend, setShowsLegend] = useState(false);
  const [mapChoice, setMapChoice] = useState<boolean>();
  const showsMap = mapChoice ?? cardCount > MAP_FROM_CARDS;
  const hasArrived = useHasArrived();
  return (
    <>
      <Panel position="bottom-left" className="canvas-tools">
        {showsLegend && <Legend />}
        <div className="canvas-buttons" role="group" aria-label="Graph view">
          <IconButton icon={Minus} label="Zoom out" onClick={() => void flow.zoomOut()} />
          <IconButton icon={Plus} label="Zoom in" onClick={() => void flow.zoomIn()} />
          <IconButton icon={Maximize} label="Fit the graph" onClick={fit} />
          <IconButton icon={LayoutGrid} label="Tidy up" onClick={tidyUp} />
          <IconButton icon={MapIcon} label="Minimap" aria-pressed={showsMap} onClick={() => setMapChoice(!showsMap)} />
          <IconButton
            icon={Spline}
            label="Legend"
            aria-pressed={showsLegend}
            onClick={() => setShowsLegend(!showsLegend)}
          />
        </div>
      </Panel>
      {showsMap && hasArrived && (
        <MiniMap<FlowNode>
          pannable
          zoomable
          nodeColor={colourOf}
          style={{ width: 140, height: 96 }}
          ariaLabel="Minimap of the graph"
        />
      )}
    </>
  );
}
