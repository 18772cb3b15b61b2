import type { LucideIcon } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import { type CommandId, COMMANDS } from '../../shared/commands';
import { IconButton } from '../ui/IconButton';
import { executeCommand, isEnabled } from './registry';

interface Props {
  icon: LucideIcon;
  label: string;
  groups: CommandId[][];
}

function Item({ command }: { command: CommandId }): ReactNode {
  return (
    <Menu.Item
      className="list-row"
      disabled={!isEnabled(command)}
      onSelect={() => executeCommand(command)}
    >
      {COMMANDS[command].title}
    </Menu.Item>
  );
}

export function CommandMenu({ icon, label, groups }: Props): ReactNode {
  return (
    <Menu.Root>
      <Menu.Trigger asChild>
        <IconButton icon={icon} label={label} />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content
          className="action-menu floating"
          align="end"
          sideOffset={4}
          collisionPadding={8}
        >
          {groups.map((commands, index) => (
            <Fragment key={index}>
              {index > 0 && <Menu.Separator className="menu-separator" />}
              {commands.map((command) => (
                <Item key={command} command={command} />
              ))}
            </Fragment>
          ))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
