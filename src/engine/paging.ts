// Lists that an API hands out in pages.
import type { AllPages, Paging } from '../format/types';
import { entriesIn, isEmpty, partOf, textOf } from '../format/values/data';
import { isEqual } from '../format/values/compare';
import { numberOf } from '../text/numbers';
import { phrase } from '../text/wording';
import type { Call, CallOutcome, ListPage, Turn } from './call';
import type { Scope } from './scope';

// A view that turns pages needs all of these, so they load as one.
export { addPager } from './pager';
export { furtherPage } from '../openapi/further-page';

const USUAL_LIMIT = 10_000;

/** The `rel="next"` address of a Link header. */
export function nextLinkIn(header: string): string | undefined {
  for (const [, address, settings = ''] of header.matchAll(/<([^>]*)>((?:"[^"]*"|[^",<])*)/g)) {
    const [, quoted, bare] = /;\s*rel\s*=\s*(?:"([^"]*)"|([^\s;]+))/i.exec(settings) ?? [];
    if ((quoted ?? bare)?.toLowerCase().split(/\s+/).includes('next')) return address;
  }
  return undefined;
}

/** A `postProcess` may have left out what only paging needs. */
const partOfReply = ({ value, reply }: CallOutcome, path: string | undefined): unknown =>
  path ? (partOf(value, path) ?? partOf(reply?.value, path)) : undefined;

function itemsOf({ value }: CallOutcome, { items: path }: Paging): unknown[] {
  const items = Array.isArray(value) ? value : partOf(value, path);
  if (path || isEmpty(items) || Array.isArray(items)) return entriesIn(items);
  throw new Error('The reply is not a list. The paging of this capability needs "items", the path to the list.');
}

function turnAfter(paging: Paging, turn: Turn, outcome: CallOutcome, count: number): Turn | undefined {
  const { by, parameter = '' } = paging;
  if (by === 'page' || by === 'offset')
    return { parameter: [parameter, Number(turn.parameter?.[1]) + (by === 'page' ? 1 : count)] };
  const { reply } = outcome;
  const next = by === 'linkHeader' ? nextLinkIn(reply?.headers.get('Link') ?? '') : partOfReply(outcome, paging.next);
  if (isEmpty(next) || next === false) return undefined;
  return by === 'cursor' ? { parameter: [parameter, next] } : { url: new URL(textOf(next), reply?.url).href };
}

/** Gives the call with its first page, or with all items. A page that the activity names itself is where it starts. */
export function paged(
  call: Call,
  paging: Paging,
  parameters: ReadonlyMap<string, unknown>,
  allPages: AllPages | undefined,
): Call {
  const { by, parameter = '' } = paging;
  const first = { page: paging.first ?? 1, offset: 0, cursor: paging.first, url: undefined, linkHeader: undefined }[by];
  const start = isEmpty(parameters.get(parameter)) ? first : parameters.get(parameter);

  async function read(scope: Scope, turn: Turn, last?: ListPage): Promise<CallOutcome & { page: ListPage }> {
    const outcome = (await call(scope, turn)) ?? { value: null };
    const items = itemsOf(outcome, paging);
    const skipped =
      by === 'offset' ? Number(start) : by === 'page' ? (Number(start) - Number(first)) * items.length : 0;
    const before = last ? last.before + last.items.length : skipped;
    const total = numberOf(partOfReply(outcome, paging.total));
    const isLast = !items.length || before + items.length >= (total ?? Infinity);
    const nextTurn = isLast ? undefined : turnAfter(paging, turn, outcome, items.length);
    const page: ListPage = { value: outcome.value, items, before, total };
    if (nextTurn) {
      page.next = async (at) => {
        const { page: next } = await read(at, nextTurn, page);
        return next.items.length && !isEqual(next.items, items) ? next : undefined;
      };
    }
    return { ...outcome, page };
  }

  const firstPage = (scope: Scope): ReturnType<typeof read> =>
    read(scope, start === undefined ? {} : { parameter: [parameter, start] });
  if (!allPages) return firstPage;
  return async (scope) => {
    const { limit = USUAL_LIMIT } = allPages;
    const { work, tell } = scope.run;
    const isOutermost = !work.items;
    const items: unknown[] = [];
    try {
      for (let page: ListPage | undefined = (await firstPage(scope)).page; page; page = await page.next?.(scope)) {
        for (const item of page.items) items.push(item);
        if (isOutermost) work.items = { done: items.length, count: Math.min(page.total ?? limit, limit) };
        if (items.length > limit || (items.length === limit && page.next && page.total)) {
          tell({ tone: 'note', text: phrase('Only the first {limit} items were read. There are more.', { limit }) });
          break;
        }
      }
    } finally {
      if (isOutermost) work.items = undefined;
    }
    return { value: items.slice(0, limit), isAllPages: true };
  };
}
