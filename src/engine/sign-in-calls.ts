// Gives a call the token of its service's sign-in. That is always a bearer token in Authorization: there it is in no
// address, and a browser drops it at a redirect to another origin.
import { originOf, writtenServers } from '../calls/link-servers';
import { addressOf } from '../calls/sign-ins';
import { InvalidInput } from '../format/values/invalid-input';
import type { Operation } from '../openapi/description';
import { ReplyFault } from '../openapi/reply';
import { baseUrl, type RequestInput } from '../openapi/request';
import { securityOf } from '../openapi/security';
import { fault, phrase } from '../text/wording';
import { accountsOf, type Account } from './accounts';
import type { Send } from './call';
import { failureOf, keepSecret } from './failure';
import type { Keys } from './keys';
import { noteChange, type Scope } from './scope';
import { unlessCancelled } from './waiting';

type LinkValues = Pick<RequestInput, 'server' | 'descriptionUrl'> & Keys;

const followed = new WeakSet<Account>();

/** Options and texts that need a sign-in are read anew after each. */
function follow({ session, follower }: Scope, account: Account): void {
  if (!follower) return;
  const { state } = account.client;
  follower.follow(() => state.value.number);
  if (!followed.has(account)) state.watch(() => queueMicrotask(() => noteChange(session)));
  followed.add(account);
}

/** Like a required field that is empty, it stops the run and takes the visitor there. Autostart goes on afterwards. */
function signInFirst({ missed, client }: Account): InvalidInput {
  const error = new InvalidInput(new Map([['', phrase('Sign in first.')]]));
  failureOf(error).mark = (resume) => {
    if (!resume) return missed.set(missed.value + 1);
    const stop = client.state.watch(({ number }) => {
      if (!number) return;
      stop();
      // A failure is shown in the page.
      resume().catch(() => undefined);
    });
  };
  return error;
}

/** Nobody is asked about another server, as they are for a typed key: no other has any use for the token. */
function checkServer({ service }: Scope, operation: Operation, link: LinkValues, { provider }: Account): void {
  const { server, allowedServers = [] } = service.link?.value ?? {};
  const originFor = (address: string | undefined): string => baseUrl(operation, { ...link, server: address }).origin;
  const origin = originFor(link.server);
  const written = writtenServers(service, server);
  const isOwn =
    !link.server ||
    written.includes(link.server) ||
    [...written, ...allowedServers, addressOf(provider) ?? ''].some((address) => originOf(address) === origin);
  if (!isOwn && (written.length || originFor(undefined) !== origin))
    throw fault('Your sign-in is not for {host}. Nothing was sent.', { host: origin });
}

/** Gives nothing for a call that goes without a token. */
export async function tokenAdderFor(
  scope: Scope,
  operation: Operation,
  link: LinkValues,
): Promise<((at: Scope, send: Send) => Promise<Send>) | undefined> {
  const { session, service } = scope;
  const alternatives = securityOf(operation);
  const met = alternatives.filter((schemes) => schemes.every((scheme) => link.keys.has(scheme)));
  // A key that the visitor has typed as well is the one that they mean.
  if (met.some(({ length }) => length)) return undefined;
  const accounts = (await accountsOf(session.host, session)).filter(({ uses }) =>
    uses.some((use) => use.service === service && alternatives.flat().includes(use.scheme)),
  );
  for (const account of accounts) follow(scope, account);
  const account = accounts.find(({ client }) => client.state.value.number);
  if (!account) {
    if (accounts[0] && !met.length) throw signInFirst(accounts[0]);
    return undefined;
  }
  checkServer(scope, operation, link, account);

  const { client, isRefused } = account;
  return async (at, send) => {
    function offerAgain(): void {
      at.run.signIn = account;
      isRefused.set(true);
    }
    const token = await unlessCancelled(at, client.token());
    if (!client.state.value.number) throw signInFirst(account);
    if (!token) {
      offerAgain();
      throw new ReplyFault(phrase('Your sign-in has ended. Nothing was sent.'), 401);
    }
    keepSecret(session, token);
    return async (request, watcher) => {
      const headers = new Headers(request.headers);
      headers.set('Authorization', `Bearer ${token}`);
      try {
        const reply = await send({ ...request, headers }, watcher);
        isRefused.set(false);
        return reply;
      } catch (error) {
        if (error instanceof ReplyFault && error.status === 401) {
          client.doubt(token);
          offerAgain();
        }
        throw error;
      }
    };
  };
}
