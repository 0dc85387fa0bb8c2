// Runs inside the sandboxed frame, just after the runtime's script, and gives it a host that asks the outside for everything.
import { checkableContents } from '../../calls/fingerprint';
import type { HostControls, TraceEvent } from '../../engine/host';
import type { BrowserHost } from '../../runtime/browser-host';
import { MODULE_SCHEME, type FrameSetup, type FrameSide, type OuterSide } from '../../sandbox/protocol';
import { inWords } from '../../text/wording';
import { setColourScheme } from '../colour-scheme';
import { connectTo } from '../rpc';
import { stopClockAt, watchClock } from './clock';
import { elementsOf, lateEntries, writeEntries, type Entries } from './entries';
import { fetcher } from './fetcher';
import { fixLocale } from './fix-locale';
import { fixTimeZone } from './fix-time-zone';
import { keepKeyboardOutside } from './keep-keyboard';
import { isOutOfPlace, perform } from './perform';
import { projectFiles } from './project-files';
import { startRecorder, type Recorder } from './recorder';
import { shownText } from './shown-text';
import { addSignIn, readSignIns, signInChanged } from './sign-ins';
import { stayOnPage } from './stay-on-page';
import { toPlain } from './to-plain';
import { atRest, followStep, loadsOver, originOf, runningSteps } from './under-way';

type Init = (url: string, showErrors?: boolean, rethrow?: boolean, ...rest: unknown[]) => Promise<unknown>;

/** Both are there once the page is drawn, and a replay records nothing. */
let controls: HostControls | undefined;
let recorder: Recorder | undefined;
let restored = { values: {} as Entries, scroll: 0 };
let [isAutostartOver, hasToldOfStart, hasActed] = [false, false, false];
const answered: string[] = [];

const settle = async (): Promise<void> => controls && atRest(controls);

async function restoreLateEntries(page: HostControls): Promise<void> {
  await settle();
  if (hasActed) return;
  recorder?.overlook();
  const late = lateEntries(page, restored.values);
  if (!Object.keys(late).length) return;
  // Each gets one try. It may bring the options for the next.
  for (const id of Object.keys(late)) delete restored.values[id];
  writeEntries(page, late);
  recorder?.look();
  await restoreLateEntries(page);
}

const offered: FrameSide = {
  settle,
  async perform(actions) {
    if (!controls) return;
    await restoreLateEntries(controls);
    for (const action of actions) {
      if (controls.page.questions.value.length) break;
      if (!isOutOfPlace(controls, action)) perform(controls, action);
      await restoreLateEntries(controls);
    }
    if (!hasActed) scrollTo(0, restored.scroll);
  },
  async replay(action) {
    const obstacle = controls && perform(controls, action);
    await settle();
    return obstacle;
  },
  async runAlone(nodeId, given) {
    hasActed = true;
    await controls?.runAlone(nodeId, given).catch(() => undefined);
  },
  signInChanged(index, state) {
    signInChanged(index, state);
    recorder?.look();
  },
  output: (ids) => (controls ? shownText(controls, ids, answered) : { 1: [], 2: [] }),
};

const outside = connectTo<OuterSide>(() => parent, offered);
const ready = outside.setup().then((setup) => {
  const { isReplay, now, documentUrl } = setup;
  if (isReplay) {
    fixTimeZone(/[+-]\d\d:\d\d$/.exec(now ?? '')?.[0]);
    fixLocale();
    if (now) stopClockAt(Date.parse(now));
  } else watchClock(() => void outside.readClock());
  stayOnPage(documentUrl, (address) => void outside.wantedToOpen(address));
  return { setup, fetch: fetcher(setup, outside.request, () => !isAutostartOver || !hasActed) };
});

let startedBy: Element | undefined;

/** The preview is short, so what a click brings would often land out of sight. */
function showOutcome(): void {
  const section = startedBy?.closest('section');
  startedBy = undefined;
  const top = (
    section?.querySelector('[role=alert]') ?? section?.querySelector('[id$=_output]:not(:empty)')
  )?.getBoundingClientRect().top;
  if (top !== undefined && top > 0.75 * innerHeight) scrollBy(0, top - 0.45 * innerHeight);
}

function followAuthor(): void {
  function onEvent({ isTrusted, target }: Event): void {
    hasActed ||= isTrusted;
    if (isTrusted && (target as Element).closest('[id^=button_], [id^=input_]')) startedBy = target as Element;
  }
  for (const type of ['input', 'change', 'click', 'keydown']) addEventListener(type, onEvent, true);
  addEventListener('scroll', () => hasToldOfStart && void outside.scrolled(scrollY));
}

const isComplaint = (error: string | undefined): boolean =>
  Boolean(
    error &&
    controls &&
    elementsOf(controls).some(({ complaint }) => complaint.value && error.includes(inWords(complaint.value))),
  );

function trace(event: TraceEvent): void {
  followStep(event);
  if (event.type === 'answered') {
    answered.push(event.question);
    recorder?.press({ type: event.isConfirmed ? 'confirm' : 'cancel', id: originOf(event.step).nodeId ?? '' });
  }
  if (event.type === 'end' && !runningSteps.length) setTimeout(showOutcome);
  const [, file, line] =
    (event.type === 'end' && new RegExp(`${MODULE_SCHEME}(\\S+?):(\\d+):\\d+`).exec(event.stack ?? '')) || [];
  const plain =
    event.type === 'end'
      ? { ...event, result: toPlain(event.result), isInvalid: isComplaint(event.error) }
      : event.type === 'input' || event.type === 'item'
        ? { ...event, value: toPlain(event.value) }
        : event;
  void outside.trace(plain, file ? { file: decodeURI(file), line: Number(line) } : undefined);
}

function tellOfStart(refusal?: string): void {
  if (!hasToldOfStart) void outside.started(refusal);
  hasToldOfStart = true;
}

function hostFor(setup: FrameSetup, fetch: BrowserHost['fetch']): BrowserHost {
  const onStandIn = (name: string): void =>
    void outside.trace({ type: 'stoodIn', step: runningSteps.at(-1) ?? 0, name });
  return {
    documentUrl: setup.documentUrl,
    fetch,
    trace,
    handlesRelays: true,
    changeQuery: undefined,
    // The preview starts only once the designer has found no error in these very files.
    isChecked: setup.isReplay ? undefined : (...page) => Boolean(checkableContents(...page)),
    isTrial: true,
    trustsLink: setup.isReplay,
    signInClient: (_, index) => addSignIn(index, setup.isLive ? outside.signIn : undefined),
    acted: (deed) => recorder?.deed(deed),
    ...projectFiles(setup, outside.chunk, onStandIn),
    // Side by side, it would be left to chance how far the other items get when one fails.
    ...(setup.isReplay && { isSerial: true, wait: async () => undefined }),
    async beforeAutostart(given) {
      controls = given;
      restored = await outside.drawn();
      writeEntries(given, restored.values);
      scrollTo(0, restored.scroll);
      followAuthor();
      if (!setup.isReplay) recorder = startRecorder(given, (action) => void outside.acted(action));
      // A real sign-in cannot be put back, so it may differ from what was.
      for (const [id, value] of Object.entries(readSignIns()))
        if (value !== Boolean(restored.values[id])) void outside.acted({ type: 'enter', id, value });
      given.page.questions.watch(({ length }) => length && tellOfStart());
      await loadsOver();
    },
  };
}

keepKeyboardOutside();
// The one way out that a content security policy leaves open.
for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection']) Reflect.deleteProperty(window, name);
window.fetch = async (input, init) => (await ready).fetch(input, init);

// The runtime has run by now. An author's own start call is honoured, but always for the page being edited.
const globals = window as unknown as Record<'_init_toolkit_' | '__init_toolkit__', Init>;
const init = globals._init_toolkit_;
let starting: Promise<unknown> | undefined;
globals._init_toolkit_ = globals.__init_toolkit__ = (_, showErrors, rethrow = true, ...rest) =>
  (starting ??= ready.then(async ({ setup, fetch }) => {
    setColourScheme(setup.theme);
    window._toolkit_host_ = hostFor(setup, fetch);
    let refusal: string | undefined;
    try {
      return await init(setup.pageUrl, showErrors, true, ...rest);
    } catch (error) {
      refusal = error instanceof Error ? error.message : String(error);
      if (rethrow) throw error;
      return undefined;
    } finally {
      isAutostartOver = true;
      tellOfStart(refusal);
    }
  }));
addEventListener('load', () => void globals._init_toolkit_('', true, false));
