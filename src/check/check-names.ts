// Every name in the table of references has to stand for something. Functions and stored values have checks of their own.
import { kindOfElement } from '../format/kinds/elements';
import { asText, keysOf, own, valueAt } from '../json/values';
import { findService, serviceTitle, type LoadedPage, type LoadedService } from '../format/load-page';
import { placeAt } from '../json/place';
import { referencesOf, type Reference } from '../format/references';
import { ELEMENT_TARGETS } from '../format/element-targets';
import { securitySchemesOf } from '../openapi/description';
import { descriptionOf } from '../calls/execution';
import type { Reports } from './problem';
import type { Sources } from '../calls/named-files';

function checkInService(sources: Sources, reference: Reference, service: LoadedService, reports: Reports): void {
  const { kind, name, role, holder } = reference;
  const { error, warn } = reports;
  const { definition, bridge, link } = service;
  const lacks = (what: string): string => `"${serviceTitle(service)}" has no ${what} "${name}".`;
  const elementKinds = ELEMENT_TARGETS[kind];
  if (elementKinds) {
    if (kindOfElement(definition.value.ui, name, elementKinds) || valueAt(holder, ['dynamic'])) return;
    const near = elementKinds.flatMap((elementKind) => keysOf(definition.value.ui?.[elementKind]));
    if (kind === 'field') error(reference, 'unknown-field', lacks('field'), [name, near]);
    else
      warn(
        reference,
        kind === 'fileInput' ? 'unknown-file-input' : 'unknown-element',
        lacks(kind === 'fileInput' ? 'file input' : 'element'),
        [name, near],
      );
  } else if (!name && role === 'executes' && kind !== 'activity') {
    error(
      reference,
      'does-nothing',
      'This does nothing yet. Choose a capability, a function or another activity for it.',
    );
  } else if (kind === 'activity' || kind === 'sequence') {
    const named = definition.value[kind === 'activity' ? 'activities' : 'sequences'];
    if (own<unknown>(named, name) === undefined)
      error(reference, `unknown-${kind}`, lacks(kind), [name, keysOf(named)]);
  } else if (kind === 'capability') {
    if (!link)
      error(
        reference,
        'unknown-capability',
        `"${serviceTitle(service)}" has no bridge, so it cannot use the capability "${name}". Connect it to one.`,
      );
    else if (bridge && !own(bridge.value.capabilities, name))
      error(reference, 'unknown-capability', `The bridge of ${lacks('capability')}`, [
        name,
        keysOf(bridge.value.capabilities),
      ]);
  } else if (kind === 'securityScheme') {
    const description = descriptionOf(sources, service);
    const schemes = description && keysOf(securitySchemesOf(description));
    if (schemes?.includes(name) === false)
      error(reference, 'unknown-security-scheme', `The API description has no security scheme "${name}".`, [
        name,
        schemes,
      ]);
  }
}

export function checkNames(loaded: LoadedPage, sources: Sources, reports: Reports): void {
  for (const reference of referencesOf(loaded)) {
    const { kind, name, targetService } = reference;
    const service = reference.service?.name === targetService ? reference.service : findService(loaded, targetService);
    if (kind === 'service') {
      if (!service && loaded.process)
        reports.error(reference, 'unknown-service', `There is no service "${name}".`, [
          name,
          loaded.services.map((other) => other.name),
        ]);
    } else if (service) checkInService(sources, reference, service, reports);
  }
  const { page, process, services } = loaded;
  // The table of references knows no common section where the process has none.
  if (process && !services.some(({ isCommon }) => isCommon))
    for (const name of [page.value.common?.autostart].flat().filter(asText))
      reports.error(
        placeAt(page, 'common', 'autostart'),
        'unknown-activity',
        `The process has no common section, and so no activity "${name}" in it.`,
      );
}
