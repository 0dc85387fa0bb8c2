import { Ellipsis, FileCode, FilePlus, FileQuestion, FileText, Image, Pencil, Trash2, Upload } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { missingFiles } from '../../export/open-project';
import { addressOfPath, fileNameOf, folderOf, normalisePath } from '../../model/addresses';
import { isTextFile } from '../../model/entries';
import { applyPatches, listPages, withFile, withoutFile, type Files, type Patch } from '../../model/project';
import { loadProjectPage } from '../../model/project-page';
import { editFiles } from '../state/edit';
import { attempt } from '../state/notices';
import { useProject } from '../state/project';
import { useSettledPage } from '../state/settled-page';
import { showSource } from '../state/view';
import { askText } from '../ui/ask';
import { Button, IconButton } from '../ui/Button';
import { Menu, MenuItem } from '../ui/Menu';
import { addFiles } from './add-files';
import './files.css';

const MAX_LISTED = 400;

function askPath(title: string, initial: string): Promise<string | undefined> {
  function check(path: string): string | undefined {
    if (path !== normalisePath(path) || path.includes('\\'))
      return 'Write it as folder/name.js, without . or .. in the path.';
    if (!isTextFile(path)) return 'It needs an ending such as .json, .js, .html or .css.';
    return useProject.getState().project.files.has(path) && path !== initial
      ? 'There is such a file already.'
      : undefined;
  }
  return askText({ title, confirm: 'OK' }, { label: 'Path', initial, check });
}

/** The addresses in pages, processes and bridges follow, and so do a page's own side files. */
function renamed(files: Files, from: string, to: string): Files {
  const patches = listPages(files).flatMap((pageFile) => {
    const page = loadProjectPage(files, pageFile);
    return (page?.uses ?? []).flatMap(({ file, path, address }): Patch[] => {
      const { status, file: target } = page?.readText(address) ?? {};
      const isAffected =
        page &&
        target &&
        status === 'read' &&
        (target === from || (pageFile === from && folderOf(from) !== folderOf(to)));
      return isAffected
        ? [
            {
              op: 'set',
              file,
              path,
              value: addressOfPath(pageFile === from ? to : pageFile, page.page.value, target === from ? to : target),
            },
          ]
        : [];
    });
  });
  const [oldStem = '', newStem = ''] = [from, to].map((file) => file.replace(/json$/, ''));
  const isSideFile = (path: string): boolean =>
    from.endsWith('.json') &&
    path.startsWith(oldStem) &&
    /^(html|layout\.json|[^./]+\.scenario\.json)$/.test(path.slice(oldStem.length));
  return new Map(
    [...applyPatches(files, patches)].map(([path, text]) => [
      path === from ? to : isSideFile(path) ? newStem + path.slice(oldStem.length) : path,
      text,
    ]),
  );
}

function create(file: string): void {
  editFiles('Add a file', (files) => withFile(files, file, file.endsWith('.json') ? '{}\n' : ''));
  showSource({ file });
}

async function rename(file: string): Promise<void> {
  const to = await askPath('Rename the file', file);
  if (to && to !== file) editFiles('Rename a file', (files) => renamed(files, file, to));
}

function FileName({ file }: { file: string }): ReactNode {
  return (
    <span className="grow file-name" title={file}>
      <span className="truncate">{fileNameOf(file)}</span>{' '}
      {folderOf(file) && <small className="truncate">{folderOf(file)}</small>}
    </span>
  );
}

export function FileList(): ReactNode {
  const { files, assets } = useProject((state) => state.project);
  const settled = useSettledPage()?.files;
  const missing = useMemo(() => (settled ? missingFiles(settled) : []), [settled]);
  const paths = [...files.keys()].sort((a, b) => folderOf(a).localeCompare(folderOf(b)) || a.localeCompare(b));
  return (
    <div className="file-list">
      <div className="row">
        <Button compact icon={Upload} onClick={addFiles}>
          Add files
        </Button>
        <Button
          compact
          icon={FilePlus}
          aria-label="Create a file"
          onClick={() =>
            attempt(async () => {
              const path = await askPath('Create a file', 'scripts/module.js');
              if (path) create(path);
            })
          }
        >
          Create
        </Button>
      </div>
      {missing.length > 0 && <h2 className="section-title">Missing</h2>}
      {missing.length > 0 && (
        <ul className="list" aria-label="Missing files">
          {missing.map((file) => (
            <li key={file}>
              <button
                type="button"
                className="list-button"
                title="Choose this file from your computer"
                onClick={addFiles}
              >
                <FileQuestion size={15} className="tone-error" />
                <FileName file={file} />
              </button>
              <IconButton icon={FilePlus} label={`Create an empty ${fileNameOf(file)}`} onClick={() => create(file)} />
            </li>
          ))}
        </ul>
      )}
      <h2 className="section-title">In the project</h2>
      <ul className="list" aria-label="Files">
        {paths.slice(0, MAX_LISTED).map((file) => (
          <li key={file}>
            <button type="button" className="list-button" onClick={() => showSource({ file })}>
              {/\.(m?js|html|css)$/.test(file) ? (
                <FileCode size={15} className="muted" />
              ) : (
                <FileText size={15} className="muted" />
              )}
              <FileName file={file} />
            </button>
            <Menu trigger={<IconButton icon={Ellipsis} label={`More for ${file}`} />}>
              <MenuItem icon={Pencil} label="Rename" onSelect={() => attempt(() => rename(file))} />
              <MenuItem
                icon={Trash2}
                label="Remove"
                onSelect={() => editFiles('Remove a file', (all) => withoutFile(all, file))}
              />
            </Menu>
          </li>
        ))}
        {[...assets.keys()].slice(0, MAX_LISTED).map((file) => (
          <li key={file} className="asset">
            <Image size={15} className="muted" />
            <FileName file={file} />
          </li>
        ))}
      </ul>
      {paths.length > MAX_LISTED && <p className="muted small">Source lists the other {paths.length - MAX_LISTED}.</p>}
    </div>
  );
}
