import { searchParameterOf } from '../calls/lookups';
import { asText } from '../json/values';
import type { Operation } from '../openapi/description';
import { labelFrom } from '../text/labels';

/** A summary longer than this describes an operation instead of naming it. */
const MAX_TITLE_LENGTH = 40;
/** How programmers say what visitors call searching. */
const FETCHING = /^(get|return|retrieve|fetch)(e?s)? (an? |the )?(list of )?(all )?(search (results )?(for )?)?(?=\S)/i;
const GENERATED_ENDING = /_using_(get|post|put|patch|delete)(_\d+)?$/;

export function titleFor(operation: Operation | undefined, capability: string): string {
  const summary = asText(operation?.definition.summary)?.trim().replace(/\.$/, '');
  const withoutAsides = summary?.replace(/ \([^()]*\)/g, '');
  const title =
    [summary, withoutAsides].find((text) => text && text.length <= MAX_TITLE_LENGTH) ??
    labelFrom(capability.replace(GENERATED_ENDING, ''));
  const isSearch = operation && !operation.path.includes('{') && searchParameterOf(operation);
  return (isSearch ? title.replace(FETCHING, 'Search ') : title).replace(/^[a-z](?=[a-z]*( |$))/, (first) =>
    first.toUpperCase(),
  );
}
