// Draws a page, and follows its state from then on.
import { signsIn } from '../../format/load-page';
import { labelFrom } from '../../text/labels';
import { pageText } from '../../text/wording';
import type { ViewContext } from '../drawing/context';
import { authorsElement, h } from '../drawing/dom';
import { followOutputs } from '../results/outputs';
import { followBusyServices } from './busy-buttons';
import { createRoot } from './root';
import { drawService, type Places } from './service-view';

function followVisitor(context: ViewContext, { placed }: Places): void {
  const { attention, questions, unfinished } = context.page;
  attention.watch((element) => {
    const control = element && placed.get(element)?.control;
    control?.closest('details')?.setAttribute('open', '');
    const within = (selector: string): HTMLElement | null | undefined => control?.querySelector(selector);
    (within('[aria-invalid=true]') ?? within('input') ?? control)?.focus();
  });
  let asked: unknown;
  questions.watch(([question]) => {
    if (!question || question === asked) return;
    asked = question;
    import('./dialog').then(
      ({ ask }) => ask(context, question),
      () => question.answer(confirm(context.words(question.text))),
    );
  });
  const askBeforeLeaving = (event: Event): void => event.preventDefault();
  unfinished.watch((count) => (count ? addEventListener : removeEventListener)('beforeunload', askBeforeLeaving));
}

export async function drawPage(context: ViewContext): Promise<void> {
  const { page, site } = context;
  const {
    process,
    services,
    page: { value: written },
  } = site.loaded;
  const { title = process?.value.title, description = process?.value.description } = written;
  const floating = h('aside', 'theme floating');
  const places: Places = { placed: new Map(), areas: new Map(), floating };
  const hasLook = written.theme ?? written.intro ?? written.footer ?? written.translations;
  const [look, ...sections] = await Promise.all([
    hasLook ? import('./look').then(({ drawLook }) => drawLook(context)) : undefined,
    ...services.map((service) => drawService(context, service, places)),
  ]);
  const heading = title || labelFrom(process?.value.name ?? '');
  const header = h(
    'div',
    'header',
    {},
    h('h1', 'title', {}, context.own(heading)),
    description && h('p', 'note', {}, context.own(description)),
  );
  const root = page.isMapped ? undefined : createRoot();
  if (root)
    root.append(...[look?.masthead, header, look?.intro, ...sections, look?.footer].flatMap((part) => part ?? []));
  if (services.some(signsIn)) await (await import('./sign-in')).drawSignIns(context, sections, floating);
  if (floating.firstChild) (root ?? document.body).append(floating);

  page.language.watch(({ code }) => {
    floating.ariaLabel = context.say('Messages');
    if (root && (title || !document.title)) document.title = context.words(pageText(heading));
    // A page that names no language leaves that to the HTML around it.
    if (!written.language && !written.translations) return;
    root?.style.setProperty('--_required', JSON.stringify(context.say('required')));
    if (root) root.lang = code;
    if (!root || root.matches('main')) document.documentElement.lang = code;
  });
  followOutputs(context, (id) => (page.isMapped ? authorsElement(id) : places.areas.get(id)));
  followBusyServices(context, places);
  followVisitor(context, places);
}
