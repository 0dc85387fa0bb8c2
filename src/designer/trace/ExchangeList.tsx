import { ClipboardPaste, Terminal } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { capabilityOf } from '../../format/load-page';
import { nodesOf } from '../../format/nodes';
import { entriesOf } from '../../json/values';
import { jsonText } from '../../json/whole-numbers';
import type { Content } from '../../scenario/exchange';
import { askForSample } from '../preview/SampleOffers';
import type { Exchange, TraceStep } from '../preview/trace-log';
import { usePage } from '../state/project';
import { Button } from '../ui/Button';
import { copyText } from '../ui/copy-text';
import { curlFor } from './curl';
import { reasonFor } from './exchanges';

const MAX_SHOWN_CHARACTERS = 20_000;

const headerLines = ({ headers }: { headers?: Record<string, string> }): string =>
  entriesOf(headers)
    .map(([name, value]) => `${name}: ${value}\n`)
    .join('');

export function contentText({ json, text, parts, base64, bytes }: Content): string {
  const structured = json ?? parts;
  return (text ?? (structured === undefined ? ((base64 ?? bytes) ? '(a file)' : '') : jsonText(structured, 2))).slice(
    0,
    MAX_SHOWN_CHARACTERS,
  );
}

interface ExchangeProps {
  exchange: Exchange;
  /** Where the step has several. */
  number?: number;
  reason?: string;
}

function ExchangeDetails({
  exchange: { request, reply, source, targets, madeUp, redirectedTo },
  number,
  reason,
}: ExchangeProps): ReactNode {
  const [target] = targets;
  const { status } = reply;
  return (
    <div className="exchange">
      <details>
        <summary title={request.url}>
          Request {number} {reason && <span className="badge">{reason}</span>}{' '}
          <code>
            {request.method} {request.url}
          </code>
        </summary>
        <pre className="code-block" tabIndex={0}>
          {headerLines(request) + contentText(request) || 'No headers and no body.'}
        </pre>
        <Button compact icon={Terminal} onClick={() => copyText(curlFor(request), 'The command')}>
          Copy as curl
        </Button>
      </details>
      {redirectedTo && (
        <p className="callout warning">
          The server redirected this to another origin, {redirectedTo}. Any key in a header other than Authorization
          went along.
        </p>
      )}
      <details>
        <summary>
          Reply <code className={status && status < 400 ? '' : 'tone-error'}>{status || 'none'}</code>{' '}
          <span className="badge">{source}</span>
        </summary>
        <pre className="code-block" tabIndex={0}>
          {headerLines(reply) + contentText(reply) || 'Empty.'}
        </pre>
        {target && (
          <Button
            compact
            icon={ClipboardPaste}
            onClick={() => askForSample(target, madeUp === 'empty' || status >= 400 ? undefined : reply)}
          >
            Edit as a sample
          </Button>
        )}
      </details>
    </div>
  );
}

export function Exchanges({ step: { exchanges, nodeId } }: { step: TraceStep }): ReactNode {
  const page = usePage();
  const node = page && nodesOf(page).get(nodeId);
  const capability = node?.kind === 'activity' ? capabilityOf(node.service, node.value.bridgeCapability) : undefined;
  return exchanges.map((exchange, index) => {
    const [{ number }, before] = [exchange, exchanges[index - 1]];
    const leftOut = number - (before?.number ?? 0) - 1;
    return (
      <Fragment key={number}>
        {leftOut > 0 && <p className="muted">{leftOut} more in between are not kept.</p>}
        <ExchangeDetails
          exchange={exchange}
          number={exchanges.length > 1 ? number : undefined}
          reason={reasonFor(exchange, before, Boolean(capability?.paging))}
        />
      </Fragment>
    );
  });
}
