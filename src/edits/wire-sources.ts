// How the start of a wire is read at its end, and what has to be stored or waited for to that end.
import { rootOf, withDescendants, type LoadedActivity } from '../format/activities';
import { ELEMENTS } from '../format/kinds/elements';
import type { Parameter, StoreContext, StoreTarget } from '../format/types';
import { asList, asText } from '../json/values';
import { serviceTitle } from '../format/load-page';
import { nameFrom, uniqueName } from '../text/names';
import { nodesOf, storeId, storeIdOf, type ActivityNode, type ProcessNode } from '../format/nodes';
import { placeAt } from '../json/place';
import { Refusal, type Patch } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { referencesOf } from '../format/references';
import { formatValuePath, withFirstKey } from '../json/value-path';
import { dependsOn } from './dependencies';
import type { Plan } from './edited';

interface Source extends Plan {
  parameter: Parameter;
}

const NARROWEST_FIRST: readonly StoreContext[] = ['activity', 'service', 'process'];

/** `service` is the default, and so is left out. */
const written = (context: StoreContext): StoreContext | undefined => (context === 'service' ? undefined : context);

function requirementPatches(required: LoadedActivity, waiting: LoadedActivity): Patch[] {
  const serviceName = required.service === waiting.service ? undefined : required.service.name;
  const isThere = asList(waiting.value.requiredActivities).some(
    (requirement) =>
      requirement?.activityName === required.name &&
      (requirement.serviceName ?? waiting.service.name) === required.service.name,
  );
  return isThere
    ? []
    : [
        {
          op: 'insert',
          ...placeAt(waiting, 'requiredActivities'),
          value: { activityName: required.name, serviceName },
        },
      ];
}

export function planRequirement(page: ProjectPage, source: ActivityNode, target: ActivityNode): Plan {
  if (source.activity === rootOf(target.activity))
    throw new Refusal(
      `"${target.title}" runs as part of "${source.title}" already. Let go on a parameter to pass it the result.`,
    );
  if (source.activity.parent)
    throw new Refusal('Only a top-level activity can be waited for. Let go on a parameter to pass on this result.');
  if (dependsOn(page, source.activity, rootOf(target.activity)))
    throw new Refusal('That would make a cycle: each would wait for the other.');
  const patches = requirementPatches(source.activity, target.activity);
  if (!patches.length) throw new Refusal(`"${target.title}" waits for "${source.title}" already.`);
  return { text: `"${source.title}" must have run first`, patches };
}

/** Makes sure that a result is stored in at least the needed context. Widening takes the other users of the key along. */
function storeResult(
  page: ProjectPage,
  source: ActivityNode,
  needed: StoreContext,
): { target: Required<StoreTarget>; patches: Patch[] } {
  const oldKey = asText(source.value.storeResult?.key);
  const oldContext = source.value.storeResult?.context ?? 'service';
  if (oldKey !== undefined && NARROWEST_FIRST.indexOf(oldContext) >= NARROWEST_FIRST.indexOf(needed)) {
    return { target: { key: oldKey, context: oldContext }, patches: [] };
  }
  const key = uniqueName(oldKey ?? nameFrom(source.name, 'result'), (taken) =>
    nodesOf(page).has(storeId(needed, source.service.name, taken)),
  );
  const target = { key, context: needed };
  if (oldKey === undefined)
    return {
      target,
      patches: [{ op: 'set', ...placeAt(source, 'storeResult'), value: { key, context: written(needed) } }],
    };
  const oldId = storeId(oldContext, source.service.name, oldKey);
  const users = referencesOf(page).filter((reference) => reference.kind === 'store' && storeIdOf(reference) === oldId);
  // A run can reach into other services, where the service store is another one.
  if (needed === 'service' && users.some(({ service }) => service !== source.service))
    return storeResult(page, source, 'process');
  const patches = users.flatMap(({ file, path, role, name }): Patch[] => [
    { op: 'set', file, path, value: role === 'stores' ? key : withFirstKey(name, key) },
    { op: 'set', file, path: path.with(-1, 'context'), value: written(needed) },
  ]);
  return { target, patches };
}

function resultSource(page: ProjectPage, source: ActivityNode, target: ProcessNode): Source {
  const from = source.activity;
  const to = target.kind === 'activity' ? target.activity : undefined;
  if (to?.parent === from) return { text: 'Use the result of its parent', parameter: { parent: true }, patches: [] };
  if (to?.previous === from)
    return { text: 'Use the result of the step before', parameter: { previous: true }, patches: [] };

  const isSameRun = to !== undefined && rootOf(to) === rootOf(from);
  const requirement: Patch[] = [];
  if (isSameRun) {
    const order = withDescendants(rootOf(to));
    if (order.indexOf(from) > order.indexOf(to))
      throw new Refusal(`"${source.title}" runs later, so it has no result yet.`);
    if (from.value.forEach && withDescendants(from).includes(to))
      throw new Refusal(`"${source.title}" has no result until all of its items are done.`);
  } else if (to && !dependsOn(page, rootOf(from), rootOf(to), ['executes'])) {
    if (dependsOn(page, rootOf(from), rootOf(to)))
      throw new Refusal(`"${source.title}" waits for "${target.title}", so it has no result yet.`);
    requirement.push(...requirementPatches(rootOf(from), to));
  }
  const stored = storeResult(
    page,
    source,
    isSameRun ? 'activity' : source.service === target.service ? 'service' : 'process',
  );
  return {
    text: `Store the result as "${stored.target.key}" and use it here`,
    parameter: { store: { key: formatValuePath([stored.target.key]), context: written(stored.target.context) } },
    patches: [...stored.patches, ...requirement],
  };
}

export function sourceOf(page: ProjectPage, source: ProcessNode, target: ProcessNode): Source {
  if (source.kind === 'activity') return resultSource(page, source, target);
  const text = `Use "${source.title}"`;
  const isShared = source.kind === 'store' && source.context !== 'service';
  if (!isShared && source.service !== target.service) {
    throw new Refusal(
      `"${source.title}" belongs to "${serviceTitle(source.service)}", and only that service can read it.`,
    );
  }
  if (source.kind === 'store')
    return {
      text,
      parameter: { store: { key: formatValuePath([source.name]), context: written(source.context) } },
      patches: [],
    };
  if (source.kind !== 'element' || !ELEMENTS[source.elementKind].readAs)
    throw new Refusal(`"${source.title}" has no value to give.`);
  return {
    text,
    parameter: { [ELEMENTS[source.elementKind].readAs ?? 'field']: source.name },
    patches: [],
  };
}
