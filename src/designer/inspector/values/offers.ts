// The values that can be dropped into a text.
import { sourceOf } from '../../../edits/wire-sources';
import { activityTitle } from '../../../format/activities';
import { kindsReadAs } from '../../../format/kinds/elements';
import { sourceKeyOf } from '../../../format/kinds/sources';
import { nodesOf, type NodeId } from '../../../format/nodes';
import type { Parameter } from '../../../format/types';
import type { Place } from '../../../json/place';
import { Refusal, type Patch } from '../../../project/project';
import { toldApart } from '../../drawing/tell-apart';
import { refusalOf } from '../../gestures/verdict';
import { SOURCE_INFO } from '../../kinds/sources';
import { ITEM_LABELS, itemSourcesAt } from '../../samples/items';
import type { Samples } from '../../samples/samples';
import { KINDS } from '../../ui/kinds';
import type { Owner } from '../form/scope';
import type { Root } from '../picker/tree-rows';
import { readableElements, storesFor } from './switch-source';

/** Of other activities, only this many are offered: each has to be tried, and needs an example. */
const MAX_RESULTS = 40;

export interface Readable {
  parameter: Parameter;
  /** What else has to change, such as storing a result. */
  patches?: readonly Patch[];
}

export type Offer = Root & Readable;

/** How the result of any activity is read at a place. It throws a `Refusal` where it cannot be. */
export function readingOfResult({ page, node, activity }: Owner, place: Place, from: NodeId): Readable {
  const source = nodesOf(page).get(from);
  if (source?.kind !== 'activity') throw new Refusal('That activity is no longer there.');
  if (source.activity !== activity) return sourceOf(page, source, node);
  const [nearest] = itemSourcesAt(page, { node, place });
  if (nearest?.kind === 'result' || nearest?.kind === 'shown') return { parameter: { item: true } };
  throw new Refusal('This text is needed before the activity has a result.');
}

/** The nearest first. */
export async function offersAt(owner: Owner, place: Place, samples: Samples): Promise<Offer[]> {
  const { page, node, service, activity } = owner;
  const site = { node, place };
  const items = itemSourcesAt(page, site).slice(0, 2);
  const direct: [string, Parameter][] = [
    ...items.map(({ kind }, index): [string, Parameter] =>
      index ? [`${ITEM_LABELS[kind]} (the outer one)`, { item: 'outer' }] : [ITEM_LABELS[kind], { item: true }],
    ),
    ...(['parent', 'previous'] as const).flatMap((key): [string, Parameter][] =>
      activity?.[key] ? [[`Result of ${activityTitle(activity[key])}`, { [key]: true }]] : [],
    ),
    ...(['field', 'fileInput'] as const).flatMap((key) =>
      readableElements(owner, kindsReadAs(key)).map(({ label, value }): [string, Parameter] => [
        label,
        { [key]: value },
      ]),
    ),
    ...storesFor(owner).map((store): [string, Parameter] => [`Stored: ${store.key}`, { store }]),
    ["Today's date", { now: 'date' }],
  ];
  const others = [...nodesOf(page).values()]
    .filter((other) => other.kind === 'activity' && other.service === service && !other.value.storeResult)
    .filter(
      (other) =>
        other.kind === 'activity' && ![activity, activity?.parent, activity?.previous].includes(other.activity),
    )
    .slice(0, MAX_RESULTS)
    .filter(({ id }) => !refusalOf(() => readingOfResult(owner, place, id)));
  const offers = await Promise.all([
    ...direct.map(async ([label, parameter]): Promise<Offer> => ({
      id: JSON.stringify(parameter),
      label,
      icon: SOURCE_INFO[sourceKeyOf(parameter) ?? 'constant'].icon,
      example: await samples.ofParameter(site, parameter),
      parameter,
    })),
    ...others.map(async (other): Promise<Offer> => ({
      id: other.id,
      label: `Result of ${other.title}`,
      icon: KINDS.activity.icon,
      example: await samples.ofNode(other),
      ...readingOfResult(owner, place, other.id),
    })),
  ]);
  return toldApart(offers, ({ parameter }) => parameter.store?.context ?? parameter.store?.key);
}
