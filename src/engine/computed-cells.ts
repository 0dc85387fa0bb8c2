// Works out, for each row, the columns that have a `value` or a `link`, and which actions it has.
import type { Parameter, ResultView } from '../format/types';
import { takeBreak } from '../json/take-break';
import { linkAddress } from '../text/links';
import { inWords, type Wording } from '../text/wording';
import { NotReady } from './failure';
import { readerOf } from './reading';
import type { Scope } from './scope';
import type { Table } from './state';

/** It is kept as a phrase, so that it follows a change of language. */
const isPhrase = ({ template, transform, path, type }: Parameter): boolean =>
  template !== undefined && !transform && !path && !type;

/** Like an element's `showWhen`, an action's marks nothing, and is read again when what it reads has changed. */
async function computeActions(scope: Scope, { actions = [] }: ResultView, table: Table): Promise<void> {
  let looks: [look: () => unknown, seen: unknown][];

  async function read(failed: (error: unknown) => boolean): Promise<void> {
    const own: typeof looks = (looks = []);
    function follow<Value>(look: () => Value): Value {
      const seen = look();
      own.push([look, seen]);
      return seen;
    }
    const reader = readerOf({ ...scope, follower: { follow, calls() {} } });
    for (const row of table.rows) {
      const shown: boolean[] = [];
      for (const { showWhen } of actions)
        shown.push(!showWhen || (await reader.withItem(row.item).holds(showWhen).catch(failed)));
      if (own !== looks) return;
      row.actions = shown;
      await takeBreak();
    }
  }

  await read((error) => {
    if (error instanceof NotReady) return false;
    throw error;
  });
  table.watchActions = (show) =>
    scope.session.changes.watch(() => {
      if (looks.some(([look, seen]) => !Object.is(look(), seen))) void read(() => false).then(show);
    });
}

export async function computeCells(scope: Scope, view: ResultView, table: Table): Promise<void> {
  const { columns = [], actions = [] } = view;
  const [forVisitor, forAddress] = [readerOf(scope, true), readerOf(scope)];
  for (const row of table.rows) {
    const [visible, plain] = [forVisitor.withItem(row.item), forAddress.withItem(row.item)];
    [row.values, row.links] = [[], []];
    for (const [index, { value, link }] of columns.entries()) {
      if (value) row.values[index] = await (isPhrase(value) ? visible.wording(value) : visible.part(value));
      if (link) row.links[index] = linkAddress(await plain.wording(link));
    }
    await takeBreak();
    scope.run.signal.throwIfAborted();
  }
  for (const [index, column] of table.columns.entries()) {
    const value = columns[index]?.value;
    if (!value) continue;
    column.valueIn = isPhrase(value)
      ? ({ values }) => inWords(values?.[index] as Wording, scope.session.language.value)
      : ({ values }) => values?.[index];
  }
  if (actions.some(({ showWhen }) => showWhen)) await computeActions(scope, view, table);
}
