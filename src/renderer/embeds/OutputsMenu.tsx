import { MessageSquareCode } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandMenu } from '../commands/CommandMenu';

export function OutputsMenu(): ReactNode {
  return (
    <CommandMenu
      icon={MessageSquareCode}
      label="Outputs and examples"
      groups={[
        ['embeds.refresh', 'embeds.refreshOutputs', 'embeds.refreshExamples'],
        ['embeds.remove', 'embeds.makeTests'],
      ]}
    />
  );
}
