// The tests that a condition can make.
import { entriesIn, isEmpty, textOf } from '../values/data';
import { compare, isAlike, isEqual } from '../values/compare';
import type { Condition } from '../types';
import type { Reader } from './reading';

export type TestKind = NonNullable<Condition['is']>;

export const TESTS: Record<TestKind, (value: unknown, to: unknown) => boolean> = {
  empty: isEmpty,
  equal: isAlike,
  contains: (value, to) =>
    Array.isArray(value)
      ? value.some((entry) => isAlike(entry, to))
      : textOf(value).toLowerCase().includes(textOf(to).toLowerCase()),
  oneOf: (value, to) => entriesIn(to).some((entry) => isAlike(entry, value)),
  greater: (value, to) => compare(value, to) > 0,
  less: (value, to) => compare(value, to) < 0,
};

/** Before `not`. */
export async function passes(condition: Condition, reader: Reader): Promise<boolean> {
  const { all, any, is, to } = condition;
  if (!condition.value) {
    for (const inner of all ?? any ?? []) if ((await reader.holds(inner)) === !all) return !all;
    return Boolean(all);
  }
  const value = await reader.part(condition.value);
  if (is) return TESTS[is](value, to && (await reader.part(to)));
  return 'equals' in condition ? isEqual(value, condition.equals) : Boolean(value);
}
