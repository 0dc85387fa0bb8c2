// Answers the running page's requests: from samples, or from the real server.
import { executionIn } from '../../project/project-sources';
import { own } from '../../json/values';
import { findService } from '../../format/load-page';
import { memoize } from '../../json/memoize';
import { parseJson } from '../../json/parse';
import { jsonText } from '../../json/whole-numbers';
import type { Operation } from '../../openapi/description';
import type { ProjectPage } from '../../project/project-page';
import { sampleReply } from '../../openapi/sample';
import { isJsonType, plainText } from '../../openapi/serialise';
import { useProject } from '../state/project';
import { replyFrom } from '../../scenario/plain-exchange';
import type { GivenReply } from '../../scenario/exchange';
import type { FrameReply, FrameRequest } from '../../sandbox/protocol';
import { samplePage } from '../pins/sample-pages';
import type { SampleTarget } from '../pins/targets';
import { usePreview } from './preview-state';
import { isCallback, sampleLaunch } from './sample-launch';
import type { Visit } from './session';
import type { Exchange } from './trace-log';

const SLOW_MS = 4000;
/** So that there is one before it, and usually one after. */
const FAILING_ITEM = 2;
const FAILURES = new Map([
  [401, 'The key was not accepted.'],
  [404, 'There is no such record.'],
  [500, 'Something went wrong on the server.'],
]);

export interface Answer extends Pick<Exchange, 'source' | 'madeUp'> {
  reply: FrameReply | undefined;
}

type Sample = Omit<Answer, 'reply'> & { reply: GivenReply };

function simulatedStatus({ item }: FrameRequest): number | undefined {
  const { simulation } = usePreview.getState();
  if (simulation === 'item') return item?.index === Math.min(FAILING_ITEM, item?.count ?? 0) - 1 ? 404 : undefined;
  return simulation === 'silent' ? 0 : Number(simulation) || undefined;
}

const describedSample = memoize((operation: Operation): Sample => {
  const { status, type, value, source } = sampleReply(operation);
  const content =
    value === undefined
      ? {}
      : isJsonType(type) && !(typeof value === 'string' && /^\s*[[{]/.test(value))
        ? { json: value }
        : { text: plainText(value) };
  const parsed = content.text !== undefined && isJsonType(type) ? parseJson(content.text) : undefined;
  const isEmpty = typeof value === 'object' && !/[^[\]{}]/.test(jsonText(value));
  return {
    reply: { status, type, ...(parsed?.ok ? { json: parsed.value } : content) },
    source: isEmpty
      ? 'Empty: no example is documented'
      : source === 'example'
        ? 'Documented example'
        : 'Sample made from the schema',
    madeUp: isEmpty ? 'empty' : 'described',
  };
});

function sampleFor(page: ProjectPage, request: FrameRequest, targets: readonly SampleTarget[]): Sample {
  const status = simulatedStatus(request);
  if (status !== undefined)
    return { reply: { status, json: { message: FAILURES.get(status) } }, source: 'Simulated failure' };
  const { call } = request;
  const pinned = targets.map(({ key }) => own(useProject.getState().pins, key)).find(Boolean) as GivenReply | undefined;
  const service = call && findService(page, call.service);
  const execution = service && executionIn(page, service, { bridgeCapability: call.capability });
  const operation = execution?.kind === 'operation' ? execution.operation : undefined;
  const sample: Sample = pinned
    ? { reply: pinned, source: 'Pinned result' }
    : operation
      ? describedSample(operation)
      : { reply: { status: 200, json: {} }, source: "Empty sample, for a module's own request", madeUp: 'empty' };
  const paging = own(service?.bridge?.value.capabilities, call?.capability ?? '')?.paging;
  const paged =
    paging && operation && samplePage(sample.reply, paging, { ...request, path: operation.path }, Boolean(pinned));
  return paged ? { ...sample, reply: paged, source: `${sample.source}, made into pages` } : sample;
}

async function sampleAnswer(
  page: ProjectPage,
  request: FrameRequest,
  targets: readonly SampleTarget[],
): Promise<Answer> {
  if (usePreview.getState().simulation === 'slow') await new Promise((resolve) => setTimeout(resolve, SLOW_MS));
  const sample = sampleFor(page, request, targets);
  return { ...sample, reply: replyFrom(sample.reply) };
}

export async function answer(visit: Visit, request: FrameRequest, targets: readonly SampleTarget[]): Promise<Answer> {
  const { page, query = '' } = visit;
  // A run that began on samples goes on until its frame is replaced, and must never reach a real server.
  if (visit.isLive && usePreview.getState().mode === 'live')
    return (await import('./live-answer')).liveAnswer(visit, request);
  return isCallback(query, request.url)
    ? { reply: replyFrom(sampleLaunch(page, query, request.url)), source: 'Made-up Dataverse' }
    : sampleAnswer(page, request, targets);
}
