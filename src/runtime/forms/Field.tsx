// Decides how each place in the form is drawn.
import type { ReactNode } from 'react';
import { lastSegment } from '../../metadata/iris';
import { allowsNull, constantOf, SENDS_NULL, type Schema } from '../../metadata/schema';
import { asText, toPointer } from '../../json/values';
import { labelFrom } from '../../text/labels';
import { alternativesOf } from '../../metadata/alternatives';
import { applying } from './applying';
import { ChoiceField } from './ChoiceField';
import { setValue, type FieldProps, type Place } from './place';
import { isGiven, NULL } from './form-value';
import { Action, GroupFrame, type Heading } from './Frame';
import { Shaped } from './Shaped';

const nameOf = ({ path }: Place): string => String(path.at(-1) ?? '');

function headingOf({ place, title, isRequired }: FieldProps, schema: Schema): Heading {
  const [{ path }, name] = [place, nameOf(place)];
  const pointer = toPointer(path);
  const [given, help] = [asText(schema.title), asText(schema.description)];
  if (typeof path.at(-1) === 'number') return { pointer, title: title ?? '', isEntry: title !== given };
  if (name !== '@id')
    return {
      pointer,
      title: given ?? labelFrom(lastSegment(name || 'value')),
      help,
      isRequired: isRequired && !allowsNull(schema),
    };
  const pattern = asText(schema.pattern);
  const rule = pattern
    ? `It must match the pattern ${pattern}`
    : 'Keep the one made up here, unless the record has one already.';
  return {
    pointer,
    title: given ?? 'Record identifier',
    help: help ?? `What other records link to. ${rule}`,
    isRequired,
  };
}

export function Field(props: FieldProps): ReactNode {
  const { form, path, value } = props.place;
  const name = nameOf(props.place);
  const schema = applying(props.schema, value, form);
  const place = schema.readOnly === true ? { ...props.place, isReadOnly: true } : props.place;
  const isFilledIn =
    name === '@context' ||
    (name === '@id' ? !props.isRequired && path.length > 1 : name === '@type' && constantOf(schema));
  if (isFilledIn || isGiven(schema) || schema.type === 'null') return null;
  const heading = headingOf(props, schema);
  const alternatives = alternativesOf(schema, form.root);
  const field =
    alternatives.length > 1 ? (
      <ChoiceField place={place} schema={schema} heading={heading} alternatives={alternatives} />
    ) : (
      <Shaped place={place} schema={alternatives[0] ?? schema} heading={heading} />
    );
  if (!schema[SENDS_NULL]) return field;
  const isNull = value === NULL;
  const label = isNull ? 'Enter a value' : 'Send no value';
  return (
    <div className="pp-nullable">
      {isNull ? <GroupFrame heading={{ ...heading, help: 'It is sent as having no value (null).' }} /> : field}
      <Action
        label={label}
        name={`${label} for ${heading.title}`}
        onClick={() => setValue(place, isNull ? undefined : NULL)}
      />
    </div>
  );
}
