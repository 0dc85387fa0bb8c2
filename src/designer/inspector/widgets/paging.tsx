// How a capability's pages are turned.
import type { ReactNode } from 'react';
import type { Paging } from '../../../format/types';
import { entriesOf } from '../../../json/values';
import { executionIn } from '../../../project/project-sources';
import { attempt } from '../../state/notices';
import { TextRow } from '../form/controls';
import { parentOf, write } from '../form/field';
import { plainOptions } from '../form/options';
import { ChoiceRow } from '../form/Row';
import { useOwner, type WidgetProps } from '../form/scope';
import { useSamples } from '../form/use-sample';

/** Choosing a way fills in what the operation and its reply tell of it. The list and the total stay as they were set. */
export function PagingWay({ field }: WidgetProps): ReactNode {
  const { page, service, activity } = useOwner();
  const samples = useSamples();
  function choose(by: Paging['by'] | undefined): void {
    const call = { bridgeCapability: String(field.path.at(-3)) };
    const execution = executionIn(page, service, call);
    if (!by || execution.kind !== 'operation') return write(field, by);
    attempt(async () => {
      const { pagingBy } = await import('../../../api-import/paging-for');
      const paging = parentOf<Paging>(field);
      const { items, total, ...way } = pagingBy(by, execution.operation, samples?.replyTo(service, call, activity));
      const told = Object.fromEntries(entriesOf<unknown>(way).filter(([, value]) => value !== undefined));
      const value = { ...paging.value, first: undefined, ...told };
      write(
        { ...paging, base: service.bridge ?? paging.base },
        { ...value, items: value.items ?? items, total: value.total ?? total },
      );
    });
  }
  return <ChoiceRow field={field} onChange={(by) => choose(by as Paging['by'] | undefined)} />;
}

/** One of the parameters of the capability that the paging belongs to. */
export function PagingParameter({ field }: WidgetProps): ReactNode {
  const { page, service } = useOwner();
  const { wants } = executionIn(page, service, { bridgeCapability: String(field.path.at(-3)) });
  return wants ? (
    <ChoiceRow field={field} options={plainOptions(wants.map(({ name }) => name))} />
  ) : (
    <TextRow field={field} />
  );
}
