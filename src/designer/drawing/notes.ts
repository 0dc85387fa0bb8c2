import { capabilityOf } from '../../format/load-page';
import type { ActivityNode } from '../../format/nodes';
import { asList } from '../../json/values';

/** What an activity does besides its call, in a few words each. */
export function notesOn({ value, service }: ActivityNode): string[] {
  const { confirm, keepGoing, atOnce, allPages, repeatUntil, onError, failWhen, bridgeCapability, ui } = value;
  const paging = capabilityOf(service, bridgeCapability)?.paging;
  const statuses = asList(onError).flatMap((rule) => [rule?.status].flat());
  const handled = statuses.every((status) => typeof status === 'number' && status) ? statuses.join(', ') : 'errors';
  const notes = [
    confirm !== undefined && 'Asks first',
    typeof atOnce === 'number' && atOnce > 1 && `${atOnce} at a time`,
    keepGoing && 'Goes on if an item fails',
    allPages ? 'Fetches all pages' : paging && 'One page at a time',
    repeatUntil && 'Repeats until ready',
    handled && `Handles ${handled}`,
    asList(failWhen).length > 0 && 'Checks the result',
    ui?.resultView?.csv && 'Offers CSV',
  ];
  return notes.filter((note): note is string => typeof note === 'string' && note !== '');
}
