import { Command } from 'cmdk';
import { Dialog } from 'radix-ui';
import type { ReactNode } from 'react';
import type { Point } from '../../project/layout-file';
import { groupItems } from './search-items';
import { closeDialog } from '../state/dialog';
import { KindIcon } from '../ui/kinds';
import type { Choice } from './choice';
import './chooser.css';

const HEIGHT = 360;

export interface ChooserProps {
  title: string;
  point: Point;
  choices: readonly Choice[];
  width: number;
  query: string;
  onQuery: (query: string) => void;
  onClosed: () => void;
}

export function ChooserPopup({ title, point, choices, width, query, onQuery, onClosed }: ChooserProps): ReactNode {
  const { groups } = groupItems(choices, query);
  const place = {
    left: `min(${point.x}px, 100vw - ${width + 8}px)`,
    top: `clamp(8px, ${point.y}px, 100vh - ${HEIGHT + 8}px)`,
    width,
  };
  return (
    <Dialog.Root open onOpenChange={closeDialog}>
      <Dialog.Portal>
        <Dialog.Content className="menu chooser" style={place} aria-describedby={undefined} onCloseAutoFocus={onClosed}>
          <Dialog.Title className="visually-hidden">{title}</Dialog.Title>
          <Command shouldFilter={false} label={title} loop>
            <Command.Input
              // Left to the dialog, the focus would select what is typed so far, and the next key replace it.
              autoFocus
              placeholder={title.endsWith('?') ? title : `${title}…`}
              value={query}
              onValueChange={onQuery}
            />
            <Command.List tabIndex={0}>
              {groups.map(([group, members]) => (
                <Command.Group key={group} heading={<span className="section-title">{group}</span>}>
                  {members.map(({ id, label, detail, kind, icon: Icon, shortcut, run }) => (
                    <Command.Item
                      key={id}
                      value={id}
                      className="menu-item"
                      onSelect={() => {
                        closeDialog();
                        run();
                      }}
                    >
                      {kind ? <KindIcon kind={kind} icon={Icon} /> : Icon && <Icon size={15} />}
                      <span className="grow truncate">
                        {label} {detail && <small className="truncate">{detail}</small>}
                      </span>
                      {shortcut && <kbd>{shortcut}</kbd>}
                    </Command.Item>
                  ))}
                </Command.Group>
              ))}
            </Command.List>
            {!groups.length && <p className="menu-item muted">Nothing fits here.</p>}
          </Command>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
