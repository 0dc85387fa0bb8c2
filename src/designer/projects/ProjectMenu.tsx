import {
  Check,
  ChevronDown,
  CloudAlert,
  FilePlus,
  FileText,
  Folder,
  History,
  LoaderCircle,
  Pencil,
  Trash2,
} from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { pageTitle } from '../../project/page-html';
import { listPages } from '../../project/project';
import { loadProjectPage } from '../../project/project-page';
import { attempt } from '../state/notices';
import { useProject } from '../state/project';
import { Button } from '../ui/Button';
import { Menu, MenuHeading, MenuItem, MenuSeparator } from '../ui/Menu';
import { useSaveState } from './autosave';
import { listDrafts, type Summary } from './drafts';
import { addPage, deleteProject, renameProject, showVersions } from './project-actions';
import { turnToPage, openDraft } from './switch-project';

function ProjectItems(): ReactNode {
  const {
    id,
    project: { files },
    pageFile,
  } = useProject.getState();
  const [drafts, setDrafts] = useState<Summary[]>([]);
  useEffect(() => attempt(async () => setDrafts(await listDrafts())), []);
  const others = drafts.filter((draft) => draft.id !== id);
  return (
    <>
      <MenuHeading>Pages</MenuHeading>
      <div role="group" aria-label="Pages" className="menu-scroller">
        {listPages(files).map((file) => {
          const page = loadProjectPage(files, file);
          return (
            <MenuItem
              key={file}
              icon={file === pageFile ? Check : FileText}
              label={page ? pageTitle(page) : file}
              detail={file}
              onSelect={() => attempt(() => turnToPage(file))}
            />
          );
        })}
      </div>
      <MenuItem icon={FilePlus} label="Add a page" onSelect={() => attempt(() => addPage(false))} />
      <MenuItem
        icon={FilePlus}
        label="Add a page with the same process"
        onSelect={() => attempt(() => addPage(true))}
      />
      <MenuSeparator />
      <MenuItem icon={History} label="Earlier versions" onSelect={() => attempt(showVersions)} />
      <MenuItem icon={Pencil} label="Rename the project" onSelect={() => attempt(renameProject)} />
      <MenuItem icon={Trash2} label="Delete the project" onSelect={() => attempt(deleteProject)} />
      {others.length > 0 && <MenuSeparator />}
      {others.length > 0 && <MenuHeading>Other projects</MenuHeading>}
      {others.map((draft) => (
        <MenuItem
          key={draft.id}
          icon={Folder}
          label={draft.name}
          detail={new Date(draft.savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
          onSelect={() => attempt(() => openDraft(draft.id))}
        />
      ))}
    </>
  );
}

export function ProjectMenu(): ReactNode {
  const name = useProject(({ project }) => project.name);
  const title = useProject(({ page }) => page && pageTitle(page));
  const trigger = (
    <Button variant="quiet" className="project-button" icon={Folder} title="Projects and pages">
      <span className="visually-hidden">Projects and pages: </span>
      <span className="truncate">
        {name}
        {title && !name.startsWith(title) && <span className="muted"> / {title}</span>}
      </span>
      <ChevronDown size={14} />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <ProjectItems />
    </Menu>
  );
}

const SAVE_STATES = {
  saving: [LoaderCircle, 'Saving…'],
  saved: [Check, 'Saved'],
  failed: [CloudAlert, 'Not saved'],
} as const;

export function SavedState(): ReactNode {
  const state = useSaveState((current) => current.state);
  const [Icon, label] = SAVE_STATES[state];
  return (
    <span
      className={`saved-state small ${state === 'failed' ? 'tone-error' : 'muted'}`}
      title="Projects are kept in this browser. Export one to keep it elsewhere."
    >
      <Icon size={13} /> {label}
    </span>
  );
}
