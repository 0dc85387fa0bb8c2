import { hasStartingLabel } from '../../edits/add';
import { connect, type Connection } from '../../edits/connect';
import type { Edited } from '../../edits/edited';
import { nodeIn } from '../../edits/lookup';
import { portName } from '../../format/ports';
import { placeAt } from '../../json/place';
import { applyPatches, type Patch } from '../../project/project';
import type { ProjectPage } from '../../project/project-page';
import { labelFrom } from '../../text/labels';
import { keepingElementsInPlace } from './keep-in-place';

/** A new element that has no label of its own yet is called after what it is first wired to. */
function labelPatches(page: ProjectPage, { from, to, toPort, joining }: Connection): Patch[] {
  const source = nodeIn(page, from);
  if (source.kind !== 'element' || !hasStartingLabel(source) || joining) return [];
  const label =
    source.elementKind === 'buttons'
      ? nodeIn(page, to).title
      : /^(parameter|body|key):|^server$|\/(values|parameters)\/[^/]+$/.test(toPort) && toPort !== 'body:data'
        ? labelFrom(portName(toPort))
        : undefined;
  return label ? [{ op: 'set', ...placeAt(source, 'label'), value: label }] : [];
}

export const wired = (page: ProjectPage, connection: Connection): Edited =>
  keepingElementsInPlace(
    page,
    { files: applyPatches(connect(page, connection).files, labelPatches(page, connection)) },
    connection.from,
  );
