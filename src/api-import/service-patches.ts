// The fields, activities and buttons that an import adds to a service.
import { onlyReads } from '../calls/lookups';
import { askedScopes, scopesOf, signInFor, signInUses } from '../calls/sign-ins';
import { isElementNameTaken } from '../edits/add';
import { ELEMENT_KINDS } from '../format/kinds/elements';
import type { Block, InputField, Parameter } from '../format/types';
import { asList, keysOf, own, valueAt, type JsonPath } from '../json/values';
import type { LoadedService } from '../format/load-page';
import { nameFrom, uniqueName } from '../text/names';
import { placeAt } from '../json/place';
import type { Patch } from '../project/project';
import type { Description, Operation } from '../openapi/description';
import { securityOf } from '../openapi/security';
import { activityFor } from './activity-for';
import { blocksFor, type Group } from './blocks-for';
import type { Input } from './input-for';
import { keyLabel } from './schemes';

export interface ServiceAdditions {
  description: Description;
  /** Gives a field for the server. `basePath` is what the visitor has to type after the host. */
  server?: { url: string; basePath?: string };
  /** The security schemes that get a key field. */
  schemes: readonly string[];
  /** For those of them that get a sign-in instead, the client ID. */
  clientIds?: ReadonlyMap<string, string>;
  /** The operations that get an activity, by capability name. */
  activities: ReadonlyMap<string, Operation>;
}

/** Collects additions by the map that they go into, so that a new map is written with one patch. */
function additions(service: LoadedService): {
  add: (holder: JsonPath, name: string, value: unknown) => void;
  patches: () => Patch[];
} {
  const holders = new Map<string, { holder: JsonPath; entries: [string, unknown][] }>();
  return {
    add(holder, name, value) {
      const group = holders.get(holder.join()) ?? { holder, entries: [] };
      holders.set(holder.join(), group);
      group.entries.push([name, value]);
    },
    patches: () =>
      [...holders.values()].flatMap(({ holder, entries }): Patch[] => {
        const place = placeAt(service.definition, ...holder);
        const isNew = valueAt(service.definition.value, holder) === undefined;
        return isNew
          ? [{ op: 'set', ...place, value: Object.fromEntries(entries) }]
          : entries.map(([name, value]) => ({ op: 'set', ...placeAt(place, name), value }));
      }),
  };
}

function grouping({ settings, definition }: LoadedService, blocks: readonly Block[]): Patch {
  const existing = asList(settings.value?.ui?.sections?.input?.blocks);
  // Blocks are drawn first, so what stood alone until now needs one to keep its place.
  const items = existing.length ? [] : ELEMENT_KINDS.flatMap((kind) => keysOf(definition.value.ui?.[kind]));
  const value = [...existing];
  for (const block of [...(items.length ? [{ name: 'main', items }] : []), ...blocks])
    value.push({ ...block, name: uniqueName(block.name, (taken) => value.some(({ name }) => name === taken)) });
  return { op: 'set', ...placeAt(settings, 'ui', 'sections', 'input', 'blocks'), value };
}

export const isOpenToAll = (operation: Operation): boolean => {
  const alternatives = securityOf(operation);
  return onlyReads(operation) && (!alternatives.length || alternatives.some(({ length }) => !length));
};

export const startedByEnter = (input: Input, autoAction: string): Input =>
  input.kind === 'inputFields' && !(input.value as InputField).textArea
    ? { ...input, value: { ...input.value, inputActions: { autoAction } } }
    : input;

/** Operations that are added later may ask for scopes that the service's sign-in does not have yet. */
function moreScopes(service: LoadedService, description: Description): Patch[] {
  return signInUses(service).flatMap((use): Patch[] => {
    const had = scopesOf(use.value);
    const value = [...new Set([...had, ...askedScopes(description, use.scheme)])];
    return value.length > had.length ? [{ op: 'set', ...placeAt(use, 'scopes'), value }] : [];
  });
}

export function servicePatches(
  service: LoadedService,
  { description, server, schemes, clientIds, activities }: ServiceAdditions,
): Patch[] {
  const { add, patches } = additions(service);
  const names = new Set<string>();
  function addElement(wanted: string, { kind, value }: Input): string {
    const name = uniqueName(
      nameFrom(wanted, 'value'),
      (taken) => names.has(taken) || isElementNameTaken(service, taken),
    );
    names.add(name);
    add(['ui', kind], name, value);
    return name;
  }

  const link = service.link as NonNullable<LoadedService['link']>;
  const linkPatches = moreScopes(service, description);
  if (server) {
    const { url, basePath } = server;
    const field = addElement('server_url', {
      kind: 'inputFields',
      value: url
        ? { label: 'Server', default: url }
        : { label: basePath ? `Server (ending in ${basePath})` : 'Server', required: true },
    });
    linkPatches.push({ op: 'set', ...placeAt(link, 'server'), value: { field } });
  }
  for (const scheme of schemes.filter((name) => own(link.value.authorization, name) === undefined)) {
    const clientId = clientIds?.get(scheme);
    if (clientId !== undefined) {
      const signIn = signInFor(description, scheme, clientId.trim());
      linkPatches.push({ op: 'set', ...placeAt(link, 'authorization', scheme), value: { signIn } });
      continue;
    }
    const field = addElement(`key for ${scheme}`, {
      kind: 'inputFields',
      value: { label: keyLabel(description, scheme), secret: true },
    });
    linkPatches.push({ op: 'set', ...placeAt(link, 'authorization', scheme), value: { field } });
  }

  const activityNames = new Set(keysOf(service.definition.value.activities));
  const connection = [...names];
  const groups = [...activities].map(([capability, operation]): Group => {
    const name = uniqueName(capability.replace(/^_+/, '') || 'activity', (taken) => activityNames.has(taken));
    activityNames.add(name);
    const [shown, folded] = [[] as string[], [] as string[]];
    // A field named just as a parameter would feed every other operation that has a parameter of that name.
    const activity = activityFor(operation, capability, (parameter, input, isFolded): Parameter => {
      const element = addElement(`${name} ${parameter}`, onlyReads(operation) ? startedByEnter(input, name) : input);
      (isFolded ? folded : shown).push(element);
      return { [input.kind === 'fileInputs' ? 'fileInput' : 'field']: element, ...input.reading };
    });
    const { title } = activity;
    add(['activities'], name, activity);
    const button = addElement(`run ${name}`, { kind: 'buttons', value: { label: title, triggerActivity: name } });
    return { name, title, shown, folded, button };
  });
  const needsNothing = Boolean(server?.url) && (connection.length === 1 || [...activities.values()].every(isOpenToAll));
  const needsOnlyServer = needsNothing && connection.length === 1;
  const blocks = blocksFor(
    groups,
    { items: connection, needsNothing },
    activityNames.size === 1 && groups.length === 1,
  );
  return [...linkPatches, ...patches(), ...(groups.length || needsOnlyServer ? [grouping(service, blocks)] : [])];
}
