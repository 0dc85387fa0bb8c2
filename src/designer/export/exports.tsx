import { lazy, type ReactNode } from 'react';
import { namedPages } from '../../export/bundle';
import { slugOf } from '../../text/slug';
import { instanceInData } from '../../export/data-folder';
import { embedSnippet, htmlFileBeside, mapModeHtml, startScript, withToolkit } from '../../project/page-html';
import { isMapped } from '../../format/load-page';
import { pagesIn, type ProjectPage } from '../../project/project-page';
import { combine, entriesOfExport, split } from '../../export/standalone';
import { escapePath, fileNameOf, stemOf } from '../../project/addresses';
import { listed } from '../../text/listed';
import { download, downloadEntries, downloadProject } from '../file-io/download';
import { openDialog } from '../state/dialog';
import { pageToEdit } from '../state/edit';
import { notify } from '../state/notices';
import { useProject } from '../state/project';
import { Button } from '../ui/Button';
import { copyText } from '../ui/copy-text';
import { Dialog } from '../ui/Dialog';

const BundleDialog = lazy(async () => ({ default: (await import('./BundleDialog')).BundleDialog }));

function pageToExport(): { page: ProjectPage; name: string } {
  const page = pageToEdit();
  return { page, name: slugOf(stemOf(page.page.file)) };
}

/** This always gives something, so that unfinished work can be kept. */
function exportJson(restructure: typeof combine, form: string): void {
  const { project, page, isStale } = useProject.getState();
  if (!page || isStale) {
    downloadProject();
    return notify('The page cannot be read as it stands, so the files of the project were exported as they are.');
  }
  const exported = restructure(project, page);
  downloadEntries(`${pageToExport().name}-${form}.zip`, entriesOfExport(exported));
  if (exported.missing.length) notify(`Exported without ${listed(exported.missing)}, which the project lacks.`);
}

export const exportCombined = (): void => exportJson(combine, 'combined');
export const exportSplit = (): void => exportJson(split, 'split');

export const exportBundle = (): void => openDialog(BundleDialog, {});

export function exportMapHtml(): void {
  const { page } = pageToExport();
  const pageFile = fileNameOf(page.page.file);
  download(
    htmlFileBeside(pageFile),
    withToolkit(mapModeHtml(page), startScript('toolkit/index.js', escapePath(pageFile))),
  );
  notify(
    `Restyle it, then bring it back with Add files.${isMapped(page) ? '' : ' The page uses it once its view is set to map mode.'}`,
  );
}

export async function exportDiagram(): Promise<void> {
  const { page, name } = pageToExport();
  download(`${name}.svg`, (await import('../drawing/diagram-svg')).diagramSvg(page));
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
  const { page, name } = pageToExport();
  const inBundle = [...namedPages(pagesIn(page.files))].find(([, other]) => other.page.file === page.page.file)?.[0];
  openDialog(EmbedDialog, {
    snippet: embedSnippet(page, 'toolkit/index.js', `data/${instanceInData(inBundle ?? name)}`),
  });
}
