import { Search } from 'lucide-react';
import { memo, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { judgeItemDrop } from './drop-item';
import { startDrag } from '../drag/drag';
import { isLarge } from '../drawing/prepare-page';
import { useModels } from '../metadata/models-state';
import { useSettledPage } from '../state/settled-page';
import { KindIcon, KINDS } from '../ui/kinds';
import type { PaletteItem } from '../gestures/item';
import { paletteItems } from './item-sources';
import { placeItem } from '../gestures/place-item';
import { groupItems } from '../chooser/search-items';
import './palette.css';

const Item = memo(function Item({ item }: { item: PaletteItem }): ReactNode {
  const { label, detail, kind, icon = KINDS[kind].icon } = item;
  return (
    <button
      type="button"
      className="palette-item"
      title={`${label}${detail ? ` (${detail})` : ''}\nDrag it onto the graph or the page, or click to add it`}
      onPointerDown={(event) => startDrag(event, { label, icon, judge: (target) => judgeItemDrop(item, target) })}
      onClick={() => placeItem(item)}
    >
      <KindIcon kind={kind} icon={icon} />
      <span className="grow">
        <span>{label}</span> {detail && <small className="truncate">{detail}</small>}
      </span>
    </button>
  );
});

export function Palette(): ReactNode {
  const settled = useSettledPage();
  const deferred = useDeferredValue(settled);
  // Beside a large page the graph comes first.
  const page = settled && isLarge(settled.files) ? deferred : settled;
  const [query, setQuery] = useState('');
  const catalogue = useModels((state) => state.catalogue);
  const items = useMemo(() => (page ? paletteItems(page, catalogue) : []), [page, catalogue]);
  const { groups, omitted } = useMemo(() => groupItems(items, query), [items, query]);
  return (
    <div className="palette">
      <label className="palette-search">
        <Search size={14} />
        <input
          type="search"
          aria-label="Search the palette"
          placeholder="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      </label>
      {groups.map(([group, members]) => (
        <div key={group} role="group" aria-label={group}>
          <h2 className="section-title truncate">{group}</h2>
          {members.map((item) => (
            <Item key={item.id} item={item} />
          ))}
        </div>
      ))}
      {omitted > 0 && <p className="muted small">{omitted} more. Search to find them.</p>}
      {query && !groups.length && (
        <p className="muted small">Nothing matches. Import API adds a service's operations here.</p>
      )}
    </div>
  );
}
