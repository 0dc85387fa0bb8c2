import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { lastSegment } from '../../../metadata/iris';
import { nodeTypeOf } from '../../../metadata/schema';
import type { Form } from '../../../format/types';
import { asList, asText, entriesOf, isObject, keysOf, valueAt, type JsonObject } from '../../../json/values';
import { uniqueName } from '../../../text/names';
import { labelFrom } from '../../../text/labels';
import { placeAt, type Place } from '../../../json/place';
import type { Patch } from '../../../project/project';
import { notify } from '../../state/notices';
import { IconButton } from '../../ui/Button';
import { TextRow } from '../form/controls';
import { rootField } from '../form/field';
import { AddButton } from '../form/lists';
import { useOwner } from '../form/scope';
import { NameRow, PickerRow } from '../form/Row';
import { applyEdit, setKeys, setValue } from '../form/set-value';
import { addressesOf, plainOptions } from '../form/options';

const TYPES = [
  { value: { type: 'string' }, label: 'Text' },
  { value: { type: 'number' }, label: 'Number' },
  { value: { type: 'integer' }, label: 'Whole number' },
  { value: { type: 'boolean' }, label: 'Yes or no' },
  { value: { type: 'string', format: 'date' }, label: 'Date' },
  { value: { type: 'string', format: 'email' }, label: 'E-mail address' },
  { value: { type: 'array', items: { type: 'string' } }, label: 'List of texts' },
];

/** A form's schema: a file, or simple questions written here. Anything richer is edited as JSON. */
export function Questions(): ReactNode {
  const { page, node } = useOwner();
  const { schema, schemaUri } = node.value as Form;
  const properties = schema?.properties as Record<string, JsonObject> | undefined;
  const required = asList(schema?.required as string[]);
  const at = (...keys: string[]): Place => placeAt(node, 'schema', ...keys);
  const requiring = (names: readonly string[]): Patch => ({
    op: 'set',
    ...at('required'),
    value: names.length ? names : undefined,
  });
  const files = plainOptions(
    addressesOf(
      page,
      (file) =>
        file.endsWith('.json') &&
        /"properties"/.test(page.files.get(file) ?? '') &&
        !/"(paths|process)"/.test(page.files.get(file) ?? ''),
    ),
  );
  const reading = typeof schemaUri === 'string' ? page.readJson(schemaUri) : undefined;
  const drawn = reading?.status === 'read' ? reading.value : schema;
  const type = isObject(drawn) ? nodeTypeOf(drawn, drawn) : undefined;
  function chooseFile(address: unknown): void {
    setKeys("Change a form's schema", node, {
      schemaUri: address,
      schema: address === undefined ? { type: 'object' } : undefined,
    });
  }
  function rename(from: string, to: string): void {
    if (!to || keysOf(properties).includes(to))
      return notify(to ? `Another question has the key "${to}".` : 'A question needs a key.', { tone: 'error' });
    applyEdit('Rename a question', [
      { op: 'rename', ...at('properties', from), to },
      requiring(required.map((name) => (name === from ? to : name))),
    ]);
  }
  function add(): void {
    const name = uniqueName('question', (taken) => keysOf(properties).includes(taken));
    setValue('questions', node, ['schema', 'properties', name], { type: 'string', title: labelFrom(name) });
  }
  return (
    <>
      <PickerRow
        label="Schema"
        help="A JSON Schema file of the project, or questions written here."
        place={placeAt(node, 'schemaUri')}
        value={schemaUri}
        options={files}
        none="Written here"
        onChange={chooseFile}
      />
      {type !== undefined && (
        <p className="muted small" title={type}>
          It gives JSON-LD of the type {lastSegment(type)}.
        </p>
      )}
      {schema && (
        <div className="item-list">
          {entriesOf(properties).map(([name, property], index) => (
            <div key={index} className="item" role="group" aria-label={`Question ${index + 1}`}>
              <div className="item-body">
                <TextRow
                  field={{
                    ...rootField({ type: 'string', title: 'Question' }, node, ['schema', 'properties', name, 'title']),
                    isRequired: false,
                  }}
                />
                <NameRow
                  label="Key"
                  help="The key of the answer in the form's value."
                  name={name}
                  onRename={(to) => rename(name, to)}
                />
                <PickerRow
                  label="Answer"
                  value={
                    TYPES.findLast(
                      ({ value }) =>
                        value.type === valueAt(property, ['type']) &&
                        (value.format ?? property.format) === property.format,
                    )?.value ?? asText(valueAt(property, ['type']))
                  }
                  options={TYPES}
                  onChange={(chosen) =>
                    setKeys('Change a question', at('properties', name), {
                      type: undefined,
                      format: undefined,
                      items: undefined,
                      ...(chosen as JsonObject),
                    })
                  }
                />
                <PickerRow
                  label="Required"
                  value={required.includes(name) || undefined}
                  options={[{ value: true, label: 'Yes' }]}
                  none="No"
                  onChange={(isOn) =>
                    applyEdit('Change a question', [
                      requiring(isOn ? [...required, name] : required.filter((other) => other !== name)),
                    ])
                  }
                />
              </div>
              <IconButton
                icon={X}
                label={`Remove question ${index + 1}`}
                onClick={() =>
                  applyEdit('Remove a question', [
                    { op: 'remove', ...at('properties', name) },
                    requiring(required.filter((other) => other !== name)),
                  ])
                }
              />
            </div>
          ))}
          <AddButton noun="question" onClick={add} />
        </div>
      )}
    </>
  );
}
