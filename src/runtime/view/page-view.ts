// What the engine sees of the page.
import { activityTitle, rootOf, withDescendants, type LoadedActivity } from '../../model/activities';
import type { ElementKind } from '../../model/elements';
import type { Ui } from '../../model/format';
import { isObject, own } from '../../model/json';
import { findService, type LoadedService } from '../../model/load-page';
import { plainText } from '../../openapi/serialise';
import { chunk } from '../browser-host';
import type { Host, HostControls } from '../host';
import type { Site } from '../load-site';
import type { Control } from './controls';
import { h } from './dom';
import { resultView } from './result-views';
import { addStyles, createRoot } from './root';
import { authorsElement, controlKey, createServiceView, type ServiceView, type ViewContext } from './service-view';
import { createStatusLists, type StatusLists } from './status-list';

export interface PageView extends StatusLists, Pick<HostControls, 'readInputs' | 'writeInputs'> {
  control: (service: LoadedService, name: string, kinds: readonly ElementKind[]) => Control | undefined;
  controlsOf: (service: LoadedService | undefined) => Control[];
  isBusy: (service: LoadedService) => boolean;
  /** Disables the buttons of services, and offers to cancel in the first. Gives the way to end that. */
  occupy: (services: readonly LoadedService[], cancel: () => void) => () => void;
  announce: (service: LoadedService, text: string) => void;
  alert: (service: LoadedService, headline: string, text: string) => void;
  showResult: (activity: LoadedActivity, outcome: { value: unknown; bytes?: Blob }) => Promise<void>;
}

function replaceContent(area: HTMLElement | undefined, ...content: Node[]): void {
  const links = [...(area?.querySelectorAll<HTMLAnchorElement>('a.pp-button[download]') ?? [])];
  area?.replaceChildren(...content);
  for (const link of links) if (!link.isConnected) URL.revokeObjectURL(link.href);
}

const shownBy = new WeakMap<Node, LoadedActivity>();

/** The views of one activity and its sub-activities stand together, the parent's first. Anything else is replaced. */
function showBeside(output: HTMLElement | undefined, activity: LoadedActivity, content: HTMLElement): void {
  const related = [...(output?.childNodes ?? [])].filter((node) => {
    const other = shownBy.get(node);
    return other && other !== activity && rootOf(other) === rootOf(activity);
  });
  const order = withDescendants(rootOf(activity));
  const rank = (node: Node): number => order.indexOf(shownBy.get(node) as LoadedActivity);
  shownBy.set(content, activity);
  replaceContent(output, ...[...related, content].sort((a, b) => rank(a) - rank(b)));
}

export async function createPageView(host: Host, site: Site, trigger: ViewContext['trigger']): Promise<PageView> {
  const { loaded } = site;
  const {
    view,
    title = loaded.process?.value.title,
    description = loaded.process?.value.description,
  } = loaded.page.value;
  const isMapped = (view?.type ?? view?.mode) === 'map';
  const statusLists = createStatusLists();
  const views = new Map<LoadedService | undefined, ServiceView>();
  for (const service of loaded.services)
    views.set(
      service,
      await createServiceView(
        { host, site, isMapped, trigger },
        service,
        isMapped ? undefined : statusLists.listFor(service),
      ),
    );
  const viewOf = (service: LoadedService): ServiceView => views.get(service) as ServiceView;

  // The messages of a service without a place of its own on the page float above it.
  const floating = h('aside', 'theme floating', { ariaLabel: 'Messages' });
  for (const { section, alerts, notes, cancel } of views.values())
    if (section?.hidden !== false) floating.append(alerts, notes, cancel);
  if (isMapped) {
    addStyles();
    document.body.append(floating);
  } else {
    if (title) document.title = title;
    const header = h(
      'div',
      '',
      {},
      title && h('h1', 'title', {}, title),
      description && h('p', 'note', {}, description),
    );
    createRoot().append(
      header,
      ...[...views.values()].flatMap(({ section }) => section ?? []),
      ...(floating.firstChild ? [floating] : []),
    );
  }

  const busy: LoadedService[] = [];
  const controlsOf = (service: LoadedService | undefined): Control[] => [
    ...(views.get(service)?.controls.values() ?? []),
  ];
  const inputs = (): Control[] => loaded.services.flatMap(controlsOf).filter(({ kind }) => kind !== 'buttons');

  function updateButtons(): void {
    for (const service of loaded.services) {
      for (const { kind, element, definition } of controlsOf(service)) {
        if (kind === 'buttons')
          element.toggleAttribute(
            'disabled',
            [service, findService(loaded, definition.activityService)].some((other) => other && busy.includes(other)),
          );
      }
    }
  }

  function say(holder: HTMLElement, tone: string, ...content: (Node | string)[]): void {
    const message = h('div', `message ${tone}`, {}, h('span', '', {}, ...content));
    if (holder.parentNode === floating)
      message.append(
        h('button', 'close', { type: 'button', ariaLabel: 'Dismiss', onclick: () => message.remove() }, '×'),
      );
    holder.replaceChildren(message);
  }

  async function contentOf(value: unknown): Promise<Node> {
    if (value instanceof Node) return value;
    if (Array.isArray(value)) return h('div', '', {}, ...(await Promise.all(value.map(contentOf))));
    const isMarkup = typeof value === 'string' && /[<&]/.test(value);
    return isMarkup ? (await chunk(host, 'sanitise'))(value) : new Text(value == null ? '' : plainText(value));
  }

  return {
    ...statusLists,
    controlsOf,
    control: (service, name, kinds) =>
      kinds.map((kind) => viewOf(service).controls.get(controlKey(kind, name))).find(Boolean),
    isBusy: (service) => busy.includes(service),
    announce: (service, text) => say(viewOf(service).notes, 'success', text),
    alert(service, headline, text) {
      viewOf(service).notes.replaceChildren();
      say(viewOf(service).alerts, 'error', h('strong', '', {}, headline), headline && ' ', text);
    },

    occupy(services, onCancel) {
      const { alerts, notes, cancel } = viewOf(services[0] as LoadedService);
      const focused = document.activeElement as HTMLElement | null;
      // Quick work is over before the button would show, so the page does not jump.
      const timer = setTimeout(() => Object.assign(cancel, { hidden: false, onclick: onCancel }), 400);
      for (const holder of [alerts, notes]) holder.replaceChildren();
      busy.push(...services);
      updateButtons();
      return () => {
        clearTimeout(timer);
        for (const service of services) busy.splice(busy.indexOf(service), 1);
        updateButtons();
        // Disabling a button takes the keyboard's place in the page away.
        if (document.hasFocus() && [document.body, cancel].includes(document.activeElement as HTMLElement))
          focused?.focus({ preventScroll: true });
        cancel.hidden = true;
      };
    },

    async showResult(activity, { value, bytes }) {
      const {
        resultView: shownAs,
        resultAsOutputHtml,
        resultAsDynamicUI,
        resultsAsOpenInput,
      } = activity.value.ui ?? {};
      const { area, addUi } = viewOf(activity.service);
      if (resultAsOutputHtml)
        replaceContent(
          isMapped && resultAsOutputHtml !== true ? authorsElement(resultAsOutputHtml) : area('output'),
          await contentOf(value),
        );
      if (shownAs) {
        const output = area('output');
        const content = h(
          'div',
          isMapped ? 'theme result' : 'result',
          {},
          resultView(shownAs, activityTitle(activity), value, bytes),
        );
        showBeside(output, activity, content);
      }
      if (resultsAsOpenInput)
        area(resultsAsOpenInput === 'start' ? 'open_start' : 'open_end')?.append(
          h('div', '', {}, await contentOf(value)),
        );
      if (resultAsDynamicUI === undefined || resultAsDynamicUI === false) return;
      const described: unknown[] = activity.value.forEach ? (value as unknown[]) : [value];
      if (!described.every(isObject))
        throw new Error('Its result should describe inputs, such as { inputFields: { ... } }.');
      for (const ui of described) await addUi(ui as Ui, resultAsDynamicUI === 'pre' ? 'dyn_ui_pre' : 'dyn_ui');
      updateButtons();
    },

    readInputs: () =>
      Object.fromEntries(
        inputs().map(({ kind, element, peek }) => [
          element.id,
          kind === 'fileInputs' ? (element as HTMLInputElement).files?.[0] : peek(),
        ]),
      ),
    writeInputs(values) {
      for (const { kind, element, form } of inputs()) {
        const value = own(values, element.id);
        if (value === undefined || (element as HTMLInputElement).readOnly) continue;
        const transfer = new DataTransfer();
        if (value instanceof File) transfer.items.add(value);
        if (form) form.setValue(value);
        else
          Object.assign(
            element,
            kind === 'fileInputs' ? { files: transfer.files } : kind === 'checkBoxes' ? { checked: value } : { value },
          );
      }
    },
  };
}
