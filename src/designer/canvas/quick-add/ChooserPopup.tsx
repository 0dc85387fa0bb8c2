import { Command } from 'cmdk';
import { Dialog } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import type { Point } from '../../../model/layout-file';
import { groupItems } from '../../palette/search-items';
import { closeDialog } from '../../state/dialog';
import { KindIcon } from '../../ui/kinds';
import type { Choice } from './choice';

const SIZE = { width: 300, height: 360 };

export function ChooserPopup({
  title,
  point,
  choices,
}: {
  title: string;
  point: Point;
  choices: readonly Choice[];
}): ReactNode {
  const [query, setQuery] = useState('');
  const { groups } = groupItems(choices, query);
  const place = {
    left: Math.min(point.x, innerWidth - SIZE.width - 8),
    top: Math.max(Math.min(point.y, innerHeight - SIZE.height - 8), 8),
    width: SIZE.width,
  };
  return (
    <Dialog.Root open onOpenChange={closeDialog}>
      <Dialog.Portal>
        <Dialog.Content className="menu chooser" style={place} aria-describedby={undefined}>
          <Dialog.Title className="visually-hidden">{title}</Dialog.Title>
          <Command shouldFilter={false} label={title} loop>
            <Command.Input placeholder={`${title}…`} value={query} onValueChange={setQuery} />
            <Command.List tabIndex={0}>
              {groups.map(([group, members]) => (
                <Command.Group key={group} heading={<span className="section-title">{group}</span>}>
                  {members.map(({ id, label, detail, kind, run }) => (
                    <Command.Item
                      key={id}
                      value={id}
                      className="menu-item"
                      onSelect={() => {
                        closeDialog();
                        run();
                      }}
                    >
                      {kind && <KindIcon kind={kind} />}
                      <span className="grow truncate">
                        {label} {detail && <small className="truncate">{detail}</small>}
                      </span>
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
