import { FileUp, FolderUp } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Entries } from '../../model/entries';
import { fetchFile } from '../files/fetch-file';
import { dropped, pick, pickedFrom, readPicked, type Picked } from '../files/pick';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { ChooseOperations } from './ChooseOperations';
import type { Listing } from './description-worker';
import { createReader, type Reader } from './reader';
import './import.css';

interface Read {
  reader: Reader;
  entries: Entries;
  listing: Listing;
}

export function ImportDialog({ entries: given }: { entries?: Entries }): ReactNode {
  const [read, setRead] = useState<Read>();
  const [stage, setStage] = useState<string>();
  const [error, setError] = useState<string>();
  const [text, setText] = useState('');
  const current = useRef<Reader>(undefined);

  function cancel(): void {
    current.current?.close();
    current.current = undefined;
    setStage(undefined);
  }

  function load(fetching: () => Promise<Entries> | Entries): void {
    cancel();
    const reader = (current.current = createReader());
    async function work(): Promise<void> {
      const entries = await fetching();
      if (current.current !== reader || !entries.size) return;
      setStage(
        `Reading ${Math.ceil([...entries.values()].reduce((sum, { length }) => sum + length, 0) / 1000).toLocaleString('en')} kB…`,
      );
      setRead({ reader, entries, listing: await reader.run('read', entries) });
    }
    setRead(undefined);
    setError(undefined);
    setStage('Getting the description…');
    work()
      .catch((failure: unknown) => current.current === reader && setError((failure as Error).message))
      .finally(() => current.current === reader && setStage(undefined));
  }

  const start = useRef(() => given && load(() => given));
  useEffect(() => {
    const readers = current;
    start.current();
    return () => readers.current?.close();
  }, []);

  const loadPicked = (picked: Picked | Promise<Picked>): void => load(async () => readPicked(await picked));
  const isUrl = /^\s*https?:\/\/\S+\s*$/i.test(text);
  const loadText = (): void =>
    load(
      async () =>
        new Map([
          isUrl ? [text.trim(), await fetchFile(text.trim())] : ['The pasted text', new TextEncoder().encode(text)],
        ]),
    );

  if (read) {
    const { entries, listing } = read;
    const fetchRemote = (): void =>
      load(
        async () =>
          new Map([
            ...entries,
            ...(await Promise.all(listing.remote.map(async (url) => [url, await fetchFile(url)] as const))),
          ]),
      );
    return (
      <ChooseOperations
        reader={read.reader}
        listing={listing}
        onFetchRemote={fetchRemote}
        onBack={() => setRead(undefined)}
      />
    );
  }
  return (
    <Dialog
      title="Import API"
      description="An OpenAPI 3 or Swagger 2 description, in JSON or YAML, becomes a service with a bridge."
      size="medium"
    >
      <div className="stack">
        <div
          className="drop-area"
          onDrop={(event) => {
            event.preventDefault();
            loadPicked(dropped(event.dataTransfer));
          }}
        >
          <p className="muted">Drop a file, a folder or a zip here, or</p>
          <div className="row">
            <label className="button primary file-button">
              <FileUp size={15} /> Choose a file
              <input
                className="visually-hidden"
                type="file"
                multiple
                aria-label="Choose a file with the API description"
                onChange={({ target }) => {
                  loadPicked(pickedFrom(target.files));
                  target.value = '';
                }}
              />
            </label>
            <Button icon={FolderUp} onClick={() => loadPicked(pick({ folder: true }))}>
              Choose a folder
            </Button>
          </div>
        </div>
        <label className="labelled">
          Or paste its URL or its text
          <textarea
            rows={3}
            value={text}
            spellCheck={false}
            placeholder="https://example.org/openapi.json"
            onChange={(event) => setText(event.target.value)}
          />
        </label>
        <div className="row">
          <Button disabled={!text.trim()} onClick={loadText}>
            {isUrl ? 'Fetch it' : 'Read it'}
          </Button>
          {stage && (
            <>
              <progress aria-label="Reading" />{' '}
              <span className="grow" role="status">
                {stage}
              </span>{' '}
              <Button onClick={cancel}>Cancel</Button>
            </>
          )}
        </div>
        {error && (
          <p className="callout error" role="alert">
            {error}
          </p>
        )}
      </div>
    </Dialog>
  );
}
