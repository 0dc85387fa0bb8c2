import type { ReactNode } from 'react';
import { asText, objectEntries, valueAt, type JsonObject } from '../../../json/values';
import { lastSegment } from '../../../metadata/iris';
import { projectSources } from '../../../project/project-sources';
import { TextRow } from '../form/controls';
import { parentOf } from '../form/field';
import { List, Titled } from '../form/Form';
import { NameList } from '../form/lists';
import { ChoiceRow } from '../form/Row';
import { useScope, type WidgetProps } from '../form/scope';
import { setKeys } from '../form/set-value';

/** The smallest or largest value of a field: a date or a number, as the field takes. */
export function Limit({ field }: WidgetProps): ReactNode {
  return <TextRow field={field} type={valueAt(field.parent?.value, ['type']) === 'date' ? 'date' : undefined} />;
}

/** A sheet is passed on as rows, so not as a file or as bytes too. */
export function ReadAs({ field }: WidgetProps): ReactNode {
  const choose = (readAs: unknown): void =>
    setKeys('Change how a file is read', parentOf(field), {
      readAs,
      keepAsFile: readAs ? undefined : true,
      binary: undefined,
    });
  return <ChoiceRow field={field} onChange={choose} />;
}

/** Picked from the collection's model, or typed where the project does not hold that. */
export function ModelTypes({ field }: WidgetProps): ReactNode {
  const { page } = useScope();
  const model = projectSources(page).json(asText(valueAt(field.parent?.value, ['modelUri'])) ?? '');
  if (model.status !== 'read') return <List field={field} />;
  const types = objectEntries(valueAt(model.value, ['types']) as Record<string, JsonObject>);
  const names = types.map(([iri]) => lastSegment(iri));
  const options = types.map(([iri, { label }]) => {
    const name = lastSegment(iri);
    const isShared = names.indexOf(name) !== names.lastIndexOf(name);
    return isShared ? { value: iri, label: iri } : { value: name, label: asText(label) ?? name };
  });
  return (
    <Titled field={field}>
      <NameList field={field} noun="type" options={options.sort((a, b) => a.label.localeCompare(b.label))} />
    </Titled>
  );
}
