import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { closeDialog } from '../state/dialog';
import { IconButton } from './Button';
import { UrgentNotice } from './UrgentNotice';

interface DialogProps {
  title: string;
  description?: string;
  size?: 'small' | 'medium' | 'wide';
  /** The buttons at the bottom, the main one last. */
  footer?: ReactNode;
  children?: ReactNode;
}

export function returnFocusTo(opener: Element | null): void {
  if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
}

/** An item goes with its menu, so the menu's button stands in for it. */
function currentOpener(): Element | null {
  const buttonId = document.activeElement?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return buttonId ? document.getElementById(buttonId) : document.activeElement;
}

/** The frame of whatever `openDialog` shows. */
export function Dialog({ title, description, size = 'small', footer, children }: DialogProps): ReactNode {
  const [opener] = useState(currentOpener);
  return (
    <Radix.Root open onOpenChange={closeDialog}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-scrim" />
        <Radix.Content
          className={`dialog ${size}`}
          onCloseAutoFocus={() => returnFocusTo(opener)}
          {...(description ? {} : { 'aria-describedby': undefined })}
        >
          <div className="dialog-header">
            <Radix.Title>{title}</Radix.Title>
            {description && <Radix.Description className="muted">{description}</Radix.Description>}
          </div>
          <div className="dialog-body">
            <UrgentNotice />
            {children}
          </div>
          {footer && <div className="dialog-footer">{footer}</div>}
          <IconButton className="dialog-close" icon={X} label="Close" onClick={closeDialog} />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
