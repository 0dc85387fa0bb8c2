import { expect, test } from 'vitest';
import { signInsOf } from '../calls/sign-ins';
import { projectSources } from '../project/project-sources';
import { pageIn } from '../project/test-support/pages';
import { OAUTH, signInFiles } from '../project/test-support/sign-in-page';
import { checkProjectPage } from './check-project';

const [clientId, issuer] = ['page', 'https://id.example'];
const BEARER = { type: 'http', scheme: 'bearer' };
const IMPLICIT = { type: 'oauth2', flows: { implicit: { authorizationUrl: `${issuer}/auth` } } };

function providers(...given: Parameters<typeof signInFiles>) {
  const page = pageIn(signInFiles(...given));
  return signInsOf(page, projectSources(page)).map(({ provider }) => provider);
}

test.each<[object, object, object?, object?]>([
  [OAUTH, { authorizationUrl: 'https://lab.example/oauth/authorize', tokenUrl: 'https://lab.example/oauth/token' }],
  [OAUTH, { tokenUrl: 'https://own.example/oauth/token' }, {}, { server: 'own.example/v4' }],
  [OAUTH, { issuer }, { issuer }],
  [IMPLICIT, { flow: 'implicit', authorizationUrl: `${issuer}/auth` }, { flow: 'implicit' }],
  [
    { type: 'oauth2', flow: 'accessCode', authorizationUrl: issuer, tokenUrl: `${issuer}/t` },
    { tokenUrl: `${issuer}/t` },
  ],
  [{ type: 'openIdConnect', openIdConnectUrl: `${issuer}/about` }, { discoveryUrl: `${issuer}/about` }],
  [BEARER, { issuer: 'http://localhost:8080' }, { issuer: 'http://localhost:8080' }],
])('the scheme %j gives %j', (scheme, expected, signIn, link) => {
  const given = [[{ clientId, ...signIn }], scheme, link] satisfies Parameters<typeof signInFiles>;
  expect(providers(...given)).toMatchObject([expected]);
  expect(checkProjectPage(signInFiles(...given), 'page.json')).toEqual([]);
});

test('services share a sign-in where client and provider are the same', () =>
  expect(
    providers([
      { clientId, issuer, scopes: ['a'] },
      { clientId, issuer: `${issuer}/`, scopes: ' b  a' },
      { clientId: 'other', issuer },
      { clientId, issuer: 'https://other.example' },
    ]).map(({ scopes }) => scopes),
  ).toEqual([['a', 'b'], [], []]));

test.each<[string, object, object?, object?]>([
  ['error: "signIn" needs "clientId"', {}],
  ['error: "flow" has to be', { clientId, flow: 'password' }],
  ['error: The API description does not say where', { clientId }, BEARER],
  ['error: The API description offers only the implicit flow', { clientId }, IMPLICIT],
  ['error: The sign-in needs a "tokenUrl"', { clientId, authorizationUrl: issuer }, BEARER],
  ['error: The sign-in has an "issuer" and addresses', { clientId, issuer, tokenUrl: issuer }],
  ['error: "issuer" has to be a whole address', { clientId, issuer: 'id.example' }],
  ['error: "issuer" has to be a whole address', { clientId, issuer: 'http://localhost.example' }],
  ['error: "authorizationUrl" has to be a whole address', { clientId, authorizationUrl: 'javascript:alert(1)' }],
  ['error: A sign-in gives a key, not a server', { clientId }, OAUTH, { server: { signIn: { clientId } } }],
  [
    'error: A sign-in needs a bridge with an API description',
    { clientId, issuer },
    OAUTH,
    { source: { instance: { execute: { apiClientModuleUri: 'client.js' }, capabilities: {} } } },
  ],
  ['warning: The client ID is empty', { clientId: ' ' }],
  ['warning: This holds a client secret', { clientId, clientSecret: 'hush-hush' }],
  ['warning: This holds a client secret', { clientId, tokenUrl: `${issuer}?client_secret=hush-hush` }],
])('%s: %j', (start, signIn, scheme, link) => {
  const said = checkProjectPage(signInFiles([signIn], scheme, link), 'page.json').map(
    ({ severity, message }) => `${severity}: ${message}`,
  );
  expect(said).toContainEqual(expect.stringContaining(start));
  expect(said.join()).not.toContain('hush-hush');
});

test.each([null, 5, [], { clientId: 5, issuer: [], scopes: [null, {}], label: {} }])(
  'a sign-in that is %j is an error, and no crash',
  (signIn) => expect(checkProjectPage(signInFiles([signIn as object]), 'page.json')[0].severity).toBe('error'),
);
