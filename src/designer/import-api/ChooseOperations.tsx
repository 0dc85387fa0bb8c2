import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { descriptionOf } from '../../check/execution';
import { projectSources } from '../../check/project-sources';
import { neededSchemes } from '../../import/bridge-files';
import { ADDED_SCHEME, importApi, withScheme, withSchemesOf, type AddedScheme } from '../../import/import-api';
import { keyOf } from '../../import/operation-list';
import { asCapabilityName } from '../../model/capability-names';
import { objectEntries, valueAt } from '../../model/json';
import { serviceTitle } from '../../model/load-page';
import { serviceId } from '../../model/nodes';
import type { ProjectPage } from '../../model/project-page';
import { findOperation, type Description } from '../../openapi/description';
import { closeDialog } from '../state/dialog';
import { edit } from '../state/edit';
import { notify } from '../state/notices';
import { usePage } from '../state/project';
import { reveal, useSelection } from '../state/selection';
import { showLeftTab } from '../state/view';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import type { Listing } from './description-worker';
import { OperationList } from './OperationList';
import type { Reader } from './reader';

const SCHEME_KINDS = {
  '': 'No key',
  header: 'Key in a header',
  query: 'Key in the query',
  bearer: 'Bearer token',
  basic: 'User and password',
};
const NOTHING = new Map<string, string>();

interface Target {
  id: string;
  title: string;
  description: Description;
  /** Capability names by operation key. */
  kept: Map<string, string>;
}

function targetsIn(page: ProjectPage | undefined): Target[] {
  return (page?.services ?? []).flatMap((service) => {
    const description = page && descriptionOf(projectSources(page), service);
    const kept = objectEntries(service.bridge?.value.capabilities).flatMap(([name, { operation }]) => {
      const found = description && operation && findOperation(description, operation);
      return found ? [[keyOf(found), name] as const] : [];
    });
    return description
      ? [{ id: serviceId(service), title: serviceTitle(service), description, kept: new Map(kept) }]
      : [];
  });
}

interface Props {
  reader: Reader;
  listing: Listing;
  onFetchRemote: () => void;
  onBack: () => void;
}

export function ChooseOperations({ reader, listing, onFetchRemote, onBack }: Props): ReactNode {
  const page = usePage();
  const targets = useMemo(() => targetsIn(page), [page]);
  const isEarlierImport = ({ description, kept }: Target): boolean =>
    valueAt(description, ['info', 'title']) === listing.title && listing.operations.some(({ key }) => kept.has(key));
  const [targetId, setTargetId] = useState(targets.find(isEarlierImport)?.id ?? '');
  const [names, setNames] = useState<ReadonlyMap<string, string>>(NOTHING);
  const [title, setTitle] = useState(listing.title);
  const [server, setServer] = useState(listing.servers[0] ?? '');
  const [keyChoices, setKeyChoices] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [added, setAdded] = useState({ kind: '', name: '' });
  const [makesActivities, setMakesActivities] = useState(false);
  const [changes, setChanges] = useState<string[]>([]);
  const [error, setError] = useState<string>();
  const target = targets.find(({ id }) => id === targetId);
  const kept = target?.kept ?? NOTHING;
  useEffect(
    () => void (target && reader.run('compare', target.description, [...target.kept.keys()]).then(setChanges)),
    [reader, target],
  );

  const chosen = listing.operations.filter(({ key }) => names.has(key) || kept.has(key));
  const operations = chosen.map((operation) => ({
    operation,
    name: kept.get(operation.key) ?? asCapabilityName(names.get(operation.key)?.trim() ?? ''),
  }));
  const repeated = operations.find(
    ({ name }, index) => operations.findIndex((other) => other.name === name) !== index,
  )?.name;
  const needed = neededSchemes(chosen);
  const hasKey = (scheme: string): boolean => keyChoices.get(scheme) ?? needed.includes(scheme);
  const needsName = added.kind === 'header' || added.kind === 'query';
  const complaint = repeated
    ? `Two operations have the name ${repeated}.`
    : needsName && !/^[\w.-]+$/.test(added.name)
      ? 'Say what the key is called, such as X-Dataverse-key.'
      : error;

  async function finish(): Promise<void> {
    const { trimmed, dangling } = await reader.run(
      'trim',
      chosen.map(({ key }) => key),
    );
    const description = target
      ? withSchemesOf(trimmed, target.description)
      : added.kind
        ? withScheme(trimmed, added as AddedScheme)
        : trimmed;
    const schemes = [...listing.schemes.filter(hasKey), ...(added.kind && !target ? [ADDED_SCHEME] : [])];
    const into = target ? { service: target.id } : { title: title.trim() || listing.title };
    if (
      !edit('Import an API', (open) =>
        importApi(open, { description, operations, into, server: server.trim(), schemes, makesActivities }),
      )
    )
      return;
    closeDialog();
    showLeftTab('palette');
    reveal(useSelection.getState().ids[0] ?? '');
    if (dangling.length)
      notify(`The description refers to parts that it lacks, which were left out: ${dangling.slice(0, 3).join(', ')}.`);
    if (!makesActivities) notify('The operations are in the palette. Drag one onto the service.');
  }

  const footer = (
    <>
      <span className={`grow ${complaint ? 'tone-error' : 'muted'}`} role="status">
        {complaint ?? (chosen.length ? `${chosen.length} ticked` : 'Tick the operations that your page needs.')}
      </span>
      <Button onClick={onBack}>Back</Button>
      <Button
        variant="primary"
        disabled={!chosen.length || (complaint !== undefined && complaint !== error)}
        onClick={() => void finish().catch((failure: unknown) => setError((failure as Error).message))}
      >
        Import
      </Button>
    </>
  );
  return (
    <Dialog title={`Import from ${listing.title}`} size="wide" footer={footer}>
      <div className="import-choices">
        <OperationList operations={listing.operations} names={names} kept={kept} onChange={setNames} />
        <div className="stack import-settings">
          {targets.length > 0 && (
            <label className="labelled">
              Into
              <select value={targetId} onChange={(event) => setTargetId(event.target.value)}>
                <option value="">A new service</option>
                {targets.map((other) => (
                  <option key={other.id} value={other.id}>
                    {other.title}
                  </option>
                ))}
              </select>
            </label>
          )}
          {target && (
            <div className="callout">
              {changes.length
                ? changes.map((change) => <p key={change}>{change}</p>)
                : 'The operations in use take the same values as before.'}{' '}
              Names and wiring are kept.
            </div>
          )}
          {!target && (
            <label className="labelled">
              Service title <input value={title} onChange={(event) => setTitle(event.target.value)} />
            </label>
          )}
          {!target && (
            <label className="labelled">
              Server
              <input
                list="known-servers"
                value={server}
                placeholder="https://"
                onChange={(event) => setServer(event.target.value)}
              />
              <datalist id="known-servers">
                {listing.servers.map((known) => (
                  <option key={known}>{known}</option>
                ))}
              </datalist>
            </label>
          )}
          {!target && listing.servers.length !== 1 && (
            <p className="muted small">
              {listing.servers.length
                ? `The description names ${listing.servers.join(', ')}.`
                : 'The description names no usable server. Without one, visitors type their own.'}
            </p>
          )}
          {listing.schemes.map((scheme) => (
            <label key={scheme} className="checked">
              <input
                type="checkbox"
                checked={hasKey(scheme)}
                onChange={({ target: box }) => setKeyChoices(new Map(keyChoices).set(scheme, box.checked))}
              />{' '}
              A key field for {scheme}
            </label>
          ))}
          {!listing.schemes.length && !target && (
            <label className="labelled">
              Does it need a key?
              <select value={added.kind} onChange={(event) => setAdded({ ...added, kind: event.target.value })}>
                {Object.entries(SCHEME_KINDS).map(([kind, label]) => (
                  <option key={kind} value={kind}>
                    {label}
                  </option>
                ))}
              </select>
            </label>
          )}
          {needsName && (
            <label className="labelled">
              Name of the key{' '}
              <input value={added.name} onChange={(event) => setAdded({ ...added, name: event.target.value })} />
            </label>
          )}
          <div className="callout">
            <label className="checked">
              <input
                type="checkbox"
                checked={makesActivities}
                onChange={({ target: box }) => setMakesActivities(box.checked)}
              />{' '}
              <strong>Also make activities</strong>
            </label>
            <p className="small">Fields, a button and a result view for each, so the page runs at once.</p>
          </div>
          {listing.remote.length > 0 && (
            <div className="callout warning stack">
              <p>
                Parts of it are on other servers: {listing.remote.slice(0, 5).join(', ')}
                {listing.remote.length > 5 && ' and more'}.
              </p>
              <Button compact onClick={onFetchRemote}>
                Fetch them
              </Button>
            </div>
          )}
          {listing.warnings.slice(0, 5).map((warning) => (
            <p key={warning} className="callout warning small">
              {warning}
            </p>
          ))}
        </div>
      </div>
    </Dialog>
  );
}
