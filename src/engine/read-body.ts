// The body of a call. A page that sends none does not load this.
import { sourceKeyOf, SOURCES } from '../format/kinds/sources';
import type { Activity, Parameter } from '../format/types';
import { entriesOf } from '../json/values';
import type { OperationParameter } from '../openapi/description';
import { isRecord, type Body } from '../openapi/serialise';

type ReadInput = (name: string, parameter: Parameter, where: string, mayBeBlank: boolean) => Promise<unknown>;

/** `data` is the whole body. Other parts are laid over it where it is an object, and else stand beside it. */
function bodyFrom(parts: [string, unknown][]): Body | undefined {
  const whole = parts.find(([name]) => name === 'data')?.[1];
  const rest = parts.filter(([name]) => name !== 'data');
  if (!rest.length) return whole == null ? undefined : { whole };
  if (!isRecord(whole)) return { parts: whole == null ? rest : parts };
  const changes = rest.filter(([, value]) => value !== undefined);
  return { parts: [...new Map([...entriesOf(whole), ...changes])], literal: whole };
}

/** The body is there once each of the readers has run. What is `passed` replaces all that the activity writes. */
export function bodyReading(
  written: Activity['requestBody'],
  passed: unknown,
  read: ReadInput,
): { readers: (() => Promise<void>)[]; body: () => Body | undefined } {
  const parts: [string, unknown][] = passed === undefined ? [] : [['data', passed]];
  const readers = entriesOf(passed === undefined ? written : undefined).map(([name, parameter]) => async () => {
    const value = await read(name, parameter, 'body', parameter.type === 'number' || parameter.type === 'boolean');
    const isLeftOut = parameter.transform ?? SOURCES[sourceKeyOf(parameter) ?? 'constant'].leavesOut;
    parts.push([name, isLeftOut ? (value ?? undefined) : value]);
  });
  return { readers, body: () => bodyFrom(parts) };
}

/** Swagger 2 lists a body and form fields among the parameters, so they may be given as such. */
export function bodyAmong(
  declared: readonly OperationParameter[],
  values: ReadonlyMap<string, unknown>,
): Body | undefined {
  const parts = declared.flatMap(({ name }): [string, unknown][] =>
    values.get(name) == null ? [] : [[name, values.get(name)]],
  );
  return parts[0] && (declared[0]?.location === 'body' ? { whole: parts[0][1] } : { parts });
}
