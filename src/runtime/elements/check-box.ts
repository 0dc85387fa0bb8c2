import styles from '../drawing/check.css?inline';
import { addStyles, h } from '../drawing/dom';
import { caption, connect, type DrawElement } from './parts';

export const drawCheckBox: DrawElement<'checkBoxes'> = (context, element, bound) => {
  const { id, definition } = element;
  addStyles(styles);
  const box = (bound ?? h('input', '', { id, type: 'checkbox' })) as HTMLInputElement;
  const keeps = bound && (definition.default === undefined || box.checked !== box.defaultChecked);
  connect(
    context,
    element,
    box,
    () => box.checked,
    (checked) => (box.checked = checked),
    keeps,
  );
  const line = h('div', 'check', {}, !bound && box, caption(context, element, 'label'));
  return { control: box, row: h('div', 'field', {}, line) };
};
