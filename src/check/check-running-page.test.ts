// A visitor's browser checks with less code than the designer, and must refuse the same pages.
import { expect, test } from 'vitest';
import { fromPointer } from '../json/values';
import { loadProjectPage } from '../project/project-page';
import { projectSources } from '../project/project-sources';
import { filesOf } from '../project/test-support/pages';
import { checkProjectPage } from './check-project';
import { hasErrors } from './check-running-page';
import { explainErrors } from './explain-errors';
import { occasionalChecksFor } from './occasional-checks';
import { isError } from './problem';
import { pathsIn, soundFiles, withValue } from './test-support/sound-page';

const plainFiles = () => ({
  'page.json': { process: { uri: 'process.json' } },
  'process.json': {
    name: 'plain',
    services: {
      store: {
        bridge: { source: { uri: 'bridge.json' } },
        ui: { inputFields: { id: {} } },
        activities: { read: { title: 'Read', bridgeCapability: '_read' } },
      },
    },
  },
  'bridge.json': {
    execute: { openapiSchemaUri: 'api.json' },
    capabilities: { _read: { operation: { operationId: 'read' } }, _write: { operation: { operationId: 'write' } } },
  },
  'api.json': {
    openapi: '3.0.0',
    components: { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } },
    paths: { '/{id}': { get: { operationId: 'read' }, put: { operationId: 'write' } } },
  },
});

/** Gives the codes of the errors, once the visitor's check has been held against the author's. */
async function agreedErrors(written: Record<string, unknown>): Promise<string[]> {
  const files = filesOf(written);
  const page = loadProjectPage(files, 'page.json');
  if (!page) return [];
  const codes = checkProjectPage(files, 'page.json')
    .filter(isError)
    .map(({ code }) => code);
  const explained = await explainErrors(page, projectSources(page));
  expect(explained.map(({ code }) => code).sort()).toEqual(codes.toSorted());
  if (codes.length) expect(await hasErrors(page, projectSources(page))).toBe(true);
  return codes;
}

test('a plain page needs no further check, and no explaining', async () => {
  const page = loadProjectPage(filesOf(plainFiles()), 'page.json')!;
  expect(occasionalChecksFor(page)).toEqual([]);
  expect(await hasErrors(page, projectSources(page))).toBe(false);
});

const STORE = '/process.json/services/store';
const READ = '/bridge.json/capabilities/_read';

test.each([
  ['unknown-operation', `${READ}/operation/operationId`, 'reed'],
  ['unknown-function', `${STORE}/activities/own`, { title: 'Own', moduleFunction: 'gone' }],
  ['unknown-function', `${STORE}/activities/read/preProcess`, 'gone'],
  ['unknown-function', `${READ}/postProcess`, 'gone'],
  ['unknown-function', READ, { functionName: 'gone' }],
  ['cycle', `${STORE}/activities/read/requiredActivities`, [{ activityName: 'read' }]],
  ['sign-in-address', `${STORE}/bridge/authorization/key/signIn`, { clientId: 'a', issuer: 'nowhere' }],
  ['not-a-relay-path', `${STORE}/bridge/relay`, 'two words'],
  [
    'tool-without-servers',
    '/page.json/services/store/bridge',
    { source: { uri: 'bridge.json' }, dataverseTool: { calls: {} } },
  ],
  ['missing-key', `${STORE}/parameters/id`, { constant: 1, transform: [{ do: 'take' }] }],
  ['writes-unasked', `${STORE}/ui/inputFields/id/optionsFrom/list/generate`, { bridgeCapability: '_write' }],
  ['bad-pattern', `${STORE}/ui/inputFields/id/pattern`, '('],
  ['missing-key', `${READ}/paging`, { by: 'page' }],
])('%s at %s brings its check along', async (code, at, value) => {
  expect(await agreedErrors(withValue(plainFiles(), fromPointer(at), value))).toEqual([code]);
});

test('a value that is missing or wrong in any place is judged alike', async () => {
  const inDocuments = pathsIn(soundFiles()).filter(({ length }) => length > 1);
  for (const path of inDocuments)
    for (const value of [undefined, 'other']) await agreedErrors(withValue(soundFiles(), path, value));
});
