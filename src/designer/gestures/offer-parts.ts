import type { Connection } from '../../edits/connect';
import { nodeIn } from '../../edits/lookup';
import { portName } from '../../format/ports';
import { isObject } from '../../json/values';
import type { ProjectPage } from '../../project/project-page';
import { executionIn } from '../../project/project-sources';
import { exampleText } from '../samples/parts';
import { Samples } from '../samples/samples';
import { keysFor, plainParts } from './likely-parts';
import type { Offer } from './offer';
import { wired } from './wired';

/** A whole record does not fit into an address. These are the parts that may be meant, the likeliest first. */
export async function partOffers(page: ProjectPage, connection: Connection): Promise<Offer[]> {
  const { from, to, toPort } = connection;
  const [source, target] = [nodeIn(page, from), nodeIn(page, to)];
  if (source.kind !== 'activity' || target.kind !== 'activity' || !toPort.startsWith('parameter:')) return [];
  if (executionIn(page, target.service, target.value).kind !== 'operation') return [];
  const [record, name] = [await new Samples(page).ofNode(source), portName(toPort)];
  return plainParts(isObject(record) ? record : undefined, keysFor(name)).map(({ path, label, example }) => ({
    group: `Use a part of "${source.title}"`,
    label: `${name} is its ${label}`,
    detail: exampleText(example),
    make: (current) => wired(current, { ...connection, path }),
  }));
}
