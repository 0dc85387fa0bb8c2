import { memo, useEffect, useRef, type ReactNode } from 'react';
import type { ProjectPage } from '../../project/project-page';
import type { Part, Rect, Spot } from '../../sandbox/editor-protocol';
import { useDrag } from '../drag/drag';
import { useSelection } from '../state/selection';
import { PAGE_ZONE } from './drops';
import { grown } from './geometry';
import { onPartKey } from './keys';
import { PARTS_ID, selectedIn, spotOf, usePageTab } from './page-state';
import { isSamePart, keyOf, nameOf, parentOf, remarkOn } from './parts';
import { PartTools } from './PartTools';
import { runPageIn } from './run-page';
import { TextEditor } from './TextEditor';

const SELECTED_ID = 'page-selected-part';

const outlineOf = ({ rect, kind }: Spot): Rect =>
  grown(rect, kind === 'column' || kind === 'service' ? 0 : kind === 'block' ? 6 : 4);

function levelOf(page: ProjectPage, part: Part | undefined): number {
  return part ? 1 + levelOf(page, parentOf(page, part)) : 0;
}

interface OutlineProps {
  page: ProjectPage;
  spot: Spot;
  isSelected: boolean;
  isCurrent: boolean;
  isHovered: boolean;
}

const Outline = memo(function Outline({ page, spot, isSelected, isCurrent, isHovered }: OutlineProps): ReactNode {
  const remark = remarkOn(page, spot);
  return (
    <div
      id={isCurrent ? SELECTED_ID : undefined}
      role="treeitem"
      className={`page-part ${spot.kind} ${isHovered ? 'hovered' : ''}`}
      style={outlineOf(spot)}
      aria-label={nameOf(page, spot)}
      aria-description={remark}
      aria-level={levelOf(page, spot)}
      aria-selected={isSelected}
    >
      {remark && <span className="page-remark">{remark}</span>}
    </div>
  );
});

/** The page in its frame, under the outlines and tools of its parts. Only the tools take the pointer. */
/** A tall part is in view once its start is. Scrolling further would hide the page's logo and title. */
function bringIntoView(outline: HTMLElement): void {
  const { top, height } = outline.getBoundingClientRect();
  const stage = outline.closest('.page-stage')?.getBoundingClientRect();
  if (height <= innerHeight / 2) outline.scrollIntoView({ block: 'nearest' });
  else if (!stage || top < stage.top || top > stage.top + stage.height / 2) outline.scrollIntoView({ block: 'start' });
}

export function Stage({ page, isCovered }: { page: ProjectPage; isCovered: boolean }): ReactNode {
  const state = usePageTab();
  const { spots, height, drawn, hovered, editing, mark, isPhone, isSought } = state;
  const ids = useSelection((selection) => selection.ids);
  const isDragging = useDrag(({ dragged }) => dragged !== undefined);
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => (holder.current ? runPageIn(holder.current) : undefined), []);

  const selected = spotOf(spots, selectedIn(state, ids));
  const edited = editing && spotOf(spots, editing.part);
  useEffect(() => {
    if (!isSought || drawn !== page) return;
    const outline = document.getElementById(SELECTED_ID);
    if (outline) bringIntoView(outline);
    usePageTab.setState({ isSought: false });
  }, [isSought, drawn, page]);

  return (
    <div
      className="page-stage"
      data-drop-zone={PAGE_ZONE}
      inert={isCovered}
      onKeyDown={(event) => onPartKey(page, event)}
    >
      <div className={`page-sheet ${isPhone ? 'phone' : ''} ${isDragging ? 'dragging' : ''}`} style={{ height }}>
        <div ref={holder} className={`page-frame ${drawn ? 'drawn' : ''}`} />
        <div
          id={PARTS_ID}
          role="tree"
          aria-label="Parts of the page"
          aria-describedby="page-keys"
          aria-multiselectable
          aria-busy={drawn !== page}
          aria-activedescendant={selected && SELECTED_ID}
          tabIndex={0}
          onKeyUp={() => usePageTab.setState({ isByKeys: true })}
        >
          {drawn &&
            spots.map((spot) => (
              <Outline
                key={keyOf(spot)}
                page={drawn}
                spot={spot}
                isCurrent={spot === selected}
                isSelected={spot === selected || (spot.kind === 'element' && ids.includes(spot.node))}
                isHovered={!isDragging && isSamePart(spot, hovered)}
              />
            ))}
        </div>
        {mark && <div className={`page-mark ${mark.width && mark.height ? 'area' : ''}`} style={grown(mark, 1.5)} />}
        {selected && !editing && <PartTools key={keyOf(selected)} page={page} spot={selected} holder={holder} />}
        {edited && <TextEditor key={keyOf(edited) + editing.key} page={page} spot={edited} textKey={editing.key} />}
      </div>
    </div>
  );
}
