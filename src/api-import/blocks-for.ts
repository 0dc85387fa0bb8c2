// How the inputs of an import are arranged: what matters in plain view, and the rest folded away.
import type { Block } from '../format/types';

/** The elements of one activity, by name. */
export interface Group {
  name: string;
  title: string;
  shown: string[];
  folded: string[];
  button: string;
}

export interface Connection {
  items: string[];
  /** The server is filled in, and no key has to be typed. */
  needsNothing: boolean;
}

export const CONNECTION = { name: 'connection', title: 'Connection' };
const MORE = 'More options';
const MAX_IN_ONE_COLUMN = 4;

const foldedBlock = (name: string, title: string, items: string[]): Block => ({
  name: `${name}_more`,
  title,
  collapsed: true,
  columns: items.length > MAX_IN_ONE_COLUMN ? 2 : undefined,
  items,
});

/** With `isAlone`, the service has only this one activity, which then needs no box of its own. */
export function blocksFor(groups: readonly Group[], { items, needsNothing }: Connection, isAlone: boolean): Block[] {
  const connection = { ...CONNECTION, collapsed: needsNothing || undefined, items };
  const blocks = isAlone
    ? groups.flatMap(({ name, shown, folded, button }): Block[] => [
        ...(needsNothing ? [] : [connection]),
        { name, items: shown },
        foldedBlock(name, MORE, needsNothing ? [...folded, ...items] : folded),
        { name: button, items: [button] },
      ])
    : [
        connection,
        ...groups.flatMap(({ name, title, shown, folded, button }): Block[] => [
          { name, title, items: [...shown, button] },
          foldedBlock(name, `${MORE}: ${title}`, folded),
        ]),
      ];
  return blocks.filter((block) => block.items.length);
}
