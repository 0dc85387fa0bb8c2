// Draws any value of the format from its schema. No key is named here.
import { createElement, Fragment, type ReactNode } from 'react';
import { asList, asText, isObject, keysOf, own, valueAt } from '../../../json/values';
import { labelFrom } from '../../../text/labels';
import { AnyRow, EnumRow, NumberRow, TextRow, TickRow } from './controls';
import { annotated, childOf, isSet, keptWhenEmpty, type Field } from './field';
import { AddButton, append, EntryList } from './lists';
import { schemaUnder, startOf, type Schema } from './schema';
import { useScope, type Scope, type WidgetProps } from './scope';
import { Section } from './Section';

/** An entry with more keys than this folds to one line. */
const MAX_UNFOLDED_KEYS = 2;

/** One thing in a form: a key, or something of the designer's own such as a node's name. */
export interface FormPart {
  id: string;
  label: string;
  group?: string;
  order?: number;
  isSet?: boolean;
  content: ReactNode;
}

function applies(field: Field, scope: Scope): boolean {
  const { 'x-widget': widget, 'x-shownWith': siblings, 'x-shownFor': fact } = field.schema;
  if (widget?.[0] === 'none') return false;
  if (fact !== undefined) return own(scope.facts, fact)?.(field, scope) ?? true;
  const fits = ({ key, values }: { key: string; values: string[] }): boolean => {
    const sibling = valueAt(field.parent?.value, [key]);
    return values.length ? values.includes(asText(sibling) ?? '') : sibling !== undefined;
  };
  // What is written stays in sight, even where it no longer does anything.
  return isSet(field) || (siblings?.some(fits) ?? true);
}

/** The keys of an object that apply now. Those of an `inline` object stand among them. */
export function partsOf(field: Field, scope: Scope, keys = keysOf(field.schema.properties)): FormPart[] {
  const children = keys.map((key) => childOf(field, key)).filter((child) => applies(child, scope));
  return children.flatMap((child): FormPart | FormPart[] => {
    const { 'x-group': group, 'x-order': order, 'x-widget': widget, properties } = child.schema;
    const partFor = (drawn: Field): FormPart => ({
      id: drawn.path.slice(-4).join('/'),
      label: drawn.label,
      group,
      order,
      isSet: isSet(drawn),
      content: <Control field={drawn} />,
    });
    if (widget?.[0] !== 'inline') return partFor(child);
    const [only, second] = keysOf(properties);
    if (only !== undefined && second === undefined) return partFor(childOf(child, only, { label: child.label }));
    return partsOf(child, scope).map((part) => ({ ...part, group: part.group ?? group, order: part.order ?? order }));
  });
}

export function Parts({ parts }: { parts: readonly FormPart[] }): ReactNode {
  return parts
    .toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0))
    .map(({ id, content }) => <Fragment key={id}>{content}</Fragment>);
}

/** First the parts without a group, then the groups in the type's order. One that the type lacks comes last, folded. */
export function Groups({ schema, parts }: { schema: Schema; parts: readonly FormPart[] }): ReactNode {
  const listed = schema['x-groups'] ?? [];
  const titles = new Set([...listed.map(({ title }) => title), ...parts.flatMap(({ group }) => group ?? [])]);
  const within = (title: string | undefined): FormPart[] => parts.filter(({ group }) => group === title);
  return (
    <>
      <Parts parts={within(undefined)} />
      {[...titles].map((title) => {
        const members = within(title);
        const starts = listed.find((group) => group.title === title)?.starts ?? 'folded';
        const labels = members
          .map(({ label }) => label)
          .filter((label) => !title.toLowerCase().includes(label.toLowerCase()));
        return (
          members.length > 0 && (
            <Section
              key={title}
              title={title}
              hint={labels.join(', ')}
              startsOpen={starts === 'open' || (starts === 'folded' && members.some((part) => part.isSet))}
            >
              <Parts parts={members} />
            </Section>
          )
        );
      })}
    </>
  );
}

/** All keys of an object, or the given ones. */
export function Keys({ field, keys }: { field: Field; keys?: readonly string[] }): ReactNode {
  return <Groups schema={field.schema} parts={partsOf(field, useScope(), keys)} />;
}

export function Titled({ field, children }: { field: Field; children: ReactNode }): ReactNode {
  // Where its group has its title, that says it already.
  if (field.schema['x-group'] === field.label) return children;
  return (
    <div role="group" aria-label={field.label}>
      <p className="list-title" title={field.schema.description}>
        {field.label}
      </p>
      {children}
    </div>
  );
}

/** An object that needs just one key is switched on by that key. Any other has a tick. */
function NestedObject({ field }: WidgetProps): ReactNode {
  const { required = [], properties, description, 'x-none': none } = field.schema;
  const [lead] = required.length === 1 && !field.isRequired ? required : [];
  const inner = keptWhenEmpty(field);
  const first =
    lead === undefined ? undefined : childOf(inner, lead, { label: field.label, isRequired: false, takesAlong: field });
  return (
    <>
      {first && <Control field={annotated(first, { description, 'x-none': none })} />}
      {!first && field.isRequired && <p className="list-title">{field.label}</p>}
      {!first && !field.isRequired && <TickRow field={field} on={startOf(field.schema)} />}
      {(isSet(field) || field.isRequired) && (
        <div className="nested">
          <Keys field={inner} keys={keysOf(properties).filter((key) => key !== lead)} />
        </div>
      )}
    </>
  );
}

/** The first of its texts, such as its label. */
function headingOf({ value, schema }: Field, index: number): ReactNode {
  const texts = [valueAt(value, ['title']), ...(isObject(value) ? Object.values(value) : [])].map(asText);
  return <span className="truncate">{texts.find(Boolean) ?? `${schema.title ?? 'Entry'} ${index + 1}`}</span>;
}

interface ListProps extends WidgetProps {
  adder?: ReactNode;
  heading?: (entry: Field, index: number) => ReactNode;
  startsOpen?: (entry: Field, isNew: boolean) => boolean;
}

export function List({ field, adder, heading, startsOpen }: ListProps): ReactNode {
  const entrySchema = schemaUnder(field.schema, 0);
  // An entry of "Allowed servers" is a server.
  const noun = (entrySchema.title ?? /(\w+)s$/.exec(field.label)?.[1] ?? 'entry').toLowerCase();
  const isObjects = entrySchema.properties !== undefined && !entrySchema['x-widget'];
  const drawnKeys = Object.values(entrySchema.properties ?? {}).filter((key) => key['x-widget']?.[0] !== 'none');
  function add(): void {
    // After a removal the next number may be in use, as in the name of a block.
    const numbers = JSON.stringify(field.value ?? '').match(/(?<=_)\d+(?=")/g) ?? [];
    const count = Math.max(asList(field.value as unknown[]).length, ...numbers.map(Number)) + 1;
    append({ field, noun }, startOf(entrySchema, count));
  }
  return (
    <Titled field={field}>
      <EntryList
        field={field}
        noun={noun}
        heading={heading ?? (isObjects && drawnKeys.length > MAX_UNFOLDED_KEYS ? headingOf : undefined)}
        startsOpen={startsOpen}
        adder={adder ?? <AddButton noun={noun} onClick={add} />}
      >
        {(entry, index) =>
          isObjects ? (
            <Keys field={entry} />
          ) : (
            <Control field={{ ...entry, label: `${entrySchema.title ?? labelFrom(noun)} ${index + 1}` }} />
          )
        }
      </EntryList>
    </Titled>
  );
}

/** One key: by its widget, else by its type. */
export function Control({ field }: { field: Field }): ReactNode {
  const { widgets } = useScope();
  const { schema } = field;
  const [name = '', ...args] = schema['x-widget'] ?? [];
  const widget = own(widgets, name);
  if (widget) return createElement(widget, { field: field as never, args });
  if (schema['x-choices'] ?? schema.enum ?? schema.const) return <EnumRow field={field} />;
  if (schema.properties) return <NestedObject field={field} />;
  if (schema.items) return <List field={field} />;
  if (schema.type === 'boolean') return <TickRow field={field} />;
  if (schema.type === 'integer' || schema.type === 'number') return <NumberRow field={field} />;
  return [schema.type].flat().includes('string') ? <TextRow field={field} /> : <AnyRow field={field} />;
}
