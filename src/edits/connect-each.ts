// A list that is wired to a port for one value: the activity runs for each of its items.
import { sourceKeyOf } from '../format/kinds/sources';
import type { ActivityNode, ProcessNode } from '../format/nodes';
import type { InPort } from '../format/ports';
import { isEqual } from '../format/values/compare';
import { Refusal, type Patch } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { planValue } from './connect-value';
import { sourceOf } from './wire-sources';
import { itemsAtPort, parameterBehind } from './behind-ports';
import type { Plan } from './edited';

export interface EachItem {
  /** Where the list is in what the wire carries. */
  listPath?: string;
  /** The part of each item that the port gets. */
  itemPath?: string;
}

/** Where the activity, or one above it, loops over this source already, the port only takes the item. */
export function planForEach(
  page: ProjectPage,
  source: ProcessNode,
  target: ActivityNode,
  port: InPort,
  { listPath, itemPath }: EachItem,
): Plan & { isNewLoop: boolean } {
  const { parameter } = sourceOf(page, source, target);
  const key = sourceKeyOf(parameter) ?? 'field';
  const items = itemsAtPort(target, port);
  // `parent` and `previous` mean something else in an activity further up.
  const nearness = items.findIndex(
    (loop) =>
      typeof loop === 'object' &&
      (loop === target.activity || parameter[key] !== true) &&
      isEqual(loop.value.forEach?.[key], parameter[key]),
  );
  const isNewLoop = nearness < 0;
  if (nearness > 1 || (isNewLoop && (target.value.forEach || items.some((item) => typeof item === 'string'))))
    throw new Refusal(`"${target.title}" runs for the items of another list.`);
  const { value: _, ...place } = parameterBehind(target, port);
  const item: Patch = {
    op: 'set',
    ...place,
    value: { item: nearness === 1 ? 'outer' : true, path: itemPath || undefined },
  };
  const loop = isNewLoop ? planValue(page, source, target, 'forEach', listPath).patches : [];
  return { text: `Run "${target.title}" for each`, patches: [...loop, item], isNewLoop };
}
