// Settings of an activity that have no effect, or not the one that they seem to have.
import { executionOf } from '../calls/execution';
import { activityTitle, allActivitiesOf, type LoadedActivity } from '../format/activities';
import { ELEMENT_KINDS } from '../format/kinds/elements';
import { capabilityOf } from '../format/load-page';
import { shapeOf } from '../format/shape-of';
import { placeAt } from '../json/place';
import { asText, isObject, valueAt } from '../json/values';
import type { Operation } from '../openapi/description';
import { sampleReply } from '../openapi/sample';
import type { Check, Report } from './problem';

function adviseLoop(activity: LoadedActivity, warn: Report): void {
  const { service, value } = activity;
  if (value.forEach === undefined) {
    for (const key of (['keepGoing', 'atOnce'] as const).filter((name) => value[name]))
      warn(placeAt(activity, key), 'no-loop', `"${key}" is for a "for each", and this activity has none.`);
  }
  const shape = isObject(value.forEach) ? shapeOf(service, value.forEach) : undefined;
  if (shape === 'text' || shape === 'one')
    warn(
      placeAt(activity, 'forEach'),
      'loop-over-one',
      `This is one value, not a list. ${shape === 'text' ? 'Split it to run the activity for each line.' : 'Choose a list, or remove the "for each".'}`,
    );
}

function adviseStore(activity: LoadedActivity, warn: Report): void {
  const { storeResult } = activity.value;
  if (!asText(storeResult?.key) || storeResult?.context === 'activity') return;
  let loop = activity.parent;
  while (loop && !(loop.value.forEach && typeof loop.value.atOnce === 'number' && loop.value.atOnce > 1))
    loop = loop.parent;
  if (loop)
    warn(
      placeAt(activity, 'storeResult'),
      'shared-store',
      `The items of "${activityTitle(loop)}" run side by side, and would overwrite each other's "${storeResult?.key}". Keep it for one run only.`,
    );
}

const describesInputs = (operation: Operation): boolean =>
  ELEMENT_KINDS.some((kind) => isObject(valueAt(sampleReply(operation).value, [kind])));

export const adviseActivities: Check = (loaded, sources, { warn }) => {
  for (const activity of loaded.services.flatMap(allActivitiesOf)) {
    const { service, value } = activity;
    adviseLoop(activity, warn);
    adviseStore(activity, warn);
    const name = asText(value.bridgeCapability);
    const capability = capabilityOf(service, name);
    if (value.allPages && (name === undefined || (capability && !capability.paging)))
      warn(
        placeAt(activity, 'allPages'),
        'no-paging',
        'Nothing says how to get the next page of this, so only the first is fetched. Give its capability "paging".',
      );
    const addsInputs = value.ui?.resultAsDynamicUI || value.ui?.resultAsDynamicUI === '';
    const execution = addsInputs && !capability?.postProcess && executionOf(loaded, sources, service, value);
    if (execution && execution.kind === 'operation' && !describesInputs(execution.operation))
      warn(
        placeAt(activity, 'ui', 'resultAsDynamicUI'),
        'adds-no-inputs',
        'This reply is data and describes no fields, so it cannot be added as inputs. To offer it as choices, wire the result to a select.',
      );
  }
};
