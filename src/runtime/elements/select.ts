import { addStyles, h } from '../drawing/dom';
import styles from '../drawing/select.css?inline';
import { connect, labelled, type DrawElement } from './parts';

export const drawSelect: DrawElement<'selects'> = async (context, element, bound) => {
  const { id, definition, options, entered } = element;
  const { required, optionsFrom, multiple, style } = definition;
  if (bound ? !('value' in bound) || multiple : multiple || style === 'radio')
    return (await import('./choices')).drawChoices(context, element, bound);

  addStyles(styles);
  const select = (bound ??
    h('select', 'input', { id, ariaRequired: required ? 'true' : undefined })) as HTMLSelectElement;
  const startsBlank = Boolean(required || optionsFrom);
  const write = (key: string | null): unknown => (select.value = key ?? '');
  function fill(): void {
    const blank = startsBlank && !options.value.some(({ key }) => !key);
    const prompt = context.say(element.isLoading.value ? 'Loading…' : 'Choose…');
    const chosen = element.pull?.() ?? entered.value;
    select.replaceChildren(
      ...(blank ? [new Option(prompt, '')] : []),
      ...options.value.map(({ key, label }) => new Option(context.words(label), key)),
    );
    write(chosen as string | null);
  }
  if (!bound || optionsFrom) for (const cell of [options, element.isLoading, context.page.language]) cell.watch(fill);
  const read = (): string | null => select.value || (startsBlank ? null : '');
  connect(context, element, select, read, write, bound && !optionsFrom && definition.default === undefined);
  // Its default may be among options that have not come yet.
  if (optionsFrom) element.pull = undefined;
  return { control: select, row: labelled(context, element, !bound && select) };
};
