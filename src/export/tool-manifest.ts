// What an admin registers with Dataverse to make a page an external tool.
import { toolPlanOf } from '../calls/tool-plan';
import { distinctBy } from '../json/groups';
import type { JsonObject } from '../json/values';
import { pageDescription, pageTitle } from '../project/page-html';
import type { ProjectPage } from '../project/project-page';
import { projectSources } from '../project/project-sources';

const USUAL_MINUTES = 60;
const TABLES = 'text/tab-separated-values';

/** Nothing for a page that is no tool. */
export function toolManifest(page: ProjectPage, toolName: string, toolUrl: string): JsonObject | undefined {
  const plan = toolPlanOf(page, projectSources(page));
  if (!plan) return undefined;
  const { scope, type, contentType, minutes = USUAL_MINUTES, parameters } = plan;
  const calls = distinctBy(plan.calls, ({ name }) => name);
  const displayName = pageTitle(page);
  return {
    displayName,
    description: pageDescription(page) || displayName,
    toolName,
    scope,
    types: [type ?? (calls.some(({ method }) => method !== 'GET') ? 'configure' : 'explore')],
    ...(scope === 'file' && { contentType: contentType || TABLES }),
    toolUrl,
    toolParameters: {
      httpMethod: 'GET',
      queryParameters: [...parameters].map(([name, word]) => ({ [name]: `{${word}}` })),
    },
    allowedApiCalls: calls.map(({ name, method, template }) => ({
      name,
      httpMethod: method,
      urlTemplate: template,
      timeOut: minutes,
    })),
  };
}
