import { ArrowDown, ArrowUp, Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { asList, startsWithPath } from '../../../json/values';
import { useSelection } from '../../state/selection';
import { Button, IconButton } from '../../ui/Button';
import { childOf, keptWhenEmpty, write, type Field } from './field';
import { Picker, type Option } from './Picker';
import { placeKey } from '../../../json/place';
import { Fold } from './Section';
import { applyEdit } from './set-value';

/** An import may well make a thousand blocks. */
const ENTRIES_AT_ONCE = 40;

interface ListProps {
  field: Field;
  /** What one entry is called, in lower case. */
  noun: string;
  /** Gives `true` where it has removed the entry in a way of its own. */
  onRemove?: (index: number) => boolean;
}

const entryFields = <T,>(field: Field): Field<T>[] =>
  asList(field.value as unknown[]).map((_, index) => childOf<T>(field, index));

const withArticle = (noun: string): string => `${/^[aeio]/.test(noun) ? 'an' : 'a'} ${noun}`;

export const append = ({ field: { file, path }, noun }: ListProps, value: unknown): void =>
  applyEdit(`Add ${withArticle(noun)}`, [{ op: 'insert', file, path, value }]);

function EntryTools({ field, noun, index, onRemove }: ListProps & { index: number }): ReactNode {
  const { length } = asList(field.value as unknown[]);
  const entry = childOf(field, index, { label: `${noun}s` });
  const staysEmpty = field.isRequired || 'x-start' in field.schema;
  const move = (to: number): void =>
    applyEdit(`Move ${withArticle(noun)}`, [{ op: 'reorder', file: entry.file, path: entry.path, index: to }]);
  return (
    <div className="item-tools">
      {length > 1 && (
        <>
          <IconButton
            icon={ArrowUp}
            label={`Move ${noun} ${index + 1} up`}
            disabled={index === 0}
            onClick={() => move(index - 1)}
          />
          <IconButton
            icon={ArrowDown}
            label={`Move ${noun} ${index + 1} down`}
            disabled={index === length - 1}
            onClick={() => move(index + 1)}
          />
        </>
      )}
      <IconButton
        icon={X}
        label={`Remove ${noun} ${index + 1}`}
        onClick={() => onRemove?.(index) || write(length === 1 && !staysEmpty ? field : entry, undefined)}
      />
    </div>
  );
}

export function AddButton({ noun, onClick }: { noun: string; onClick: (button: HTMLElement) => void }): ReactNode {
  return (
    <Button compact variant="quiet" className="adder" icon={Plus} onClick={(event) => onClick(event.currentTarget)}>
      Add {noun}
    </Button>
  );
}

interface EntryListProps<T> extends ListProps {
  /** One line for an entry. With it, entries fold, and only one that was just added starts open. */
  heading?: (entry: Field<T>, index: number) => ReactNode;
  /** Shown under an entry, folded or not. */
  footer?: (index: number) => ReactNode;
  /** Whether an entry starts open, where that is not the rule above. */
  startsOpen?: (entry: Field<T>, isNew: boolean) => boolean;
  adder: ReactNode;
  children: (entry: Field<T>, index: number) => ReactNode;
}

export function EntryList<T>(props: EntryListProps<T>): ReactNode {
  const { field, noun, heading, footer, startsOpen = (_, isNew) => isNew, onRemove, adder, children } = props;
  const entries = entryFields<T>(field).map(keptWhenEmpty);
  const [{ count, added }, setSeen] = useState({ count: entries.length, added: -1 });
  // Several that come at once were not added by hand.
  if (count !== entries.length) setSeen({ count: entries.length, added: entries.length === count + 1 ? count : -1 });
  const [limit, setLimit] = useState(ENTRIES_AT_ONCE);
  const sought = useSelection(({ revealed }) => revealed?.field?.path);
  return (
    <div className="item-list" data-place={placeKey(field)} data-help={field.schema.description}>
      {entries.map((entry, index) => {
        if (index >= limit && index !== added && !(sought && startsWithPath(sought, entry.path))) return null;
        const body = children(entry, index);
        const title = heading?.(entry, index);
        return (
          <div
            key={index}
            className={`item ${title ? 'has-heading' : ''}`}
            role="group"
            aria-label={`${noun} ${index + 1}`}
          >
            {title && body ? (
              <Fold className="item-fold" summary={() => title} startsOpen={startsOpen(entry, index === added)}>
                <div className="item-body">{body}</div>
              </Fold>
            ) : title ? (
              <div className="item-heading">{title}</div>
            ) : (
              <div className="item-body">{body}</div>
            )}
            <EntryTools field={field} noun={noun} index={index} onRemove={onRemove} />
            {footer?.(index)}
          </div>
        );
      })}
      {entries.length > limit && (
        <Button compact variant="quiet" onClick={() => setLimit(limit + 2 * ENTRIES_AT_ONCE)}>
          Show more ({entries.length - limit} left)
        </Button>
      )}
      {adder}
    </div>
  );
}

/** A list of references. A single name, as autostart allows, shows as a list of one. */
export function NameList({ field, noun, options }: ListProps & { options: readonly Option[] }): ReactNode {
  const isSingle = typeof field.value === 'string';
  return (
    <div className="item-list" data-help={field.schema.description}>
      {(isSingle ? [field] : entryFields(field)).map((entry, index) => (
        <div key={index} className="row" data-place={placeKey(entry)}>
          <Picker
            label={`${noun} ${index + 1}`}
            value={entry.value}
            options={options}
            onChange={(value) => write({ ...entry, label: noun }, value)}
          />
          {isSingle ? (
            <IconButton icon={X} label={`Remove ${noun} 1`} onClick={() => write(field, undefined)} />
          ) : (
            <EntryTools field={field} noun={noun} index={index} />
          )}
        </div>
      ))}
      <AddPicker
        label={`Add ${noun}`}
        options={options}
        onChange={(value) => (isSingle ? write(field, [field.value, value]) : append({ field, noun }, value))}
      />
    </div>
  );
}

interface AddPickerProps {
  label: string;
  options: readonly Option[];
  onChange: (value: unknown) => void;
}

export function AddPicker({ label, options, onChange }: AddPickerProps): ReactNode {
  return (
    <span className="add-picker">
      <Plus size={14} />
      <Picker label={label} none={`${label}…`} value={undefined} options={options} onChange={onChange} />
    </span>
  );
}
