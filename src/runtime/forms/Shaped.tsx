import type { ReactNode } from 'react';
import { formatsOf, isLink, kindOf } from '../../metadata/schema';
import type { PartProps } from './field-props';
import { GroupField } from './GroupField';
import { LinkInput } from './LinkInput';
import { ListField } from './ListField';
import { MomentInput } from './MomentInput';
import { isMoment } from './moments';
import { PlainInput } from './PlainInput';

/** The field for a schema that has one shape. */
export function Shaped(props: PartProps): ReactNode {
  const { schema, heading } = props;
  const formats = formatsOf(schema);
  if (isLink(schema) && heading.pointer) return <LinkInput {...props} />;
  if (kindOf(schema) === 'object') return <GroupField {...props} />;
  if (kindOf(schema) === 'array') return <ListField {...props} />;
  if (formats.length && formats.every(isMoment) && !schema.enum) return <MomentInput {...props} moments={formats} />;
  return <PlainInput {...props} />;
}
