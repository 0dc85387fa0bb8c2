// The obvious remedy for a problem, where there is one.
import type { Problem } from '../../check/problem';
import { descriptionOf } from '../../calls/execution';
import { describedServer, originOf, writtenServers } from '../../calls/link-servers';
import { isSamePlace, up } from '../../json/place';
import { projectSources } from '../../project/project-sources';
import { addElement } from '../../edits/add';
import { isIdentifier } from '../../edits/add-function';
import type { Edited } from '../../edits/edited';
import { reloaded } from '../../edits/lookup';
import { asText, valueAt } from '../../json/values';
import { withoutQuirks } from '../../json/quirks';
import { nameFrom } from '../../text/names';
import { labelFrom } from '../../text/labels';
import { nodeIdAt, nodesOf, type NodeId } from '../../format/nodes';
import { applyPatches, documentOf, withFile, type Files } from '../../project/project';
import type { ProjectPage } from '../../project/project-page';
import { referencesOf } from '../../format/references';
import { withFirstKey } from '../../json/value-path';
import { asTemplate, keptForOneRun, splitIntoLines } from '../../edits/remedies';
import { shapeOf } from '../../format/shape-of';
import { withPlaceholders } from './placeholders';

export interface Fix {
  label: string;
  apply: (page: ProjectPage) => Files | Edited;
}

/** The fix for a parameter without a value. What makes the fields is loaded when it is chosen. */
export interface AddInputsFix {
  label: string;
  addsInputsTo: NodeId;
}

const NAMED_BY_KEY = new Set(['unknown-key', 'bad-capability-name', 'unwanted-parameter', 'unused-translation']);
const REMOVABLE = new Set([
  'unknown-key',
  'unwanted-parameter',
  'switched-off',
  'unknown-element',
  'unknown-security-scheme',
  'unused-value',
  'unused-translation',
  'no-loop',
  'no-paging',
  'adds-no-inputs',
]);

function secretField(page: ProjectPage, problem: Problem): Files {
  const { file, path } = problem;
  if (path.at(-1) === 'default') return applyPatches(page.files, [{ op: 'remove', file, path }]);
  const name = String(path.at(-1));
  const { files, select: [id = ''] = [] } = addElement(page, nodeIdAt(page, problem), 'inputFields', {
    name: nameFrom(name, 'key'),
    value: { label: labelFrom(name), secret: true },
  });
  return applyPatches(files, [
    { op: 'set', file, path, value: { field: nodesOf(reloaded(page, files)).get(id)?.name } },
  ]);
}

/** The servers that the page uses when no link chooses one. */
function ownOrigins(page: ProjectPage, problem: Problem): string[] {
  const service = page.services.find(({ link }) => isSamePlace(link, up(problem, 1)));
  if (!service) return [];
  const written = writtenServers(service, service.link?.value.server);
  const description = descriptionOf(projectSources(page), service);
  const declared = description ? [describedServer(description)] : [];
  return [...new Set((written.length ? written : declared).flatMap((address) => originOf(address) ?? []))];
}

export function fixFor(open: ProjectPage, problem: Problem): Fix | AddInputsFix | undefined {
  const { code, file, path, suggestion } = problem;
  const written = asText(valueAt(documentOf(open.files, file), path));
  const nodeId = nodeIdAt(open, problem);
  const node = nodesOf(open).get(nodeId);
  if (suggestion !== undefined) {
    const isKey =
      NAMED_BY_KEY.has(code) ||
      referencesOf(open).some((reference) => reference.isKey && isSamePlace(reference, problem));
    const value = code === 'never-stored' ? withFirstKey(written ?? '', suggestion) : suggestion;
    const isFree = !isKey || valueAt(documentOf(open.files, file), path.with(-1, suggestion)) === undefined;
    if (isFree)
      return {
        label: `Use "${suggestion}"`,
        apply: ({ files }) =>
          applyPatches(files, [
            isKey ? { op: 'rename', file, path, to: suggestion } : { op: 'set', file, path, value },
          ]),
      };
  }
  if (REMOVABLE.has(code))
    return {
      label: code === 'switched-off' ? 'Switch on' : 'Remove',
      apply: ({ files }) => applyPatches(files, [{ op: 'remove', file, path }]),
    };
  if (code === 'comment' || code === 'trailing-comma')
    return { label: 'Remove them', apply: ({ files }) => withFile(files, file, withoutQuirks(files.get(file) ?? '')) };
  if (code === 'constant-credential' && path.at(-2) === 'signIn')
    return { label: 'Remove it', apply: ({ files }) => applyPatches(files, [{ op: 'remove', file, path }]) };
  if (code === 'constant-credential' && node)
    return {
      label: path.at(-1) === 'default' ? 'Remove it' : 'Use a secret field',
      apply: (page) => secretField(page, problem),
    };
  const origins = code === 'server-from-query' || code === 'tool-without-servers' ? ownOrigins(open, problem) : [];
  if (origins.length)
    return {
      label: `Allow only ${origins.map((origin) => origin.replace('https://', '')).join(', ')}`,
      apply: ({ files }) =>
        applyPatches(files, [{ op: 'set', file, path: path.with(-1, 'allowedServers'), value: origins }]),
    };
  if (code === 'no-source' && node?.kind === 'activity' && path.length === node.path.length + 2)
    return { label: 'Add a field', addsInputsTo: nodeId };
  const isModule = open.uses.some((use) => use.role === 'module' && isSamePlace(use, problem));
  if ((code === 'missing-file' && isModule) || (code === 'unknown-function' && isIdentifier(written ?? '')))
    return { label: 'Write placeholders', apply: ({ files }) => withPlaceholders(files) };
  if (!node) return undefined;
  if (
    code === 'loop-over-one' &&
    node.kind === 'activity' &&
    shapeOf(node.service, node.value.forEach ?? {}) === 'text'
  )
    return { label: 'Split it into lines', apply: (page) => splitIntoLines(page, problem) };
  if (code === 'shared-store') return { label: 'Keep it for one run', apply: (page) => keptForOneRun(page, node) };
  if (!written) return undefined;
  if (code === 'braces-in-text' && !path.slice(0, -1).includes('constant'))
    return { label: 'Make it a text with values', apply: (page) => asTemplate(page, node.service, problem) };
  if (code === 'unknown-field' || code === 'unknown-file-input') {
    return {
      label: 'Add it',
      apply: (page) =>
        addElement(page, nodeId, code === 'unknown-field' ? 'inputFields' : 'fileInputs', { name: written }).files,
    };
  }
  return undefined;
}
