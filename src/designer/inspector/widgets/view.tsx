// How a result is shown: the kind of view, its columns and the buttons in its rows.
import { Plus, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { pathsIn, resultViewFor, tableFor } from '../../../api-import/result-view-for';
import { activitiesOf, activityTitle } from '../../../format/activities';
import { VIEWS } from '../../../format/kinds/views';
import { findService } from '../../../format/load-page';
import type { Action, ActivityUi, Column, Parameter, ResultView } from '../../../format/types';
import { parseValuePath } from '../../../json/value-path';
import { asList, asText, entriesOf, isObject, keysOf, own, valueAt } from '../../../json/values';
import { labelFrom } from '../../../text/labels';
import { valueSummary } from '../../kinds/summaries';
import { VIEW_INFO } from '../../kinds/views';
import { typicalEntry } from '../../samples/parts';
import { nameOn } from '../../samples/routes';
import type { Samples } from '../../samples/samples';
import { Button, IconButton } from '../../ui/Button';
import { TextRow } from '../form/controls';
import { annotated, childOf, keptWhenEmpty, parentOf, write, type Field } from '../form/field';
import { Control, Keys, List } from '../form/Form';
import { AddPicker, append } from '../form/lists';
import { activityOptionsAcross } from '../form/options';
import { ChoiceRow } from '../form/Row';
import { useOwner, type Owner, type WidgetProps } from '../form/scope';
import { applyEdit, setKeys } from '../form/set-value';
import { valuePatch } from '../../../edits/value-patch';
import { useSamples } from '../form/use-sample';
import { PartPicker, PathRow } from '../picker/PartPicker';
import type { TreeRow } from '../picker/tree-rows';
import { withPicked } from '../values/ValueEditor';

const HTML = 'html';
const VIEW_OPTIONS = [
  ...entriesOf(VIEW_INFO).map(([value, { label }]) => ({ value, label })),
  { value: HTML, label: 'HTML that a function gives' },
];
const SETTINGS_OF_KINDS = new Set<string>(Object.values(VIEWS).flatMap(({ takes }) => takes));

/** Whoever asks for a list means the first one in the result, whatever it is called. */
function suitedView(result: unknown, type = ''): ResultView {
  const suited = resultViewFor(result);
  const isMismatch = own(VIEWS, type)?.rows === 'list' && VIEWS[suited.type].rows !== 'list';
  const list = isMismatch && pathsIn(result).find((path) => isObject(asList(valueAt(result, path) as unknown[])[0]));
  return list ? tableFor(result, list) : suited;
}

export function View({ field }: WidgetProps<ResultView>): ReactNode {
  const { node } = useOwner();
  const samples = useSamples();
  const view = field.value;
  const html = parentOf<ActivityUi>(field).value?.resultAsOutputHtml;
  async function choose(type: string | undefined): Promise<void> {
    const info = own(VIEW_INFO, type ?? '');
    // A first view starts with the path and the columns that suit the result.
    const suggested = view || !info ? undefined : suitedView(await samples?.ofNode(node), type);
    const suits = suggested && own(VIEWS, type ?? '')?.rows === VIEWS[suggested.type].rows && type !== 'chart';
    const missing = (start: object): object =>
      Object.fromEntries(Object.entries(start).filter(([key]) => !keysOf(view).includes(key)));
    // Both write to the output, so it is one or the other.
    const values = {
      resultView: info && { ...(view ?? (suits ? suggested : {})), type, ...(info.start && missing(info.start)) },
      resultAsOutputHtml: type === HTML ? html || true : undefined,
    };
    const patches = Object.entries(values).map(([key, value]) => valuePatch(node, ['ui', key], value));
    applyEdit('Change the result view', type === HTML ? patches : patches.reverse());
  }
  const takes: readonly string[] = own(VIEWS, String(view?.type))?.takes ?? [];
  const keys = keysOf(field.schema.properties).filter((key) => takes.includes(key) || !SETTINGS_OF_KINDS.has(key));
  return (
    <>
      <ChoiceRow
        field={childOf(field, 'type')}
        value={view?.type ?? (html ? HTML : undefined)}
        options={VIEW_OPTIONS}
        none="Not shown"
        onChange={(type) => void choose(type as string | undefined)}
      />
      {view && <Keys field={keptWhenEmpty(field)} keys={keys} />}
    </>
  );
}

/** In map mode, the id of the element that HTML goes into. Without one, it is the output. */
export function HtmlTarget({ field }: WidgetProps): ReactNode {
  return <TextRow field={annotated(field, { 'x-none': 'The output' })} whenEmpty />;
}

const rowExample = async (samples: Samples, { activity }: Owner): Promise<unknown> =>
  activity && typicalEntry(await samples.rowsOf(activity));

/** A path where that will do, else a value that goes through a list. */
function cellFor(picked: Pick<TreeRow, 'route' | 'example'>): Column {
  const value = withPicked({ item: true }, picked, false);
  return value.transform ? { path: undefined, value } : { path: value.path, value: undefined };
}

function formatFor({ route, example }: Pick<TreeRow, 'route' | 'example'>): Column['format'] {
  const name = nameOn(route) ?? '';
  if (/^doi$/i.test(name) && typeof example === 'string') return 'doi';
  if (/^(file_?)?size$|bytes$/i.test(name) && typeof example === 'number') return 'bytes';
  return /^\d{4}-\d\d-\d\d/.test(asText(example) ?? '') ? 'date' : undefined;
}

export function columnFor(picked: Pick<TreeRow, 'route' | 'example'>): Column {
  // "Name" says less than what it is the name of.
  const [last, before] = picked.route.filter((key) => typeof key === 'string').reverse();
  const label = labelFrom((/^(name|value)$/i.test(last ?? '') ? (before ?? last) : last) ?? 'value');
  const cell = cellFor(picked);
  return { label, ...cell, format: cell.value ? undefined : formatFor(picked) };
}

export function Columns({ field }: WidgetProps): ReactNode {
  const owner = useOwner();
  const add = (picked: Pick<TreeRow, 'route' | 'example'>): void =>
    append({ field, noun: 'column' }, columnFor(picked));
  function heading({ value }: Field): ReactNode {
    const { label, path, value: made } = (value ?? {}) as Column;
    const shows = made ? valueSummary(owner.service, made).replace(/^item › /, '') : asText(path);
    return (
      <>
        <span className="item-name">{asText(label) || 'No label'}</span>
        <span className="truncate muted small">{shows}</span>
      </>
    );
  }
  const adder = (
    <PartPicker
      title="Add a column"
      roots={async (samples) => [{ id: 'row', label: 'The whole row', example: await rowExample(samples, owner) }]}
      wants="words"
      takesAll
      typedAs="path"
      onPick={add}
      onTyped={(path) => add({ route: parseValuePath(path), example: undefined })}
    >
      <Button compact variant="quiet" className="adder" icon={Plus}>
        Add column
      </Button>
    </PartPicker>
  );
  return (
    <List
      field={field}
      heading={heading}
      adder={
        <div className="adders">
          {adder}
          {!asList(field.value as unknown[]).length && (
            <span className="muted small">Until then, they come from the data.</span>
          )}
        </div>
      }
    />
  );
}

/** What a column shows: a part of the row, or a value of the author's making. */
export function Cell({ field }: WidgetProps): ReactNode {
  const owner = useOwner();
  const column = parentOf<Column>(field);
  const set = ({ path, value }: Column): void => setKeys('Change a column', column, { path, value });
  if (column.value?.value !== undefined) {
    const made = childOf<Parameter>(column, 'value', { label: field.label });
    return <Control field={annotated(made, { 'x-widget': ['value'], 'x-none': 'A part of the row' })} />;
  }
  const path = asText(field.value);
  return (
    <PathRow
      field={field}
      route={parseValuePath(path ?? '')}
      whole="The whole row"
      example={(samples) => rowExample(samples, owner)}
      wants="words"
      takesAll
      onPick={(picked) => set(cellFor(picked))}
      onTyped={(typed) => write(field, typed)}
      tools={
        <IconButton
          icon={WandSparkles}
          label="Combine or change it"
          onClick={() => set({ value: { item: true, path } })}
        />
      }
    />
  );
}

export function RowButtons({ field }: WidgetProps): ReactNode {
  const { page, service } = useOwner();
  function add(chosen: unknown): void {
    const [serviceName, triggerActivity = ''] = chosen as string[];
    const home = findService(page, serviceName) ?? service;
    const target = activitiesOf(home).get(triggerActivity);
    const action: Action = {
      label: target ? activityTitle(target) : triggerActivity,
      triggerActivity,
      activityService: home === service ? undefined : serviceName,
    };
    append({ field, noun: 'row button' }, action);
  }
  return (
    <List
      field={field}
      adder={<AddPicker label="Add a button that runs" options={activityOptionsAcross(page, service)} onChange={add} />}
    />
  );
}
