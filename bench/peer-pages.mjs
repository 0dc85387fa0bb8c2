// One search and one form: as our bundles, and with the peers.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { install } from './install.mjs';

const PEERS = {
  '@bpmn-io/form-js-viewer': '2.0.0',
  'swagger-ui-dist': '5.36.0',
  'survey-core': '2.5.38',
  'survey-js-ui': '2.5.38',
};
const HOME = resolve('.cache/peers');
const installed = (file) => readFileSync(`${HOME}/node_modules/${file}`);

const TEXT = { type: 'string' };
const SEARCH = { term: TEXT, author: TEXT, year: TEXT };
const RECORD = {
  title: TEXT,
  description: TEXT,
  contact: { type: 'string', format: 'email' },
  year: { type: 'integer', minimum: 1900 },
  licence: { type: 'string', enum: ['CC0-1.0', 'CC-BY-4.0', 'CC-BY-SA-4.0'] },
  public: { type: 'boolean' },
};
const RECORD_SCHEMA = { type: 'object', required: ['title'], properties: RECORD };
const responses = { 200: { description: 'Fine' } };

const JOBS = {
  plain: {
    fields: SEARCH,
    method: 'get',
    operation: { parameters: Object.entries(SEARCH).map(([name, schema]) => ({ name, in: 'query', schema })) },
    ui: { inputFields: Object.fromEntries(Object.keys(SEARCH).map((name) => [name, { label: name }])) },
  },
  form: {
    fields: RECORD,
    method: 'post',
    operation: { requestBody: { content: { 'application/json': { schema: RECORD_SCHEMA } } } },
    ui: { forms: { record: { label: 'Record', schemaUri: 'record.json' } } },
    activity: { requestBody: { data: { field: 'record' } } },
  },
};

const descriptionOf = ({ method, operation }) =>
  JSON.stringify({
    openapi: '3.0.3',
    info: { title: 'Records', version: '1' },
    servers: [{ url: '/' }],
    paths: { '/records': { [method]: { operationId: 'send', ...operation, responses } } },
  });

async function ours(job) {
  const { bundle } = await import('../dist/cli/library.js');
  const bridge = {
    execute: { openapiSchemaUri: 'api.json' },
    capabilities: { _send: { operation: { operationId: 'send' } } },
  };
  const records = {
    bridge: { source: { instance: bridge } },
    ui: { ...job.ui, buttons: { send: { label: 'Send', triggerActivity: 'send' } } },
    activities: {
      send: { title: 'Send', bridgeCapability: '_send', ...job.activity, ui: { resultView: { type: 'table' } } },
    },
  };
  const page = { title: 'Records', process: { instance: { name: 'records', services: { records } } } };
  const files = {
    'page.json': JSON.stringify(page),
    'api.json': descriptionOf(job),
    'record.json': JSON.stringify(RECORD_SCHEMA),
  };
  return { files: bundle(new Map(Object.entries(files))), usable: ['.pp-input', '#button_records_send'] };
}

/** The peers get their best start: the form or the description is in the HTML, so they too need two round trips. */
function peerPage(files, start, usable) {
  const tags = Object.keys(files).map((file) =>
    file.endsWith('.css') ? `<link rel="stylesheet" href="${file}">` : `<script src="${file}"></script>`,
  );
  const html = `<!doctype html><meta charset="utf-8"><div id="here"></div>${tags.join('')}<script>${start}</script>`;
  return { files: new Map(Object.entries({ ...files, 'index.html': html })), usable };
}

function formJs({ fields }, script) {
  const components = Object.entries(fields).map(([key, { type, enum: values }]) => ({
    key,
    label: key,
    type: values
      ? 'select'
      : ({ integer: 'number', boolean: 'checkbox' }[type] ?? (key === 'description' ? 'textarea' : 'textfield')),
    values: values?.map((value) => ({ label: value, value })),
  }));
  const schema = { type: 'default', components: [...components, { type: 'button', action: 'submit', label: 'Send' }] };
  return peerPage(
    { 'form.css': installed('@bpmn-io/form-js-viewer/dist/assets/form-js.css'), 'form.js': script },
    `new FormJs.Form({ container: document.getElementById('here') }).importSchema(${JSON.stringify(schema)})`,
    ['.fjs-input', '.fjs-button'],
  );
}

const swaggerUi = (job) =>
  peerPage(
    {
      'ui.css': installed('swagger-ui-dist/swagger-ui.css'),
      'ui.js': installed('swagger-ui-dist/swagger-ui-bundle.js'),
    },
    `SwaggerUIBundle({ dom_id: '#here', spec: ${descriptionOf(job)}, docExpansion: 'full', tryItOutEnabled: true })`,
    ['.opblock-body :is(input, textarea)', 'button.execute'],
  );

/** Its `Form` alone, minified, as an application would build it in. */
async function formJsScript() {
  writeFileSync(`${HOME}/form.js`, "export { Form } from '@bpmn-io/form-js-viewer';");
  const lib = { entry: `${HOME}/form.js`, formats: ['iife'], name: 'FormJs' };
  const [{ output }] = await build({
    configFile: false,
    root: HOME,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, lib },
  });
  return output[0].code;
}

/** For each job its pages by their makers, each with its files and the selectors of what shows once it can be used. */
export async function pagesToCompare() {
  install(HOME, PEERS);
  const script = await formJsScript();
  const pagesOf = async (job) => ({
    ours: await ours(job),
    'form-js': formJs(job, script),
    'Swagger UI': swaggerUi(job),
  });
  return { plain: await pagesOf(JOBS.plain), form: await pagesOf(JOBS.form) };
}

export const surveyJsScripts = () =>
  ['survey-core/survey.core.min.js', 'survey-js-ui/survey-js-ui.min.js'].map(installed);
