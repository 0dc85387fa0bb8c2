import { planRowAction, type FromRow } from '../../edits/connect-rows';
import { parameterBehind } from '../../edits/behind-ports';
import { rootOf } from '../../format/activities';
import { idOf, type ActivityNode } from '../../format/nodes';
import { portName, type InPort } from '../../format/ports';
import { wiresOf } from '../../format/wires';
import { applyPatches } from '../../project/project';
import type { ProjectPage } from '../../project/project-page';
import { executionIn } from '../../project/project-sources';
import { nameFrom } from '../../text/names';
import { exampleText, typicalEntry } from '../samples/parts';
import { Samples } from '../samples/samples';
import { keysFor, plainParts } from './likely-parts';
import type { Offer } from './offer';
import { refusalOf } from './verdict';

/** The required parameters that are typed in or have no value: what tells the call which record is meant. */
function openPorts(page: ProjectPage, target: ActivityNode): InPort[] {
  const { wants = [] } = executionIn(page, target.service, target.value);
  const ports = wants.flatMap(({ name, required }): InPort[] => (required ? [`parameter:${name}`] : []));
  return ports.filter((port) => {
    const { value } = parameterBehind(target, port);
    return !value || value.field !== undefined;
  });
}

/** The ways to run an activity from a button in each row, the likeliest first. Without a port, one is proposed. */
export async function rowOffers(
  page: ProjectPage,
  source: ActivityNode,
  target: ActivityNode,
  port?: InPort,
): Promise<Offer[]> {
  const [main, ...others] = port ? [port] : openPorts(page, target);
  if (refusalOf(() => planRowAction(source, target, port ? [{ port }] : []))) return [];
  const row = typicalEntry(await new Samples(page).rowsOf(source.activity));
  const root = idOf(page, rootOf(target.activity));
  const starts = wiresOf(page).filter(({ to, fromPort }) => to === root && fromPort === 'action');
  // A button that ran it before goes on working, with what is typed.
  const fromRow = (at: InPort, path?: string): FromRow => {
    const { value } = parameterBehind(target, at);
    return { port: at, path, otherwise: starts.length && value?.field !== undefined ? value : undefined };
  };
  const namesakes = others.flatMap((other) => {
    const [part] = plainParts(row, [portName(other)]);
    return part?.key === nameFrom(portName(other), '') ? fromRow(other, part.path) : [];
  });
  const offer = (label: string, values: FromRow[], detail?: string): Offer => {
    const typed = wiresOf(page).filter(
      ({ to, toPort, kind }) =>
        kind === 'input' && to === target.id && values.some((value) => value.otherwise && value.port === toPort),
    );
    const fields = typed
      .map(({ from }) => from)
      .filter((id) => wiresOf(page).every(({ from, to }) => from !== id || to === target.id));
    const buttons = starts.filter(({ reference }) => reference.role === 'trigger').map(({ from }) => from);
    return {
      group: `A button in each row runs "${target.title}"`,
      label,
      detail,
      spare: typed.length ? [...fields, ...buttons] : [],
      make: ({ files }) => ({ files: applyPatches(files, planRowAction(source, target, values).patches) }),
    };
  };
  if (!main) return [offer('Add the button', [])];
  const name = portName(main);
  const parts = plainParts(row, keysFor(name)).map(({ path, label, example }) =>
    offer(`${name} is the row's ${label}`, [fromRow(main, path), ...namesakes], exampleText(example)),
  );
  return [...parts, offer(`${name} is the whole row`, [fromRow(main)], 'The inspector can pick a part of it')];
}
