import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { Guarded } from './Guarded';

export interface PaneTab<Id extends string> {
  id: Id;
  label: string;
  badge?: ReactNode;
  content: ReactNode;
  /** Stays mounted behind the other tabs, with its size, so that it keeps its view. */
  keepAlive?: boolean;
}

interface TabbedPaneProps<Id extends string> {
  tabs: readonly PaneTab<Id>[];
  current: Id;
  onChoose: (id: Id) => void;
  /** Only the row of tabs shows. */
  isFolded?: boolean;
  tools?: ReactNode;
}

export function TabbedPane<Id extends string>({
  tabs,
  current,
  onChoose,
  isFolded,
  tools,
}: TabbedPaneProps<Id>): ReactNode {
  return (
    <Tabs.Root className="pane" value={current} onValueChange={(id) => onChoose(id as Id)}>
      <div className="pane-header">
        <Tabs.List className="tab-list">
          {tabs.map(({ id, label, badge }) => (
            <Tabs.Trigger key={id} className="tab" value={id} onClick={() => onChoose(id)}>
              {label}
              {badge}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <span className="grow" />
        {tools}
      </div>
      <div className="tab-panels" hidden={isFolded}>
        {tabs.map(({ id, label, content, keepAlive }) => (
          <Tabs.Content
            key={id}
            className="pane-body"
            value={id}
            forceMount={keepAlive || undefined}
            inert={id !== current}
          >
            <Guarded name={label}>{content}</Guarded>
          </Tabs.Content>
        ))}
      </div>
    </Tabs.Root>
  );
}
