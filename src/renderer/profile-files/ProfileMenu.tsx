import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandMenu } from '../commands/CommandMenu';

export function ProfileMenu(): ReactNode {
  return (
    <CommandMenu
      icon={Ellipsis}
      label="Export or open a profile"
      groups={[
        [
          'profile.exportJson',
          'profile.exportSpeedscope',
          'profile.exportTrace',
          'profile.exportScript',
        ],
        ['profile.open'],
      ]}
    />
  );
}
