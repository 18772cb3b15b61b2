import './palette.css';
import { Command } from 'cmdk';
import { Dialog } from 'radix-ui';
import { type ReactNode, useRef } from 'react';
import { COMMAND_IDS, type CommandId, COMMANDS } from '../../shared/commands';
import { shortcutOf } from './CommandButton';
import { executeCommand, isEnabled } from './registry';
import { usePalette } from './store';

const setOpen = (open: boolean): void => usePalette.setState({ open });

export function Palette(): ReactNode {
  const open = usePalette((state) => state.open);
  const cameFrom = useRef<Element>(null);
  const chosen = useRef<CommandId>(undefined);

  // A command runs only once the keyboard is back, since Find and Undo depend on where it is.
  function afterClosing(event: Event): void {
    event.preventDefault();
    if (cameFrom.current instanceof HTMLElement) cameFrom.current.focus();
    if (chosen.current) executeCommand(chosen.current);
    chosen.current = undefined;
  }

  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Content
        className="palette floating"
        aria-describedby={undefined}
        onOpenAutoFocus={() => (cameFrom.current = document.activeElement)}
        onCloseAutoFocus={afterClosing}
      >
        <Dialog.Title hidden>Command palette</Dialog.Title>
        <Command label="Command" loop vimBindings={false}>
          <Command.Input placeholder="Type a command" />
          <Command.List>
            <Command.Empty className="list-heading">No command has that name.</Command.Empty>
            {COMMAND_IDS.filter((id) => open && id !== 'view.palette' && isEnabled(id)).map(
              (id) => (
                <Command.Item
                  key={id}
                  className="list-row"
                  value={COMMANDS[id].title}
                  onSelect={() => {
                    chosen.current = id;
                    setOpen(false);
                  }}
                >
                  {COMMANDS[id].title}
                  <kbd className="shortcut push-right">{shortcutOf(id)}</kbd>
                </Command.Item>
              ),
            )}
          </Command.List>
        </Command>
      </Dialog.Content>
    </Dialog.Root>
  );
}
