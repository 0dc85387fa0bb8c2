// A loop that keeps going may leave items undone. A write after it, such as publishing, would go ahead all the same.
import { executionOf } from '../calls/execution';
import { activitiesOf, activityTitle, allActivitiesOf, type LoadedActivity } from '../format/activities';
import { findService } from '../format/load-page';
import { asList, asText, objectEntries } from '../json/values';
import { isWrite } from '../openapi/description';
import type { Check } from './problem';

/** References may form a cycle, or a chain longer than the stack. */
const MAX_REFERENCES = 100;

/** What running an activity includes, with its steps and what it refers to. */
interface Effects {
  loop?: LoadedActivity;
  /** The first write that no condition guards. */
  write?: LoadedActivity;
}

const isGuarded = ({ value: { when, forEach } }: LoadedActivity): boolean =>
  when !== undefined || asList(forEach?.transform).some((step) => step?.do === 'filter');

export const adviseWrites: Check = (loaded, sources, { warn }) => {
  const activities = loaded.services.flatMap(allActivitiesOf);
  if (!activities.some(({ value }) => value.keepGoing)) return;
  const known = new Map<LoadedActivity, Effects>();

  function inTurn(steps: readonly LoadedActivity[], depth: number): Effects {
    const all: Effects = {};
    for (const step of steps) {
      const { loop, write } = effectsOf(step, depth);
      if (all.loop && write)
        warn(
          step,
          'write-after-failures',
          `"${activityTitle(write)}" writes even when some items of "${activityTitle(all.loop)}" have failed. Give it a condition.`,
        );
      all.loop ??= loop;
      all.write ??= write;
    }
    return all;
  }

  function effectsOf(activity: LoadedActivity, depth: number): Effects {
    const earlier = known.get(activity) ?? (depth > MAX_REFERENCES ? {} : undefined);
    if (earlier) return earlier;
    known.set(activity, {});
    const { value, service, children } = activity;
    const other = findService(loaded, value.serviceName);
    const referred = other && activitiesOf(other).get(asText(value.activityName) ?? '');
    const inner = inTurn(referred ? [referred, ...children] : children, referred ? depth + 1 : depth);
    const execution = executionOf(loaded, sources, service, value);
    const writes = execution.kind === 'operation' && isWrite(execution.operation);
    const effects = {
      loop: value.forEach && value.keepGoing ? activity : inner.loop,
      write: isGuarded(activity) ? undefined : writes ? activity : inner.write,
    };
    known.set(activity, effects);
    return effects;
  }

  for (const activity of activities) effectsOf(activity, 0);
  for (const service of loaded.services)
    for (const [, sequence] of objectEntries(service.definition.value.sequences))
      inTurn(
        asList(sequence.activities).flatMap((name) => activitiesOf(service).get(name) ?? []),
        0,
      );
};
