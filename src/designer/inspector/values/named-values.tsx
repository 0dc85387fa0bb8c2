// Parameters by name: those of a call, the parts of a request's body, and a group of values.
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Wanted } from '../../../calls/execution';
import { lookUpParameter } from '../../../format/parameter-lookup';
import type { Activity, Generate } from '../../../format/types';
import { partOf } from '../../../format/values/data';
import { keysOf, valueAt } from '../../../json/values';
import { executionIn } from '../../../project/project-sources';
import { describedBody } from '../../samples/reply-samples';
import { pathOf } from '../../samples/routes';
import { askText } from '../../ui/ask';
import { Button } from '../../ui/Button';
import { annotated, childOf, keyOf, write, type Field } from '../form/field';
import { Control, Titled } from '../form/Form';
import { AddButton, AddPicker } from '../form/lists';
import { plainOptions } from '../form/options';
import { startOf } from '../form/schema';
import { useOwner, type Owner, type WidgetProps } from '../form/scope';
import { PartPicker } from '../picker/PartPicker';

/** Of a longer list, the optional parameters wait in a picker. */
const MAX_LISTED = 6;
const WHOLE_BODY = 'data';
const INHERITED = { own: '', page: 'From the page', service: 'From the service', element: 'The element of this name' };

function add(field: Field, name: unknown): void {
  const added = childOf(field, String(name), { label: field.label });
  if (added.value === undefined) write(added, startOf(added.schema));
}

interface NamedValueProps {
  field: Field;
  name: string;
  label?: string;
  none?: string;
  wantsList?: boolean;
}

function NamedValue({ field, name, label = name, none, wantsList }: NamedValueProps): ReactNode {
  const child = childOf(field, name, { label });
  return (
    <Control field={annotated(child, { 'x-none': none, 'x-widget': wantsList ? ['value', 'list'] : ['value'] })} />
  );
}

/** What a call wants, and whether it takes other names too. */
export function wantedBy(
  { page, service }: Owner,
  call: Generate & Partial<Activity>,
): { wants?: Wanted[]; isOpenEnded: boolean } {
  const execution = executionIn(page, service, call);
  const takesAny =
    !execution.wants || call.preProcess !== undefined || (execution.kind === 'function' && execution.takesAny);
  return {
    wants: execution.wants,
    isOpenEnded: call.activityName === undefined && call.value === undefined && takesAny,
  };
}

/** One row for each parameter that is wanted or given. */
export function Parameters({ field, args }: WidgetProps): ReactNode {
  const owner = useOwner();
  const holder = field.parent;
  const isCall = keysOf(holder?.schema.properties).includes('bridgeCapability');
  const { wants, isOpenEnded } = isCall ? wantedBy(owner, holder?.value ?? {}) : { isOpenEnded: true };
  const given = keysOf(field.value);
  const listed = (wants ?? []).filter(
    ({ name, required }, _, all) => required || given.includes(name) || all.length <= MAX_LISTED,
  );
  const waiting = (wants ?? []).filter((wanted) => !listed.includes(wanted)).map(({ name }) => name);
  async function addNamed(): Promise<void> {
    const check = (text: string): string | undefined =>
      given.includes(text) ? 'That one is there already.' : undefined;
    const name = await askText({ title: 'Add a parameter', confirm: 'Add' }, { label: 'Name', initial: '', check });
    if (name !== undefined) add(field, name);
  }
  const rows = (
    <>
      {[...new Set([...listed.map(({ name }) => name), ...given])].map((name) => {
        const inherited = wants && lookUpParameter(owner.service, undefined, name);
        return <NamedValue key={name} field={field} name={name} none={inherited && INHERITED[inherited.origin]} />;
      })}
      <div className="adders">
        {waiting.length > 0 && (
          <AddPicker
            label="Add an optional parameter"
            options={plainOptions(waiting)}
            onChange={(name) => add(field, name)}
          />
        )}
        {isOpenEnded && <AddButton noun="parameter" onClick={() => void addNamed()} />}
      </div>
    </>
  );
  return args?.[0] === 'titled' ? <Titled field={field}>{rows}</Titled> : rows;
}

/** What the API's description says of the part of a body that a value makes. */
function describedAt(owner: Owner, field: Field): unknown {
  const { parent } = field;
  if (!parent || !owner.activity) return undefined;
  if (field.path.length === owner.activity.path.length + 1)
    return keyOf(field) === 'requestBody' ? describedBody(owner.page, owner.service, owner.activity.value) : undefined;
  const around = describedAt(owner, parent);
  if (typeof field.path.at(-1) === 'number') return valueAt(around, [0]);
  const isNamed = parent.schema.properties === undefined;
  const isWhole = keyOf(parent) === 'requestBody' && keyOf(field) === WHOLE_BODY;
  return isNamed && !isWhole ? partOf(around, keyOf(field)) : around;
}

/** Values whose names are paths. They are picked from what the API's description says of the body. */
export function NamedValues({ field }: WidgetProps): ReactNode {
  const owner = useOwner();
  const isBody = keyOf(field) === 'requestBody';
  const given = keysOf(field.value);
  const described = describedAt(owner, field);
  const label = (name: string): string => (isBody && name === WHOLE_BODY ? 'Whole body' : name);
  const whole = { id: 'whole', label: isBody ? 'Whole body' : 'This group', example: described };
  return (
    <>
      {(isBody && !given.length ? [WHOLE_BODY] : given).map((name) => (
        <NamedValue
          key={name}
          field={field}
          name={name}
          label={label(name)}
          wantsList={Array.isArray(partOf(described, name))}
        />
      ))}
      <div className="adders">
        <PartPicker
          title="Add a part"
          roots={() => Promise.resolve([whole])}
          typedAs="name"
          note="Nothing says which parts there are. Type a name."
          onPick={({ route }) => (route.length || isBody) && add(field, pathOf(route) || WHOLE_BODY)}
          onTyped={(name) => add(field, name)}
        >
          <Button compact variant="quiet" className="adder" icon={Plus}>
            Add part
          </Button>
        </PartPicker>
      </div>
    </>
  );
}
