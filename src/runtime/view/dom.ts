export type Child = Node | string | false | undefined | null;

/** Strings always go in as text. Classes get the prefix that keeps them apart from a host site's. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className.replace(/\S+/g, 'pp-$&');
  for (const [key, value] of Object.entries(properties))
    if (value !== undefined) Object.assign(element, { [key]: value as unknown });
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}
