import { locatedAt, type Located } from '../../../json/place';
import type { JsonPath } from '../../../json/values';
import { labelFrom } from '../../../text/labels';
import { schemaOf, schemaUnder, type Schema, type TypeName } from './schema';
import { setValue } from './set-value';

/** One value of the format as a form sees it. The value need not exist yet. */
export interface Field<T = unknown> extends Located<T | undefined> {
  schema: Schema;
  label: string;
  isRequired: boolean;
  parent?: Field;
  /** Taking a value away also takes the objects that it leaves empty, up to this one. */
  base: Located<unknown>;
  /** What goes when the value is taken away, where that is more than the value. */
  takesAlong?: Field;
}

export function rootField<T = unknown>(type: TypeName | Schema, base: Located<unknown>, at: JsonPath = []): Field<T> {
  const schema = typeof type === 'string' ? schemaOf(type) : type;
  return { ...locatedAt<T>(base, ...at), schema, label: schema.title ?? '', isRequired: true, base };
}

export function childOf<T = unknown>(parent: Field, key: string | number, changes?: Partial<Field<T>>): Field<T> {
  const schema = schemaUnder(parent.schema, key);
  return {
    ...locatedAt<T>(parent, key),
    schema,
    label: schema.title ?? labelFrom(String(key)),
    isRequired: typeof key === 'number' || Boolean(parent.schema.required?.includes(key)),
    parent,
    base: parent.base,
    ...changes,
  };
}

/** For an object that means something even when it is empty. */
export const keptWhenEmpty = <T>(field: Field<T>): Field<T> => ({ ...field, base: field });

/** To be drawn otherwise than its type says. */
export const annotated = <T>(field: Field<T>, changes: Schema): Field<T> => ({
  ...field,
  schema: { ...field.schema, ...changes },
});

export const parentOf = <T = unknown>(field: Field): Field<T> => (field.parent ?? field) as Field<T>;

export const keyOf = ({ path }: Field): string => String(path.at(-1));

export const isSet = ({ value }: Field): boolean => value !== undefined;

/** One patch, to this path alone. Typed letters join into one step of the history. */
export function write(field: Field, value: unknown, options?: { isTyped: boolean }): void {
  if (value === undefined && field.takesAlong) return write(field.takesAlong, undefined);
  setValue(field.label, field.base, field.path.slice(field.base.path.length), value, options);
}
