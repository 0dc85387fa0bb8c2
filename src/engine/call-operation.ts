// Calls an operation of an API description.
import { kindsReadAs } from '../format/kinds/elements';
import { signsIn } from '../format/load-page';
import type { Activity, Capability } from '../format/types';
import { isWrite, type Operation } from '../openapi/description';
import { readReply, ReplyFault, type Reply } from '../openapi/reply';
import { buildRequestHead, needsStyles, promisesJson, type BuiltRequest } from '../openapi/request';
import { sizeText } from '../text/size-text';
import { phrase } from '../text/wording';
import type { Call, Route, Send, Turn, Watcher } from './call';
import { findElement } from './elements';
import { NotReady } from './failure';
import type { Inputs } from './inputs';
import { fetchFor, unreachable } from './fetch-file';
import type { Keys } from './keys';
import { linkText } from './reading';
import type { Scope } from './scope';

const WORTH_TELLING_BYTES = 10_000;

interface OperationOptions {
  definition: Partial<Activity>;
  capability: string;
  replyAs: Capability['replyAs'];
  inputsFor: (turn?: Turn) => Inputs;
  consent: (() => Promise<void> | undefined) | undefined;
  prefersBytes: boolean;
  route: Route | undefined;
}

const NO_KEYS: Keys = { keys: new Map(), credentials: [] };

async function readLink(scope: Scope, operation: Operation): Promise<Keys & { server: string }> {
  const { session, service, follower } = scope;
  const { server, authorization } = service.link?.value ?? {};
  // An address that is half typed is somebody else's server.
  const field = typeof server === 'object' && findElement(session, service, server.field ?? '', kindsReadAs('field'));
  if (field && follower?.follow(() => field.isTyping)) throw new NotReady();
  const keys = authorization ? await (await import('./keys')).readKeys(scope, operation) : NO_KEYS;
  return { ...keys, server: await linkText(scope, 'server', server) };
}

async function exchange(
  scope: Scope,
  operation: Operation,
  { url, ...init }: BuiltRequest,
  { capability, prefersBytes, replyAs }: OperationOptions,
  { onSent, onAnswer }: Watcher,
): Promise<Reply> {
  const { session, service, step, run } = scope;
  const { work, signal } = run;
  const { host } = new URL(url);
  const fetch = await fetchFor(session, service);
  function send(): Promise<Response> {
    work.doing = phrase('Waiting for {host}', { host });
    const site = { step, service: service.name, capability, element: scope.follower?.element?.id };
    return fetch(url, { ...init, signal }, site, onSent);
  }
  try {
    const first = await send();
    const response =
      first.status < 429 ? first : await (await import('./busy')).whileBusy(scope, init.method, host, first, send);
    onAnswer?.(response);
    return await readReply(response, {
      url,
      replyAs,
      errorMessagePath: service.bridge?.value.errorMessagePath,
      expectsJson: promisesJson(operation),
      prefersBytes,
      onProgress(received) {
        if (received < WORTH_TELLING_BYTES) return;
        work.doing = phrase('Received {size} from {host}', {
          size: sizeText(received, session.language.value.code),
          host,
        });
      },
    });
  } catch (error) {
    signal.throwIfAborted();
    // This is all that a browser tells of a dead server or a refused origin.
    throw error instanceof TypeError || error instanceof DOMException ? new ReplyFault(unreachable(url), 0) : error;
  } finally {
    work.doing = undefined;
  }
}

/** The server and the keys are read now, so every page of a list comes from the same place. */
export async function operationCall(scope: Scope, operation: Operation, options: OperationOptions): Promise<Call> {
  const { session, service } = scope;
  const { route } = options;
  const signed = route?.signed;
  const link = signed ? { ...NO_KEYS, server: '' } : await readLink(scope, operation);
  link.server ||= route?.server ?? '';
  const descriptionUrl = session.sources.description(service.bridge?.value.execute.openapiSchemaUri ?? '').file;
  const { server, allowedServers } = service.link?.value ?? {};
  const addToken =
    !signed && signsIn(service)
      ? await (await import('./sign-in-calls')).tokenAdderFor(scope, operation, { ...link, descriptionUrl })
      : undefined;
  const mayBeChosen = typeof server === 'object' && (allowedServers ?? session.query.size);
  return async (at, turn) => {
    const inputs = options.inputsFor(turn);
    const writes = isWrite(operation) || inputs.body ? await import('./writes') : undefined;
    const input = { ...inputs, ...link, descriptionUrl, url: turn?.url };
    const build =
      writes?.buildRequest ??
      (needsStyles(operation, inputs.parameters.values())
        ? (await import('../openapi/styled-request')).buildStyledHead
        : buildRequestHead);
    const request = signed ? signed.request(build, input) : build(operation, input);
    if (turn?.url) request.url = (await import('./paging')).furtherPage(turn.url, request.url, link.credentials);
    if (mayBeChosen)
      await (
        await import('./server-question')
      ).admitRequest(at, { definition: options.definition, inputs }, operation, input);
    await options.consent?.();
    const plainly: Send = (sent, watcher = {}) =>
      exchange(at, operation, sent, options, watcher).catch(signed?.explain);
    // Retry knows a finished write by its request, so the token, which changes, is no part of that.
    const sendRequest = (await addToken?.(at, plainly)) ?? plainly;
    const send = (watcher?: Watcher): Promise<Reply> => sendRequest(request, watcher);
    const reply = await (writes ? writes.asWrite(at, request, inputs.body, send) : send());
    return { value: reply.value, reply };
  };
}
