let titled: HTMLElement | undefined;

const isCutOff = (element: HTMLElement): boolean =>
  element.scrollWidth > element.clientWidth && getComputedStyle(element).textOverflow === 'ellipsis';

/** Whatever text ends in an ellipsis shows whole under the pointer, unless it has a tooltip already. */
export function titleCutOffText({ target }: PointerEvent): void {
  titled?.removeAttribute('title');
  titled = undefined;
  if (!(target instanceof HTMLElement) || target.closest('[title]')) return;
  titled = [target, target.parentElement].find((element) => element && isCutOff(element)) ?? undefined;
  if (titled) titled.title = titled.innerText;
}
