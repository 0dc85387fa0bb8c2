import { useState, type ReactNode } from 'react';
import { lastSegment } from '../../metadata/iris';
import { constantOf, isLink, kindOf, nodeTypeOf, propertiesOf, propertyOf, type Schema } from '../../metadata/schema';
import { asText, entriesOf, isObject, objectFrom, own } from '../../json/values';
import { labelFrom } from '../../text/labels';
import { likeliest } from '../../metadata/alternatives';
import { applying } from './applying';
import { setValue, type PartProps } from './place';
import { started } from './form-value';
import { GroupFrame } from './Frame';
import { Members } from './GroupField';
import { Shaped } from './Shaped';

const KIND_WORDS: Record<string, string> = {
  string: 'Text',
  integer: 'Whole number',
  boolean: 'Yes or no',
  array: 'List',
};

const isGroup = (schema: Schema): boolean => kindOf(schema) === 'object' && !isLink(schema);

function nameOf(schema: Schema, index: number, root: Schema): string {
  const [type, kind = ''] = [nodeTypeOf(schema, root), kindOf(schema)];
  const constant = [schema, ...propertiesOf(schema).map(([, inner]) => inner)]
    .map(constantOf)
    .find((one) => one !== undefined);
  if (typeof schema.title === 'string') return schema.title;
  if (type !== undefined) return labelFrom(lastSegment(type));
  if (constant !== undefined) return labelFrom(asText(constant) ?? JSON.stringify(constant));
  if (kind === 'object') return isLink(schema) ? 'Link' : `Option ${index + 1}`;
  return labelFrom(asText(schema.format) ?? own(KIND_WORDS, kind) ?? (kind || `Option ${index + 1}`));
}

/** Asks which alternative it is to be, then draws that one. It stays chosen whatever is typed. */
export function ChoiceField({
  place,
  schema,
  heading,
  alternatives,
}: PartProps & { alternatives: Schema[] }): ReactNode {
  const { value, form } = place;
  const { root } = form;
  const [index, setIndex] = useState(value == null ? -1 : likeliest(value, alternatives, root));
  const chosen = alternatives[index];
  function choose(next: number): void {
    const fresh = alternatives[next] && started(alternatives[next], root);
    // What all alternatives have in common stays, unless it is what tells them apart.
    const kept = entriesOf(isObject(value) ? value : {}).filter(
      ([name]) => propertyOf(schema, name) && constantOf(propertyOf(alternatives[next] ?? {}, name)) === undefined,
    );
    setIndex(next);
    setValue(place, isObject(fresh) ? { ...fresh, ...objectFrom(kept) } : fresh);
  }
  return (
    <GroupFrame heading={heading} isBoxed={chosen && isGroup(chosen)}>
      <select
        className="pp-input"
        aria-label={`Kind of ${heading.title}`}
        value={index}
        onChange={({ target }) => choose(Number(target.value))}
      >
        <option value={-1}>Choose…</option>
        {alternatives.map((alternative, at) => (
          <option key={at} value={at}>
            {nameOf(alternative, at, root)}
          </option>
        ))}
      </select>
      {chosen && isGroup(chosen) && <Members key={index} place={place} schema={applying(chosen, value, form)} />}
      {chosen && !isGroup(chosen) && !('const' in chosen) && (
        <Shaped
          key={index}
          place={place}
          schema={chosen}
          heading={{ pointer: `${heading.pointer}/`, title: heading.title, isEntry: true }}
        />
      )}
    </GroupFrame>
  );
}
