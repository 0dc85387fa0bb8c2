// What an API's description says that a call takes and gives.
import { descriptionOf } from '../../calls/execution';
import type { LoadedService } from '../../format/load-page';
import type { Capability, Generate } from '../../format/types';
import { memoize } from '../../json/memoize';
import { parseJson } from '../../json/parse';
import { entriesOf, type JsonObject } from '../../json/values';
import { listOperations, type Operation } from '../../openapi/description';
import { bodyContent } from '../../openapi/request-body';
import { sampleOf, sampleReply } from '../../openapi/sample';
import { plainText } from '../../openapi/serialise';
import type { ProjectPage } from '../../project/project-page';
import { executionIn, projectSources } from '../../project/project-sources';

/** An example may be written as JSON text. */
const sampleOfReply = memoize((operation: Operation): unknown => {
  const { value } = sampleReply(operation);
  const parsed = typeof value === 'string' && /^\s*[[{]/.test(value) ? parseJson(value) : undefined;
  return parsed?.ok ? parsed.value : value;
});

const sampleOfBody = memoize((operation: Operation): unknown =>
  sampleOf(operation.description, entriesOf(bodyContent(operation))[0]?.[1]?.schema),
);

const described =
  (sample: (operation: Operation) => unknown) =>
  (page: ProjectPage, service: LoadedService, call: Generate): unknown => {
    const execution = executionIn(page, service, call);
    return execution.kind === 'operation' ? sample(execution.operation) : undefined;
  };

export const describedReply = described(sampleOfReply);
export const describedBody = described(sampleOfBody);

/** What the page makes of a reply. Nothing, where it is not the table that it should be. */
export async function readAs(replyAs: Capability['replyAs'], reply: unknown): Promise<unknown> {
  if (!replyAs || reply === undefined) return reply;
  const text = plainText(reply);
  if (replyAs === 'text') return text;
  if (replyAs === 'file') return new File([text], 'sample.txt', { type: 'text/plain' });
  return (await import('../../openapi/reply-table')).rowsOfReply(text).catch(() => undefined);
}

/** The first error reply that has parts. */
export function describedError(page: ProjectPage, service: LoadedService): unknown {
  const description = descriptionOf(projectSources(page), service);
  for (const operation of description ? listOperations(description) : [])
    for (const [code, reply] of entriesOf(operation.definition.responses as JsonObject)) {
      const value =
        /^[45]/.test(code) && sampleOfReply({ ...operation, definition: { responses: { default: reply } } });
      if (entriesOf(value as JsonObject).length) return value;
    }
  return undefined;
}
