// What stands under a view's rows: the pager and Download CSV.
import { csvText } from '../../sheets/write-csv';
import { slugOf } from '../../text/slug';
import { addStyles, button, h } from '../drawing/dom';
import { saveFile } from '../drawing/save-file';
import { cellText, type Drawing, type Showing } from './cells';
import { runButtons } from './run-buttons';
import styles from './table-tools.css?inline';

function downloadCsv({ context, result, table, order = table.rows }: Drawing): void {
  const { columns } = table;
  const cellOf = (value: unknown): unknown => (typeof value === 'object' ? cellText(context, value) : value);
  const lines = order.map((row) => columns.map(({ valueIn }) => cellOf(valueIn(row))));
  const text = csvText([columns.map(({ label }) => context.words(label)), ...lines]);
  const name = result.view.fileName?.replace(/\.\w+$/, '') || slugOf(context.words(result.title));
  saveFile(new File([text], `${name}.csv`, { type: 'text/csv' }));
}

/** The tools stay while the rows change, so the keyboard keeps its place. `update` tells them of new rows. */
export function tableTools(showing: Showing): { tools: HTMLElement; update: (drawing: Drawing) => void } {
  const { context } = showing;
  const { view, turnPage } = showing.result;
  const turning = runButtons(showing);
  addStyles(styles);
  let shown: Drawing | undefined;
  const place = h('span', 'note', { ariaLive: 'polite' });
  const previous = turning('previous', context.say('Previous page'), () => turnPage?.(-1));
  const next = turning('next', context.say('Next page'), () => turnPage?.(1));
  const pager = h('div', 'pager', { role: 'group', ariaLabel: context.say('Pages') }, previous, place, next);
  const csv = button('button plain small', context.say('Download CSV'), () => shown && downloadCsv(shown));
  const tools = h('div', 'table-tools', {}, turnPage && pager, view.csv && csv);

  function update(drawing: Drawing): void {
    const { rows, page } = drawing.table;
    const isTurned = shown !== undefined;
    shown = drawing;
    tools.hidden = !rows.length;
    if (!page) return;
    const { number, before, total, hasNext } = page;
    const range = { first: before + 1, last: before + rows.length };
    place.textContent =
      total === undefined
        ? context.say('{first}–{last}', range)
        : context.say('{first}–{last} of {total}', { ...range, total });
    const focused = document.activeElement;
    [previous.disabled, next.disabled] = [number === 1, !hasNext];
    if (focused === previous || focused === next)
      (focused.matches(':disabled') ? (focused === next ? previous : next) : (focused as HTMLElement)).focus({
        preventScroll: true,
      });
    // A new page is read from its first row.
    const holder = tools.parentElement;
    if (isTurned && holder && holder.getBoundingClientRect().top < 0) holder.scrollIntoView();
  }
  return { tools, update };
}
