import { Ellipsis, FileCode, FilePlus, FileQuestion, FileText, Image, Pencil, Trash2, Upload } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { missingFiles } from '../../opening/place-by-name';
import { withFileRenamed } from '../../opening/rename-file';
import { fileNameOf, folderOf, normalisePath } from '../../project/addresses';
import { isTextFile } from '../../project/entries';
import { withFile, withoutFile } from '../../project/project';
import { editFiles } from '../state/edit';
import { attempt } from '../state/notices';
import { openPage, useProject } from '../state/project';
import { useSettledPage } from '../state/settled-page';
import { showSource } from '../state/view';
import { askText } from '../ui/ask';
import { Button, IconButton } from '../ui/Button';
import { Menu, MenuItem } from '../ui/Menu';
import { addFiles, addMissing } from './add-files';
import './files.css';

const MAX_LISTED = 400;

function askPath(title: string, initial: string): Promise<string | undefined> {
  function check(path: string): string | undefined {
    if (path !== normalisePath(path) || path.includes('\\'))
      return 'Write it as folder/name.js, without . or .. in the path.';
    const ending = /\.[^./]*$/.exec(initial)?.[0] ?? '';
    if (useProject.getState().project.assets.has(initial))
      return path.endsWith(ending) ? undefined : `It has to end in ${ending}.`;
    if (!isTextFile(path)) return 'It needs an ending such as .json, .js, .html or .css.';
    return useProject.getState().project.files.has(path) && path !== initial
      ? 'There is such a file already.'
      : undefined;
  }
  return askText({ title, confirm: 'OK' }, { label: 'Path', initial, check });
}

function create(file: string): void {
  editFiles('Add a file', (files) => withFile(files, file, file.endsWith('.json') ? '{}\n' : ''));
  showSource({ file });
}

async function rename(file: string): Promise<void> {
  const to = await askPath('Rename the file', file);
  if (!to || to === file) return;
  const { project, pageFile } = useProject.getState();
  const moved = new Map([...project.assets].map(([path, bytes]) => [path === file ? to : path, bytes]));
  const options = { assets: project.assets.has(file) ? moved : undefined };
  if (
    editFiles('Rename a file', (files) => withFileRenamed(files, file, to, project.assets), options) &&
    pageFile === file
  )
    openPage(to);
}

function remove(file: string): void {
  const { assets } = useProject.getState().project;
  editFiles('Remove a file', (files) => withoutFile(files, file), {
    assets: assets.has(file) ? new Map([...assets].filter(([path]) => path !== file)) : undefined,
  });
}

function FileMenu({ file }: { file: string }): ReactNode {
  return (
    <Menu trigger={<IconButton icon={Ellipsis} label={`More for ${file}`} />}>
      <MenuItem icon={Pencil} label="Rename" onSelect={() => attempt(() => rename(file))} />
      <MenuItem icon={Trash2} label="Remove" onSelect={() => remove(file)} />
    </Menu>
  );
}

function FileName({ file }: { file: string }): ReactNode {
  return (
    <span className="grow file-name" title={file}>
      <span>
        {fileNameOf(file)
          .split(/(?=\.)/)
          .flatMap((part, index) => [<wbr key={index} />, part])}
      </span>{' '}
      {folderOf(file) && <small className="truncate">{folderOf(file)}</small>}
    </span>
  );
}

export function FileList(): ReactNode {
  const { files, assets } = useProject((state) => state.project);
  const settled = useSettledPage()?.files;
  const missing = useMemo(() => (settled ? missingFiles({ files: settled, assets }) : []), [settled, assets]);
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
      {missing.length > 0 && (
        <>
          <h2 className="section-title">Missing</h2>
          <p className="muted small">Click one to choose it from your computer.</p>
        </>
      )}
      {missing.length > 0 && (
        <ul className="list" aria-label="Missing files">
          {missing.map((file) => (
            <li key={file}>
              <button type="button" className="list-button" onClick={() => addMissing(file)}>
                <FileQuestion size={15} className="tone-error" />
                <FileName file={file} />
              </button>
              {isTextFile(file) && (
                <IconButton
                  icon={FilePlus}
                  label={`Create an empty ${fileNameOf(file)}`}
                  onClick={() => create(file)}
                />
              )}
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
            <FileMenu file={file} />
          </li>
        ))}
        {[...assets.keys()].slice(0, MAX_LISTED).map((file) => (
          <li key={file} className="asset">
            <Image size={15} className="muted" />
            <FileName file={file} />
            <FileMenu file={file} />
          </li>
        ))}
      </ul>
      {paths.length > MAX_LISTED && <p className="muted small">Source lists the other {paths.length - MAX_LISTED}.</p>}
    </div>
  );
}
