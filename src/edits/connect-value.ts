// Wires that carry a value: from a UI element, a stored value or a result, to a parameter, a server or a key.
import type { Parameter } from '../format/types';
import { valueAt } from '../json/values';
import { nameFrom } from '../text/names';
import type { ProcessNode } from '../format/nodes';
import { placeAt } from '../json/place';
import { Refusal, type Patch } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { shapeOf } from '../format/shape-of';
import { parseValuePath } from '../json/value-path';
import { isWording, parameterBehind } from './behind-ports';
import { addedToText, combined, conditionPatches, type Joining } from './combine';
import { OPTIONS_PORT, portName, type InPort } from '../format/ports';
import type { Plan } from './edited';
import { sourceOf } from './wire-sources';

function planLink(page: ProjectPage, source: ProcessNode, target: ProcessNode, port: InPort): Plan {
  const { link } = target.service;
  if (target.kind !== 'service' || !link)
    throw new Refusal('Only a service that is connected to an API has a server and keys.');
  if (source.kind !== 'element' || (source.elementKind !== 'inputFields' && source.elementKind !== 'selects')) {
    throw new Refusal('A server or a key comes from an input field or a select.');
  }
  const { text, parameter } = sourceOf(page, source, target);
  const place = port === 'server' ? placeAt(link, 'server') : placeAt(link, 'authorization', portName(port));
  return { text, patches: [{ op: 'set', ...place, value: parameter }] };
}

/** `path` picks a part of what the wire carries. Without `joining`, it takes the place of what the port had. */
export function planValue(
  page: ProjectPage,
  source: ProcessNode,
  target: ProcessNode,
  port: InPort,
  path = '',
  joining?: Joining,
): Plan {
  if (port === 'server' || port.startsWith('key:')) return planLink(page, source, target, port);
  const behind = parameterBehind(target, port);
  const { value: old, ...place } = behind;
  const { text, parameter: whole, patches } = sourceOf(page, source, target);
  const isList = port === 'forEach' || port === OPTIONS_PORT;
  const isLines = isList && !path && shapeOf(source.service, whole) === 'text';
  const parameter: Parameter = {
    ...whole,
    path: path || undefined,
    transform: isLines ? [{ do: 'split' }] : undefined,
  };
  const setting = (value: unknown): Patch[] => [...patches, { op: 'set', ...place, value }];
  const name = nameFrom(
    String(parseValuePath(path).findLast((key) => typeof key === 'string') ?? source.title),
    'value',
  );
  const condition = conditionPatches(target, port, parameter, joining);
  if (condition) return { text, patches: [...patches, ...condition] };
  if (isWording(target, port))
    return { text: `Add "${source.title}" to the text`, patches: setting(addedToText(old ?? '', parameter, name)) };
  if (old && joining) return { text, patches: setting(combined(target.service, old, parameter, name, joining)) };
  const kept = { type: valueAt(old, ['type']), comment: valueAt(old, ['comment']) };
  return { text: isLines ? `Use each line of "${source.title}"` : text, patches: setting({ ...parameter, ...kept }) };
}
