import type { ReactNode } from 'react';
import { descriptionOf } from '../../../calls/execution';
import { addSignIn } from '../../../edits/add-sign-in';
import { projectSources } from '../../../project/project-sources';
import { withNewFile } from '../../../project/new-file';
import type { Link, Value } from '../../../format/types';
import { isObject, keysOf, valueAt } from '../../../json/values';
import { nameFrom } from '../../../text/names';
import { placeAt } from '../../../json/place';
import { applyPatches, documentOf, instanceKind, type Files } from '../../../project/project';
import { referencesOf } from '../../../format/references';
import { securitySchemesOf } from '../../../openapi/description';
import { READY_BRIDGES, withReadyBridge } from '../../gallery/ready-bridges';
import { edit } from '../../state/edit';
import { attempt } from '../../state/notices';
import { ask } from '../../ui/ask';
import { Button } from '../../ui/Button';
import { SOURCE_INFO } from '../../kinds/sources';
import { TextRow } from '../form/controls';
import { childOf, keptWhenEmpty, rootField, write, type Field } from '../form/field';
import { Control } from '../form/Form';
import { ChoiceRow, PickerRow } from '../form/Row';
import { schemaOf } from '../form/schema';
import { useOwner, type Owner } from '../form/scope';
import { setValue } from '../form/set-value';
import { addressesOf, elementOptions, plainOptions } from '../form/options';
import { SignInRows } from './SignInRows';
import { ConnectionExtras } from './ConnectionExtras';

const [INLINE, FROM_FUNCTIONS] = [['Written in this file'], ['functions']];
const VALUE_SOURCES = (['field', 'constant', 'queryParam'] as const).map((value) => ({
  value,
  label: SOURCE_INFO[value].label,
}));

const KEY_SOURCES = [...VALUE_SOURCES, { value: 'signIn', label: 'Sign-in' } as const];

/** With a `scheme`, it is that scheme's key. */
function ValueRow({ field, none, scheme }: { field: Field<Value>; none: string; scheme?: string }): ReactNode {
  const { page, service } = useOwner();
  const { value, label } = field;
  const isText = typeof value === 'string';
  const sources = scheme === undefined ? VALUE_SOURCES : KEY_SOURCES;
  const source = isText ? 'constant' : sources.find((option) => valueAt(value, [option.value]) !== undefined)?.value;
  const firstField = (): string => elementOptions(page, service, ['inputFields', 'selects'])[0]?.value ?? '';
  const choose = (chosen: unknown): void =>
    chosen === 'signIn'
      ? void edit('Add a sign-in', (open) => addSignIn(open, service, scheme))
      : write(field, chosen && { [chosen as string]: chosen === 'field' ? firstField() : '' });
  const holder = keptWhenEmpty({ ...field, schema: schemaOf('ValueSource') });
  return (
    <div className="parameter" role="group" aria-label={label}>
      <ChoiceRow field={field} value={source} options={sources} none={none} onChange={choose} />
      <div className="nested">
        {isText && <TextRow field={{ ...field, label: 'Fixed value', isRequired: true }} />}
        {source === 'signIn' && <SignInRows field={childOf(holder, source)} scheme={scheme ?? ''} />}
        {source && source !== 'signIn' && !isText && <Control field={childOf(holder, source, { isRequired: true })} />}
        {valueAt(value, ['fromQueryParam']) !== undefined && <Control field={childOf(holder, 'fromQueryParam')} />}
      </div>
    </div>
  );
}

/** The files with the chosen bridge among them, and the source that names it. */
async function bridgeSource(
  { page, service }: Owner,
  chosen: unknown,
): Promise<{ files: Files; source: Link['source'] }> {
  if (typeof chosen === 'string') return { files: page.files, source: { uri: chosen } };
  const ready = READY_BRIDGES.find(({ id }) => id === (chosen as string[])[0]);
  if (ready) return withReadyBridge(page, await ready.load());
  const wanted = `scripts/${nameFrom(service.name, 'service')}_client.js`;
  const [files, apiClientModuleUri] = withNewFile(page, page.files, wanted, '');
  return { files, source: { instance: { execute: { apiClientModuleUri }, capabilities: {} } } };
}

async function swapBridge(owner: Owner, chosen: unknown): Promise<void> {
  const { page, service } = owner;
  const place = service.link ?? placeAt(service.definition, 'bridge');
  const swapped = chosen === undefined ? undefined : await bridgeSource(owner, chosen);
  const file = swapped?.source.uri && page.readText(swapped.source.uri).file;
  const offered = keysOf(valueAt(swapped && file ? documentOf(swapped.files, file) : undefined, ['capabilities']));
  const lacking = [
    ...new Set(
      referencesOf(page).flatMap(({ kind, name, service: user }) =>
        kind === 'capability' && user === service && name && !offered.includes(name) ? [name] : [],
      ),
    ),
  ];
  const body = (
    <ul className="consequences">
      {lacking.map((name) => (
        <li key={name}>
          <code>{name}</code>
        </li>
      ))}
    </ul>
  );
  if (
    lacking.length &&
    !(await ask({
      title: 'Swap the bridge?',
      description: 'Activities of this service use capabilities that it would no longer have:',
      body,
      confirm: 'Swap',
    }))
  )
    return;
  edit('Change the bridge', (open) =>
    applyPatches(new Map([...(swapped?.files ?? []), ...open.files]), [
      { op: 'set', ...(swapped ? placeAt(place, 'source') : place), value: swapped?.source },
    ]),
  );
}

export function Connection(): ReactNode {
  const owner = useOwner();
  const { page, service } = owner;
  const { link, settings } = service;
  const isOverridden = settings.value?.bridge !== undefined;
  const description = descriptionOf(projectSources(page), service);
  const schemes = new Set([
    ...keysOf(description && securitySchemesOf(description)),
    ...keysOf(link?.value.authorization),
  ]);
  const current = link && (link.value.source?.uri ?? INLINE);
  const options = [
    ...plainOptions(
      addressesOf(page, (file) => file.endsWith('.json') && instanceKind(documentOf(page.files, file)) === 'bridge'),
      'In this project',
    ),
    ...READY_BRIDGES.map(({ id, title }) => ({ value: [id], label: title, group: 'Ready-made' })),
    { value: FROM_FUNCTIONS, label: 'A new bridge made of functions', group: 'Your own' },
  ];
  const override = link && (
    <Button
      compact
      className={isOverridden ? 'override' : ''}
      title={isOverridden ? 'This page overrides the process here' : 'Give this page a connection of its own'}
      onClick={() =>
        setValue('connection', page.page, [...settings.path, 'bridge'], isOverridden ? undefined : link.value)
      }
    >
      {isOverridden ? 'Reset' : 'Override'}
    </Button>
  );
  const linkField = link && rootField('Link', link);
  return (
    <>
      <PickerRow
        label="Bridge"
        help="A bridge tells the page how to talk to one repository. Each thing it can do there, such as search, is a capability."
        isExplained
        place={link && placeAt(link, 'source', 'uri')}
        value={current}
        options={options}
        none="None"
        tools={override}
        onChange={(chosen) => attempt(() => swapBridge(owner, chosen))}
      />
      {linkField && (
        <ValueRow
          field={childOf<Value>(linkField, 'server')}
          none={link?.value.dataverseTool ? 'The one that opens the tool' : 'As the description says'}
        />
      )}
      {linkField && (isObject(link?.value.server) || link?.value.allowedServers || link?.value.dataverseTool) && (
        <Control field={childOf(linkField, 'allowedServers')} />
      )}
      {linkField &&
        [...schemes].map((scheme) => (
          <ValueRow
            key={scheme}
            field={childOf<Value>(childOf(linkField, 'authorization'), scheme, { label: `Key: ${scheme}` })}
            none="No key"
            scheme={scheme}
          />
        ))}
      {linkField && <ConnectionExtras link={linkField} />}
    </>
  );
}
