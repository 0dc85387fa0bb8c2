import { pictureProblems } from '../../check/check-pictures';
import { checkProjectPage } from '../../check/check-project';
import { nodeIdAt, PAGE_ID } from '../../format/nodes';
import { groupBy } from '../../json/groups';
import type { Project } from '../../project/project';
import { loadProjectPage, type ProjectPage } from '../../project/project-page';
import type { Findings } from '../state/problems';

/** While a file does not parse, `page` is the last good one, whose nodes are still on screen. */
export function findProblems(
  project: Project,
  pageFile: string,
  page: ProjectPage | undefined = loadProjectPage(project.files, pageFile),
): Findings {
  const all = [...checkProjectPage(project.files, pageFile), ...pictureProblems(project, pageFile)];
  // An empty page is a beginning, not a mistake.
  const problems = all.filter(({ code }) => code !== 'no-service');
  const byNode = groupBy(problems, (problem) => (page ? nodeIdAt(page, problem) : PAGE_ID));
  return { problems, byNode };
}
