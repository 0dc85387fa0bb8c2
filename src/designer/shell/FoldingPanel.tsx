import { useEffect, useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { setFolded, useView, type Pane } from '../state/view';

/** By where a panel lies. Dragging its splitter the way of `sign` makes it larger. */
const SIDES = {
  left: { sign: 1, length: 'width', least: 'minWidth', along: 'clientX', keys: ['ArrowLeft', 'ArrowRight'] },
  right: { sign: -1, length: 'width', least: 'minWidth', along: 'clientX', keys: ['ArrowRight', 'ArrowLeft'] },
  bottom: { sign: -1, length: 'height', least: 'minHeight', along: 'clientY', keys: ['ArrowDown', 'ArrowUp'] },
} as const;
const KEY_STEP_PX = 40;

interface FoldingPanelProps {
  pane: Pane;
  side: keyof typeof SIDES;
  /** Of its splitter. */
  label: string;
  /** Until it is resized. In pixels, or as a share such as `50%`, which it keeps while the window changes. */
  size: number | string;
  minSize: number;
  foldedSize?: number;
  children: ReactNode;
}

/** A panel with a splitter, in a `.split`. It takes its room from the `.split-rest` beside it. */
export function FoldingPanel(props: FoldingPanelProps): ReactNode {
  const { pane, side, label, size: usualSize, minSize, foldedSize = 0, children } = props;
  const { sign, length, least, along, keys } = SIDES[side];
  const isFolded = useView((view) => view.folded[pane]);
  const [size, setSize] = useState<typeof usualSize>();
  const [percent, setPercent] = useState(0);
  const panel = useRef<HTMLDivElement>(null);
  const drag = useRef<{ from: number; length: number; size: typeof size }>(undefined);

  function measure(): { own: number; most: number; whole: number } {
    const split = panel.current?.parentElement as HTMLElement;
    const rest = split.querySelector(':scope > .split-rest') as HTMLElement;
    const [own = 0, other = 0, whole = 0] = [panel.current, rest, split].map(
      (element) => element?.getBoundingClientRect()[length],
    );
    return { own, most: own + other - parseFloat(getComputedStyle(rest)[least]), whole };
  }

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      const whole = entry?.target.parentElement?.getBoundingClientRect()[length];
      if (entry && whole) setPercent(Math.round((100 * entry.contentRect[length]) / whole));
    });
    observer.observe(panel.current as HTMLElement);
    return () => observer.disconnect();
  }, [length]);

  function resize(wanted: number): void {
    const folds = wanted < (minSize + foldedSize) / 2;
    const { most, whole } = measure();
    const pixels = Math.max(Math.min(wanted, most), minSize);
    setFolded(pane, folds);
    // Dragged shut, it opens again as large as it was.
    if (folds) setSize(drag.current ? drag.current.size : size);
    else setSize(typeof usualSize === 'number' ? pixels : `${(100 * pixels) / whole}%`);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { own } = measure();
    const actions: Record<string, (() => void) | undefined> = {
      [keys[0]]: () => resize(own > minSize + 1 ? own - KEY_STEP_PX : 0),
      [keys[1]]: () => resize(Math.max(own + KEY_STEP_PX, minSize)),
      Home: () => resize(0),
      End: () => resize(Infinity),
      Enter: () => setFolded(pane, !isFolded),
    };
    if (actions[event.key]) event.preventDefault();
    actions[event.key]?.();
  }

  function startDrag(event: PointerEvent): void {
    if (event.button) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { from: event[along], length: measure().own, size };
  }

  const splitter = (
    <div
      role="separator"
      className="splitter"
      tabIndex={0}
      aria-label={label}
      aria-controls={`${pane}-pane`}
      aria-orientation={side === 'bottom' ? 'horizontal' : 'vertical'}
      aria-valuenow={percent}
      onKeyDown={onKeyDown}
      onPointerDown={startDrag}
      onPointerMove={(event) => drag.current && resize(drag.current.length + sign * (event[along] - drag.current.from))}
      onLostPointerCapture={() => (drag.current = undefined)}
      onDoubleClick={() => (setSize(undefined), setFolded(pane, false))}
    />
  );
  return (
    <>
      {side !== 'left' && splitter}
      <div
        ref={panel}
        id={`${pane}-pane`}
        className="split-panel"
        style={{ flexBasis: isFolded ? foldedSize : (size ?? usualSize), [least]: isFolded ? foldedSize : minSize }}
      >
        <div className="pane" inert={isFolded && !foldedSize}>
          {children}
        </div>
      </div>
      {side === 'left' && splitter}
    </>
  );
}
