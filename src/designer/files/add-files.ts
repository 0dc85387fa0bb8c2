import { placedByName } from '../../export/open-project';
import { decodeEntries, unpacked, type Entries } from '../../model/entries';
import { editFiles } from '../state/edit';
import { attempt } from '../state/notices';
import { useProject } from '../state/project';
import { ask } from '../ui/ask';
import { pick, readPicked } from './pick';

/** Adds files to the open project. One that a page is missing goes where the page looks for it. */
export async function addEntries(entries: Entries): Promise<void> {
  const added = decodeEntries('', unpacked(entries));
  const has = (path: string): boolean =>
    useProject.getState().project.files.has(path) || useProject.getState().project.assets.has(path);
  const replaced = [...added.files.keys(), ...added.assets.keys()].filter(has);
  if (
    replaced.length &&
    !(await ask({
      title: 'Replace files?',
      description: `The project already has ${replaced.slice(0, 5).join(', ')}.`,
      confirm: 'Replace',
    }))
  )
    return;
  const { project } = useProject.getState();
  const merged = {
    ...project,
    files: new Map([...project.files, ...added.files]),
    encodings: new Map([...project.encodings, ...added.encodings]),
    assets: new Map([...project.assets, ...added.assets]),
  };
  const placed = placedByName(merged, new Set(added.files.keys()));
  useProject.setState({ project: { ...placed, files: project.files } });
  editFiles('Add files', () => placed.files);
}

export const addFiles = (): void => attempt(async () => addEntries(await readPicked(await pick())));
