import { useState, type ReactNode } from 'react';
import type { ListedOperation } from '../../import/operation-list';
import { SHARED_NAMES } from '../../model/capability-names';
import { Button } from '../ui/Button';

const ROWS_AT_ONCE = 80;

interface OperationListProps {
  operations: readonly ListedOperation[];
  /** The capability name of each ticked operation, by its key. */
  names: ReadonlyMap<string, string>;
  /** Those that the service has already. */
  kept: ReadonlyMap<string, string>;
  onChange: (names: ReadonlyMap<string, string>) => void;
}

export function OperationList({ operations, names, kept, onChange }: OperationListProps): ReactNode {
  const [query, setQuery] = useState('');
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  const words = query.toLowerCase().split(/\s+/);
  const found = operations.filter(({ key, summary, id = '', tags }) =>
    words.every((word) => `${key} ${summary} ${id} ${tags.join(' ')}`.toLowerCase().includes(word)),
  );
  const set = (key: string, name: string | undefined): void =>
    onChange(new Map(name === undefined ? [...names].filter(([other]) => other !== key) : [...names, [key, name]]));
  return (
    <div className="operations">
      <input
        type="search"
        autoFocus
        aria-label="Search operations"
        placeholder={`Search ${operations.length} operations by tag, path or words`}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      <ul className="list" aria-label="Operations">
        {found.slice(0, limit).map(({ key, method, path, summary, proposal, unusable }) => {
          const name = kept.get(key) ?? names.get(key);
          return (
            <li key={key} className={name === undefined ? '' : 'ticked'}>
              <label>
                <input
                  type="checkbox"
                  aria-label={key}
                  checked={name !== undefined}
                  disabled={Boolean(unusable) || kept.has(key)}
                  onChange={({ target }) => set(key, target.checked ? proposal : undefined)}
                />
                <span
                  className={`badge method ${method === 'get' ? 'success' : method === 'delete' ? 'error' : 'warning'}`}
                >
                  {method.toUpperCase()}
                </span>
                <span className="grow">
                  <code className="truncate" title={path}>
                    {path}
                  </code>
                  <small className="truncate muted" title={summary}>
                    {unusable ?? (kept.has(key) ? `In use as ${name}` : summary)}
                  </small>
                </span>
              </label>
              {names.has(key) && !kept.has(key) && (
                <input
                  className="capability-name"
                  list="shared-names"
                  aria-label={`Capability name for ${key}`}
                  title="Its name in the bridge. A shared name lets a process run against other repositories too."
                  spellCheck={false}
                  value={name}
                  onChange={(event) => set(key, event.target.value)}
                />
              )}
            </li>
          );
        })}
        {found.length > limit && (
          <li>
            <Button variant="quiet" className="grow" onClick={() => setLimit(limit + 4 * ROWS_AT_ONCE)}>
              Show more ({found.length - limit} left)
            </Button>
          </li>
        )}
        {!found.length && <li className="muted">No operation matches.</li>}
      </ul>
      <datalist id="shared-names">
        {SHARED_NAMES.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </datalist>
    </div>
  );
}
