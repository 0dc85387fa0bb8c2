// A bundle's `data/` folder: every instance, description, schema and module of its pages, each written once.
import { pathGiver, commonFolder, fileNameOf } from '../project/addresses';
import { layoutFileOf } from '../project/layout-file';
import type { FileRole } from '../format/load-page';
import type { Files } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { neededFiles } from '../project/needed-files';
import { readdressed, withAddresses } from './readdress';
import { separated } from './restructure';

const FOLDERS: Record<FileRole, string> = {
  process: 'instances/process/',
  bridge: 'instances/bridge/',
  description: 'openapi/',
  schema: 'schemas/',
  model: 'models/',
  module: 'scripts/',
};
/** From `pages/<name>/index.html`. */
const PREFIX = '../../data/';

export const instanceInData = (name: string): string => `instances/process-page/${name}.json`;

/** The pages come by the names that they have in the bundle. */
export function dataFolder(pages: ReadonlyMap<string, ProjectPage>): Files {
  const data = new Map<string, string>();
  const claim = pathGiver();
  function store(role: FileRole, name: string, text: string | undefined): string {
    const path = claim(FOLDERS[role] + name);
    if (text !== undefined) data.set(path, text);
    return path;
  }

  const needed = [...pages.values()].flatMap((page) =>
    [...neededFiles(page)].map(([file, role]) => ({ file, role, text: page.files.get(file) })),
  );
  const copied = new Map<string, string>();
  for (const role of ['module', 'schema', 'model', 'description'] as const) {
    const texts = new Map(needed.flatMap((it) => (it.role === role ? [[it.file, it.text]] : [])));
    const base = commonFolder([...texts.keys()]);
    // Modules, schemas and a model's files refer to each other, so they keep their folders.
    for (const file of [...texts.keys()].sort())
      copied.set(
        file,
        store(role, role === 'description' ? fileNameOf(file) : file.slice(base.length), texts.get(file)),
      );
  }

  // An instance's addresses are read from its page, so one text can mean other files for another page. Two are the
  // same only once they are rewritten.
  const written = new Map<string, string>();
  for (const [name, original] of pages) {
    const page = separated(original);
    const newPaths = new Map(copied);
    const roles = neededFiles(page);
    for (const role of ['bridge', 'process'] as const) {
      const rewritten = withAddresses(page, newPaths, (file) => roles.get(file) === role);
      for (const [file] of [...roles].filter(([, other]) => other === role)) {
        const text = rewritten.get(file);
        const key = `${original.files.has(file) ? file : ''}\n${text}`;
        const path = written.get(key) ?? store(role, fileNameOf(file), text);
        written.set(key, path);
        newPaths.set(file, path);
      }
    }
    data.set(instanceInData(name), readdressed(page, newPaths, PREFIX).get(page.page.file) ?? '');
    const layout = page.files.get(layoutFileOf(page.page.file));
    if (layout !== undefined) data.set(layoutFileOf(instanceInData(name)), layout);
  }
  return data;
}
