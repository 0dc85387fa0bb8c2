// What the annotations in the format's types can name.
import { valueAt } from '../../../json/values';
import { isMapped } from '../../../format/load-page';
import { executionIn } from '../../../project/project-sources';
import { TextRow } from '../form/controls';
import { isSet } from '../form/field';
import { ownerOf, type Scope, type WidgetProps } from '../form/scope';
import { ConditionEditor } from '../values/ConditionEditor';
import { NamedValues, Parameters, wantedBy } from '../values/named-values';
import { Call, ElementName, StoredValue, Template, ValueList, WhichItem } from '../values/source-widgets';
import { TextEditor, ValueEditor } from '../values/ValueEditor';
import { AllPages, Does, Requirements, Status } from './activity';
import { Capabilities, Execute, Operation } from './bridge';
import { Connection } from './Connection';
import { Limit, ModelTypes, ReadAs } from './elements';
import { ActivityName, ActivityNames, Address, ElementNames, FunctionName, OptionValue, Trigger } from './names';
import { Mode } from './page';
import { PagingParameter, PagingWay } from './paging';
import { Path } from './paths';
import { Questions } from './Questions';
import { Storing } from './Storing';
import { Cell, Columns, HtmlTarget, RowButtons, View } from './view';

/** For `@widget`. Besides these, `none` draws nothing and `inline` puts an object's keys among those around it. */
export const WIDGETS: Scope['widgets'] = {
  activities: ActivityNames,
  activity: ActivityName,
  address: Address,
  allPages: AllPages,
  call: Call,
  capabilities: Capabilities,
  cell: Cell,
  columns: Columns,
  condition: ConditionEditor,
  connection: Connection,
  does: Does,
  element: ElementName,
  elements: ElementNames,
  execute: Execute,
  function: FunctionName,
  htmlTarget: HtmlTarget,
  item: WhichItem,
  limit: Limit,
  lines: ({ field }: WidgetProps) => <TextRow field={field} hasLines />,
  mode: Mode,
  modelTypes: ModelTypes,
  namedValues: NamedValues,
  operation: Operation,
  option: OptionValue,
  pagingParameter: PagingParameter,
  pagingWay: PagingWay,
  parameters: Parameters,
  path: Path,
  questions: Questions,
  readAs: ReadAs,
  requirements: Requirements,
  rowButtons: RowButtons,
  status: Status,
  store: StoredValue,
  storing: Storing,
  template: Template,
  text: TextEditor,
  trigger: Trigger,
  value: ValueEditor,
  valueList: ValueList,
  view: View,
};

/** For `@shownFor`. */
export const FACTS: Scope['facts'] = {
  parameters(field, scope) {
    const { wants, isOpenEnded } = wantedBy(ownerOf(scope), field.parent?.value ?? {});
    return isSet(field) || isOpenEnded || Boolean(wants?.length);
  },
  body(field, scope) {
    const { page, service } = ownerOf(scope);
    return isSet(field) || executionIn(page, service, field.parent?.value ?? {}).takesBody === true;
  },
  capability: (field) => isSet(field) || Boolean(valueAt(field.parent?.value, ['bridgeCapability'])),
  ownHtml: ({ value }, { page }) => typeof value === 'string' || (value === true && isMapped(page)),
  ownOptions: (field) => !valueAt(field.parent?.value, ['optionsFrom']),
  processFile: (field) => !valueAt(field.parent?.value, ['instance']),
};
