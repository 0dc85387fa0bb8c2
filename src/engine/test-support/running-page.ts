// Runs a page in Node, with no DOM. Its API is a function from request to reply.
import { inWords } from '../../text/wording';
import type { Host, HostControls, ModuleExports } from '../host';
import { startPage } from '../start-page';

const parameter = (name: string, where = 'query', required = where === 'path') => ({ name, in: where, required });
const id = parameter('id', 'path');
const requestBody = { content: { 'application/json': {} } };

export const DESCRIPTION = {
  openapi: '3.1.0',
  servers: [{ url: 'https://api.example' }],
  components: { securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'key' } } },
  security: [{ key: [] }],
  paths: {
    '/things': {
      get: { operationId: 'list', parameters: ['q', 'page', 'from'].map((name) => parameter(name)) },
      post: { operationId: 'add', requestBody },
    },
    '/things/{id}': {
      get: { operationId: 'read', parameters: [id] },
      put: { operationId: 'save', parameters: [id], requestBody },
    },
    '/open': { get: { operationId: 'open', security: [], parameters: [parameter('q')] } },
    '/terms': { get: { operationId: 'terms', parameters: [parameter('of', 'query', true)] } },
  },
};

export interface Sent {
  /** Such as `GET /things?q=a`. */
  line: string;
  origin: string;
  query: URLSearchParams;
  credentials?: string;
  headers: Headers;
  body: any;
}

export type Answer = (request: Sent) => unknown;

export interface PageOptions {
  activities?: Record<string, object>;
  ui?: object;
  link?: object;
  page?: object;
  paging?: object;
  module?: ModuleExports;
  /** Further files of the site, by path. */
  files?: Record<string, object>;
  query?: string;
  languages?: string[];
  /** In place of parts of the usual ones. */
  description?: object;
  host?: Partial<Host>;
  /** Gives a `Response`, or what to send as JSON. It throws a `TypeError` for no answer. */
  answer?: Answer;
}

export const fixed = (constant: unknown) => ({ constant });
export const item = (path?: string) => ({ item: true, path });
export const call = (name: string, more = {}) => ({ title: name, bridgeCapability: `_${name}`, ...more });
export const give = (value: object, more = {}) => ({ title: 'Give', value, ...more });
export const refusal = (status: number, message = 'No.', headers = {}) =>
  Response.json({ message }, { status, headers });

const turn = () => new Promise((resolve) => setImmediate(resolve));

export async function openPage(options: PageOptions) {
  const { activities, ui, link, paging, module, query = '', answer = () => ({}) } = options;
  const capabilities = Object.fromEntries(
    ['list', 'add', 'read', 'save', 'terms', 'open'].map((name) => [
      `_${name}`,
      { operation: { operationId: name }, paging: name === 'list' ? paging : undefined },
    ]),
  );
  const bridge = { source: { instance: { execute: { openapiSchemaUri: 'api.json' }, capabilities } }, ...link };
  const process = { instance: { name: 'test', services: { lab: { bridge, ui, activities } } } };
  const files: Record<string, object> = {
    ...options.files,
    '/api.json': { ...DESCRIPTION, ...options.description },
    '/page.json': { process, scriptUri: module && 'page.js', ...options.page },
  };
  const [sent, waits] = [[] as Sent[], [] as number[]];
  let controls!: HostControls;
  const host: Host = {
    documentUrl: `https://site.example/${query}`,
    languages: options.languages,
    importModule: async () => module ?? {},
    wait: async (seconds) => waits.push(seconds),
    beforeAutostart: (given) => (controls = given),
    ...options.host,
    async fetch(address, init) {
      const url = new URL(address);
      if (url.host === 'site.example' && !url.pathname.startsWith('/relay/')) return Response.json(files[url.pathname]);
      const request = {
        line: `${init?.method} ${url.pathname}${url.search}`,
        origin: url.origin,
        query: url.searchParams,
        credentials: init?.credentials,
        headers: new Headers(init?.headers),
        body: typeof init?.body === 'string' ? JSON.parse(init.body) : init?.body,
      };
      sent.push(request);
      const reply = await answer(request);
      return reply instanceof Response ? reply : Response.json(reply);
    },
  };
  const toolkit = await startPage(host, 'page.json', {});
  const { page } = controls;
  const [service] = (page as any).loaded.services;
  const { messages, holds, elements } = page.stateOf(service);
  const element = (name: string) => elements.value.find((one) => one.name === name)!;

  /** Until the run is over, or waits for the visitor. */
  async function rest() {
    do await turn();
    while (holds.value && !page.questions.value.length);
  }

  return {
    page,
    toolkit,
    sent,
    waits,
    rest,
    element,
    caughtUp: controls.caughtUp,
    lines: () => sent.splice(0).map(({ line }) => line),
    said: () =>
      messages.value.map(({ headline = '', text, details = [] }) =>
        [headline, text, ...details]
          .map((part) => inWords(part, page.language.value))
          .join(' ')
          .trim(),
      ),
    canRetry: () => messages.value.some(({ retry }) => retry),
    results: () => page.outputs.value.map(({ result }) => result!),
    enter: (name: string, entered: unknown, isTyping = false) => page.enter(element(name), entered, isTyping),
    press(triggerActivity = 'go') {
      page.trigger(service, { triggerActivity });
      return rest();
    },
    retry() {
      messages.value.find(({ retry }) => retry)!.retry!();
      return rest();
    },
    async answerQuestion(isConfirmed: boolean) {
      page.questions.value[0].answer(isConfirmed);
      await turn();
      await rest();
    },
    cancel() {
      page.stateOf(service).works.value[0].cancel();
      return rest();
    },
  };
}
