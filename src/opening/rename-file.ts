import { placeKey } from '../json/place';
import { addressFrom, addressOfPath, folderOf, locate, relativePath } from '../project/addresses';
import { startsOf } from '../project/find-html';
import { picturePatches } from '../project/move-pictures';
import { picturesOf } from '../project/pictures';
import { applyPatches, Refusal, type Files, type Patch } from '../project/project';
import { mentionsIn, withMentionsMoved } from '../project/mentions';
import { pagesIn } from '../project/project-page';
import { withReplacements, type Replacement } from '../project/replace-members';

/** What is named after a page: its HTML, its layout and its scenarios. */
const SIDE_FILE = /^(html|layout\.json|[^./]+\.scenario\.json)$/;

/** Addresses, imports, links and start calls follow the file, and so do a page's side files. `assets` are the project's other files. */
export function withFileRenamed(files: Files, from: string, to: string, assets: Pick<Files, 'has'> = new Set()): Files {
  const pages = pagesIn(files);
  const [oldStem = '', newStem = ''] = [from, to].map((file) => file.replace(/json$/i, ''));
  const isPage = pages.some(({ page }) => page.file === from);
  if (isPage && newStem === to) throw new Refusal('The name of a page has to end in .json.');
  const isSideFile = (path: string): boolean =>
    isPage && path.startsWith(oldStem) && SIDE_FILE.test(path.slice(oldStem.length));
  const pathOf = (path: string): string =>
    path === from ? to : isSideFile(path) ? newStem + path.slice(oldStem.length) : path;
  const taken = [...files.keys(), from]
    .map((path) => (pathOf(path) === path ? '' : pathOf(path)))
    .find((path) => files.has(path) || assets.has(path));
  if (taken) throw new Refusal(`There is a file ${taken} already.`);

  const paths = new Set([...files.keys()].map(pathOf));
  const replacements = new Map<string, Replacement>();
  const patches: Patch[] = [];
  const has = (path: string): boolean => path === to || paths.has(path) || (path !== from && assets.has(path));
  for (const page of pages) {
    const [pageFile, value] = [pathOf(page.page.file), page.page.value];
    for (const { file, path, address } of page.uses) {
      const { status, file: target } = page.readText(address);
      if (status === 'read' && locate(paths, pageFile, value, address) !== pathOf(target))
        replacements.set(placeKey({ file, path }), {
          file,
          path,
          json: JSON.stringify(addressOfPath(pageFile, value, pathOf(target))),
        });
    }
    const lost = picturesOf({ files, assets }, page).filter(
      ({ status, address, file }) => status === 'found' && locate({ has }, pageFile, value, address) !== pathOf(file),
    );
    const addresses = lost.map(({ address, file }) => [address, addressOfPath(pageFile, value, pathOf(file))] as const);
    patches.push(...picturePatches(page, new Map(addresses)));
  }
  const changed = new Map(applyPatches(withReplacements(files, [...replacements.values()]), patches));
  for (const { html, writtenIn, address } of isPage ? startsOf(files, from) : []) {
    const moved =
      relativePath(html, address) === from ? addressFrom(pathOf(html), to) : folderOf(address) + addressFrom(from, to);
    const follow = (text: string, quote: string): string => text.replaceAll(quote + address, () => quote + moved);
    changed.set(writtenIn, ['"', "'", '`'].reduce(follow, changed.get(writtenIn) ?? ''));
  }
  return new Map(
    [...changed].map(([file, text]) => {
      const mentions = mentionsIn(file, text).map((mention) => {
        const target = relativePath(file, mention.address) ?? '';
        return { ...mention, target: files.has(target) || assets.has(target) ? pathOf(target) : undefined };
      });
      return [pathOf(file), withMentionsMoved(text, pathOf(file), mentions)];
    }),
  );
}
