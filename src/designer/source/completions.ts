import pageSchema from '../../../schemas/process-page.schema.json';
import { compileRules } from '../../check/compile-rules';
import { ROOTS, ruleUnder, shapesOf, type Rule, type Shape } from '../../check/rules';
import { distinctBy } from '../../json/groups';
import { keysOf } from '../../json/values';

interface Completion {
  label: string;
  info?: string;
}

const RULES = compileRules(pageSchema, { withHelp: true });

function rootOf(text: string): Rule {
  if (/"process"\s*:\s*\{/.test(text)) return ROOTS.Page;
  if (text.includes('"services"')) return ROOTS.Process;
  return text.includes('"capabilities"') ? ROOTS.Bridge : [];
}

const keysIn = ({ keys, help }: Shape): Completion[] => keysOf(keys).map((label) => ({ label, info: help?.[label] }));

const wordsIn = ({ choices = [] }: Shape): Completion[] =>
  choices.flatMap((label) => (typeof label === 'string' && label ? [{ label }] : []));

/** The keys, or the values, that may start where `before` ends. The text need not parse, as it is being typed. */
export function completionsAt(before: string, whole: string): Completion[] {
  const open: { shapes: Shape[]; isList: boolean; key?: string }[] = [];
  const expected = (): Shape[] => {
    const current = open.at(-1);
    return shapesOf(RULES, current?.shapes.map((shape) => ruleUnder(shape, current.key ?? '') ?? []) ?? rootOf(whole));
  };
  for (const [token, key] of before.matchAll(/"((?:[^"\\\n]|\\.)*)"\s*:|"(?:[^"\\\n]|\\.)*"|[{}[\],]/g)) {
    const current = open.at(-1);
    if (token === '{' || token === '[') {
      const isList = token === '[';
      open.push({ shapes: expected().filter(({ type }) => type === (isList ? 'array' : 'object')), isList });
    } else if (token === '}' || token === ']') open.pop();
    else if (current && (key !== undefined || token === ',')) current.key = key;
  }
  const current = open.at(-1);
  const found =
    current && !current.isList && current.key === undefined
      ? current.shapes.flatMap((shape) => [...keysIn(shape), ...shapesOf(RULES, shape.names).flatMap(wordsIn)])
      : expected().flatMap(wordsIn);
  return distinctBy(found, ({ label }) => label);
}
