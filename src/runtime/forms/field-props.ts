import { getDefaultRegistry } from '@rjsf/core';
import type { FieldProps, RJSFSchema } from '@rjsf/utils';
import type { ReactNode } from 'react';
import type { Schema } from '../../metadata/schema';
import type { Heading } from './Frame';

export interface FormContext {
  root: Schema;
}

export type RjsfProps = FieldProps<unknown, RJSFSchema, FormContext>;

/** One place in the form, with the schema that it is drawn from. */
export interface PartProps {
  rjsf: RjsfProps;
  schema: Schema;
  heading: Heading;
}

export const setValue = ({ onChange, fieldPathId }: RjsfProps, value: unknown): void =>
  onChange(value, fieldPathId.path);

/** rjsf's own field, for a schema that it draws well. */
export const RjsfField = getDefaultRegistry<unknown, Schema, FormContext>().fields.SchemaField as (
  props: RjsfProps,
) => ReactNode;
