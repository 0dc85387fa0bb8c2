import { useState, type ChangeEvent, type ReactNode } from 'react';
import { formatJson } from '../../../json/write';
import { parseJson } from '../../../json/parse';
import { Picker } from './Picker';
import { isNumber } from '../../../json/whole-numbers';

const KINDS = [
  { value: 'string', label: 'Text', start: '' },
  { value: 'number', label: 'Number', start: 0 },
  { value: 'boolean', label: 'Yes or no', start: true },
  { value: 'object', label: 'JSON', start: {} },
];

interface AnyValueProps {
  id: string;
  label: string;
  value: unknown;
  isRequired: boolean;
  onChange: (value: unknown) => void;
}

const kindOf = (value: unknown): string => (isNumber(value) ? 'number' : typeof value);

/** The value that the text gives, if that is of the same kind as `old`; or else why not. */
function readAs(old: unknown, text: string): { value?: unknown; fault?: string } {
  const parsed = parseJson(text);
  if (parsed.ok && kindOf(parsed.value) === kindOf(old)) return parsed;
  if (isNumber(old)) return { fault: 'Type a number, such as 12 or 0.5.' };
  return {
    fault: parsed.ok
      ? 'This is no list or object. Choose another kind for it.'
      : `Line ${parsed.line}: ${parsed.reason}.`,
  };
}

/** Text that is not yet a value is held here, and not written. */
function ParsedText({ id, value, onChange }: AnyValueProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const { fault } = draft === undefined ? {} : readAs(value, draft);
  const shared = {
    id,
    value: draft ?? formatJson(value),
    'aria-invalid': Boolean(fault),
    spellCheck: false,
    onBlur: () => fault ?? setDraft(undefined),
    onChange({ target: { value: text } }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) {
      const read = readAs(value, text);
      setDraft(text);
      if (!read.fault) onChange(read.value);
    },
  };
  return (
    <>
      {isNumber(value) ? (
        <input {...shared} inputMode="decimal" />
      ) : (
        <textarea {...shared} className="json-value" rows={4} />
      )}
      {fault && <small className="tone-error">Not saved yet. {fault}</small>}
    </>
  );
}

export function AnyValue(props: AnyValueProps): ReactNode {
  const { id, label, value, isRequired, onChange } = props;
  const kind = value === undefined ? undefined : kindOf(value);
  return (
    <div className="any-value">
      {typeof value === 'string' && <input id={id} value={value} onChange={(event) => onChange(event.target.value)} />}
      {kind === 'boolean' && (
        <Picker
          id={id}
          value={value}
          options={[
            { value: true, label: 'Yes' },
            { value: false, label: 'No' },
          ]}
          onChange={onChange}
        />
      )}
      {(kind === 'number' || kind === 'object') && <ParsedText key={kind} {...props} />}
      <Picker
        id={kind ? undefined : id}
        label={kind && `Kind of ${label.toLowerCase()}`}
        value={kind}
        options={KINDS}
        none={isRequired ? undefined : 'Not set'}
        onChange={(chosen) => onChange(KINDS.find((other) => other.value === chosen)?.start)}
      />
    </div>
  );
}
