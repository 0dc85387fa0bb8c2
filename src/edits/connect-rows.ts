// A wire from the rows of a view: a button in each row runs an activity, with that row as its item.
import { rootOf } from '../format/activities';
import { VIEWS } from '../format/kinds/views';
import type { ProcessNode } from '../format/nodes';
import type { InPort } from '../format/ports';
import type { Activity, Parameter } from '../format/types';
import { placeAt } from '../json/place';
import { asList, asText, own } from '../json/values';
import { Refusal, type Patch } from '../project/project';
import { itemsAtPort, parameterBehind } from './behind-ports';
import type { Plan } from './edited';

/** Whether it shows a list whose rows can have buttons. */
export function showsRows({ ui }: Activity): boolean {
  const view = own(VIEWS, asText(ui?.resultView?.type) ?? '');
  return view?.rows === 'list' && view.takes.includes('actions');
}

/** A port that gets a part of the row. */
export interface FromRow {
  port: InPort;
  path?: string;
  /** What it gets when the activity is started without a row. */
  otherwise?: Parameter;
}

export function planRowAction(source: ProcessNode, target: ProcessNode, values: readonly FromRow[]): Plan {
  if (source.kind !== 'activity' || !source.value.ui?.resultView) throw new Refusal(`"${source.title}" shows no rows.`);
  if (target.kind !== 'activity') throw new Refusal("A row's button runs an activity. Let go on one.");
  if (target.activity.parent && !values.length)
    throw new Refusal('A sub-activity runs with its parent. Start the parent instead.');
  const { name, service, value: started } = rootOf(target.activity);
  const label = asText(started.title) || name;
  const activityService = service === source.service ? undefined : service.name;
  const isThere = asList(source.value.ui.resultView.actions).some(
    (action) => action?.triggerActivity === name && (action.activityService ?? source.service.name) === service.name,
  );
  if (isThere && !values.length) throw new Refusal(`Each row has a button for "${label}" already.`);
  const patches = values.map(({ port, path, otherwise }): Patch => {
    const { value: _, ...place } = parameterBehind(target, port);
    const loops = itemsAtPort(target, port).length;
    if (loops > 1) throw new Refusal('The row cannot be reached from here: two other items are nearer.');
    const transform = otherwise && [{ do: 'default', to: otherwise }];
    return { op: 'set', ...place, value: { item: loops ? 'outer' : true, path: path || undefined, transform } };
  });
  const action = { label, triggerActivity: name, activityService };
  return {
    text: isThere ? 'Take this value from the row' : `A button in each row runs "${label}"`,
    patches: isThere
      ? patches
      : [...patches, { op: 'insert', ...placeAt(source, 'ui', 'resultView', 'actions'), value: action }],
  };
}
