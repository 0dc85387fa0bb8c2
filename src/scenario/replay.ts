// From a scenario to its verdict. The designer and the command line differ only in where their `Player` finds a browser.
import { checkProjectPage } from '../check/check-project';
import { isError, describeProblem } from '../check/problem';
import { allActivitiesOf } from '../format/activities';
import { areaId } from '../format/node-ids';
import { nodesOf } from '../format/nodes';
import { asText } from '../json/values';
import { escapePath, folderOf } from '../project/addresses';
import { Refusal, type Project } from '../project/project';
import type { ProjectPage } from '../project/project-page';
import { frameContents } from '../sandbox/contents';
import { SITE_URL, type FrameContents, type Shown } from '../sandbox/protocol';
import { messageOf } from '../text/wording';
import { differences, type Difference } from './differences';
import { domIdOf } from './element-refs';
import type { SentRequest } from './exchange';
import { MASK, maskerOf } from './mask';
import { readScenario } from './read-scenario';
import type { KeptReply } from './replies';
import type { Observed, Scenario } from './scenario';
import { STAND_IN_KEY, STEP_KINDS, type ScenarioStep } from './steps';

const TIME_LIMIT_S = 20;
const REPLIES_PER_FURTHER_SECOND = 50;

/** All that a browser needs to replay a scenario, as plain JSON. */
export interface Script {
  contents: FrameContents;
  version: number;
  /** With their elements by id in the page. */
  steps: ScenarioStep[];
  replies: KeptReply[];
  outputIds: string[];
}

interface Seen {
  requests: SentRequest[];
  shown: Shown;
  /** For each request as it came, which reply it got. */
  matches: (number | null)[];
}

/** Not yet masked; `secrets` are the values that the page used as keys. */
export type Played =
  (Seen & { secrets: string[] }) | { stuckAt: number; obstacle: string } | { refusal: string } | { hasLeft: true };

/** Once `signal` is aborted nobody waits for it any more, and it only has to clean up. */
export type Player = (script: Script, signal: AbortSignal) => Promise<Played>;

export type Verdict =
  | { state: 'passed' }
  | { state: 'differs'; differences: Difference[]; observed: Observed }
  /** `unreadable` is a fault of the scenario's file, `broken` any other that keeps it from running to its end. */
  | { state: 'broken' | 'unreadable'; reason: string };

/** Files are named from the page's folder on, and not by their made-up addresses. */
function cannotStart({ page }: ProjectPage, reason: string): Refusal {
  const folderUrl = new URL(escapePath(folderOf(page.file)), SITE_URL).href;
  return new Refusal(`The page cannot start.\n${reason.replaceAll(folderUrl, '').replaceAll(SITE_URL, '/')}`);
}

function outputIds({ services }: ProjectPage): string[] {
  return services.flatMap((service) => [
    ...['open_start', 'open_end', 'output'].map((area) => areaId(service, area)),
    ...allActivitiesOf(service).flatMap(({ value }) => asText(value.ui?.resultAsOutputHtml) || []),
  ]);
}

function stepInPage(page: ProjectPage, step: ScenarioStep): ScenarioStep {
  const { element } = step;
  if (element.startsWith('#') || nodesOf(page).has(element)) return { ...step, element: domIdOf(page, element) };
  if (page.process) throw new Refusal(`It uses "${element.split('/').at(-1)}", which is no longer on the page.`);
  const errors = checkProjectPage(page.files, page.page.file).filter(isError);
  throw cannotStart(page, errors.map(describeProblem).join('\n'));
}

async function inTime(play: Player, script: Script): Promise<Played> {
  const playing = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tooLate = new Promise<never>((_, reject) => {
    const seconds = TIME_LIMIT_S + Math.floor(script.replies.length / REPLIES_PER_FURTHER_SECOND);
    timer = setTimeout(() => reject(new Refusal(`It did not finish within ${seconds} seconds.`)), seconds * 1000);
  });
  try {
    return await Promise.race([play(script, playing.signal), tooLate]);
  } finally {
    clearTimeout(timer);
    playing.abort();
  }
}

/** Every reply comes from the scenario, so nothing leaves the browser. */
export async function replay(
  page: ProjectPage,
  assets: Project['assets'],
  { version, query, now, results, steps, replies }: Omit<Scenario, 'expect'>,
  play: Player,
): Promise<Seen> {
  const played = await inTime(play, {
    steps: steps.map((step) => stepInPage(page, step)),
    contents: frameContents(page, assets, {
      query: query.replaceAll(MASK, STAND_IN_KEY),
      theme: 'light',
      isReplay: true,
      now,
      results,
    }),
    version,
    replies,
    outputIds: outputIds(page),
  });
  if ('refusal' in played) throw cannotStart(page, played.refusal);
  if ('hasLeft' in played) throw new Refusal('The page left for another address, which a replay does not follow.');
  if ('stuckAt' in played) {
    const { words } = STEP_KINDS[(steps[played.stuckAt] as ScenarioStep).do];
    throw new Refusal(`Step ${played.stuckAt + 1} is to ${words}, but ${played.obstacle}.`);
  }
  const { secrets, ...seen } = played;
  return maskerOf([STAND_IN_KEY, ...secrets])(seen);
}

/** Replays one of a page's scenario files, and compares. */
export async function verdictOn(
  page: ProjectPage,
  assets: Project['assets'],
  file: string,
  play: Player,
): Promise<Verdict> {
  let scenario: Scenario | undefined;
  try {
    scenario = readScenario(page.files, file);
    const { requests, shown } = await replay(page, assets, scenario, play);
    const observed = { requests, output: shown[scenario.version === 1 ? 1 : 2] };
    const found = differences(scenario.expect, observed);
    return found.length ? { state: 'differs', differences: found, observed } : { state: 'passed' };
  } catch (error) {
    return { state: scenario ? 'broken' : 'unreadable', reason: messageOf(error) };
  }
}
