// Reads the parameters and the body of a call.
import { sourceKeyOf } from '../format/kinds/sources';
import type { Activity, Parameter } from '../format/types';
import { readEach } from '../format/values/invalid-input';
import { entriesOf, own } from '../json/values';
import type { Body } from '../openapi/serialise';
import { findParameter, readerOf } from './reading';
import type { Scope } from './scope';

export interface Inputs {
  parameters: Map<string, unknown>;
  body: Body | undefined;
}

/** What `executeActivity` passes. It is used as it is, in place of the sources. */
export interface Overrides {
  parameters?: Record<string, unknown>;
  body?: unknown;
}

/** `wanted` says of each name whether an empty field counts as no value. */
export async function readInputs(
  scope: Scope,
  call: Partial<Activity>,
  wanted: ReadonlyMap<string, boolean>,
  overrides: Overrides,
): Promise<Inputs> {
  const { session, step } = scope;
  const reader = readerOf(scope);
  const parameters = new Map<string, unknown>();
  const note = (name: string, value: unknown, origin: string): void =>
    session.host.trace?.({ type: 'input', step, name, value, origin });
  async function read(name: string, parameter: Parameter, where: string, mayBeBlank: boolean): Promise<unknown> {
    const value = await reader.value(parameter, name, mayBeBlank);
    note(name, value, `${sourceKeyOf(parameter)} ${where}`);
    return value;
  }
  const readers = [...wanted].map(([name, mayBeBlank]) => async () => {
    const found =
      own(overrides.parameters, name) === undefined ? findParameter(scope, call.parameters, name) : undefined;
    if (found) parameters.set(name, await read(name, found.parameter, found.origin, mayBeBlank));
  });
  const reading =
    call.requestBody || overrides.body !== undefined
      ? (await import('./read-body')).bodyReading(call.requestBody, overrides.body, read)
      : undefined;
  await readEach([...readers, ...(reading?.readers ?? [])], (readOne) => readOne());
  for (const [name, value] of entriesOf(overrides.parameters).filter(([, given]) => given !== undefined)) {
    parameters.set(name, value);
    note(name, value, 'passed');
  }
  return { parameters, body: reading?.body() };
}
