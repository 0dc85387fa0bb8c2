import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { describeModelProblem, isError, type ModelProblem } from '../../metadata/finding';
import { FileButtons } from '../file-io/FileButtons';
import { dropped, type Picked } from '../file-io/pick';
import { Button, IconButton } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { importModels, importSample, SAMPLE_MODEL, type AskForRelease } from './import-model';
import { setImport, useModels } from './models-state';
import { ReleaseChoice, type ReleaseQuestion } from './ReleaseChoice';
import { TypeBrowser } from './TypeBrowser';
import '../import-api/import.css';
import './metadata.css';

function Problems({ problems }: { problems: readonly ModelProblem[] }): ReactNode {
  const errors = problems.filter(isError);
  const count = (length: number, noun: string): string | false =>
    length > 0 && `${length} ${noun}${length > 1 ? 's' : ''}`;
  return (
    <details className={`callout model-problems ${errors.length ? 'error' : 'warning'}`} open={errors.length > 0}>
      <summary>
        {[count(errors.length, 'error'), count(problems.length - errors.length, 'warning')]
          .filter(Boolean)
          .join(' and ')}
        {errors.length > 0 && '. Types with an error are left out.'}
      </summary>
      <ul tabIndex={0} aria-label="Problems in the models">
        {[...new Set([...errors, ...problems])].map((problem, index) => (
          <li key={index}>{describeModelProblem(problem)}</li>
        ))}
      </ul>
    </details>
  );
}

export function ModelDialog(): ReactNode {
  const { imports, catalogue } = useModels();
  const [isBusy, setBusy] = useState(false);
  const [error, setError] = useState<string>();
  const [question, setQuestion] = useState<ReleaseQuestion>();

  function run(work: () => Promise<void>): void {
    setError(undefined);
    setQuestion(undefined);
    setBusy(true);
    work()
      .catch((failure: unknown) => setError((failure as Error).message))
      .finally(() => setBusy(false));
  }
  const ask: AskForRelease = (download, releases) =>
    new Promise<string | undefined>((answer) => setQuestion({ download, releases, answer })).finally(() =>
      setQuestion(undefined),
    );
  const load = (picked: Picked | Promise<Picked>): void => run(async () => importModels(await picked, ask));

  return (
    <Dialog
      title="Metadata models"
      description="Any type of an openMINDS or SANDS model becomes a form that gives linked data (JSON-LD). Download the releases (openMINDS) and their terms (openMINDS_instances) from GitHub, or try the sample model."
      size={catalogue ? 'wide' : 'medium'}
    >
      <div
        className="stack"
        onDrop={(event) => {
          event.preventDefault();
          load(dropped(event.dataTransfer));
        }}
      >
        <div className={catalogue ? 'model-imports' : 'drop-area'}>
          {catalogue ? (
            <ul className="grow" aria-label="Imported models">
              {[...imports.keys()].map((name) => (
                <li key={name}>
                  <span className="truncate">{name}</span>
                  <IconButton
                    compact
                    icon={X}
                    label={`Remove ${name}`}
                    onClick={() => run(() => setImport(name, undefined))}
                  />
                </li>
              ))}
            </ul>
          ) : (
            <p className="muted">Drop a model's folder or zip here, or</p>
          )}
          <div className="row">
            {isBusy && !question && <progress aria-label="Reading" />}
            <FileButtons
              label="Choose a zip"
              fullLabel="Choose a zip with a model"
              variant={catalogue || question ? 'plain' : 'primary'}
              onPick={load}
            />
            {!imports.has(SAMPLE_MODEL) && <Button onClick={() => run(importSample)}>Use the sample model</Button>}
          </div>
        </div>
        {question && <ReleaseChoice key={question.download} {...question} />}
        {error && (
          <p className="callout error" role="alert">
            {error}
          </p>
        )}
        {catalogue && catalogue.problems.length > 0 && <Problems problems={catalogue.problems} />}
        {catalogue && catalogue.types.size > 0 && <TypeBrowser catalogue={catalogue} />}
      </div>
    </Dialog>
  );
}
