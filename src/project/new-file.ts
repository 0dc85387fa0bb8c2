import { addressOfPath, freePath, pathForAddress } from './addresses';
import { withFile, type Files } from './project';
import type { ProjectPage } from './project-page';

/** Adds a file at the wanted address, or at a free one like it. With `isShared`, one of the same text will do. */
export function withNewFile(
  { page }: ProjectPage,
  files: Files,
  wanted: string,
  text: string,
  { isShared = false } = {},
): [Files, address: string] {
  const isTaken = (path: string): boolean => files.has(path) && !(isShared && files.get(path) === text);
  const file = freePath(pathForAddress(page.file, page.value, wanted), isTaken);
  return [withFile(files, file, text), addressOfPath(page.file, page.value, file)];
}
