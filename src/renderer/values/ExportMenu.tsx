import { Download } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import type { Value } from '../../shared/value';
import { EXPORT_FORMATS } from '../../shared/values-ipc';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { outputFeature } from '../output/feature';
import { IconButton } from '../ui/IconButton';
import { useOffer } from '../ui/view-command';

const PURPOSES = { csv: 'for a spreadsheet', json: 'for other programs', nuon: 'keeps every type' };

export function ExportMenu({ value }: { value: () => Value }): ReactNode {
  const [open, setOpen] = useState(false);
  useOffer(outputFeature.commands['values.export'], () => setOpen(true));
  return (
    <Menu.Root open={open} onOpenChange={setOpen}>
      <Menu.Trigger asChild>
        <IconButton icon={Download} label="Export the value" />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="action-menu floating" align="end" sideOffset={4}>
          {EXPORT_FORMATS.map((format) => (
            <Menu.Item
              key={format}
              className="list-row"
              onSelect={() => attempt(call('values.export', { value: value(), format }))}
            >
              {format.toUpperCase()}
              <small className="muted push-right">{PURPOSES[format]}</small>
            </Menu.Item>
          ))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
