// The rows for plain values.
import { useId, type ReactNode } from 'react';
import { asText, valueAt } from '../../../json/values';
import { labelFrom } from '../../../text/labels';
import { Button } from '../../ui/Button';
import { AnyValue } from './AnyValue';
import { isSet, keyOf, write, type Field } from './field';
import { ChoiceRow, Row, rowOf, Suggestions } from './Row';
import { useScope, type WidgetProps } from './scope';

/** For a setting of the page that replaces one of the process: what the process says, and the way back to it. */
function useOverridden(field: Field): { usual: unknown; reset: ReactNode } {
  const { node } = useScope();
  if (!field.schema['x-overrides']) return { usual: field.schema.default, reset: null };
  const reset = isSet(field) && (
    <Button
      compact
      className="override"
      title="This page overrides the process here"
      aria-label={`Reset ${field.label.toLowerCase()}`}
      onClick={() => write(field, undefined)}
    >
      Reset
    </Button>
  );
  return { usual: valueAt(node?.value, [keyOf(field)]), reset };
}

interface TextRowProps {
  field: Field;
  hasLines?: boolean;
  suggestions?: readonly string[];
  type?: 'date';
  /** What is written for no text, where that is not the usual. */
  whenEmpty?: unknown;
  tools?: ReactNode;
}

export function TextRow({ field, hasLines, suggestions, type, whenEmpty, tools }: TextRowProps): ReactNode {
  const id = useId();
  const { usual, reset } = useOverridden(field);
  const takesNumbers = [field.schema.type].flat().includes('number');
  const valueOf = (text: string): unknown =>
    takesNumbers && Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
  const shared = {
    id,
    value: typeof field.value === 'number' ? String(field.value) : (asText(field.value) ?? ''),
    placeholder: asText(usual) ?? field.schema['x-none'],
    onChange: ({ target: { value } }: { target: { value: string } }) =>
      write(field, value || field.isRequired ? valueOf(value) : whenEmpty, { isTyped: true }),
  };
  return (
    <Row {...rowOf(field)} id={id}>
      {hasLines || shared.value.includes('\n') ? (
        <textarea {...shared} rows={1} />
      ) : (
        <input {...shared} type={type} list={suggestions && `${id}-list`} />
      )}
      <Suggestions id={id} texts={suggestions} />
      {tools}
      {reset}
    </Row>
  );
}

export function NumberRow({ field }: WidgetProps): ReactNode {
  const id = useId();
  const { type, minimum, maximum, default: usual } = field.schema;
  function change({ value, valueAsNumber }: HTMLInputElement): void {
    const number = type === 'integer' ? Math.trunc(valueAsNumber) : valueAsNumber;
    write(field, value ? number : undefined, { isTyped: true });
  }
  return (
    <Row {...rowOf(field)} id={id}>
      <input
        id={id}
        type="number"
        step={type === 'integer' ? 1 : 'any'}
        min={minimum}
        max={maximum}
        placeholder={typeof usual === 'number' ? String(usual) : undefined}
        value={typeof field.value === 'number' ? field.value : ''}
        onChange={({ target }) => change(target)}
      />
    </Row>
  );
}

/** `on` is what a tick writes, for a key that holds an object. */
export function TickRow({ field, on = true }: { field: Field; on?: unknown }): ReactNode {
  const id = useId();
  const { usual, reset } = useOverridden(field);
  const change = (isTicked: boolean): void =>
    write(field, isTicked === Boolean(usual) && !field.isRequired ? undefined : isTicked && on);
  return (
    <Row {...rowOf(field)} id={id} layout="tick">
      <input
        id={id}
        type="checkbox"
        checked={Boolean(field.value ?? usual)}
        onChange={({ target }) => change(target.checked)}
      />
      {reset}
    </Row>
  );
}

/** A value that the annotations give no words for still shows. The usual one is not written. */
export function EnumRow({ field }: WidgetProps): ReactNode {
  const { 'x-choices': worded = [], default: usual, const: only, enum: values = only ? [only] : [] } = field.schema;
  const others = values.filter((value) => !worded.some((choice) => choice.value === value));
  const options = [...worded, ...others.map((value) => ({ value, label: labelFrom(String(value)) }))];
  if (usual === undefined || field.isRequired) return <ChoiceRow field={field} options={options} />;
  return (
    <ChoiceRow
      field={field}
      options={options}
      value={field.value ?? usual}
      none={undefined}
      onChange={(value) => write(field, value === usual ? undefined : value)}
    />
  );
}

export function AnyRow({ field }: WidgetProps): ReactNode {
  const id = useId();
  return (
    <Row {...rowOf(field)} id={id}>
      <AnyValue
        id={id}
        label={field.label}
        value={field.value}
        isRequired={field.isRequired}
        onChange={(value) => write(field, value, { isTyped: typeof value === typeof field.value })}
      />
    </Row>
  );
}
