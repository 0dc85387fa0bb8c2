// An operation as something that runs: inputs by type, a question before what cannot be undone, and a result view.
import { onlyReads } from '../calls/lookups';
import type { Activity, Paging, Parameter, ResultView, Text } from '../format/types';
import { parseValuePath } from '../json/value-path';
import { asText, isObject, keysOf } from '../json/values';
import { nameFrom } from '../text/names';
import { parametersOf, type Operation } from '../openapi/description';
import { sampleReply } from '../openapi/sample';
import { isJsonType } from '../openapi/serialise';
import { bodyFor, searchBodyFor, type AddInput } from './body-for';
import { inputFor } from './input-for';
import { isPagingParameter, pagingFor } from './paging-for';
import { fixedParameters, isSearchParameter, parametersToOffer } from './parameters-to-offer';
import { resultViewFor, tableFor } from './result-view-for';
import { titleFor } from './title-for';

const FINAL_DEEDS = 'delete|destroy|remove|publish|deaccession|withdraw|retract|revoke|purge';

function isFinal(operation: Operation): boolean {
  const { method, path, definition } = operation;
  const names = [definition.summary, definition.operationId, path.split('/').findLast((part) => /^[^{]/.test(part))];
  const startsWithDeed = new RegExp(`^(${FINAL_DEEDS})(e?s)?(_|$)|_(${FINAL_DEEDS})$`);
  return (
    method === 'delete' ||
    (!onlyReads(operation) && names.some((name) => startsWithDeed.test(nameFrom(asText(name) ?? '', ''))))
  );
}

/** It names what the address points to, so that a wrong id is seen in time. */
function questionFor(title: string, ids: readonly [string, Parameter][]): Text {
  const ending = 'You may not be able to undo this.';
  if (!ids.length) return `${title}? ${ending}`;
  const holes = ids.map(([name, source]) => [nameFrom(name, 'id'), source] as const);
  const what = holes.map(([hole]) => `{${hole}}`).join(', ');
  return { template: `${title} (${what})? ${ending}`, values: Object.fromEntries(holes) };
}

export function viewFor(operation: Operation, paging: Paging | undefined): ResultView | undefined {
  const { type, value } = sampleReply(operation);
  if (value === undefined) return undefined;
  if (!isJsonType(type) && !type.startsWith('text/plain')) return { type: 'download' };
  // The view of a capability that pages finds the list by itself.
  if (paging) return { ...tableFor(value, parseValuePath(paging.items ?? '')), path: undefined };
  const isUntold = isObject(value) && !keysOf(value).length;
  const lists = parametersOf(operation).some((it) => isSearchParameter(it) || isPagingParameter(it));
  return isUntold && lists && onlyReads(operation) ? { type: 'table' } : resultViewFor(value);
}

export function activityFor(operation: Operation, bridgeCapability: string, addInput: AddInput): Activity {
  const title = titleFor(operation, bridgeCapability);
  const paging = pagingFor(operation);
  const ids: [string, Parameter][] = [];
  const parameters = parametersToOffer(operation, paging).map(({ parameter, isFolded }) => {
    const { name, definition, required, location } = parameter;
    const input = inputFor(operation.description, name, { ...definition, in: location }, required);
    const source = addInput(name, input, isFolded);
    if (location === 'path' && input.kind !== 'forms' && !('secret' in input.value && input.value.secret))
      ids.push([name, { field: source.field }]);
    return [name, source] as const;
  });
  parameters.push(...fixedParameters(operation));
  const resultView = viewFor(operation, paging);
  return {
    title,
    bridgeCapability,
    parameters: parameters.length ? Object.fromEntries(parameters) : undefined,
    requestBody: (onlyReads(operation) && searchBodyFor(operation, addInput)) || bodyFor(operation, addInput),
    confirm: isFinal(operation) ? questionFor(title, ids) : undefined,
    ui: resultView && { resultView },
  };
}
