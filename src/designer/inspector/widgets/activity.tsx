// What an activity does, what it waits for, and how it fails.
import type { ReactNode } from 'react';
import { planConnection } from '../../../edits/connect';
import { checkReference } from '../../../edits/move';
import type { Activity, Capability } from '../../../format/types';
import { placeAt } from '../../../json/place';
import { asText, keysOf, valueAt } from '../../../json/values';
import { applyPatches, type Patch } from '../../../project/project';
import { newFunction } from '../../gestures/new-function';
import { edit } from '../../state/edit';
import { askText } from '../../ui/ask';
import { annotated, childOf, isSet, parentOf, rootField, write } from '../form/field';
import { Control, List } from '../form/Form';
import { AddPicker } from '../form/lists';
import { activityIdOf, activityOptionsAcross, callOptions } from '../form/options';
import { ChoiceRow } from '../form/Row';
import { useOwner, type WidgetProps } from '../form/scope';
import { likelySubject } from '../values/switch-source';

const NEW_FUNCTION = 'new function';
const EXECUTION_KEYS = ['bridgeCapability', 'moduleFunction', 'serviceName', 'activityName', 'value'];

export function Does({ field }: WidgetProps): ReactNode {
  const owner = useOwner();
  const { page, node, service } = owner;
  const value = parentOf<Activity>(field).value;
  const key = EXECUTION_KEYS.find((candidate) => valueAt(value, [candidate]) !== undefined) ?? '';
  const name = asText(valueAt(value, [key]));
  const current =
    key === 'serviceName'
      ? ['reference', name, value?.activityName]
      : key === 'value'
        ? [key]
        : name
          ? [key, name]
          : undefined;
  const references = activityOptionsAcross(page, service).map((option) => ({
    ...option,
    value: ['reference', ...(option.value as string[])],
    group: `Run an activity of ${option.group}`,
  }));
  const executing = (values: Record<string, unknown>): Patch[] =>
    EXECUTION_KEYS.map((other) => ({ op: 'set', ...placeAt(node, other), value: values[other], index: 1 }));
  function choose(chosen: unknown): void {
    if (chosen === NEW_FUNCTION)
      return void newFunction(service, keysOf(value?.parameters), (moduleFunction) => executing({ moduleFunction }));
    const [kind = '', ...names] = chosen as string[];
    edit('Change what an activity does', (open) => {
      if (kind !== 'reference')
        return applyPatches(open.files, executing({ [kind]: names[0] ?? likelySubject(owner, field) }));
      checkReference(open, activityIdOf(open, names), node.id);
      return applyPatches(open.files, executing({ serviceName: names[0], activityName: names[1] }));
    });
  }
  const options = [
    ...callOptions(page, service),
    { value: ['value'], label: 'Gives a value to keep, show or loop over', group: 'Without a call' },
    { value: NEW_FUNCTION, label: 'New function…', group: 'Functions' },
    ...references,
  ];
  return (
    <ChoiceRow
      field={field}
      place={placeAt(node, key)}
      isExplained={!current}
      value={current}
      options={options}
      none={undefined}
      onChange={choose}
    />
  );
}

export function Requirements({ field }: WidgetProps): ReactNode {
  const { page, node, service } = useOwner();
  const add = (chosen: unknown): unknown =>
    edit('Add a requirement', (open) => {
      const from = activityIdOf(open, chosen as string[]);
      return applyPatches(
        open.files,
        planConnection(open, { from, fromPort: 'value', to: node.id, toPort: 'run' }).patches,
      );
    });
  const adder = (
    <AddPicker label="Add an activity to wait for" options={activityOptionsAcross(page, service)} onChange={add} />
  );
  return <List field={field} adder={adder} />;
}

const OTHER_STATUS = 'other';
const STATUSES = [
  { value: 404, label: 'It is not found (404)' },
  { value: [401, 403], label: 'It is not allowed (401, 403)' },
  { value: [400, 422], label: 'What was sent is refused (400, 422)' },
  { value: 409, label: 'It exists already (409)' },
  { value: 413, label: 'It is too large (413)' },
  { value: 429, label: 'There are too many requests (429)' },
  { value: [500, 502, 503, 504], label: 'The server has a fault (500…)' },
  { value: 0, label: 'No answer comes' },
];

export function Status({ field }: WidgetProps<number | number[]>): ReactNode {
  const written = [field.value ?? []].flat().join(', ');
  const isListed = !isSet(field) || STATUSES.some(({ value }) => JSON.stringify(value) === JSON.stringify(field.value));
  async function ask(): Promise<void> {
    const check = (text: string): string | undefined =>
      /^\d{1,3}([\s,]+\d{1,3})*$/.test(text) ? undefined : 'Give numbers, such as 404 or 404, 410.';
    const text = await askText(
      { title: "The server's status", confirm: 'Use' },
      { label: 'Numbers', initial: written, check },
    );
    const numbers = text?.split(/[\s,]+/).map(Number);
    if (numbers) write(field, numbers.length > 1 ? numbers : numbers[0]);
  }
  return (
    <ChoiceRow
      field={field}
      none="It fails in any way"
      options={[
        ...STATUSES,
        ...(isListed ? [] : [{ value: field.value, label: `The status is ${written}` }]),
        { value: OTHER_STATUS, label: 'Another status…' },
      ]}
      onChange={(value) => (value === OTHER_STATUS ? void ask() : write(field, value))}
    />
  );
}

/** Paging stands in the bridge, but it is an activity's list that makes one look for it. */
export function AllPages({ field }: WidgetProps): ReactNode {
  const { service, activity } = useOwner();
  const name = asText(activity?.value.bridgeCapability) ?? '';
  const capability = service.bridge && rootField<Capability>('Capability', service.bridge, ['capabilities', name]);
  return (
    <>
      {capability?.value && <Control field={childOf(capability, 'paging')} />}
      {(isSet(field) || capability?.value?.paging) && <Control field={annotated(field, { 'x-widget': undefined })} />}
    </>
  );
}
