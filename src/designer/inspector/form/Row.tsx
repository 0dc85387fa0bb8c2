import { Fragment, useId, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { isSamePlace, placeKey, type Place } from '../../../json/place';
import { useProblems } from '../../state/problems';
import { write, type Field } from './field';
import { Picker, type PickerProps } from './Picker';

interface RowProps {
  label: string;
  /** The key in the file and what it is for: the tooltip, and the line of help while the row has the focus. */
  help?: string;
  /** The help stands under the row, since it explains a word that is new here. */
  isExplained?: boolean;
  place?: Place;
  /** The id of the control that the label names. */
  id: string;
  /** A `wide` control stands under its label, and a `tick` before it. */
  layout?: 'wide' | 'tick';
  children: ReactNode;
}

export const rowOf = (field: Field): Omit<RowProps, 'id' | 'children'> => ({
  label: field.label,
  help: field.schema.description,
  isExplained: field.schema['x-explained'],
  place: field,
});

export function Row({ label, help, isExplained, place, id, layout, children }: RowProps): ReactNode {
  const [problem] = useProblems(useShallow(({ problems }) => problems.filter((other) => isSamePlace(place, other))));
  return (
    <div
      className={`field-row ${layout ?? ''} ${problem ? `has-${problem.severity}` : ''}`}
      data-place={place && placeKey(place)}
      data-help={help}
    >
      <label htmlFor={id} title={place ? `${place.path.at(-1)}${help ? `: ${help}` : ''}` : help}>
        {/* A long name breaks after an underscore or a dot, not within a word. */}
        {label.split(/(?<=[_.])/).map((part, index) => (
          <Fragment key={index}>
            {part}
            <wbr />
          </Fragment>
        ))}{' '}
      </label>
      <div className="field-control">{children}</div>
      {problem && <p className={`field-note tone-${problem.severity}`}>{problem.message}</p>}
      {isExplained && <p className="field-note muted">{help}</p>}
    </div>
  );
}

type PickerRowProps = Omit<RowProps, 'id' | 'children'> & PickerProps & { tools?: ReactNode };

export function PickerRow({ label, help, isExplained, place, tools, ...picker }: PickerRowProps): ReactNode {
  const id = useId();
  return (
    <Row label={label} help={help} isExplained={isExplained} place={place} id={id}>
      <Picker id={id} {...picker} />
      {tools}
    </Row>
  );
}

/** A field that is chosen from a list. Unless told otherwise, it shows and writes the field's own value. */
export function ChoiceRow({ field, ...given }: { field: Field } & Partial<PickerRowProps>): ReactNode {
  return (
    <PickerRow
      {...rowOf(field)}
      value={field.value}
      options={field.schema['x-choices'] ?? []}
      none={field.isRequired ? undefined : (field.schema['x-none'] ?? 'Not set')}
      onChange={(value) => write(field, value)}
      {...given}
    />
  );
}

export function Suggestions({ id, texts }: { id: string; texts: readonly string[] | undefined }): ReactNode {
  return (
    texts && (
      <datalist id={`${id}-list`}>
        {texts.map((text) => (
          <option key={text}>{text}</option>
        ))}
      </datalist>
    )
  );
}

interface NameRowProps {
  label: string;
  help: string;
  name: string;
  suggestions?: readonly string[];
  /** It says why, where it refuses the name. */
  onRename: (name: string) => void;
}

/** A name is a key, and other things refer to it, so it changes once: on Enter, or on leaving the field. */
export function NameRow({ label, help, name, suggestions, onRename }: NameRowProps): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  function commit(): void {
    setDraft(undefined);
    if (draft !== undefined && draft !== name) onRename(draft);
  }
  return (
    <Row label={label} help={help} id={id}>
      <input
        id={id}
        list={suggestions && `${id}-list`}
        spellCheck={false}
        value={draft ?? name}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={commit}
        onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setDraft(undefined))}
      />
      <Suggestions id={id} texts={suggestions} />
    </Row>
  );
}
