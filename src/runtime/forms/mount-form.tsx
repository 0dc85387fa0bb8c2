import Form from '@rjsf/core';
import type { RJSFSchema, RJSFValidationError, UiSchema } from '@rjsf/utils';
import { customizeValidator } from '@rjsf/validator-ajv8';
import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { MountForm } from './contract';
import styles from './form.css?inline';
import { prepareSchema, withoutBlanks } from './prepare-schema';
import { TEMPLATES } from './templates';

type Context = Record<string, never>;

const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);
document.adoptedStyleSheets.push(sheet);

const validator = customizeValidator<unknown, RJSFSchema, Context>({
  customFormats: { iri: /^[a-z][a-z\d+.-]*:\S+$/i },
  ajvOptionsOverrides: { logger: false },
});

// An optional group appears only when asked for, which is also what ends a schema that refers to itself.
const UI: UiSchema<unknown, RJSFSchema, Context> = {
  'ui:submitButtonOptions': { norender: true },
  'ui:globalOptions': { enableOptionalDataFieldForType: ['object'] },
};
const DEFAULTS = {
  emptyObjectFields: 'populateRequiredDefaults',
  arrayMinItems: { populate: 'requiredOnly' },
} as const;

function inPlainWords(errors: RJSFValidationError[]): RJSFValidationError[] {
  return errors.map((error) => ({
    ...error,
    message: error.name === 'required' ? 'Fill this in.' : `This ${error.message?.replace('must NOT', 'must not')}.`,
  }));
}

export const mountForm: MountForm = async (container, options) => {
  const schema = (await prepareSchema(options)) as RJSFSchema;
  const form = createRef<Form<unknown, RJSFSchema, Context>>();
  const root = createRoot(container);
  let [value, loads]: [unknown, number] = [undefined, 0];
  container.classList.add('pp-theme', 'pp-form');
  function show(initial: unknown): void {
    value = initial;
    flushSync(() =>
      root.render(
        <Form<unknown, RJSFSchema, Context>
          key={loads++}
          ref={form}
          tagName="div"
          idPrefix={`${options.id}_field`}
          schema={schema}
          uiSchema={UI}
          initialFormData={initial}
          validator={validator}
          templates={TEMPLATES}
          experimental_defaultFormStateBehavior={DEFAULTS}
          showErrorList={false}
          noHtml5Validate
          transformErrors={inPlainWords}
          onError={() => undefined}
          onChange={({ formData }) => (value = formData)}
        />,
      ),
    );
  }
  show(undefined);
  return {
    getValue: () => withoutBlanks(form.current?.state.formData ?? value) ?? (schema.type === 'array' ? [] : {}),
    setValue: show,
    validate: () => flushSync(() => form.current?.validateForm()) ?? true,
  };
};
