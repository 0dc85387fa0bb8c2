// What stands in the document behind a port.
import { ELEMENT_KINDS, ELEMENT_SLOTS, ELEMENTS, type ElementKind } from '../format/kinds/elements';
import type { Parameter } from '../format/types';
import { own, startsWithPath, valueAt } from '../json/values';
import type { ActivityNode, ProcessNode } from '../format/nodes';
import { locatedAt, type Located } from '../json/place';
import { Refusal } from '../project/project';
import { filledSlotsOf } from '../format/references';
import type { Filled } from '../format/slots-in';
import { itemsAt } from '../format/targets';
import { parameterPath, type InPort } from '../format/ports';

export function parameterBehind(target: ProcessNode, port: InPort): Located<Parameter | undefined> {
  const path = parameterPath(port) ?? [];
  const [key, name] = path.map(String);
  const { settings, definition } = target.service;
  if (target.kind === 'service' && key === 'parameters')
    return locatedAt(own(settings.value?.parameters, name ?? '') ? settings : definition, ...path);
  const isOfElement = (kind: ElementKind): boolean =>
    [...ELEMENT_SLOTS, ...(ELEMENTS[kind].slots ?? [])].some(({ at }) => at.split('.')[0] === key);
  const fits =
    target.kind === 'element'
      ? isOfElement(target.elementKind)
      : target.kind === 'activity' && key !== undefined && !ELEMENT_KINDS.some(isOfElement);
  if (!fits) throw new Refusal(`"${target.title}" takes no value there.`);
  return locatedAt(target, ...path);
}

/** The innermost slot that a port is, or stands in. */
function slotBehind(target: ProcessNode, port: InPort): Filled | undefined {
  const { file, path } = parameterBehind(target, port);
  return filledSlotsOf(target.service).findLast((filled) => filled.file === file && startsWithPath(path, filled.path));
}

/** The items that a value at a port of an activity can reach, the nearest first. */
export function itemsAtPort(target: ActivityNode, port: InPort): ReturnType<typeof itemsAt> {
  const isBeforeLoop = port === 'when' || port === 'forEach';
  return isBeforeLoop ? itemsAt(undefined, target.activity.parent) : itemsAt(slotBehind(target, port), target.activity);
}

/** Whether a port is a text that visitors read, to which a value is added. */
export function isWording(target: ProcessNode, port: InPort): boolean {
  const value: unknown = parameterBehind(target, port).value;
  if (typeof value !== 'string' && valueAt(value, ['template']) === undefined) return false;
  return slotBehind(target, port)?.slot.holds === 'text';
}
