// The rows and columns of a result, whichever way they are drawn.
import { VIEWS } from '../format/kinds/views';
import type { ResultView } from '../format/types';
import { partOf } from '../format/values/data';
import { rowsIn } from '../format/values/rows';
import { keysOf, valueAt, type JsonPath } from '../json/values';
import { isRecord } from '../openapi/serialise';
import { labelFrom } from '../text/labels';
import { pageText } from '../text/wording';
import type { Scope } from './scope';
import type { Row, Table, TableColumn } from './state';

const ROWS_LOOKED_AT = 200;
const MAX_DEPTH = 3;

const isBlank = (value: unknown): boolean =>
  value instanceof Blob
    ? false
    : typeof value === 'object'
      ? Object.values(value ?? {}).every(isBlank)
      : (value ?? '') === '';

/** The paths to an item's values, through the objects that wrap them. */
function leavesOf(value: unknown, path: JsonPath = []): JsonPath[] {
  return isRecord(value) && path.length < MAX_DEPTH
    ? keysOf(value).flatMap((key) => leavesOf(value[key], [...path, key]))
    : [path];
}

/** For a view that names none. */
export function columnsFromData(rows: readonly Row[], limit: number | undefined): TableColumn[] {
  const paths = [
    ...new Map(
      rows
        .slice(0, ROWS_LOOKED_AT)
        .flatMap(({ item }) => leavesOf(item).filter((path) => !isBlank(valueAt(item, path))))
        .map((path) => [path.join('\n'), path]),
    ).values(),
  ].slice(0, limit);
  const isRepeated = (path: JsonPath): boolean => paths.some((other) => other !== path && other.at(-1) === path.at(-1));
  return paths.map((path) => ({
    label: labelFrom(path.slice(isRepeated(path) ? -2 : -1).join(' ') || 'value'),
    path,
    valueIn: ({ item }) => valueAt(item, path),
  }));
}

export async function tableOf(scope: Scope, view: ResultView, value: unknown): Promise<Table> {
  const { columns: given = [], actions = [] } = view;
  const { rows: shape, ownColumns } = VIEWS[view.type];
  const rows: Row[] = rowsIn(value, given, shape === 'list').map((item) => ({ item }));
  const columns = given.map(({ label, path = '', format }): TableColumn => ({
    label: label === undefined ? labelFrom(path) : pageText(label),
    format,
    valueIn: ({ item }) => partOf(item, path),
  }));
  const table = { rows, columns: given.length ? columns : columnsFromData(rows, ownColumns) };
  if (given.some((column) => column.value ?? column.link) || actions.some(({ showWhen }) => showWhen))
    await (await import('./computed-cells')).computeCells(scope, view, table);
  return table;
}
