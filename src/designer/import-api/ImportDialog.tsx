import { useEffect, useRef, useState, type ReactNode } from 'react';
import { sizeOfAll, type Entries } from '../../project/entries';
import { sizeText } from '../../text/size-text';
import { returnFocusTo } from '../ui/Dialog';
import { ChooseOperations } from './ChooseOperations';
import { ChooseSource, type GetEntries } from './ChooseSource';
import type { Listing } from './description-worker';
import { createReader, type Reader } from './reader';
import './import.css';

interface Read {
  reader: Reader;
  /** A folder may hold several. */
  descriptions: string[];
  listing: Listing;
}

export function ImportDialog({ entries: given }: { entries?: Entries }): ReactNode {
  const [read, setRead] = useState<Read>();
  const [stage, setStage] = useState<string>();
  const [error, setError] = useState<string>();
  const [text, setText] = useState('');
  const [opener] = useState(document.activeElement);
  const current = useRef<Reader>(undefined);

  function cancel(): void {
    current.current?.close();
    setStage(undefined);
    setRead(undefined);
  }

  function load(getEntries: GetEntries): void {
    cancel();
    const reader = (current.current = createReader());
    const { signal } = reader;
    async function work(): Promise<void> {
      const entries = await getEntries(signal);
      if (signal.aborted || !entries.size) return;
      setStage(`Reading ${sizeText(sizeOfAll(entries))}…`);
      await reader.run('add', entries);
      const descriptions = await reader.run('descriptions');
      setRead({ reader, descriptions, listing: await reader.run('read', descriptions[0]) });
    }
    setError(undefined);
    setStage('Getting the description…');
    work()
      .catch((failure: unknown) => signal.aborted || setError((failure as Error).message))
      .finally(() => signal.aborted || setStage(undefined));
  }

  const start = useRef(() => given && load(() => given));
  useEffect(() => {
    const readers = current;
    start.current();
    return () => {
      readers.current?.close();
      // Each step is a dialog of its own, and only the first saw what opened it.
      setTimeout(() => returnFocusTo(opener));
    };
  }, [opener]);

  return read ? (
    <ChooseOperations
      key={read.listing.file}
      {...read}
      onListing={(listing) => setRead({ ...read, listing })}
      onBack={cancel}
    />
  ) : (
    <ChooseSource text={text} stage={stage} error={error} onText={setText} onLoad={load} onCancel={cancel} />
  );
}
