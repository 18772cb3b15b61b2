import { Dialog } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { isKeyboardIdle } from './idle-focus';

interface Props {
  title: string;
  className?: string;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is drawn. Afterwards the keyboard goes back to where it was. */
export function Modal({ title, className = '', onClose, children }: Props): ReactNode {
  const [cameFrom] = useState(() => document.activeElement);
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Overlay className="modal-backdrop" />
      <Dialog.Content
        className={`modal floating ${className}`}
        aria-describedby={undefined}
        onCloseAutoFocus={(event) => {
          event.preventDefault();
          // Unless what was chosen in the dialog has taken it.
          if (isKeyboardIdle() && cameFrom instanceof HTMLElement) cameFrom.focus();
        }}
      >
        <Dialog.Title>{title}</Dialog.Title>
        {children}
      </Dialog.Content>
    </Dialog.Root>
  );
}
