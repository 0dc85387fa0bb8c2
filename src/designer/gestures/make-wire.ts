// A wire that has been let go. Where it can mean several things, the author chooses.
import { conditionBehind, type Joining } from '../../edits/combine';
import { planConnection, type Connection } from '../../edits/connect';
import { showsRows } from '../../edits/connect-rows';
import { sourceOf } from '../../edits/wire-sources';
import { isWording, parameterBehind } from '../../edits/behind-ports';
import type { Edited } from '../../edits/edited';
import { withQuestionFollowing } from '../../edits/follow-question';
import { withFieldGathered } from '../../edits/gather';
import { nodeIn, reloaded } from '../../edits/lookup';
import { nodesOf, type NodeId } from '../../format/nodes';
import { OPTIONS_PORT, parameterPath } from '../../format/ports';
import { isEqual } from '../../format/values/compare';
import { wiresOf } from '../../format/wires';
import { valueAt } from '../../json/values';
import type { Point } from '../../project/layout-file';
import type { ProjectPage } from '../../project/project-page';
import { listed } from '../../text/listed';
import { openChooser } from '../chooser/chooser';
import { valueSummary } from '../kinds/summaries';
import { Samples } from '../samples/samples';
import { edit } from '../state/edit';
import { attempt, notify } from '../state/notices';
import { useProject } from '../state/project';
import { confirmRemove } from './confirm-remove';
import { keepingElementsInPlace } from './keep-in-place';
import { listPathIn } from './likely-parts';
import type { Offer } from './offer';
import { eachOffers } from './offer-each';
import { optionOffers } from './offer-options';
import { partOffers } from './offer-parts';
import { rowOffers } from './offer-rows';
import { refusalOf } from './verdict';
import { wired } from './wired';

const CHOOSER_WIDTH = 360;

const plainOffer = (connection: Connection, group: string, label: string, detail?: string): Offer => ({
  group,
  label,
  detail,
  make: (page) => wired(page, connection),
});

/** The ways for a value to join the one that its port has; none where that is missing, fixed or the same. */
function joiningOffers(page: ProjectPage, connection: Connection): Offer[] {
  const { from, to, toPort, path } = connection;
  const [source, target] = [nodeIn(page, from), nodeIn(page, to)];
  const { value: old } = parameterBehind(target, toPort);
  const added = { ...sourceOf(page, source, target).parameter, path };
  const isSame = isEqual(JSON.parse(JSON.stringify(added)), old);
  const wantsList = toPort === 'forEach' || toPort === OPTIONS_PORT;
  if (!old || old.constant !== undefined || isSame || wantsList || isWording(target, toPort)) return [];
  const [first, second] = [valueSummary(target.service, old), path || source.title];
  const offer = (joining: Joining, label: string, detail: string): Offer =>
    plainOffer({ ...connection, joining }, 'Combine the two', label, detail);
  const isNoText = (old.object ?? old.fileInput ?? added.fileInput) !== undefined;
  const joinings = conditionBehind(target, toPort)
    ? [
        offer('all', 'When both hold', `${first} and ${second}`),
        offer('any', 'When either holds', `${first} or ${second}`),
      ]
    : [
        ...(isNoText ? [] : [offer('text', 'As one text', `${first} ${second}`)]),
        ...(isNoText || toPort.startsWith('body:')
          ? []
          : [offer('and', 'As a search, with AND', 'What is left empty is left out')]),
        offer('list', 'As a list', `${first}, ${second}`),
      ];
  return [...joinings, plainOffer(connection, 'Use one', 'Replace', `${second} in place of ${first}`)];
}

async function offersFor(page: ProjectPage, connection: Connection): Promise<Offer[]> {
  const { from, fromPort, to, toPort, path } = connection;
  const [source, target] = [nodeIn(page, from), nodeIn(page, to)];
  const port = parameterPath(toPort) ? toPort : undefined;
  const hasRows =
    fromPort === 'row' || (fromPort === 'value' && !path && source.kind === 'activity' && showsRows(source.value));
  // A step runs with its parent, and not by a button.
  const isStarted =
    target.kind === 'activity' && (fromPort === 'row' || !target.activity.parent) && toPort !== 'forEach';
  const byRow = hasRows && isStarted && source.kind === 'activity' ? await rowOffers(page, source, target, port) : [];
  if (byRow.length && (fromPort === 'row' || refusalOf(() => planConnection(page, connection)))) return byRow;
  const plain = plainOffer(connection, 'Or', planConnection(page, connection).text);
  if (!port || fromPort !== 'value') return [...byRow, plain];
  if (port === OPTIONS_PORT && !path) return optionOffers(page, source, target);
  if (port === 'forEach' && !path) {
    const listPath = listPathIn(source, await new Samples(page).ofNode(source));
    return [plainOffer({ ...connection, path: listPath }, '', '')];
  }
  const [each, joinings] = [path ? [] : await eachOffers(page, source, target, port), joiningOffers(page, connection)];
  const parts = path || each.length ? [] : await partOffers(page, connection);
  const whole = { ...plain, group: parts.length ? 'Or' : 'Run it once', label: 'With all of it' };
  const once = joinings.length && !parts.length ? joinings : [...parts, whole];
  // Several lines in a body are more often a description than a list.
  const isProse = port.startsWith('body:') && valueAt(source.value, ['textArea']);
  return isProse ? [...once, ...each] : [...byRow, ...each, ...once];
}

/** The elements that gave a value before an edit, and give none after it. */
function leftOver(before: ProjectPage, after: ProjectPage): NodeId[] {
  const used = new Set(wiresOf(after).flatMap(({ from, fromPort }) => (fromPort === 'action' ? [] : from)));
  return wiresOf(before).flatMap(({ kind, from }) => (kind === 'input' && !used.has(from) ? from : []));
}

/** What a wire brings with it on the page. An activity may have moved into the select that it was wired to. */
function settled(page: ProjectPage, edited: Edited, { from, to }: Connection): Edited {
  const now = reloaded(page, withQuestionFollowing(page, reloaded(page, edited.files), to));
  const files = nodesOf(now).has(from) ? withFieldGathered(now, from, to) : now.files;
  return keepingElementsInPlace(page, { ...edited, files }, from);
}

function takeOffer({ make, notice, spare = [] }: Offer, connection: Connection, answer?: string): void {
  const before = useProject.getState().page;
  const isMade = edit('Connect', (page) => settled(page, make(page, answer), connection));
  const { page: after, id: project } = useProject.getState();
  if (!isMade || !before || !after) return;
  const unused = [...new Set([...spare, ...leftOver(before, after)])].flatMap((id) => nodesOf(after).get(id) ?? []);
  if (notice) notify(notice);
  if (!unused.length) return;
  const titles = [...new Set(unused.map(({ title }) => `"${title}"`))];
  const ids = unused.map(({ id }) => id);
  const usesIn = (page: ProjectPage): number => wiresOf(page).filter(({ from }) => ids.includes(from)).length;
  notify(`The page can now do without ${listed(titles)}.`, {
    action: {
      label: unused.length > 1 ? 'Delete them' : 'Delete it',
      run: () => confirmRemove(ids),
    },
    holds() {
      const { page, id } = useProject.getState();
      if (!page || id !== project || ids.some((one) => !nodesOf(page).has(one))) return false;
      const isUndone = isEqual(nodesOf(page).get(connection.to)?.value, nodesOf(before).get(connection.to)?.value);
      return !isUndone && usesIn(page) <= usesIn(after);
    },
  });
}

export function makeWire(connection: Connection, point: Point): void {
  const take = async (offer: Offer): Promise<void> => {
    const answer = offer.ask && (await offer.ask());
    if (!offer.ask || answer !== undefined) takeOffer(offer, connection, answer);
  };
  attempt(async () => {
    const { page } = useProject.getState();
    const offers = page ? await offersFor(page, connection) : [];
    if (offers.length === 1 && offers[0]) return take(offers[0]);
    const choices = offers.map((offer, index) => ({
      ...offer,
      id: String(index),
      run: () => attempt(() => take(offer)),
    }));
    openChooser('What should this wire do?', point, choices, CHOOSER_WIDTH);
  });
}
