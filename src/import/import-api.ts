// Turns chosen operations into a service with a bridge, or adds them to one that exists.
import { addressOfPath, freePath, pathForAddress } from '../model/addresses';
import { addService, isElementNameTaken } from '../model/edits/add';
import type { Edited } from '../model/edits/edited';
import { nodeIn, reloaded } from '../model/edits/lookup';
import type { Block, Bridge, Capability, Parameter } from '../model/format';
import { asList, asText, entriesOf, keysOf, objectEntries, own, valueAt, type JsonPath } from '../model/json';
import { jsonFileText } from '../model/json-format';
import type { LoadedService } from '../model/load-page';
import { labelFrom, nameFrom, uniqueName } from '../model/names';
import type { NodeId } from '../model/nodes';
import { below } from '../model/place';
import { applyPatches, Refusal, withFile, type Patch } from '../model/project';
import type { ProjectPage } from '../model/project-page';
import { findOperation, resolve, securitySchemesOf, type Description } from '../openapi/description';
import { activityFor } from './activity-for';
import type { Input } from './input-for';
import type { ListedOperation } from './operation-list';

/** A scheme for a description that lacks one. */
export type AddedScheme = { kind: 'header' | 'query'; name: string } | { kind: 'bearer' | 'basic' };

export const ADDED_SCHEME = 'ApiKey';

export interface ImportPlan {
  /** Cut down to the chosen operations, those that the service has already included. */
  description: Description;
  operations: readonly { name: string; operation: Pick<ListedOperation, 'method' | 'path' | 'id'> }[];
  /** A new service by its title, or one that exists. */
  into: { title: string } | { service: NodeId };
  server: string;
  /** The security schemes that get a key field. */
  schemes: readonly string[];
  makesActivities: boolean;
  /** Where the new files go, as addresses; by default they are named after the service. */
  addresses?: { bridge: string; description: string };
}

/** The scheme is asked of every operation that does not say otherwise. */
export function withScheme(description: Description, added: AddedScheme): Description {
  const isSwagger = Boolean(description.swagger);
  const http = isSwagger
    ? added.kind === 'basic'
      ? { type: 'basic' }
      : { type: 'oauth2', flow: 'implicit' }
    : { type: 'http', scheme: added.kind };
  const schemes = {
    ...securitySchemesOf(description),
    [ADDED_SCHEME]: 'name' in added ? { type: 'apiKey', in: added.kind, name: added.name } : http,
  };
  const declared = isSwagger
    ? { securityDefinitions: schemes }
    : { components: { ...(description.components as object), securitySchemes: schemes } };
  return {
    ...description,
    ...declared,
    security: [{ [ADDED_SCHEME]: [] }, ...asList(description.security as unknown[])],
  };
}

/** Importing again keeps a scheme that the author added the first time. */
export function withSchemesOf(description: Description, earlier: Description): Description {
  const scheme = resolve(earlier, securitySchemesOf(earlier)[ADDED_SCHEME]);
  if (!scheme || keysOf(securitySchemesOf(description)).length) return description;
  const isBasic = scheme.type === 'basic' || scheme.scheme === 'basic';
  return withScheme(
    description,
    scheme.type === 'apiKey'
      ? { kind: scheme.in === 'query' ? 'query' : 'header', name: asText(scheme.name) ?? '' }
      : { kind: isBasic ? 'basic' : 'bearer' },
  );
}

export function capabilitiesFor(operations: ImportPlan['operations']): Bridge['capabilities'] {
  const entries = operations.map(({ name, operation: { id, method, path } }): [string, Capability] => [
    name,
    { operation: id ? { operationId: id } : { path, method } },
  ]);
  return Object.fromEntries(entries);
}

function keyLabel(description: Description, name: string): string {
  const scheme = resolve(description, securitySchemesOf(description)[name]);
  if (scheme?.type === 'basic' || asText(scheme?.scheme)?.toLowerCase() === 'basic') return 'Login (user:password)';
  return scheme?.type !== 'apiKey'
    ? 'Access token'
    : keysOf(securitySchemesOf(description)).length > 1
      ? labelFrom(name)
      : 'API key';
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
        const place = below(service.definition, ...holder);
        const isNew = valueAt(service.definition.value, holder) === undefined;
        return isNew
          ? [{ op: 'set', ...place, value: Object.fromEntries(entries) }]
          : entries.map(([name, value]) => ({ op: 'set', ...below(place, name), value }));
      }),
  };
}

function servicePatches(service: LoadedService, plan: ImportPlan, fresh: ImportPlan['operations']): Patch[] {
  const { description } = plan;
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
  const linkPatches: Patch[] = [];
  if ('title' in plan.into) {
    const field = addElement('server_url', {
      kind: 'inputFields',
      value: { label: 'Server', default: plan.server || undefined, required: !plan.server || undefined },
    });
    linkPatches.push({ op: 'set', ...below(link, 'server'), value: { field } });
  }
  for (const scheme of plan.schemes.filter((name) => own(link.value.authorization, name) === undefined)) {
    const field = addElement(`key for ${scheme}`, {
      kind: 'inputFields',
      value: { label: keyLabel(description, scheme), secret: true },
    });
    linkPatches.push({ op: 'set', ...below(link, 'authorization', scheme), value: { field } });
  }

  const blocks: Block[] = names.size ? [{ name: 'connection', title: 'Connection', items: [...names] }] : [];
  const activityNames = new Set(keysOf(service.definition.value.activities));
  for (const { name: capability, operation: pointer } of plan.makesActivities ? fresh : []) {
    const operation = findOperation(description, pointer);
    if (!operation) continue;
    const name = uniqueName(capability.replace(/^_+/, '') || 'activity', (taken) => activityNames.has(taken));
    activityNames.add(name);
    const items: string[] = [];
    // A field named just as a parameter would feed every other operation that has a parameter of that name.
    const activity = activityFor(operation, capability, (parameter, input): Parameter => {
      items.push(addElement(`${name} ${parameter}`, input));
      return { [input.kind === 'fileInputs' ? 'fileInput' : 'field']: items.at(-1) };
    });
    items.push(addElement(`run ${name}`, { kind: 'buttons', value: { label: activity.title, triggerActivity: name } }));
    add(['activities'], name, activity);
    blocks.push({ name, title: activity.title, items });
  }
  // With several activities, each one's fields stand with its button.
  const place = below(service.settings, 'ui', 'sections', 'input', 'blocks');
  const existing = asList(service.settings.value?.ui?.sections?.input?.blocks);
  const grouping: Patch[] =
    plan.makesActivities && activityNames.size > 1 && blocks.length
      ? [{ op: 'set', ...place, value: [...existing, ...blocks] }]
      : [];
  return [...linkPatches, ...patches(), ...grouping];
}

export function importApi(original: ProjectPage, plan: ImportPlan): Edited {
  const { into, description, operations } = plan;
  const { file: pageFile, value: pageValue } = original.page;
  let { files } = original;
  function write(wanted: string, value: unknown): string {
    const file = freePath(pathForAddress(pageFile, pageValue, wanted), (path) => files.has(path));
    files = withFile(files, file, jsonFileText(value));
    return addressOfPath(pageFile, pageValue, file);
  }

  let [id, fresh] = ['service' in into ? into.service : '', operations];
  if ('title' in into) {
    const stem = nameFrom(into.title, 'api');
    const openapiSchemaUri = write(plan.addresses?.description ?? `openapi/${stem}.json`, description);
    const uri = write(plan.addresses?.bridge ?? `bridges/${stem}.json`, {
      execute: { openapiSchemaUri },
      capabilities: capabilitiesFor(operations),
    });
    const added = addService(reloaded(original, files), { title: into.title, bridge: { source: { uri } } });
    [files, id] = [added.files, added.select?.[0] ?? ''];
  } else {
    const { bridge, name } = nodeIn(original, id).service;
    if (!bridge) throw new Refusal('That service has no bridge to add to.');
    const old = original.readText(asText(bridge.value.execute?.openapiSchemaUri) ?? '');
    // Another bridge may need operations of the old file that this one does not.
    const isOwn =
      old.status === 'read' &&
      /\.json$/i.test(old.file) &&
      [...files.values()].filter((text) => text.includes(JSON.stringify(bridge.value.execute.openapiSchemaUri)))
        .length === 1 &&
      original.uses.filter(({ address }) => original.readText(address).file === old.file).length === 1;
    if (isOwn) files = withFile(files, old.file, jsonFileText(description));
    const moved: Patch[] = isOwn
      ? []
      : [
          {
            op: 'set',
            ...below(bridge, 'execute', 'openapiSchemaUri'),
            value: write(`openapi/${nameFrom(name, 'api')}.json`, description),
          },
        ];
    const known = new Set(objectEntries(bridge.value.capabilities).map(([capability]) => capability));
    fresh = operations.filter((operation) => !known.has(operation.name));
    files = applyPatches(files, [
      ...moved,
      ...entriesOf(capabilitiesFor(fresh)).map(([capability, value]): Patch => ({
        op: 'set',
        ...below(bridge, 'capabilities', capability),
        value,
      })),
    ]);
  }
  return {
    files: applyPatches(files, servicePatches(nodeIn(reloaded(original, files), id).service, plan, fresh)),
    select: [id],
  };
}
