import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Problem } from '../../check/problem';
import { bundle } from '../../export/bundle';
import { TOOLKIT_LIST, toolkitFilesFor } from '../../export/toolkit-files';
import { slugOf } from '../../text/slug';
import { pageTitle } from '../../project/page-html';
import { positioned } from '../../export/problem-positions';
import { reviewBundle } from '../../export/review';
import { sizeOfAll, type Entries } from '../../project/entries';
import { zip } from '../../zip/zip-writer';
import { listPages } from '../../project/project';
import { loadProjectPage, type ProjectPage } from '../../project/project-page';
import { builtFile } from '../../frame/built-files';
import { download } from '../file-io/download';
import { fixFor } from '../problems/fixes';
import { completeStep } from '../state/checklist';
import { closeDialog } from '../state/dialog';
import { edit } from '../state/edit';
import { attempt, notify } from '../state/notices';
import { useProject } from '../state/project';
import { showBottomTab } from '../state/view';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { HostingReview, siteFault } from './HostingReview';

const MAX_LISTED = 8;

function Findings({ problems }: { problems: readonly Problem[] }): ReactNode {
  const { files } = useProject((state) => state.project);
  const listed = useMemo(() => positioned(files, problems.slice(0, MAX_LISTED)), [files, problems]);
  return (
    <ul className="consequences">
      {listed.map(({ file, line, message }, index) => (
        <li key={index}>
          <strong>
            {file}, line {line}:
          </strong>{' '}
          {message}
        </li>
      ))}
      {problems.length > MAX_LISTED && <li>And {problems.length - MAX_LISTED} more.</li>}
    </ul>
  );
}

/** For a server that a link chooses. Other findings have their remedies under Problems. */
function Remedies({ problems, pages }: { problems: readonly Problem[]; pages: readonly ProjectPage[] }): ReactNode {
  return problems
    .filter(({ code }) => code === 'server-from-query')
    .map((problem, index) => {
      const [page, fix] = pages.map((one) => [one, fixFor(one, problem)] as const).find(([, found]) => found) ?? [];
      return (
        page &&
        fix && (
          <div key={index}>
            <Button compact onClick={() => 'apply' in fix && edit(fix.label, () => fix.apply(page))}>
              {fix.label}
            </Button>
          </div>
        )
      );
    });
}

/** It has its height from the start, so that the dialog's buttons stay where they are. */
function Contents({ entries }: { entries: Entries | undefined }): ReactNode {
  return (
    <div className="stack tight">
      <h3>{entries ? `${entries.size} files, ${Math.ceil(sizeOfAll(entries) / 1000)} kB` : 'Packing…'}</h3>
      <pre className="code-block" style={{ height: 120 }} tabIndex={0}>
        {[...(entries?.keys() ?? [])].join('\n')}
      </pre>
    </div>
  );
}

function showProblems(): void {
  closeDialog();
  showBottomTab('problems');
}

export function BundleDialog(): ReactNode {
  const project = useProject((state) => state.project);
  const pageFile = useProject((state) => state.pageFile);
  const all = useMemo(
    () => [...new Set([...listPages(project.files), ...(pageFile ? [pageFile] : [])])],
    [project, pageFile],
  );
  const [chosen, setChosen] = useState(all);
  const [isConfirmed, setConfirmed] = useState(false);
  const [site, setSite] = useState('');
  const [built, setBuilt] = useState<{ of: unknown; site: string; entries: Entries }>();
  const review = useMemo(() => reviewBundle(project, chosen), [project, chosen]);
  const { pages, errors, credentials, warnings } = review;
  const entries = built?.of === review ? built.entries : undefined;
  const canBuild = !errors.length && pages.length > 0;

  useEffect(() => {
    if (!canBuild || siteFault(site)) return;
    let isWanted = true;
    attempt(async () => {
      const files = [TOOLKIT_LIST, ...toolkitFilesFor(review.pages, await builtFile(`toolkit/${TOOLKIT_LIST}`))];
      const toolkit = new Map(
        await Promise.all(files.map(async (file) => [file, await builtFile(`toolkit/${file}`)] as const)),
      );
      if (isWanted)
        setBuilt({
          of: review,
          site,
          entries: bundle(project, review.pages, (file) => new TextEncoder().encode(toolkit.get(file)), site),
        });
    });
    return () => void (isWanted = false);
  }, [canBuild, review, project, site]);

  function titleOf(file: string): string | undefined {
    const page = loadProjectPage(project.files, file);
    return page && pageTitle(page);
  }

  function choose(files: string[]): void {
    setChosen(files);
    // Another page may bring keys that have not been looked at.
    setConfirmed(false);
  }

  function save(): void {
    if (!entries) return;
    download(`${slugOf(project.name)}-site.zip`, zip(entries));
    closeDialog();
    completeStep('export');
    notify('Unzip it and upload everything to your web host. Its README says more.');
  }

  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button
        variant="primary"
        disabled={!entries || built?.site !== site || (credentials.length > 0 && !isConfirmed)}
        onClick={save}
      >
        Download
      </Button>
    </>
  );
  return (
    <Dialog
      title="Deployable bundle"
      description="A zip that runs on any static host, at any path, and opens again as a project."
      size="medium"
      footer={footer}
    >
      <div className="stack loose">
        {all.length > 1 && (
          <div role="group" aria-label="Pages">
            <h3>Pages</h3>
            {all.map((file) => (
              <label key={file} className="checked">
                <input
                  type="checkbox"
                  checked={chosen.includes(file)}
                  onChange={({ target }) =>
                    choose(all.filter((other) => (other === file ? target.checked : chosen.includes(other))))
                  }
                />{' '}
                {titleOf(file)} <span className="muted">{file}</span>
              </label>
            ))}
          </div>
        )}
        {errors.length > 0 && (
          <div className="callout error stack" role="alert">
            <p>These errors would stop the site from working. The other exports still keep your work.</p>
            <Findings problems={errors} />
            <div>
              <Button compact onClick={showProblems}>
                Go to Problems
              </Button>
            </div>
          </div>
        )}
        {credentials.length > 0 && (
          <div className="callout warning stack">
            <Findings problems={credentials} />
            <label className="checked">
              <input type="checkbox" checked={isConfirmed} onChange={({ target }) => setConfirmed(target.checked)} /> I
              have checked, and these may be public
            </label>
          </div>
        )}
        {warnings.length > 0 && (
          <div className="callout stack">
            <Findings problems={warnings} />
            <Remedies problems={warnings} pages={pages} />
          </div>
        )}
        <HostingReview pages={pages} site={site} onSite={setSite} />
        {canBuild && <Contents entries={entries} />}
      </div>
    </Dialog>
  );
}
