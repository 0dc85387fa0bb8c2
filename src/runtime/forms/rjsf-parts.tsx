// rjsf's frames are taken out, since each field brings its own, in the classes of the rest of the page.
import type { FormProps } from '@rjsf/core';
import {
  canExpand,
  TranslatableString,
  type FieldTemplateProps,
  type ObjectFieldTemplateProps,
  type RJSFSchema,
} from '@rjsf/utils';
import { Field } from './Field';
import type { FormContext } from './field-props';
import { Action } from './Frame';

export const RJSF_PARTS = {
  tagName: 'div',
  idSeparator: '-',
  translateString: (text) => (text === TranslatableString.NewStringDefault ? '' : text),
  fields: { SchemaField: Field },
  templates: {
    FieldTemplate: ({ children }: FieldTemplateProps<unknown, RJSFSchema, FormContext>) => children,
    ObjectFieldTemplate: ({
      schema,
      formData,
      properties,
      onAddProperty,
    }: ObjectFieldTemplateProps<unknown, RJSFSchema, FormContext>) => (
      <>
        {properties.map(({ content }) => content)}
        {canExpand(schema, {}, formData) && <Action label="Add a property" onClick={onAddProperty} />}
      </>
    ),
  },
  widgets: {
    CheckboxWidget: ({ id, value, readonly, onChange }) => (
      <input
        id={id}
        type="checkbox"
        disabled={readonly}
        checked={value === true}
        onChange={({ target }) => onChange(target.checked)}
      />
    ),
  },
} satisfies Partial<FormProps<unknown, RJSFSchema, FormContext>>;
