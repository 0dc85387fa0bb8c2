import { expect, test } from 'vitest';
import { checkProjectPage } from '../../check/check-project';
import { modelFiles } from '../../collection/model-files';
import { atlasCatalogue } from '../../collection/test-support/atlas-model';
import { copyNodes } from '../../edits/clipboard';
import { pasteNodes } from '../../edits/paste';
import { bundle } from '../../export/bundle';
import { reviewBundle } from '../../export/review';
import { combine } from '../../export/standalone';
import { model, TEXT } from '../../metadata/test-support/models';
import { fetchProject } from '../../opening/fetch-project';
import { projectOf, type Files } from '../../project/project';
import { filesOf, pageIn } from '../../project/test-support/pages';
import { addCollection } from './add-collection';

const SERVICE = '/services/lab';
const MODEL = [...modelFiles(atlasCatalogue).keys()].sort();
const empty = filesOf({ 'page.json': { process: { instance: { name: 'lab', services: { lab: {} } } } } });
const added = (files: Files, catalogue = atlasCatalogue) => addCollection(pageIn(files), SERVICE, catalogue).files;
const under = (folder: string, files: ReadonlyMap<string, unknown>) =>
  [...files.keys()].flatMap((file) => (file.startsWith(folder) ? file.slice(folder.length) : [])).sort();

test('collections of one model share its files, and another model gets a folder of its own', () => {
  const twice = added(added(empty));
  expect(twice.size).toBe(MODEL.length + 1);
  const other = added(twice, model({ probe: { _type: 'lab:Probe', properties: { serial: TEXT } } }).catalogue);
  expect([under('model/', other), under('model_2/', other)]).toEqual([
    MODEL,
    ['index.json', 'types/Probe.schema.json'],
  ]);
  expect(checkProjectPage(other, 'page.json')).toEqual([]);
});

test("a model's files go along into an export, a bundle, a page opened from its address, and a paste", async () => {
  const files = added(empty);
  const [project, page] = [projectOf('', files), pageIn(files)];
  expect(under('model/', combine(project, page).files)).toEqual(MODEL);
  const site = bundle(project, [page], (file) => new TextEncoder().encode(file === 'files.json' ? '{}' : file));
  const fetched = await fetchProject('https://example.org/pages/page/index.html', async (url) => {
    const bytes = site.get(new URL(url).pathname.slice(1));
    return bytes ? { url, bytes } : Promise.reject(new Error(url));
  });
  expect(under('data/models/', fetched)).toEqual(MODEL);
  const clip = copyNodes(page, [`${SERVICE}/ui/collections/collection`]) ?? '';
  expect(under('model/', pasteNodes(pageIn(empty), clip).files)).toEqual(MODEL);
});

test('a missing file of the model stops a bundle, and a file that is no index is an error', () => {
  const files = new Map(added(empty));
  files.delete('model/terms/Organ.json');
  expect(reviewBundle(projectOf('', files), ['page.json']).errors).toMatchObject([
    { code: 'missing-file', file: 'model/terms/Organ.json' },
  ]);
  expect(checkProjectPage(new Map(files).set('model/index.json', '{}'), 'page.json')).toMatchObject([
    { code: 'wrong-file' },
  ]);
});
