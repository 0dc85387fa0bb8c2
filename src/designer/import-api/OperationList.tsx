import { useState, type ReactNode } from 'react';
import type { ListedOperation } from '../../api-import/operation-list';
import { SHARED_NAMES } from '../../format/capability-names';
import { groupBy } from '../../json/groups';
import { Button } from '../ui/Button';

const ROWS_AT_ONCE = 80;

type Ticks = ReadonlyMap<string, string | undefined>;

interface Props {
  operations: readonly ListedOperation[];
  /** The keys of the ticked operations, with the name where the person has typed one. */
  ticks: Ticks;
  /** The names of those that the service has already. */
  inUse: ReadonlyMap<string, string>;
  nameOf: (operation: ListedOperation) => string;
  onChange: (ticks: Ticks) => void;
}

function matches({ key, summary, id = '', tags, proposal }: ListedOperation, words: readonly string[]): boolean {
  const text = [key, summary, id, proposal, ...tags].join(' ').toLowerCase();
  return words.every((word) => text.includes(word));
}

const tagOf = ({ tags }: ListedOperation): string => tags[0] ?? 'Other';
const counted = ({ length }: readonly unknown[]): string =>
  `${length.toLocaleString('en')} ${length === 1 ? 'operation' : 'operations'}`;

export function OperationList({ operations, ticks, inUse, nameOf, onChange }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  const words = query.toLowerCase().split(/\s+/);
  const groups = groupBy(
    operations.filter((operation) => matches(operation, words)),
    tagOf,
  );
  const found = [...groups.values()].flat();
  const isGrouped = operations.some(({ tags }) => tags.length);
  const free = found.filter(({ key, unusable }) => !unusable && !inUse.has(key));
  const areAllTicked = free.length > 0 && free.every(({ key }) => ticks.has(key));

  function tick(some: readonly ListedOperation[], isTicked: boolean): void {
    const next = new Map(ticks);
    for (const { key } of some) {
      if (isTicked) next.set(key, ticks.get(key));
      else next.delete(key);
    }
    onChange(next);
  }

  /** Before the first operation of each tag. */
  function heading(operation: ListedOperation): ReactNode {
    const tag = tagOf(operation);
    const members = groups.get(tag) ?? [];
    if (!isGrouped || members[0] !== operation) return null;
    return (
      <li key={`tag ${tag}`} className="tag">
        <h3 className="grow truncate">{tag}</h3>
        <small className="muted">{counted(members)}</small>
      </li>
    );
  }

  function row(operation: ListedOperation): ReactNode {
    const { key, method, path, summary, id, unusable } = operation;
    const usedAs = inUse.get(key);
    const isTicked = usedAs !== undefined || ticks.has(key);
    const note = usedAs === undefined ? (unusable ?? (summary || id)) : `In use as ${usedAs}`;
    return (
      <li key={key} className={isTicked ? 'ticked' : ''}>
        <label>
          <input
            type="checkbox"
            aria-label={key}
            aria-description={note}
            checked={isTicked}
            disabled={unusable !== undefined || usedAs !== undefined}
            onChange={({ target }) => tick([operation], target.checked)}
          />
          <span className={`badge method ${method === 'get' ? 'success' : method === 'delete' ? 'error' : 'warning'}`}>
            {method.toUpperCase()}
          </span>
          <span className="grow">
            <code>{path}</code>
            <small className="truncate muted" title={note}>
              {note}
            </small>
          </span>
        </label>
        {isTicked && usedAs === undefined && (
          <input
            className="capability-name"
            list="shared-names"
            aria-label={`Capability name for ${key}`}
            title="Its name in the bridge. A shared name lets a process run against other repositories too."
            spellCheck={false}
            value={nameOf(operation)}
            onChange={({ target }) => onChange(new Map(ticks).set(key, target.value))}
          />
        )}
      </li>
    );
  }

  return (
    <div className="operations">
      <div className="row">
        <input
          type="search"
          className="grow"
          autoFocus
          aria-label="Search operations"
          placeholder={`Search ${counted(operations)} by tag, path or words`}
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setLimit(ROWS_AT_ONCE);
          }}
        />
        <Button disabled={!free.length} onClick={() => tick(free, !areAllTicked)}>
          {areAllTicked ? 'Untick' : 'Tick'} {free.length === 1 ? 'it' : `all ${free.length.toLocaleString('en')}`}
        </Button>
      </div>
      <ul className="list" aria-label="Operations">
        {found.slice(0, limit).flatMap((operation) => [heading(operation), row(operation)])}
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
