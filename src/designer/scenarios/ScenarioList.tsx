import { FileText, FlaskConical, Play, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { scenarioName } from '../../scenario/read-scenario';
import { withoutFile } from '../../project/project';
import { editFiles } from '../state/edit';
import { usePage } from '../state/project';
import { showSource } from '../state/view';
import { Button, IconButton } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { scenarioFiles } from '../../scenario/scenario';
import { changedWords } from './changed-words';
import { acceptChange, runScenarios, saveScenario, useOutcomes, type Outcome } from './scenario-actions';
import './scenarios.css';

const BADGES: Record<Outcome['state'], [string, string]> = {
  running: ['Running', ''],
  passed: ['Passed', 'success'],
  differs: ['Differs', 'error'],
  broken: ['Cannot run', 'error'],
  unreadable: ['Cannot run', 'error'],
};

function Compared({ text, other }: { text: string; other: string }): ReactNode {
  const [before, changed, after] = changedWords(text, other);
  return (
    <pre className="code-block" tabIndex={0}>
      {before}
      {changed && <mark>{changed}</mark>}
      {after}
    </pre>
  );
}

function ScenarioRow({ file, name }: { file: string; name: string }): ReactNode {
  const outcome = useOutcomes(({ byFile }) => byFile.get(file));
  const [label, tone] = outcome ? BADGES[outcome.state] : ['Not run', ''];
  return (
    <li className="scenario">
      <div className="row">
        <span className={`badge ${tone}`} role="status">
          {label}
        </span>
        <strong className="grow truncate">{name}</strong>
        {outcome?.state === 'differs' && (
          <Button compact onClick={() => acceptChange(file, outcome.observed)}>
            Accept the change
          </Button>
        )}
        <IconButton icon={FileText} label={`Show the file of ${name}`} onClick={() => showSource({ file })} />
        <IconButton
          icon={Trash2}
          label={`Delete ${name}`}
          onClick={() => editFiles('Delete a scenario', (files) => withoutFile(files, file))}
        />
      </div>
      {outcome && 'reason' in outcome && <p className="callout error">{outcome.reason}</p>}
      {outcome?.state === 'differs' &&
        outcome.differences.map(({ what, expected, actual }) => (
          <div key={what} className="difference">
            <span className="muted small">{what} was</span>
            <span className="muted small">and is now</span>
            <Compared text={expected} other={actual} />
            <Compared text={actual} other={expected} />
          </div>
        ))}
    </li>
  );
}

export function ScenarioList(): ReactNode {
  const page = usePage();
  const files = page ? scenarioFiles(page.files, page.page.file) : [];
  const save = (
    <Button compact onClick={() => void saveScenario()}>
      Save as scenario
    </Button>
  );
  if (!page || !files.length) {
    return (
      <EmptyState icon={FlaskConical} title="Keep a run as a test">
        <p>
          Try the page in the preview, then save that run. After any change you can replay it, without a network, and
          see what differs.
        </p>
        {save}
      </EmptyState>
    );
  }
  return (
    <div className="scenarios stack">
      <div className="row">
        <Button compact variant="primary" icon={Play} onClick={() => void runScenarios()}>
          Run scenarios
        </Button>
        {save}
      </div>
      <ul className="list">
        {files.map((file) => (
          <ScenarioRow key={file} file={file} name={scenarioName(page.files, file)} />
        ))}
      </ul>
    </div>
  );
}
