// Keys that name something else. Each is a picker of what there is.
import { ImageUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { activityModules, hookModules } from '../../../calls/execution';
import { connect } from '../../../edits/connect';
import { removeNodes } from '../../../edits/remove';
import { ELEMENT_KINDS } from '../../../format/kinds/elements';
import { MODEL_FORMAT, serviceTitle } from '../../../format/load-page';
import type { Button, Select } from '../../../format/types';
import { wiresOf } from '../../../format/wires';
import { placeAt } from '../../../json/place';
import { asList, asText, objectEntries, own, valueAt } from '../../../json/values';
import { functionNames } from '../../../project/function-names';
import { documentOf, instanceKind } from '../../../project/project';
import type { ProjectPage } from '../../../project/project-page';
import { edit } from '../../state/edit';
import { showPageTab } from '../../state/view';
import { IconButton } from '../../ui/Button';
import { TextRow } from '../form/controls';
import { parentOf } from '../form/field';
import { Titled } from '../form/Form';
import { NameList } from '../form/lists';
import {
  activityIdOf,
  activityOptions,
  activityOptionsAcross,
  addressesOf,
  elementOptions,
  plainOptions,
} from '../form/options';
import { ChoiceRow } from '../form/Row';
import { useOwner, useScope, type WidgetProps } from '../form/scope';
import { applyEdit } from '../form/set-value';

/** With an argument, it may be of any service, which the key of that name then holds. */
export function ActivityName({ field, args: [serviceKey] = [] }: WidgetProps): ReactNode {
  const { page, service } = useOwner();
  if (serviceKey === undefined) return <ChoiceRow field={field} options={activityOptions(service)} />;
  const holder = parentOf(field);
  function choose(chosen: unknown): void {
    const [serviceName, name] = chosen as string[];
    applyEdit(`Change ${field.label.toLowerCase()}`, [
      { op: 'set', ...placeAt(field), value: name },
      {
        op: 'set',
        ...placeAt(holder, serviceKey ?? ''),
        value: serviceName === service.name ? undefined : serviceName,
      },
    ]);
  }
  const current = [valueAt(holder.value, [serviceKey]) ?? service.name, field.value];
  return <ChoiceRow field={field} value={current} options={activityOptionsAcross(page, service)} onChange={choose} />;
}

/** The first argument is what one of them is called. */
export function ActivityNames({ field, args: [noun = 'activity', titled] = [] }: WidgetProps): ReactNode {
  const list = <NameList field={field} noun={noun} options={activityOptions(useOwner().service)} />;
  return titled ? <Titled field={field}>{list}</Titled> : list;
}

export function ElementNames({ field }: WidgetProps): ReactNode {
  const { page, service } = useOwner();
  const options = elementOptions(page, service, ELEMENT_KINDS);
  return (
    <Titled field={field}>
      <NameList field={field} noun="element" options={options} />
    </Titled>
  );
}

export function Trigger({ field }: WidgetProps): ReactNode {
  const { page, node, service } = useOwner();
  const { triggerActivity, triggerSequence, activityService = service.name } = node.value as Button;
  const current =
    triggerActivity === undefined
      ? triggerSequence && [activityService, triggerSequence, 'sequences']
      : [activityService, triggerActivity];
  const sequences = page.services.flatMap((other) =>
    objectEntries(other.definition.value.sequences).map(([name, { title }]) => ({
      value: [other.name, name, 'sequences'],
      label: `${asText(title) ?? name} (sequence)`,
      group: serviceTitle(other),
    })),
  );
  function choose(chosen: unknown): void {
    const names = chosen as string[] | undefined;
    edit('Change what a button runs', (open) => {
      if (names)
        return connect(open, {
          from: node.id,
          fromPort: 'action',
          to: activityIdOf(open, names, names[2]),
          toPort: 'run',
        });
      const wires = wiresOf(open).filter(({ from }) => from === node.id);
      return removeNodes(
        open,
        [],
        wires.map(({ id }) => id),
      );
    });
  }
  return (
    <ChoiceRow
      field={field}
      place={triggerSequence === undefined ? field : placeAt(node, 'triggerSequence')}
      value={current}
      options={[...activityOptionsAcross(page, service), ...sequences]}
      none="Nothing"
      onChange={choose}
    />
  );
}

/** A `hook` may also be in the bridge's modules. */
export function FunctionName({ field, args }: WidgetProps): ReactNode {
  const { page, service } = useOwner();
  const modules = (args?.[0] === 'hook' ? hookModules : activityModules)(page, service);
  return <ChoiceRow field={field} options={plainOptions(functionNames(page, modules))} />;
}

export function OptionValue({ field }: WidgetProps): ReactNode {
  const { options, optionsFrom, required, multiple } = parentOf<Select>(field).value ?? {};
  if (optionsFrom) return <TextRow field={field} />;
  const listed = asList(options).map((option) => ({ value: option?.value, label: asText(option?.label) ?? '' }));
  return (
    <ChoiceRow field={field} options={listed} none={required || multiple ? 'Nothing chosen' : 'The first option'} />
  );
}

const FILE_KINDS: Record<string, (file: string, page: ProjectPage) => boolean> = {
  module: (file) => /\.m?js$/.test(file),
  picture: (file) => /\.(png|jpe?g|svg|webp|gif)$/i.test(file),
  process: (file, { files }) => file.endsWith('.json') && instanceKind(documentOf(files, file)) === 'process',
  model: (file, { files }) => files.get(file)?.slice(0, 200).includes(`"${MODEL_FORMAT}"`) === true,
  description: (file, { files }) => /["']?(openapi|swagger)["']?\s*:/.test(files.get(file)?.slice(0, 2000) ?? ''),
};

/** Any address can be typed. The project's files of the kind in the argument are suggested. */
export function Address({ field, args: [kind = ''] = [] }: WidgetProps): ReactNode {
  const { page } = useScope();
  const isRequired = field.isRequired || kind === 'process';
  return (
    <TextRow
      field={{ ...field, isRequired }}
      suggestions={addressesOf(page, (file) => own(FILE_KINDS, kind)?.(file, page) ?? false)}
      tools={
        kind === 'picture' && (
          <IconButton icon={ImageUp} label="Pick one in the Page tab" onClick={() => showPageTab(field.path)} />
        )
      }
    />
  );
}
