// A condition is one test of a value, or several conditions together. It is read back as a sentence.
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Condition } from '../../../format/types';
import { placeAt } from '../../../json/place';
import { asList, entriesOf, isObject, own } from '../../../json/values';
import { conditionSentence, EQUALS, HAS_VALUE } from '../../kinds/summaries';
import { TEST_INFO } from '../../kinds/tests';
import { Button } from '../../ui/Button';
import { annotated, childOf, keptWhenEmpty, write, type Field } from '../form/field';
import { Control } from '../form/Form';
import { AddButton, append, EntryList } from '../form/lists';
import { ChoiceRow, PickerRow } from '../form/Row';
import { useOwner, type WidgetProps } from '../form/scope';
import { applyEdit, setKeys } from '../form/set-value';
import { likelySubject } from './switch-source';

/** Each value is `[test, isReversed]`. */
const TESTS = entriesOf({ hasValue: HAS_VALUE, ...TEST_INFO, equals: EQUALS }).flatMap(
  ([test, { label, opposite }]) => [
    { value: [test, false], label },
    { value: [test, true], label: opposite },
  ],
);

const JOINS = [
  { value: ['all', false], label: 'All of these hold' },
  { value: ['any', false], label: 'Any of these holds' },
  { value: ['any', true], label: 'None of these holds' },
  { value: ['all', true], label: 'Not all of these hold' },
];

interface Props {
  field: Field<Condition>;
  condition: Condition;
}

function Test({ field, condition }: Props): ReactNode {
  const inner = keptWhenEmpty(field);
  const { is, not, to } = condition;
  const test = is ?? ('equals' in condition ? 'equals' : 'hasValue');
  const subject = childOf(inner, 'value', { label: field.label, isRequired: field.isRequired, takesAlong: field });
  const { description, 'x-none': none } = field.schema;
  function choose(chosen: unknown): void {
    const [next, isReversed] = chosen as [string, boolean];
    const info = own(TEST_INFO, next);
    const isBlank = !to || to.constant === '';
    setKeys('Change a test', field, {
      is: info && next,
      to: info?.start && (isBlank ? info.start : to),
      equals: next === 'equals' ? ('equals' in condition ? condition.equals : '') : undefined,
      not: isReversed || undefined,
    });
  }
  const compared = childOf(inner, 'to', { isRequired: true });
  return (
    <>
      <Control field={annotated(subject, { description, 'x-none': none })} />
      {condition.value && (
        <div className="nested">
          <PickerRow
            label="Test"
            help="What has to be true of the value."
            place={placeAt(field, 'is')}
            value={[test, Boolean(not)]}
            options={TESTS}
            onChange={choose}
          />
          {test === 'equals' && <Control field={childOf(inner, 'equals', { isRequired: true })} />}
          {(own(TEST_INFO, test)?.start ?? to) && (
            <Control field={annotated(compared, { 'x-widget': test === 'oneOf' ? ['value', 'list'] : ['value'] })} />
          )}
        </div>
      )}
    </>
  );
}

function Several({ field, condition }: Props): ReactNode {
  const owner = useOwner();
  const key = condition.all ? 'all' : 'any';
  const list = childOf(keptWhenEmpty(field), key, { isRequired: true });
  function choose(chosen: unknown): void {
    if (chosen === undefined) return write(field, undefined);
    const [to, isReversed] = chosen as [string, boolean];
    applyEdit('Change a condition', [
      { op: 'rename', file: list.file, path: list.path, to },
      { op: 'set', ...placeAt(field, 'not'), value: isReversed || undefined },
    ]);
  }
  // One condition that is left over needs nothing around it.
  function remove(index: number): boolean {
    const [only, second] = asList(condition[key]).filter((_, other) => other !== index);
    if (!only || second) return false;
    write(field, { ...only, not: Boolean(only.not) !== Boolean(condition.not) || undefined });
    return true;
  }
  const noun = 'condition';
  return (
    <>
      <ChoiceRow field={field} value={[key, Boolean(condition.not)]} options={JOINS} onChange={choose} />
      <EntryList<Condition>
        field={list}
        noun={noun}
        heading={({ value }) => <span className="step-sentence">{conditionSentence(owner.service, value)}</span>}
        startsOpen={(entry) => Object.keys(entry.value ?? {}).length === 1 && entry.path.at(-1) !== 0}
        onRemove={remove}
        adder={
          <AddButton
            noun={noun}
            onClick={() => append({ field: list, noun }, { value: likelySubject(owner, field) })}
          />
        }
      >
        {(entry) => <ConditionEditor field={{ ...entry, label: 'Value' }} args={['inner']} />}
      </EntryList>
    </>
  );
}

export function ConditionEditor({ field, args }: WidgetProps<Condition>): ReactNode {
  const owner = useOwner();
  const condition: Condition = isObject(field.value) ? field.value : {};
  const isSeveral = !condition.value && (condition.all ?? condition.any) !== undefined;
  const join = (key: 'all' | 'any'): void =>
    write(field, { [key]: [condition, { value: likelySubject(owner, field) }] });
  return (
    <div className="condition">
      {isSeveral ? <Several field={field} condition={condition} /> : <Test field={field} condition={condition} />}
      {(isSeveral || condition.value) && (
        <div className="sentence-row">
          {args?.[0] !== 'inner' && (
            <p className="sentence">
              {field.label} <strong>{conditionSentence(owner.service, condition)}</strong>
            </p>
          )}
          {!isSeveral &&
            (['all', 'any'] as const).map((key) => (
              <Button key={key} compact variant="quiet" className="adder" icon={Plus} onClick={() => join(key)}>
                {key === 'all' ? 'And' : 'Or'}
              </Button>
            ))}
        </div>
      )}
    </div>
  );
}
