import { lazy, Suspense, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Point } from '../../project/layout-file';
import { closeDialog, openDialog } from '../state/dialog';
import { returnFocusTo } from '../ui/Dialog';
import type { Choice } from './choice';
import type { ChooserProps } from './ChooserPopup';
import { groupItems } from './search-items';

const ChooserPopup = lazy(async () => ({ default: (await import('./ChooserPopup')).ChooserPopup }));

/** Until the list's code has come, a field out of sight takes what is typed, and Enter takes the first that fits. */
function Chooser(props: Omit<ChooserProps, 'query' | 'onQuery' | 'onClosed'>): ReactNode {
  const [query, setQuery] = useState('');
  const [opener] = useState(document.activeElement);
  const onClosed = (): void => returnFocusTo(opener);
  function onEarlyKey(event: KeyboardEvent): void {
    const first = event.key === 'Enter' ? groupItems(props.choices, query).groups[0]?.[1][0] : undefined;
    if (!first && event.key !== 'Escape') return;
    event.preventDefault();
    closeDialog();
    first?.run();
    setTimeout(onClosed);
  }
  const earlyField = (
    <input
      autoFocus
      className="visually-hidden"
      style={{ top: 0 }}
      aria-label={props.title}
      value={query}
      onChange={({ target }) => setQuery(target.value)}
      onKeyDown={onEarlyKey}
    />
  );
  return (
    <Suspense fallback={earlyField}>
      <ChooserPopup {...props} query={query} onQuery={setQuery} onClosed={onClosed} />
    </Suspense>
  );
}

/** A searchable list at a point on the screen. */
export function openChooser(title: string, point: Point, choices: readonly Choice[], width = 300): void {
  openDialog(Chooser, { title, point, choices, width });
}
