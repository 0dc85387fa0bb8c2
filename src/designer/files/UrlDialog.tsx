import { useEffect, useRef, useState, type FormEvent, type ReactNode } from 'react';
import { fetchProject } from '../../opening/fetch-project';
import { messageOf } from '../../text/wording';
import { closeDialog } from '../state/dialog';
import { attempt } from '../state/notices';
import { reportProgress } from '../state/progress';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { ProgressBar } from '../ui/ProgressBar';
import { fetchBytes } from '../file-io/fetch-file';
import { readProject, showOpened } from './open';

export function UrlDialog(): ReactNode {
  const [url, setUrl] = useState('');
  const [state, setState] = useState<{ isFetching?: true; error?: string }>({});
  const fetching = useRef<AbortController>(undefined);
  useEffect(() => () => fetching.current?.abort(), []);

  async function open(): Promise<void> {
    const { signal } = (fetching.current = new AbortController());
    setState({ isFetching: true });
    reportProgress('Fetching…');
    try {
      const opened = await readProject(
        await fetchProject(url.trim(), (address) => fetchBytes(address, signal)),
        signal,
      );
      if (signal.aborted) return;
      closeDialog();
      attempt(() => showOpened(opened));
    } catch (error) {
      setState({ error: messageOf(error) });
    }
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    void open();
  }

  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button type="submit" form="open-url" variant="primary" disabled={!url.trim() || state.isFetching}>
        Open
      </Button>
    </>
  );
  return (
    <Dialog
      title="Open a page by its URL"
      description="The address of a published page, of its JSON file, or of a zip. The files that it names are fetched from the same site."
      footer={footer}
    >
      <form id="open-url" className="stack" onSubmit={submit}>
        <label className="labelled">
          URL
          <input inputMode="url" placeholder="https://" value={url} onChange={({ target }) => setUrl(target.value)} />
        </label>
        {state.isFetching && <ProgressBar />}
        {state.error && (
          <p className="callout error" role="alert">
            {state.error}
          </p>
        )}
      </form>
    </Dialog>
  );
}
