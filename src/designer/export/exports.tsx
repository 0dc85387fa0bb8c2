import { lazy, type ReactNode } from 'react';
import { slugOf } from '../../export/bundle';
import { embedSnippet, mapModeHtml } from '../../export/page-html';
import { combine, split, type Exported } from '../../export/restructure';
import { stemOf } from '../../model/addresses';
import { utf8Entries, zip } from '../../model/entries';
import { Refusal } from '../../model/project';
import type { ProjectPage } from '../../model/project-page';
import { download } from '../files/download';
import { openDialog } from '../state/dialog';
import { notify } from '../state/notices';
import { useProject } from '../state/project';
import { Button } from '../ui/Button';
import { copyText } from '../ui/copy-text';
import { Dialog } from '../ui/Dialog';

const BundleDialog = lazy(async () => ({ default: (await import('./BundleDialog')).BundleDialog }));

function openPage(): { page: ProjectPage; name: string } {
  const { page, isStale } = useProject.getState();
  if (!page || isStale)
    throw new Refusal('A file of this page has a syntax error. "Project files" exports everything as it stands.');
  return { page, name: slugOf(stemOf(page.page.file)) };
}

function downloadExported(zipName: string, { files, missing }: Exported): void {
  const [[file, text] = ['', ''], other] = files;
  if (other) download(zipName, zip(utf8Entries(files)));
  else download(file, text);
  if (missing.length) notify(`Exported without ${missing.join(', ')}, which the project lacks.`);
}

export function exportCombined(): void {
  const { page, name } = openPage();
  downloadExported(`${name}-combined.zip`, combine(page));
}

export function exportSplit(): void {
  const { page, name } = openPage();
  downloadExported(`${name}-split.zip`, split(page));
}

export const exportBundle = (): void => openDialog(BundleDialog, {});

export function exportMapHtml(): void {
  const { page, name } = openPage();
  download(`${name}.html`, mapModeHtml(page));
}

export async function exportDiagram(): Promise<void> {
  const { page, name } = openPage();
  download(`${name}.svg`, (await import('../canvas/drawing/diagram-svg')).diagramSvg(page));
}

function EmbedDialog({ snippet }: { snippet: string }): ReactNode {
  return (
    <Dialog
      title="Embed snippet"
      size="medium"
      description="Upload the deployable bundle's toolkit and data folders beside your own HTML page, and paste this where the process should appear."
      footer={
        <Button variant="primary" onClick={() => copyText(snippet, 'The snippet')}>
          Copy
        </Button>
      }
    >
      <pre className="code-block" tabIndex={0}>
        {snippet}
      </pre>
    </Dialog>
  );
}

export function showEmbedSnippet(): void {
  openDialog(EmbedDialog, {
    snippet: embedSnippet('toolkit/index.js', `data/instances/process-page/${openPage().name}.json`),
  });
}
