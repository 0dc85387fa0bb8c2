// Puts results into the places meant for them.
import { plainText } from '../../openapi/serialise';
import { chunk } from '../browser-host';
import type { Host } from '../host';
import { h } from './dom';

/** Which top-level run a result belongs to, and where in it the activity started. */
export interface Origin {
  run: object;
  step: number;
}

const origins = new WeakMap<Node, Origin>();

/** A node is the author's own and goes in as it is. Text may come from anywhere, so its markup is sanitised. */
export async function htmlOf(host: Host, value: unknown): Promise<Node> {
  if (value instanceof Node) return value;
  if (Array.isArray(value)) return h('div', '', {}, ...(await Promise.all(value.map((item) => htmlOf(host, item)))));
  const isMarkup = typeof value === 'string' && /[<&]/.test(value);
  return isMarkup ? (await chunk(host, 'sanitise'))(value) : new Text(value == null ? '' : plainText(value));
}

/** Replaces what is there. With `joins`, the other results of the same run stay, each parent's before its children's. */
export function show(area: HTMLElement | undefined, content: Node, origin: Origin, joins = false): void {
  const added = content instanceof DocumentFragment ? [...content.childNodes] : [content];
  for (const node of added) origins.set(node, origin);
  let next: Node | undefined;
  for (const node of Array.from(area?.childNodes ?? [])) {
    const other = origins.get(node);
    if (joins && other?.run === origin.run) {
      if (other.step > origin.step) next ??= node;
      continue;
    }
    node.remove();
    // The bytes behind a download link stay in memory until it is revoked.
    if (node instanceof Element)
      for (const { href } of node.querySelectorAll<HTMLAnchorElement>('a.pp-button')) URL.revokeObjectURL(href);
  }
  area?.insertBefore(content, next ?? null);
}
