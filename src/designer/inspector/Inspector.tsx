import { ChevronsDownUp, ChevronsUpDown, CopyPlus, FileText, Play, Trash2 } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { nodesOf, PAGE_ID } from '../../format/nodes';
import { duplicateSelection } from '../gestures/clipboard';
import { confirmRemove } from '../gestures/confirm-remove';
import { runAlone } from '../preview/run-preview';
import { ProblemRow } from '../problems/ProblemRow';
import { useProblems } from '../state/problems';
import { useProject } from '../state/project';
import { useSelection } from '../state/selection';
import { setFolded, showBottomTab, useView } from '../state/view';
import { IconButton } from '../ui/Button';
import { KindIcon, kindOf, KINDS } from '../ui/kinds';
import { placeKey } from '../../json/place';
import { NodeForm } from './NodeForm';
import { NodeLinks } from './NodeLinks';
import './inspector.css';
import './form/sections.css';
import './form/rows.css';
import './form/lists.css';

function NodeProblems({ id }: { id: string }): ReactNode {
  const problems = useProblems(({ byNode }) => byNode.get(id));
  return problems?.length ? (
    <ul className="list inspector-problems">
      {problems.slice(0, 5).map((problem, index) => (
        <ProblemRow key={index} problem={problem} isBrief />
      ))}
    </ul>
  ) : null;
}

/** Puts the focus on the field that a problem points to, or on the nearest one. */
function useRevealedField(): RefObject<HTMLDivElement | null> {
  const body = useRef<HTMLDivElement>(null);
  const revealed = useSelection((state) => state.revealed);
  useEffect(() => {
    if (!revealed?.field) return;
    const wanted = `${placeKey(revealed.field)}/`;
    const rows = [...(body.current?.querySelectorAll<HTMLElement>('[data-place]') ?? [])];
    const row =
      rows.findLast(({ dataset }) => wanted.startsWith(`${dataset.place}/`)) ??
      rows.find(({ dataset }) => dataset.place?.startsWith(wanted)) ??
      rows[0];
    if (revealed.keepsFocus) row?.scrollIntoView({ block: 'start' });
    else row?.querySelector<HTMLElement>('input, select, textarea, [role=combobox], [role=textbox]')?.focus();
  }, [revealed]);
  return body;
}

function hintFor(hasSelection: boolean, isStale: boolean): string {
  if (isStale) return 'A file has a syntax error. Put that right in Source to edit here again.';
  return hasSelection
    ? 'Go into a field to see what it is for.'
    : 'Select something in the graph or on the page to edit it.';
}

export function Inspector(): ReactNode {
  const page = useProject((state) => state.page);
  const isStale = useProject((state) => state.isStale);
  const ids = useSelection((state) => state.ids);
  const isTall = useView((view) => view.folded.preview);
  const [help, setHelp] = useState<string>();
  const body = useRevealedField();
  const nodes = page && ids.length ? ids.flatMap((id) => nodesOf(page).get(id) ?? []) : [];
  const node = nodes.length === 1 ? nodes[0] : undefined;
  const kind = node && KINDS[kindOf(node)].label;
  // A rename changes the id but not the thing, so the form stays as it is, with its focus.
  const alike = node && page ? [...nodesOf(page).values()].filter(({ kind }) => kind === node.kind) : [];
  const formKey = node ? `${node.kind} ${alike.indexOf(node)}` : 'page';
  return (
    <section className="pane" aria-label="Inspector">
      <div className="pane-header">
        {node ? <KindIcon kind={kindOf(node)} /> : <FileText size={16} className="muted" />}
        <h2 className="grow inspector-title">
          <span className="truncate">{node?.title ?? (nodes.length ? `${nodes.length} selected` : 'Page')}</span>{' '}
          {kind !== node?.title && <span className="inspector-kind">{kind}</span>}
        </h2>
        <div className="top-bar-group">
          {node?.kind === 'activity' && (
            <IconButton
              icon={Play}
              label="Run this activity alone"
              onClick={() => {
                showBottomTab('trace');
                runAlone(node.id);
              }}
            />
          )}
          {nodes.length > 0 && node?.kind !== 'store' && (
            <IconButton icon={CopyPlus} label="Duplicate" onClick={duplicateSelection} />
          )}
          {nodes.length > 0 && <IconButton icon={Trash2} label="Delete" onClick={() => confirmRemove(ids)} />}
          <IconButton
            icon={isTall ? ChevronsDownUp : ChevronsUpDown}
            label="Use the whole height"
            aria-pressed={isTall}
            onClick={() => setFolded('preview', !isTall)}
          />
        </div>
      </div>
      <div
        key={formKey}
        ref={body}
        className="pane-body"
        onFocus={({ target }) => setHelp(target.closest<HTMLElement>('[data-help]')?.dataset.help)}
        onBlur={() => setHelp(undefined)}
      >
        <fieldset className="inspector" disabled={isStale}>
          {page && (nodes.length > 1 ? <NodeLinks nodes={nodes} /> : <NodeForm page={page} node={node} />)}
          {nodes.length < 2 && <NodeProblems id={node?.id ?? PAGE_ID} />}
        </fieldset>
      </div>
      <p className="inspector-help" title={help}>
        {help ?? hintFor(nodes.length > 0, isStale)}
      </p>
    </section>
  );
}
