// Prepares what an activity or a generator executes: reads its inputs, and gives the call.
import { activityModules, executionOf, hookModules } from '../calls/execution';
import { namesOf } from '../calls/named-files';
import { capabilityOf } from '../format/load-page';
import type { Activity, Generate } from '../format/types';
import { isEmpty } from '../format/values/data';
import { keysOf, valueAt } from '../json/values';
import { isBodyParameter, parametersOf } from '../openapi/description';
import { ReplyFault } from '../openapi/reply';
import type { Call, Turn } from './call';
import { operationCall } from './call-operation';
import { NotReady } from './failure';
import { readInputs, type Inputs, type Overrides } from './inputs';
import type { Outcome } from './journal';
import { readerOf } from './reading';
import type { Scope } from './scope';

export interface Preparation extends Overrides {
  /** Awaited when all is found valid, and nothing has been done yet. */
  consent?: () => Promise<void> | undefined;
  /** Takes the place of the call, for a reference. */
  instead?: (overrides: Overrides) => Promise<Outcome | undefined>;
}

/** Where it cannot be loaded, the call must still end as the server said. */
const serverErrors = (): Promise<typeof import('./server-errors') | undefined> =>
  import('./server-errors').catch(() => undefined);

/** Gives nothing where `preProcess` cancels. */
export async function prepareCall(
  scope: Scope,
  definition: Partial<Activity>,
  given: Preparation = {},
): Promise<Call | undefined> {
  const { session, service, follower } = scope;
  const { loaded, sources } = session;
  const { bridgeCapability = '', debug, value } = definition;
  const { consent, instead } = given;
  const execution = executionOf(loaded, sources, service, definition);
  const capability = capabilityOf(service, bridgeCapability);
  // The inputs may be what Dataverse gives, so this comes before them.
  const route =
    execution.kind === 'operation' && service.link?.value.dataverseTool
      ? await session.tool?.routeFor(scope, execution.operation, definition)
      : undefined;
  // Only what uses a module has to load the code that calls it.
  const functions =
    execution.kind === 'function' || (definition.preProcess ?? capability?.postProcess)
      ? await import('./call-function')
      : undefined;
  const prepareWith =
    definition.preProcess === undefined
      ? undefined
      : functions?.callable(scope, activityModules(loaded, service), definition.preProcess);
  const declared = execution.kind === 'operation' ? parametersOf(execution.operation) : [];
  const wants = execution.wants?.map(({ name }) => name) ?? [];
  const isOpen = prepareWith || (execution.kind === 'function' && execution.takesAny);
  const inBody = definition.requestBody ? [] : declared.filter(isBodyParameter);
  const others = [
    ...(isOpen ? keysOf(definition.parameters) : []),
    ...(prepareWith?.args?.flatMap(namesOf) ?? []),
    ...inBody.map(({ name }) => name),
  ];
  const mayBeBlank = (name: string): boolean =>
    declared.some((it) => it.name === name && !it.required && !it.definition.allowEmptyValue);
  const wanted = new Map([...wants, ...others].map((name) => [name, mayBeBlank(name)]));
  const inputs = await readInputs(scope, definition, wanted, given);
  const { parameters } = inputs;
  follower?.calls();
  const isPaged = (name: string): boolean => name === capability?.paging?.parameter;
  if (
    follower &&
    !route?.signed &&
    execution.wants?.some(({ name, required }) => required && !isPaged(name) && isEmpty(parameters.get(name)))
  )
    throw new NotReady();
  if (prepareWith && !(await functions?.preProcess(prepareWith, parameters, wants))) return undefined;

  const afterConsent =
    (execute: Call): Call =>
    async (...args) => {
      await consent?.();
      return execute(...args);
    };
  if (debug?.execute === false)
    return afterConsent(async () => ({
      value: structuredClone(debug.resultData === undefined ? {} : debug.resultData),
    }));
  if (instead) return afterConsent(() => instead({ parameters: Object.fromEntries(parameters), body: given.body }));
  if (value) {
    return async (at) => {
      const result = (await readerOf(at).value(value)) ?? null;
      await consent?.();
      return { value: result };
    };
  }

  if (inBody.length) inputs.body ??= (await import('./read-body')).bodyAmong(inBody, parameters);
  const inputsFor = (turn?: Turn): Inputs =>
    turn?.parameter ? { ...inputs, parameters: new Map([...parameters, turn.parameter]) } : inputs;
  const view = definition.ui?.resultView;
  const execute: Call =
    execution.kind === 'operation'
      ? await operationCall(scope, execution.operation, {
          definition,
          capability: bridgeCapability,
          replyAs: capability?.replyAs,
          inputsFor,
          route,
          consent,
          prefersBytes: view?.type === 'download' && !view.path && !capability?.postProcess,
        })
      : async (at, turn) => {
          if (session.query.size) await (await import('./server-question')).admitFunction(at, { definition, inputs });
          await consent?.();
          return functions?.callNamed(at, definition, capability, inputsFor(turn));
        };
  const call: Call = async (at, turn) => {
    const outcome = await execute(at, turn).catch(async (error: unknown) => {
      if (error instanceof ReplyFault && error.json)
        (await serverErrors())?.explainFailure(at, { definition, inputs }, error);
      throw error;
    });
    const errors = valueAt(outcome?.reply?.value, ['errors']);
    if (errors && !isEmpty(errors)) (await serverErrors())?.warnOfErrors(at, { definition, inputs }, errors);
    if (capability?.postProcess === undefined) return outcome;
    return {
      ...outcome,
      value: await functions?.callable(at, hookModules(loaded, service), capability.postProcess).call([outcome?.value]),
    };
  };
  const paging = capability?.paging;
  return paging ? (await import('./paging')).paged(call, paging, parameters, definition.allPages) : call;
}

export async function generate(scope: Scope, definition: Generate): Promise<unknown> {
  const call = await prepareCall(scope, definition);
  return (await call?.(scope))?.value;
}
