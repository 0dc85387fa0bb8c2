import { ClipboardPaste, Pin, PinOff, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { nodesOf } from '../../format/nodes';
import { entriesOf, keysOf, own } from '../../json/values';
import { jsonText } from '../../json/whole-numbers';
import { setPins } from '../pins/pins';
import { targetsOfNode } from '../pins/targets';
import { runAlone } from '../preview/run-preview';
import { askForSample } from '../preview/SampleOffers';
import { usePage, useProject } from '../state/project';
import { showSource } from '../state/view';
import { Button } from '../ui/Button';
import { SOURCE_INFO } from '../kinds/sources';
import { contentText, Exchanges } from './ExchangeList';
import { pinsOf } from './exchanges';
import { ResultTree } from './ResultTree';
import type { TraceStep } from '../preview/trace-log';

const LEVELS = new Map([
  ['page', 'set by the page'],
  ['service', 'from the service'],
  ['element', 'found by name'],
  ['body', 'in the request body'],
]);

const figure = (number: number): string => number.toLocaleString('en');

function originText(origin: string): string {
  const [source = '', level = ''] = origin.split(' ');
  return [own(SOURCE_INFO, source)?.label ?? 'Passed by a module', LEVELS.get(level)].filter(Boolean).join(', ');
}

function ItemCounts({
  items: { count, done, failed, skipped, unlisted },
}: {
  items: NonNullable<TraceStep['items']>;
}): ReactNode {
  const ends = entriesOf({ done, failed, skipped }).flatMap(([state, number]) =>
    number ? `${figure(number)} ${state}` : [],
  );
  return (
    <p>
      {count === 1 ? '1 item' : `${figure(count)} items`}
      {ends.length > 0 && `: ${ends.join(', ')}`}.{' '}
      {unlisted > 0 && (
        <span className="muted">The first items and the first failures are listed; {figure(unlisted)} are not.</span>
      )}
    </p>
  );
}

function PinButton({ step: { exchanges, nodeId, kind } }: { step: TraceStep }): ReactNode {
  const pins = useProject((state) => state.pins);
  const keys = [
    ...(kind === 'element' ? [] : [nodeId]),
    ...exchanges.flatMap(({ targets }) => targets.map(({ key }) => key)),
  ];
  const pinned = keys.filter((key) => own(pins, key) !== undefined);
  const changes = pinned.length ? Object.fromEntries(pinned.map((key) => [key, undefined])) : pinsOf(exchanges, nodeId);
  return (
    keysOf(changes).length > 0 && (
      <Button
        compact
        icon={pinned.length ? PinOff : Pin}
        title="Sample mode answers with a pinned reply"
        onClick={() => setPins(changes)}
      >
        {pinned.length ? 'Unpin' : 'Pin'}
      </Button>
    )
  );
}

export function StepDetails({ step }: { step: TraceStep }): ReactNode {
  const { kind, nodeId, title, inputs, exchanges, notes, items, stored, result, error, at, state } = step;
  const page = usePage();
  const node = page && nodesOf(page).get(nodeId);
  // A service's own step is its being opened by Dataverse, which Sample mode makes up.
  const isOpening = node?.kind === 'service';
  const target = !isOpening && (exchanges.at(-1)?.targets[0] ?? (node && targetsOfNode(page, node)[0]));
  return (
    <div className="step-details" role="group" aria-label={`Run of ${title}`}>
      <div className="row">
        <h3 className="grow">{title}</h3>
        {target && (
          <Button compact icon={ClipboardPaste} onClick={() => askForSample(target)}>
            Give a sample
          </Button>
        )}
        {!isOpening && <PinButton step={step} />}
        {kind === 'activity' && !isOpening && (
          <Button compact icon={Play} onClick={() => runAlone(nodeId)}>
            Run alone
          </Button>
        )}
      </div>
      {kind === 'element' && (
        <p className="muted">It asked for these by itself, for its options, its text or its condition.</p>
      )}
      {items && <ItemCounts items={items} />}
      {notes.map(({ text }) => (
        <p key={text} className="callout">
          {text}
        </p>
      ))}
      {error && (
        <p className="callout error">
          {error}{' '}
          {at && (
            <Button compact onClick={() => showSource(at)}>
              {at.file}, line {at.line}
            </Button>
          )}
        </p>
      )}
      {inputs.map(({ name, value, origin }, index) => (
        <p key={index} className="row">
          <strong>{name}</strong>
          <code className="truncate">{jsonText(value)?.slice(0, 300)}</code>
          <span className="badge">{originText(origin)}</span>
        </p>
      ))}
      <Exchanges step={step} />
      {stored && <p>Stored as {stored}.</p>}
      {state === 'done' && kind === 'item' && (
        <pre className="code-block" tabIndex={0} aria-label="Result" role="group">
          {contentText({ json: result })}
        </pre>
      )}
      {state === 'done' && kind === 'activity' && (
        <ul className="list result-tree" aria-label="Result">
          <ResultTree part={{ from: nodeId, result, path: [] }} />
        </ul>
      )}
    </div>
  );
}
