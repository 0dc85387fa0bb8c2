// Which samples would help, where a run in Sample mode has got nowhere for want of data.
import { nodesOf } from '../../format/nodes';
import { distinctBy } from '../../json/groups';
import type { ProjectPage } from '../../project/project-page';
import { targetsOfNode, type SampleTarget } from '../pins/targets';
import type { TraceStep } from './trace-log';

const MAX_OFFERED = 4;

const visitOf = ({ key }: TraceStep): string | undefined => key.split('.')[0];

/** The likeliest first. `isGiven`: that pin is there, or that file input is filled. */
export function wantedSamples(
  page: ProjectPage,
  steps: readonly TraceStep[],
  isGiven: (key: string) => boolean,
): SampleTarget[] {
  const latest = steps.findLast(({ depth, kind }) => !depth && kind === 'activity');
  const visit = steps.filter((step) => visitOf(step) === visitOf(steps.at(-1) as TraceStep));
  const run = visit.filter((step) => step.run === latest?.key);
  const madeUp = (some: readonly TraceStep[], how: string, method = /./): SampleTarget[] =>
    some
      .flatMap(({ exchanges }) =>
        exchanges.filter((exchange) => exchange.madeUp === how && method.test(exchange.request.method)),
      )
      .flatMap(({ targets }) => targets[0] ?? [])
      .reverse();
  const targetsOf = (id: string, kind: SampleTarget['kind']): SampleTarget[] => {
    const node = nodesOf(page).get(id);
    return node ? targetsOfNode(page, node).filter((target) => target.kind === kind) : [];
  };
  const failed = run.filter(({ state }) => state === 'failed');
  // A failure that the author has asked for is not one for want of data.
  const isMeant = failed.some(({ exchanges }) => exchanges.some(({ reply }) => !reply.status || reply.status >= 400));
  const cause = failed.at(-1);
  const sheets = (): SampleTarget[] =>
    [...nodesOf(page).keys()].filter((id) => id.includes('/fileInputs/')).flatMap((id) => targetsOf(id, 'sheet'));
  const wanted =
    !cause || isMeant
      ? madeUp([...visit.filter(({ kind }) => kind === 'element'), ...run], 'empty', /GET/)
      : cause.isInvalid
        ? [...sheets(), ...madeUp(visit, 'empty', /GET/)]
        : [...sheets(), ...madeUp(visit, 'empty'), ...madeUp(run, 'described')]
            .filter(({ key }) => !isGiven(key))
            .slice(0, MAX_OFFERED - 1)
            .concat(targetsOf(cause.nodeId, 'result'));
  const lacking = wanted.filter(({ key }) => !isGiven(key));
  return run[0]?.state === 'running' ? [] : distinctBy(lacking, ({ key }) => key).slice(0, MAX_OFFERED);
}
