import { Ellipsis } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import type { ReactNode } from 'react';
import { type CommandId, COMMANDS } from '../../shared/commands';
import { executeCommand, isEnabled } from '../commands/registry';
import { IconButton } from '../ui/IconButton';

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

export function ProfileMenu(): ReactNode {
  return (
    <Menu.Root>
      <Menu.Trigger asChild>
        <IconButton icon={Ellipsis} label="Export or open a profile" />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content
          className="action-menu floating"
          align="end"
          sideOffset={4}
          collisionPadding={8}
        >
          <Item command="profile.exportJson" />
          <Item command="profile.exportSpeedscope" />
          <Item command="profile.exportTrace" />
          <Item command="profile.exportScript" />
          <Menu.Separator className="menu-separator" />
          <Item command="profile.open" />
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
