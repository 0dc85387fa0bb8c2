// Each kind of element: made in build mode, and found in the author's HTML in map mode.
import type { ElementState } from '../../engine/state';
import type { ElementKind } from '../../format/kinds/elements';
import type { ViewContext } from '../drawing/context';
import { button, h } from '../drawing/dom';
import { drawField } from './field';
import type { DrawElement, Drawn } from './parts';

const DRAWINGS: { [Kind in ElementKind]-?: DrawElement<Kind> } = {
  texts: async (...given) => (await import('./text')).drawText(...given),
  inputFields: drawField,
  selects: async (...given) => (await import('./select')).drawSelect(...given),
  checkBoxes: async (...given) => (await import('./check-box')).drawCheckBox(...given),
  fileInputs: async (...given) => (await import('./file-input')).drawFileInput(...given),
  forms: async (...given) => (await import('./forms')).drawForm(...given),
  collections: async (...given) => (await import('./collection')).drawCollection(...given),
  buttons(context, element, bound) {
    const { id, label, service, definition } = element;
    const control =
      bound ??
      h('button', definition.secondary ? 'button plain' : 'button', { id, type: 'button' }, context.text(label));
    element.pull = () => control.textContent;
    control.addEventListener('click', (event) => {
      event.preventDefault();
      // The second click of a double click would start it again where the server is quick.
      if (event.detail < 2) context.page.trigger(service, definition);
    });
    return { control, row: h('div', 'field', {}, !bound && control) };
  },
};

/** Without an element of the author's, one is made, which serves its default even unshown. */
export async function drawElement(context: ViewContext, element: ElementState, bound?: HTMLElement): Promise<Drawn> {
  const { kind, id, definition, isHidden, isShown, complaint, trouble } = element;
  const { control, row } = await (DRAWINGS[kind] as DrawElement<ElementKind>)(context, element, bound);
  const help = definition.help && (await (await import('./text')).drawHelp(context, id, definition.help));
  const remark = h('p', 'complaint', { id: `${id}-complaint` });
  const retry = button('button plain small', '', () => {
    control.focus();
    element.retry?.();
  });
  row.append(help ?? '', remark);

  function showRemark(): void {
    const said = complaint.value ?? trouble.value;
    remark.textContent = said ? context.words(said) : '';
    control.ariaInvalid = complaint.value ? 'true' : null;
    if (!bound) control.setAttribute('aria-describedby', `${help ? `${help.id} ` : ''}${remark.id}`);
    // A complaint is in the run's message too, but this has no other place.
    else if (trouble.value) bound.after(remark);
    else remark.remove();
    retry.textContent = context.say('Retry');
    if (element.retry) remark.after(retry);
    else retry.remove();
  }
  for (const cell of [complaint, trouble, context.page.language]) cell.watch(showRemark);
  element.isLoading.watch((isLoading) => (control.ariaBusy = isLoading ? 'true' : null));

  const labels = definition.showWhen ? [...((bound as HTMLInputElement | undefined)?.labels ?? [])] : [];
  if (isHidden || definition.showWhen)
    isShown.watch((shown) => [bound ?? row, ...labels].forEach((part) => (part.hidden = isHidden || !shown)));
  return { control, row: bound ?? row };
}
