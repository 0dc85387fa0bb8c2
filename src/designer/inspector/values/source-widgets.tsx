// The keys of those sources that need more than a plain row.
import type { ReactNode } from 'react';
import { kindsReadAs } from '../../../format/kinds/elements';
import type { Generate, Parameter, StoreSource } from '../../../format/types';
import { placeAt } from '../../../json/place';
import { asText, own, valueAt } from '../../../json/values';
import { valueSummary } from '../../kinds/summaries';
import { ITEM_LABELS, itemSourcesAt } from '../../samples/items';
import { TextRow } from '../form/controls';
import { childOf, parentOf } from '../form/field';
import { Control, Keys, List } from '../form/Form';
import { callOptions } from '../form/options';
import { ChoiceRow, PickerRow } from '../form/Row';
import { useOwner, type WidgetProps } from '../form/scope';
import { Section } from '../form/Section';
import { applyEdit, setKeys } from '../form/set-value';
import { readableElements, storesFor } from './switch-source';
import { TemplateEditor } from './TemplateEditor';

const CONTEXT_WORDS = { activity: ' (this run)', process: ' (all services)', service: '' };

/** The argument is the source that reads it, or `key` for what can give a server or a key. */
export function ElementName({ field, args: [as] = [] }: WidgetProps): ReactNode {
  const owner = useOwner();
  if (valueAt(field.parent?.value, ['dynamic'])) return <TextRow field={field} />;
  const kinds = as === 'field' || as === 'fileInput' ? kindsReadAs(as) : (['inputFields', 'selects'] as const);
  return <ChoiceRow field={field} options={readableElements(owner, kinds)} />;
}

export function StoredValue({ field }: WidgetProps<StoreSource>): ReactNode {
  const key = asText(field.value?.key);
  const context = field.value?.context ?? 'service';
  const stores = storesFor(useOwner()).map((store) => [store.key, store.context ?? 'service'] as const);
  // A key may also name a part of what is stored, as `record.id` does.
  if (key && !stores.some(([name, within]) => name === key && within === context)) stores.push([key, context]);
  const options = stores.map((value) => ({ value, label: value[0] + (own(CONTEXT_WORDS, value[1]) ?? '') }));
  function choose(value: unknown): void {
    const [name, within] = value as string[];
    setKeys('Change a stored value', field, { key: name, context: within === 'service' ? undefined : within });
  }
  return (
    <>
      <ChoiceRow
        field={field}
        place={placeAt(field, 'key')}
        value={key ? [key, context] : undefined}
        options={options}
        onChange={choose}
      />
      <Section title="Name and stand-in" startsOpen={field.value?.default !== undefined}>
        <Keys field={field} />
      </Section>
    </>
  );
}

export function Call({ field }: WidgetProps<Generate>): ReactNode {
  const { page, service } = useOwner();
  const key = field.value?.bridgeCapability === undefined ? 'moduleFunction' : 'bridgeCapability';
  function choose(value: unknown): void {
    const [chosen, name] = value as [string, string];
    applyEdit('Change a call', [
      { op: 'remove', ...placeAt(field, key) },
      { op: 'set', ...placeAt(field, chosen), value: name, index: 0 },
    ]);
  }
  return (
    <>
      <PickerRow
        label="Call"
        help={field.schema.description}
        place={placeAt(field, key)}
        value={field.value?.[key] ? [key, field.value[key]] : undefined}
        options={callOptions(page, service)}
        onChange={choose}
      />
      <Control field={childOf(field, 'parameters')} />
    </>
  );
}

/** Only where there is more than one. */
export function WhichItem({ field }: WidgetProps): ReactNode {
  const { page, node } = useOwner();
  const [nearest, outer] = itemSourcesAt(page, { node, place: field }).map(({ kind }) => ITEM_LABELS[kind]);
  const options = [
    { value: true, label: nearest ?? 'The nearest' },
    { value: 'outer', label: `${outer ?? 'The item'} (the outer one)` },
  ];
  return (outer !== undefined || field.value !== true) && <ChoiceRow field={field} options={options} />;
}

export function ValueList({ field }: WidgetProps<Parameter[]>): ReactNode {
  const { service } = useOwner();
  return (
    <List
      field={field}
      heading={({ value }) => <span className="truncate">{valueSummary(service, value)}</span>}
      startsOpen={(_, isNew) => isNew || field.value?.length === 1}
    />
  );
}

export function Template({ field }: WidgetProps): ReactNode {
  return <TemplateEditor field={parentOf<Parameter>(field)} row={field} />;
}
