import type { ReferenceRole } from '../format/kinds/slots';
import { nodesOf, type NodeId, type ProcessNode } from '../format/nodes';
import { Refusal, type Files } from '../project/project';
import { pagesIn, loadProjectPage, type ProjectPage } from '../project/project-page';

export function nodeIn(page: ProjectPage, id: NodeId): ProcessNode {
  const node = nodesOf(page).get(id);
  if (!node) throw new Refusal('That is no longer on the page.');
  return node;
}

export const isInside = (id: NodeId, outer: NodeId): boolean => id === outer || id.startsWith(`${outer}/`);

/** Tells whether an id is one of these, or inside one. */
export function coveredBy(ids: readonly NodeId[]): (id: NodeId) => boolean {
  const set = new Set(ids);
  const isCovered = (id: NodeId): boolean =>
    id !== '' && (set.has(id) || isCovered(id.slice(0, Math.max(id.lastIndexOf('/'), 0))));
  return isCovered;
}

/** The key that says which service a reference's activity is in. Other references reach their own service only. */
export const SERVICE_KEYS: Partial<Record<ReferenceRole, string>> = {
  trigger: 'activityService',
  rowAction: 'activityService',
  executes: 'serviceName',
  requires: 'serviceName',
};

/** The page itself first, then the others that run the same process file. */
export function pagesSharingProcess(page: ProjectPage): ProjectPage[] {
  const others = pagesIn(page.files).filter((other) => other.page.file !== page.page.file);
  return [page, ...others.filter((other) => other.process?.file === page.process?.file)];
}

/** The same page after an edit, for a further edit in the same step. */
export const reloaded = (page: ProjectPage, files: Files): ProjectPage =>
  loadProjectPage(files, page.page.file) ?? page;
