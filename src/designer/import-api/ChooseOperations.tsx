import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Comparison } from '../../api-import/import-again';
import { schemesAskedBy, type ListedOperation } from '../../api-import/operation-list';
import { complaintAbout, type KeyPlace } from '../../api-import/schemes';
import { asCapabilityName } from '../../format/capability-names';
import { valueAt } from '../../json/values';
import { uniqueName } from '../../text/names';
import { useCanvas } from '../drawing/canvas-state';
import { isLarge, preparePage } from '../drawing/prepare-page';
import { closeDialog } from '../state/dialog';
import { edit, pageToEdit } from '../state/edit';
import { notify } from '../state/notices';
import { reportProgress } from '../state/progress';
import { usePage } from '../state/project';
import { reveal, useSelection } from '../state/selection';
import { showLeftTab } from '../state/view';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { ProgressBar } from '../ui/ProgressBar';
import type { Listing } from './description-worker';
import { fetchRemote } from './fetch-remote';
import { KeyChoice } from './KeyChoice';
import { OperationList } from './OperationList';
import type { Reader } from './reader';
import { ServerChoice } from './ServerChoice';
import { SignInChoice } from './SignInChoice';
import { targetsIn, type Target } from './targets';
import { Warnings } from './Warnings';

interface Props {
  reader: Reader;
  descriptions: readonly string[];
  listing: Listing;
  onListing: (listing: Listing) => void;
  onBack: () => void;
}

function complaintAboutNames(names: readonly string[], existing: readonly string[]): string | undefined {
  const seen = new Set(existing);
  for (const name of names) {
    if (name === '_') return 'Each ticked operation needs a name.';
    if (seen.has(name)) return `Two capabilities have the name ${name}.`;
    seen.add(name);
  }
  return undefined;
}

export function ChooseOperations({ reader, descriptions, listing, onListing, onBack }: Props): ReactNode {
  const page = usePage();
  const targets = useMemo(() => (page ? targetsIn(page) : []), [page]);
  const isEarlierImport = ({ description, inUse }: Target): boolean =>
    valueAt(description, ['info', 'title']) === listing.title && listing.operations.some(({ key }) => inUse.has(key));
  const [targetId, setTargetId] = useState(targets.find(isEarlierImport)?.id ?? '');
  // The ticked operations, with the name where the person has typed one.
  const [ticks, setTicks] = useState<ReadonlyMap<string, string | undefined>>(
    new Map(listing.callNotes && listing.operations.map(({ key }) => [key, undefined])),
  );
  const [title, setTitle] = useState(listing.title);
  const [server, setServer] = useState(listing.servers[0] ?? '');
  const [keyTicks, setKeyTicks] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [clientIds, setClientIds] = useState<ReadonlyMap<string, string>>(new Map());
  const [addedKey, setAddedKey] = useState<KeyPlace>();
  const [makesActivities, setMakesActivities] = useState(listing.callNotes !== undefined);
  const [compared, setCompared] = useState<Comparison & { target: Target }>();
  const [job, setJob] = useState<AbortController>();
  const [error, setError] = useState<string>();

  const target = targets.find(({ id }) => id === targetId);
  useEffect(() => {
    if (target) void reader.run('compare', target.description).then((found) => setCompared({ ...found, target }));
  }, [reader, target, listing]);
  const comparison = compared?.target === target ? compared : undefined;
  const inUse = new Map([...(target?.inUse ?? [])].map(([key, name]) => [comparison?.keys.get(key) ?? key, name]));
  const existing = target?.capabilities ?? [];
  const nameOf = ({ key, proposal, ownName }: ListedOperation): string =>
    ticks.get(key) ?? (existing.includes(proposal) ? uniqueName(ownName, (name) => existing.includes(name)) : proposal);
  const chosen = listing.operations.filter(({ key }) => ticks.has(key) && !inUse.has(key));
  const named = chosen.map((operation) => [asCapabilityName(nameOf(operation).trim()), operation] as const);
  const asked = schemesAskedBy(
    listing.operations.filter(({ key }) => ticks.has(key) || inUse.has(key)),
    listing,
  );
  const schemes = listing.schemes.filter(
    (scheme) => clientIds.has(scheme) || (keyTicks.get(scheme) ?? asked.includes(scheme)),
  );
  const complaint =
    complaintAboutNames(
      named.map(([name]) => name),
      existing,
    ) ??
    (addedKey && complaintAbout(addedKey));

  function busyWith(stage: string, work: (signal: AbortSignal) => Promise<void>): void {
    const controller = new AbortController();
    const { signal } = controller;
    reader.signal.addEventListener('abort', () => controller.abort());
    reportProgress(stage);
    setJob(controller);
    setError(undefined);
    work(signal)
      .catch((failure: unknown) => signal.aborted || setError((failure as Error).message))
      .finally(() => signal.aborted || setJob(undefined));
  }

  function cancel(): void {
    job?.abort();
    setJob(undefined);
  }

  /** The project changes only at the very end, so Cancel has nothing to take back. */
  async function finish(signal: AbortSignal): Promise<void> {
    const {
      files,
      page: { file },
    } = pageToEdit();
    const keys = chosen.map(({ key }) => key);
    const into = target
      ? { service: target.id }
      : { title: title.trim() || listing.title, server: { url: server.trim(), basePath: listing.basePath } };
    const choice = { keys, schemes, clientIds, addedKey, earlier: target?.description };
    const edited = await reader.run('importInto', files, file, choice, {
      operations: new Map(named),
      into,
      makesActivities,
    });
    if (isLarge(edited.files)) await preparePage(signal, edited.files, file, useCanvas.getState());
    if (signal.aborted || !edit('Import an API', () => edited)) return;
    closeDialog();
    showLeftTab('palette');
    reveal(useSelection.getState().ids[0] ?? '');
    if (keys.length && !makesActivities) notify('The operations are in the palette. Drag one onto the service.');
  }

  const trouble = complaint ?? error;
  const footer = (
    <>
      {job ? (
        <ProgressBar />
      ) : (
        <span className={`grow ${trouble ? 'tone-error' : 'muted'}`} role="status">
          {trouble ??
            (chosen.length
              ? `${chosen.length} ticked`
              : `Tick the operations ${target ? 'to add' : 'that your page needs'}.`)}
        </span>
      )}
      <Button onClick={job ? cancel : onBack}>{job ? 'Cancel' : 'Back'}</Button>
      <Button
        variant="primary"
        disabled={Boolean(job ?? complaint) || !(target ? comparison : chosen.length)}
        onClick={() => busyWith('Importing…', finish)}
      >
        Import
      </Button>
    </>
  );
  return (
    <Dialog title={`Import from ${listing.title}`} size="wide" footer={footer}>
      <div className="import-choices">
        <div className="import-main">
          <OperationList
            operations={listing.operations}
            ticks={ticks}
            inUse={inUse}
            nameOf={nameOf}
            onChange={setTicks}
          />
          {listing.callNotes && (
            <div className="callout stack small" role="group" aria-label="What was made of the address">
              {listing.callNotes.map((note) => (
                <p key={note}>{note}</p>
              ))}
            </div>
          )}
          <Warnings
            reader={reader}
            listing={listing}
            keys={makesActivities ? chosen.map(({ key }) => key) : []}
            isBusy={job !== undefined}
            onFetch={() => busyWith('Fetching…', async () => onListing(await fetchRemote(reader, listing)))}
          />
        </div>
        <div className="stack import-settings">
          {descriptions.length > 1 && (
            <label className="labelled">
              Description
              <select
                value={listing.file}
                onChange={({ target: { value } }) =>
                  busyWith('Reading…', async () => onListing(await reader.run('read', value)))
                }
              >
                {descriptions.map((file) => (
                  <option key={file}>{file}</option>
                ))}
              </select>
            </label>
          )}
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
          {comparison && (
            <div className="callout stack small" role="group" aria-label="What changed">
              {comparison.changes.map((change) => (
                <p key={change}>{change}</p>
              ))}
              <p>
                {!comparison.changes.length && 'Its operations take the same values as before. '}Names and wiring are
                kept.
              </p>
            </div>
          )}
          {!target && (
            <>
              <div className="labelled">
                <label className="labelled">
                  Service title <input value={title} onChange={(event) => setTitle(event.target.value)} />
                </label>
                <small>Visitors read it as a heading.</small>
              </div>
              <ServerChoice listing={listing} server={server} onChange={setServer} />
            </>
          )}
          <SignInChoice schemes={listing.signInSchemes} clientIds={clientIds} onChange={setClientIds} />
          <KeyChoice
            schemes={listing.schemes.filter((scheme) => !clientIds.has(scheme))}
            ticked={schemes}
            added={addedKey}
            onTick={(scheme, isTicked) => setKeyTicks(new Map(keyTicks).set(scheme, isTicked))}
            onAdd={setAddedKey}
          />
          {schemes.length > clientIds.size && chosen.length > 0 && chosen.every(({ method }) => method === 'get') && (
            <p className="muted small">
              Public records often need no key. Untick the key field, and visitors are not asked for one.
            </p>
          )}
          <div className="callout">
            <label className="checked">
              <input
                type="checkbox"
                checked={makesActivities}
                onChange={({ target: box }) => setMakesActivities(box.checked)}
              />
              <strong>Also make activities</strong>
            </label>
            <p className="small">Fields, a button and a result view for each, so the page runs at once.</p>
          </div>
        </div>
      </div>
    </Dialog>
  );
}
