import { allActivitiesOf } from '../format/activities';
import { capabilityOf, type LoadedPage, type LoadedService } from '../format/load-page';
import type { Activity, Generate } from '../format/types';
import { asText, isObject, keysOf } from '../json/values';
import { lookUpParameter } from '../format/parameter-lookup';
import { placeAt, locatedAt, type Located } from '../json/place';
import { parametersOfService } from '../format/references';
import { parametersOf } from '../openapi/description';
import { isForbiddenHeader } from '../openapi/forbidden-headers';
import { executionOf } from '../calls/execution';
import { signedName } from '../calls/signed-urls';
import type { Check, Reports } from './problem';
import type { Sources } from '../calls/named-files';

/** Holds what each call wants against what it is given. */
function checkService(loaded: LoadedPage, sources: Sources, service: LoadedService, { warn }: Reports): void {
  const activities = allActivitiesOf(service);
  const generators = parametersOfService(service)
    .map((parameter) => locatedAt<Generate>(parameter, 'generate'))
    .filter(({ value }) => isObject(value));
  const wantedHere = new Set<string>();
  let isAllKnown = true;

  function checkUnwanted(holder: Located<{ parameters?: unknown } | undefined>, wanted: ReadonlySet<string>): void {
    const given = keysOf(holder.value?.parameters);
    for (const name of given.filter((key) => !wanted.has(key))) {
      warn(placeAt(holder, 'parameters', name), 'unwanted-parameter', `Nothing wants the parameter "${name}".`, [
        name,
        [...wanted].filter((key) => !given.includes(key)),
      ]);
    }
  }

  for (const call of [...activities, ...generators] as Located<Partial<Activity>>[]) {
    const { parameters, preProcess, activityName, debug } = call.value;
    if (debug?.execute === false)
      warn(
        placeAt(call, 'debug', 'execute'),
        'switched-off',
        'This activity is switched off for debugging, and gives a fixed result.',
      );
    const execution = executionOf(loaded, sources, service, call.value);
    const wanted = new Set(
      (execution.kind === 'operation' ? parametersOf(execution.operation) : execution.wants)?.map(({ name }) => name),
    );
    for (const name of wanted) wantedHere.add(name);
    // A function that prepares the parameters may take and give any.
    const isOpen =
      preProcess !== undefined ||
      (execution.kind === 'function'
        ? execution.takesAny
        : execution.kind === 'unknown' && activityName === undefined && !call.value.value);
    if (isOpen) isAllKnown = false;
    else checkUnwanted(call, wanted);
    const declared = execution.kind === 'operation' ? parametersOf(execution.operation) : [];
    for (const { name, location } of declared)
      if (location === 'header' && isForbiddenHeader(name) && lookUpParameter(service, parameters, name))
        warn(
          placeAt(call, 'parameters', name),
          'unsent-header',
          `Browsers do not let a page set the header "${name}", so this value will not reach the server.`,
        );
    const paged = capabilityOf(service, call.value.bridgeCapability)?.paging?.parameter;
    // A signed URL has its values in it.
    const isSigned = (wantedName: string): boolean =>
      signedName(service, asText(call.value.bridgeCapability) ?? '') !== undefined &&
      declared.some(({ name, location }) => name === wantedName && location !== 'header');
    for (const { name, required } of execution.wants ?? []) {
      if (required && name !== paged && !isSigned(name) && !lookUpParameter(service, parameters, name)) {
        warn(
          placeAt(call, 'parameters', name),
          'no-source',
          `The parameter "${name}" has no value yet. Wire a field to it, or choose another source.`,
        );
      }
    }
  }
  if (isAllKnown) for (const holder of [service.definition, service.settings]) checkUnwanted(holder, wantedHere);
}

export const checkParameters: Check = (loaded, sources, reports) => {
  for (const service of loaded.services) checkService(loaded, sources, service, reports);
};
