import { slugOf } from '../../export/bundle';
import { encodeProject, zip } from '../../model/entries';
import { useProject } from '../state/project';

const KEPT_FOR_MS = 60_000;

export function download(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR_MS);
}

export function downloadProject(): void {
  const { project } = useProject.getState();
  download(`${slugOf(project.name)}.zip`, zip(encodeProject(project)));
}
