import type { ReactNode } from 'react';
import { checkFileSize, type Entries } from '../../project/entries';
import { fetchFile } from '../file-io/fetch-file';
import { FileButtons } from '../file-io/FileButtons';
import { dropped, readPicked, type Picked } from '../file-io/pick';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';

export type GetEntries = (signal: AbortSignal) => Promise<Entries> | Entries;

interface Props {
  text: string;
  /** What is being done, while something is. */
  stage: string | undefined;
  error: string | undefined;
  onText: (text: string) => void;
  onLoad: (getEntries: GetEntries) => void;
  onCancel: () => void;
}

const PASTED = 'The pasted text';
const MAX_SHOWN_LENGTH = 200_000;

function pastedEntries(text: string): Entries {
  const bytes = new TextEncoder().encode(text);
  checkFileSize(PASTED, bytes.length);
  return new Map([[PASTED, bytes]]);
}

/** People leave out the scheme. */
function urlIn(text: string): string | undefined {
  const url = text.trim().replace(/^[\w-]+(\.[\w-]+)+(:\d+)?\//, 'https://$&');
  return /^https?:\/\/\S+$/i.test(url) && URL.canParse(url) ? new URL(url).href : undefined;
}

export function ChooseSource({ text, stage, error, onText, onLoad, onCancel }: Props): ReactNode {
  const url = urlIn(text);
  const loadPicked = (picked: Picked | Promise<Picked>): void => onLoad(async () => readPicked(await picked));
  const loadText = (): void =>
    onLoad(async (signal) => (url ? new Map([[url, await fetchFile(url, signal)]]) : pastedEntries(text)));
  return (
    <Dialog
      title="Import API"
      description="Give the API's description: an OpenAPI 3 or Swagger 2 file, in JSON or YAML."
      size="medium"
    >
      <div
        className="stack"
        onDrop={(event) => {
          if (!event.dataTransfer.types.includes('Files')) return;
          event.preventDefault();
          loadPicked(dropped(event.dataTransfer));
        }}
      >
        <div className="drop-area">
          <p className="muted">Drop a file, a folder or a zip here, or</p>
          <div className="row">
            <FileButtons label="Choose a file" fullLabel="Choose a file with the API description" onPick={loadPicked} />
          </div>
        </div>
        <label className="labelled">
          Or paste its URL or its text
          <textarea
            rows={3}
            value={text}
            spellCheck={false}
            placeholder="https://example.org/openapi.json"
            onChange={(event) => onText(event.target.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || !url) return;
              event.preventDefault();
              loadText();
            }}
            onPaste={(event) => {
              // A browser takes seconds to lay out megabytes in a text area.
              const pasted = event.clipboardData.getData('text');
              if (pasted.length < MAX_SHOWN_LENGTH) return;
              event.preventDefault();
              onLoad(() => pastedEntries(pasted));
            }}
          />
        </label>
        <p className="muted small">
          No description? Paste the address of one search, such as <code>https://api.example.org/records?q=water</code>.
        </p>
        <div className="row">
          <Button disabled={!text.trim()} onClick={loadText}>
            {url ? 'Fetch it' : 'Read it'}
          </Button>
          {stage && <progress aria-label="Reading" />}
          <span className="grow" role="status">
            {stage}
          </span>
          {stage && <Button onClick={onCancel}>Cancel</Button>}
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
