// Whether a call carries anything secret that the visitor has typed.
import type { InputField } from '../format/types';
import { entriesOf, isObject, valueAt } from '../json/values';
import { basicToken } from '../openapi/security';
import { allElements } from './elements';
import type { Scope, Session } from './scope';
import type { ElementState } from './state';
import { wiresOf, type ReadCall } from './wired-inputs';

/** Each value with the name that it stands under, at any depth. A function's result may hold itself. */
function leavesIn(value: unknown): [name: string, value: unknown][] {
  const leaves: [string, unknown][] = [];
  const holders = new Set<unknown>([[value]]);
  for (const holder of holders) {
    const isPairs =
      holder instanceof Map ||
      holder instanceof URLSearchParams ||
      holder instanceof FormData ||
      holder instanceof Headers;
    for (const [name, inner] of isPairs ? [...holder] : Object.entries(holder as object)) {
      if (typeof inner !== 'object') leaves.push([String(name), inner]);
      else if (inner && !ArrayBuffer.isView(inner)) holders.add(inner);
    }
  }
  return leaves;
}

export const textsIn = (value: unknown): string[] =>
  leavesIn(value).flatMap(([, leaf]) => (leaf === undefined ? [] : String(leaf as string)));

function passwordsInForm({ sources }: Session, { definition, entered }: ElementState<'forms'>): string[] {
  const reading = definition.schemaUri === undefined ? undefined : sources.json(definition.schemaUri);
  const names = new Set<string>();
  JSON.stringify(reading?.status === 'read' ? reading.value : definition.schema, (name, inner: unknown) => {
    if (isObject(inner) && inner.format === 'password') names.add(name);
    return inner;
  });
  return leavesIn(entered.value).flatMap(([name, leaf]) => (names.has(name) && typeof leaf === 'string' ? leaf : []));
}

/** Those marked as secret, and those that give a key. */
export const secretFields = (session: Session): ElementState[] =>
  allElements(session).filter(
    ({ isSecret, name, kind, service }) =>
      kind === 'inputFields' &&
      (isSecret || entriesOf(service.link?.value.authorization).some(([, key]) => valueAt(key, ['field']) === name)),
  );

/** Also what a field held earlier, since that may have been stored. What the link or the page gives is no secret. */
function typedSecrets(session: Session): string[] {
  const fields = secretFields(session);
  const keys = session.loaded.services.flatMap(({ link }) => entriesOf(link?.value.authorization));
  const known = textsIn([
    [...session.query.values()],
    fields.map(({ definition }) => (definition as InputField).default),
    keys.map(([, key]) => (typeof key === 'string' ? key : key.constant)),
  ]).flatMap((text) => [text.trim(), basicToken(text.trim())]);
  const forms = allElements(session).filter((element): element is ElementState<'forms'> => element.kind === 'forms');
  return [
    ...session.secrets,
    ...fields.map(({ entered }) => entered.value as string),
    ...forms.flatMap((form) => passwordsInForm(session, form)),
  ]
    .map((secret) => secret.trim())
    .filter((secret) => secret && !known.includes(secret));
}

/** As it is written, as part of an address, and in Base64 wherever in a longer text it started. */
function spellingsOf(secret: string): string[] {
  const inBase64 = ['', ' ', '  '].map((before) => basicToken(before + secret).slice(4, -4));
  return [
    secret,
    encodeURIComponent(secret.replace(/\p{Cs}/gu, '')),
    basicToken(secret),
    ...inBase64.filter(({ length }) => length > 3),
  ];
}

/** `more` is what else is sent: the keys, and the address of a further page. */
export function carriesSecret(scope: Scope, call: ReadCall, more: unknown): boolean {
  const secrets = typedSecrets(scope.session);
  if (!secrets.length) return false;
  // However it is changed on its way, it is still that field's.
  if (wiresOf(scope, call).some(({ element }) => secrets.includes(textsIn(element.entered.value).join().trim())))
    return true;
  const { parameters, body } = call.inputs;
  const sent = textsIn([parameters, body && ('whole' in body ? body.whole : new Map(body.parts)), more])
    .join('\n')
    .toLowerCase();
  return secrets.flatMap(spellingsOf).some((spelling) => sent.includes(spelling.toLowerCase()));
}
