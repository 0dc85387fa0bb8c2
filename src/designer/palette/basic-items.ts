import { Files, Link, Rows3, Sheet, Variable } from 'lucide-react';
import { activityModules, executionOf, functionsAt } from '../../calls/execution';
import { projectSources } from '../../project/project-sources';
import { MORE_FUNCTIONS } from '../../calls/named-files';
import { titleFor } from '../../api-import/title-for';
import { addActivity, addCommon, addElement, addSequence, addService } from '../../edits/add';
import { ELEMENT_KINDS, type ElementKind, type UiElement } from '../../format/kinds/elements';
import { keysOf, own } from '../../json/values';
import { serviceTitle } from '../../format/load-page';
import { labelFrom } from '../../text/labels';
import { serviceId } from '../../format/nodes';
import type { ProjectPage } from '../../project/project-page';
import { executionText } from '../drawing/execution-text';
import { KINDS } from '../ui/kinds';
import type { PaletteItem } from '../gestures/item';

export function structureItems({ services }: ProjectPage): PaletteItem[] {
  const item = (
    kind: PaletteItem['kind'],
    goes: PaletteItem['goes'],
    detail: string,
    add: PaletteItem['add'],
  ): PaletteItem => ({
    id: kind,
    group: 'Structure',
    label: KINDS[kind].label,
    detail,
    kind,
    goes,
    add,
  });
  return [
    item('service', 'page', 'A section for one API', (page) => addService(page)),
    item('activity', 'activity', 'One thing that the page does', (page, under, index) =>
      addActivity(page, under, undefined, index),
    ),
    {
      ...item('activity', 'activity', 'Shown or kept, without a call', (page, under, index) =>
        addActivity(page, under, { title: 'Value', value: { constant: '' } }, index),
      ),
      id: 'value',
      label: 'Value',
      icon: Variable,
      keywords: 'calculate transform combine',
    },
    item('sequence', 'service', 'Several activities in turn', addSequence),
    ...(services.some(({ isCommon }) => isCommon) ? [] : [item('common', 'page', 'Reaches every service', addCommon)]),
  ];
}

/** Elements that start with the settings for a usual job. */
const PRESETS: (Pick<PaletteItem, 'label' | 'icon' | 'keywords' | 'focus'> & {
  kind: ElementKind;
  name: string;
  value: UiElement;
})[] = [
  {
    kind: 'inputFields',
    label: 'Several lines',
    icon: Rows3,
    keywords: 'paste list multi-line textarea description',
    name: 'lines',
    value: { textArea: true },
  },
  {
    kind: 'fileInputs',
    label: 'Several files',
    icon: Files,
    keywords: 'upload multiple drop',
    name: 'files',
    value: { keepAsFile: true, multiple: true },
  },
  {
    kind: 'fileInputs',
    label: 'Spreadsheet',
    icon: Sheet,
    keywords: 'csv excel xlsx tsv rows',
    name: 'sheet',
    value: { readAs: 'table' },
  },
  {
    kind: 'texts',
    label: 'Link',
    icon: Link,
    keywords: 'url address hyperlink',
    name: 'link',
    value: { text: '[Read more](https://example.org)' },
    focus: ['text'],
  },
];

export function uiItems(): PaletteItem[] {
  // A collection is offered once there is a model for it.
  const plain = ELEMENT_KINDS.filter((kind) => kind !== 'collections').map((kind) => ({
    kind,
    ...KINDS[kind],
    name: undefined,
    value: undefined,
  }));
  return [...plain, ...PRESETS].map(({ name, value, ...words }) => ({
    ...words,
    id: name ?? words.kind,
    group: 'On the page',
    goes: 'service',
    add: (page, under) => addElement(page, under, words.kind, { name, value }),
  }));
}

export function capabilityItems(loaded: ProjectPage): PaletteItem[] {
  const sources = projectSources(loaded);
  return loaded.services.flatMap((service) =>
    keysOf(service.bridge?.value.capabilities).map((bridgeCapability): PaletteItem => {
      const execution = executionOf(loaded, sources, service, { bridgeCapability });
      const title = titleFor(execution.kind === 'operation' ? execution.operation : undefined, bridgeCapability);
      return {
        id: `${serviceId(service)} ${bridgeCapability}`,
        group: `From ${serviceTitle(service)}`,
        label: title,
        detail: executionText(service, { bridgeCapability }, execution),
        kind: 'capability',
        goes: 'activity',
        home: serviceId(service),
        refusal: ({ bridge }) =>
          own(bridge?.value.capabilities, bridgeCapability)
            ? undefined
            : `This belongs to "${serviceTitle(service)}". Add it there, then drag it here to refer to it.`,
        add: (page, under, index) => addActivity(page, under, { title, bridgeCapability }, index),
      };
    }),
  );
}

export function functionItems(loaded: ProjectPage): PaletteItem[] {
  const sources = projectSources(loaded);
  const items = new Map<string, PaletteItem>();
  for (const service of loaded.services) {
    for (const moduleFunction of activityModules(loaded, service).flatMap((address) => [
      ...(functionsAt(sources, address)?.keys() ?? []),
    ])) {
      if (items.has(moduleFunction) || moduleFunction === MORE_FUNCTIONS) continue;
      const title = labelFrom(moduleFunction);
      items.set(moduleFunction, {
        id: `function ${moduleFunction}`,
        group: 'Functions',
        label: title,
        detail: executionText(service, { moduleFunction }, executionOf(loaded, sources, service, { moduleFunction })),
        kind: 'function',
        goes: 'activity',
        home: serviceId(service),
        refusal: (other) =>
          executionOf(loaded, sources, other, { moduleFunction }).kind === 'function'
            ? undefined
            : `This function is in a module of "${serviceTitle(service)}" alone.`,
        add: (page, under, index) => addActivity(page, under, { title, moduleFunction }, index),
      });
    }
  }
  return [...items.values()];
}
