// Gives the evaluator the running page to read from.
import { Evaluator } from '../format/evaluate';
import { ELEMENTS, kindsReadAs, VALUE_KINDS } from '../format/kinds/elements';
import type { Surroundings } from '../format/kinds/reading';
import { lookUpParameter } from '../format/parameter-lookup';
import type { Value, Generate } from '../format/types';
import { partOf, textOf } from '../format/values/data';
import { formatValuePath, parseValuePath } from '../json/value-path';
import { pageText } from '../text/wording';
import { findElement, peekElement, readElement } from './elements';
import { storeIn, type Scope, type Store } from './scope';
import type { ElementState } from './state';
import { unlessCancelled } from './waiting';

export function storedValue(store: Store, key: string): unknown {
  if (store.has(key)) return store.get(key);
  const [name = '', ...path] = parseValuePath(key);
  return partOf(store.get(String(name)), formatValuePath(path));
}

async function readWithoutDoubt(scope: Scope, element: ElementState): Promise<unknown> {
  const entered = element.entered.value;
  const value = await readElement(scope.session, element);
  if (element.doubt && value) await (await import('./doubt')).settleDoubt(scope, element, entered);
  return value;
}

function elementValue(scope: Scope, name: string, as: 'field' | 'fileInput'): unknown {
  const { session, service, follower } = scope;
  const find = (): ReturnType<typeof findElement> => findElement(session, service, name, kindsReadAs(as));
  const element = follower ? follower.follow(find) : find();
  if (!element && follower) return null;
  if (!element) throw new Error(`There is no ${as === 'field' ? 'field' : 'file input'} "${name}" on the page.`);
  if (!follower) return unlessCancelled(scope, readWithoutDoubt(scope, element));
  const entered = follower.follow(() => element.entered.value, element);
  // Suggestions are for what is typed, and not for the value of one that was chosen.
  if (element === follower.element) return entered;
  follower.follow(() => element.chosen);
  return follower.follow(() => element.isShown.value) ? peekElement(session, element) : null;
}

/** With `isForVisitor`, templates are translated. Requests never are. */
export function readerOf(scope: Scope, isForVisitor = false): Evaluator {
  const { session, parent, previous, follower } = scope;
  const around: Surroundings = {
    parent,
    previous,
    query(name) {
      const look = (): string | null => session.query.get(name);
      return follower ? follower.follow(look) : look();
    },
    stored(context, key) {
      const look = (): unknown => storedValue(storeIn(scope, context), key);
      return follower ? follower.follow(look) : look();
    },
    element: (name, as) => elementValue(scope, name, as),
    generate: (generate, item) => session.generate({ ...scope, item }, generate),
    translate: isForVisitor ? (template) => session.language.value.translate(pageText(template)) : undefined,
  };
  return new Evaluator(around, scope.item);
}

/** A server or a key, as a link gives it. */
export const linkText = async (scope: Scope, name: string, value: Value | undefined): Promise<string> =>
  textOf(typeof value === 'object' ? await readerOf(scope).value(value, name) : value).trim();

/** Like `lookUpParameter`, but it also finds the elements that activities have added. */
export function findParameter(
  { session, service }: Scope,
  parameters: Generate['parameters'],
  name: string,
): ReturnType<typeof lookUpParameter> {
  const found = lookUpParameter(service, parameters, name);
  const added = found ? undefined : findElement(session, service, name, VALUE_KINDS);
  return added ? { origin: 'element', parameter: { [ELEMENTS[added.kind].readAs ?? 'field']: name } } : found;
}
