// Pages are often passed on without their modules. Placeholders let such a page run, so that the rest can be worked on.
import { checkProjectPage } from '../../check/check-project';
import { addFunction, bridgeModuleSlot, isIdentifier } from '../../edits/add-function';
import { placeKey } from '../../json/place';
import { keysOf, valueAt } from '../../json/values';
import { listPages, withFile, type Files } from '../../project/project';
import { loadProjectPage, type ProjectPage } from '../../project/project-page';
import { referencesOf, type Reference } from '../../format/references';

/** The names of all that the function's callers pass it. */
function argumentsFor(page: ProjectPage, { kind, name, path, service }: Reference): string[] {
  if (path.at(-1) === 'postProcess') return ['result'];
  if (path.at(-1) === 'preProcess') return ['parameters'];
  const calls = referencesOf(page).filter((other) =>
    kind === 'function'
      ? other.kind === kind && other.name === name
      : other.kind === 'capability' && other.service === service && other.name === path.at(-2),
  );
  const names = calls.flatMap(({ holder }) => keysOf(valueAt(holder, ['parameters'])));
  return [...new Set([...names, ...(calls.some(({ holder }) => valueAt(holder, ['requestBody'])) ? ['body'] : [])])];
}

function withModules(page: ProjectPage): Files {
  const readings = page.uses.filter(({ role }) => role === 'module').map(({ address }) => page.readText(address));
  return readings.reduce(
    (files, { status, file }) => (status === 'missing' ? withFile(files, file, '') : files),
    page.files,
  );
}

function withNextFunction(page: ProjectPage): Files | undefined {
  const unknown = checkProjectPage(page.files, page.page.file).filter(({ code }) => code === 'unknown-function');
  const places = new Set(unknown.map(placeKey));
  const reference = referencesOf(page).find((found) => places.has(placeKey(found)) && isIdentifier(found.name));
  const bridge = reference?.activity || reference?.parameter ? undefined : reference?.service?.bridge;
  return (
    reference &&
    addFunction(page, reference.name, argumentsFor(page, reference), bridge && bridgeModuleSlot(bridge)).files
  );
}

/** Writes every module and function that a page of the project names and lacks. */
export function withPlaceholders(given: Files): Files {
  let files = given;
  for (const pageFile of listPages(given)) {
    const page = (): ProjectPage => loadProjectPage(files, pageFile) as ProjectPage;
    files = withModules(page());
    // Each round writes one function, so there cannot be more rounds than references.
    for (
      let rounds = referencesOf(page()).length, next = withNextFunction(page());
      next && rounds--;
      next = withNextFunction(page())
    )
      files = next;
  }
  return files;
}
