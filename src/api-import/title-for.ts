import { asText } from '../json/values';
import type { Operation } from '../openapi/description';
import { labelFrom } from '../text/labels';

/** A summary longer than this describes an operation instead of naming it. */
const MAX_TITLE_LENGTH = 40;

export function titleFor(operation: Operation | undefined, capability: string): string {
  const summary = asText(operation?.definition.summary)?.trim().replace(/\.$/, '');
  const withoutAsides = summary?.replace(/ \([^()]*\)/g, '');
  return [summary, withoutAsides].find((text) => text && text.length <= MAX_TITLE_LENGTH) ?? labelFrom(capability);
}
