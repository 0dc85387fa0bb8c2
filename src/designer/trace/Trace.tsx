import { Footprints } from 'lucide-react';
import type { ReactNode } from 'react';
import { saveScenario } from '../scenarios/scenario-actions';
import { reveal } from '../state/selection';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { RUN_STATES } from '../ui/run-states';
import { StepDetails } from './StepDetails';
import type { TraceStep } from '../preview/trace-log';
import { clearTrace, useTrace } from '../preview/trace-state';
import './trace.css';

/** The latest run first, each step under its own parent, and the calls of elements last. */
function inTreeOrder(steps: readonly TraceStep[]): TraceStep[] {
  const under = (key: string | undefined): TraceStep[] => steps.filter(({ parent }) => parent === key);
  const treeOf = (step: TraceStep): TraceStep[] => [step, ...under(step.key).flatMap(treeOf)];
  const runs = under(undefined).filter(({ kind }) => kind !== 'element');
  return [...runs.reverse().flatMap(treeOf), ...steps.filter(({ kind }) => kind === 'element')];
}

function badgeOf({ kind, items, notes, exchanges }: TraceStep): string | undefined {
  if (kind === 'element') return 'By itself';
  const declined = notes.find(({ badge }) => badge === 'Declined');
  if (items && !declined) return items.failed ? `${items.failed} of ${items.count} failed` : `${items.done} done`;
  const requests = exchanges.at(-1)?.number ?? 0;
  return (declined ?? notes.at(-1))?.badge ?? (requests > 1 ? `${requests} requests` : undefined);
}

export function Trace(): ReactNode {
  const { steps, chosen } = useTrace();
  const ordered = inTreeOrder(steps);
  const current = ordered.find(({ key }) => key === chosen) ?? ordered[0];
  if (!current) {
    return (
      <EmptyState icon={Footprints} title="Nothing has run yet">
        <p>
          Press a button in the preview. Each step appears here with its request and its result, from which you can drag
          values.
        </p>
      </EmptyState>
    );
  }
  return (
    <div className="trace">
      <div className="trace-runs">
        <div className="row">
          <Button compact className="grow" onClick={() => void saveScenario()}>
            Save as scenario
          </Button>
          <Button compact onClick={clearTrace}>
            Clear
          </Button>
        </div>
        <ul className="list" aria-label="Runs">
          {ordered.map((step) => {
            const { key, depth, title, state, milliseconds, nodeId, items } = step;
            const badge = badgeOf(step);
            const { icon: Icon, label, tone } = RUN_STATES[state];
            return (
              <li key={key}>
                <button
                  type="button"
                  className="list-button"
                  style={{ paddingLeft: 6 + 14 * depth }}
                  aria-current={key === current.key}
                  onClick={() => {
                    useTrace.setState({ chosen: key });
                    reveal(nodeId);
                  }}
                >
                  <Icon size={14} className={`tone-${tone}`} role="img" aria-label={label} />
                  <span className="grow">{title}</span>
                  {badge && <span className={`badge ${items?.failed ? 'warning' : ''}`}>{badge}</span>}
                  {!badge && milliseconds !== undefined && <span className="muted small">{milliseconds} ms</span>}
                </button>
              </li>
            );
          })}
        </ul>
      </div>
      <StepDetails key={current.nodeId} step={current} />
    </div>
  );
}
