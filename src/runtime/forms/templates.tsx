// rjsf's markup in the runtime's own classes, so that a form looks like the rest of the page.
import type {
  ArrayFieldItemTemplateProps,
  ArrayFieldTemplateProps,
  FieldTemplateProps,
  ObjectFieldTemplateProps,
  OptionalDataControlsTemplateProps,
  RJSFSchema,
} from '@rjsf/utils';
import { useEffect, useRef, type ReactNode } from 'react';

type Context = Record<string, never>;

function Action({ label, name, onClick }: { label: string; name?: string; onClick?: () => void }): ReactNode {
  return (
    <button type="button" className="pp-button pp-plain pp-small" aria-label={name} onClick={onClick}>
      {label}
    </button>
  );
}

function FieldTemplate({
  id,
  label,
  displayLabel,
  required,
  rawDescription,
  rawErrors = [],
  schema,
  hidden,
  children,
}: FieldTemplateProps<unknown, RJSFSchema, Context>): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const isInvalid = rawErrors.length > 0;
  // rjsf's own inputs take no attributes from a template.
  useEffect(() => {
    const input = holder.current?.querySelector(`#${CSS.escape(id)}:is(input, select, textarea)`);
    if (input) input.ariaInvalid = isInvalid ? 'true' : null;
    if (input && schema.type !== 'boolean') input.classList.add('pp-input');
  });
  if (hidden || schema.const !== undefined) return null;
  return (
    <div ref={holder} className="pp-field">
      {displayLabel && (
        <label htmlFor={id} className={required ? 'pp-required' : undefined}>
          {label}
        </label>
      )}
      {displayLabel && rawDescription && (
        <p id={`${id}__description`} className="pp-note">
          {rawDescription}
        </p>
      )}
      {children}
      {isInvalid && (
        <p id={`${id}__error`} className="pp-complaint">
          {[...new Set(rawErrors)].join(' ')}
        </p>
      )}
    </div>
  );
}

function ObjectFieldTemplate({
  title,
  schema,
  properties,
  fieldPathId,
  optionalDataControl,
}: ObjectFieldTemplateProps<unknown, RJSFSchema, Context>): ReactNode {
  const content = [
    schema.description && (
      <p key=" note" className="pp-note">
        {schema.description}
      </p>
    ),
    ...properties.map((property) => property.content),
  ];
  if (!fieldPathId.path.length) return <div className="pp-stack">{content}</div>;
  return (
    <fieldset className="pp-block">
      <legend>{title}</legend>
      {content}
      {optionalDataControl}
    </fieldset>
  );
}

function ArrayFieldTemplate({
  title,
  schema,
  items,
  canAdd,
  required,
  onAddClick,
}: ArrayFieldTemplateProps<unknown, RJSFSchema, Context>): ReactNode {
  return (
    <fieldset className="pp-block">
      <legend className={required ? 'pp-required' : undefined}>{title}</legend>
      {schema.description && <p className="pp-note">{schema.description}</p>}
      {items}
      {canAdd && <Action label="Add" name={`Add to ${title}`} onClick={() => onAddClick()} />}
    </fieldset>
  );
}

function ArrayFieldItemTemplate({
  children,
  index,
  buttonsProps,
}: ArrayFieldItemTemplateProps<unknown, RJSFSchema, Context>): ReactNode {
  return (
    <div className="pp-item">
      {children}
      {buttonsProps.hasRemove && (
        <Action label="Remove" name={`Remove item ${index + 1}`} onClick={() => buttonsProps.onRemoveItem()} />
      )}
    </div>
  );
}

function OptionalDataControlsTemplate({
  label,
  onAddClick,
  onRemoveClick,
}: OptionalDataControlsTemplateProps<unknown, RJSFSchema, Context>): ReactNode {
  return (onAddClick ?? onRemoveClick) ? (
    <Action label={onAddClick ? 'Fill in' : 'Leave out'} onClick={onAddClick ?? onRemoveClick} />
  ) : (
    <p className="pp-note">{label}</p>
  );
}

export const TEMPLATES = {
  FieldTemplate,
  ObjectFieldTemplate,
  ArrayFieldTemplate,
  ArrayFieldItemTemplate,
  OptionalDataControlsTemplate,
};
