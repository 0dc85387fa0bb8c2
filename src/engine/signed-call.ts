// A signed URL is called as it is, with no key. A value that it does not hold would be lost, so that is refused.
import { signatureOf, type SignedUrl } from '../calls/signed-urls';
import { sourceKeyOf } from '../format/kinds/sources';
import { capabilityOf } from '../format/load-page';
import type { Activity } from '../format/types';
import { isEmpty, textOf } from '../format/values/data';
import { parametersOf, type Operation, type OperationParameter } from '../openapi/description';
import { ReplyFault } from '../openapi/reply';
import { fault, phrase } from '../text/wording';
import type { Route } from './call';
import { failureOf, masked, reworded } from './failure';
import { findParameter } from './reading';
import type { Scope } from './scope';

/** What Dataverse has given the tool. */
export interface Launch {
  origin: string;
  parameters: ReadonlyMap<string, string>;
  signedUrls: readonly SignedUrl[];
}

interface SignedCall {
  name: string;
  operation: Operation;
  definition: Partial<Activity>;
}

/** Dataverse answers 401 both to a signature that has run out and to a user who may not. */
const NOT_PERMITTED = /permi(tted|ssion)|not (authori[sz]|allow)ed to/i;
const KEY_HEADERS = ['X-Dataverse-key', 'Authorization'];

export function final(error: Error): Error {
  failureOf(error).isFinal = true;
  return error;
}

export const expired = (error: ReplyFault): Error =>
  final(reworded(error, phrase('The link from Dataverse has expired. Open the tool again from there.')));

const segmentsOf = (path: string): string[] =>
  path.split('/').map((part) => new URLSearchParams(`=${part}`).get('') ?? '');

function isCarried(
  scope: Scope,
  launch: Launch,
  call: SignedCall,
  url: URL,
  { name, location }: OperationParameter,
  value: unknown,
): boolean {
  const texts = [value].flat().map(textOf);
  const inQuery = location === 'path' ? [] : url.searchParams.getAll(name);
  if (inQuery.length) return inQuery.join() === texts.join();
  const { paging } = capabilityOf(scope.service, call.definition.bridgeCapability) ?? {};
  if (name === paging?.parameter) return texts.join() === textOf(paging.by === 'offset' ? 0 : (paging.first ?? 1));
  // What the page fixes is for the manifest to say, and a signed URL names by its id what the page may know by its PID.
  const { parameter } = findParameter(scope, call.definition.parameters, name) ?? {};
  const isFixed =
    name !== 'persistentId' &&
    parameter &&
    sourceKeyOf(parameter) === 'constant' &&
    textOf(parameter.constant) === textOf(value);
  const known = [...launch.parameters.values(), ...(location === 'path' ? segmentsOf(url.pathname) : [])];
  return isFixed || texts.every((text) => known.includes(text));
}

export function signedRoute(scope: Scope, launch: Launch, call: SignedCall): Route {
  const { name, operation } = call;
  const { signedUrl } =
    launch.signedUrls.find(
      (entry) => entry.name === name && (entry.httpMethod ?? operation.method).toLowerCase() === operation.method,
    ) ?? {};
  if (!signedUrl)
    throw final(fault('Dataverse gave no link for "{name}". Its admin has to register this tool anew.', { name }));
  const url = new URL(signedUrl);
  const inAddress = parametersOf(operation).filter(({ location }) => /^(path|query)/.test(location));
  const cannotCarry = (parameter: string): Error =>
    final(
      fault('The link from Dataverse is signed, so it cannot take a value for "{name}". Nothing was sent.', {
        name: parameter,
      }),
    );
  return {
    server: url.origin,
    signed: {
      request(build, input) {
        if (input.url) throw cannotCarry('page');
        const parameters = new Map(input.parameters);
        for (const declared of inAddress) {
          const value = parameters.get(declared.name);
          if (!isEmpty(value) && !isCarried(scope, launch, call, url, declared, value))
            throw cannotCarry(declared.name);
          // Only the headers and the body of what is built count.
          parameters.set(declared.name, 'signed');
        }
        const request = build(operation, { ...input, parameters });
        for (const header of KEY_HEADERS) request.headers.delete(header);
        return { ...request, url: signedUrl };
      },
      explain(error) {
        const isRefused = error instanceof ReplyFault && error.status === 401 && signatureOf(signedUrl);
        if (!isRefused || NOT_PERMITTED.test(error.message)) throw error;
        failureOf(error).details.push(masked(scope.session, error.wording));
        throw expired(error);
      },
    },
  };
}
