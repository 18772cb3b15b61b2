import './versions.css';
import { Check, ChevronDown, Download } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import type { ReactNode } from 'react';
import type { ShellEntry } from '../../shared/shells';
import { executeCommand } from '../commands/registry';
import { useProjectOf } from '../project/current';
import { useProject } from '../project/store';
import { updateTab } from '../tabs/store';
import type { Tab } from '../tabs/tab';
import { BusyRow } from '../ui/BusyRow';
import { isInstalled, setPickerOpen, useVersions } from './store';

const AUTOMATIC = '';

interface Props {
  tab: Tab;
  /** A requirement in the tab's own content, which leaves nothing to pick. */
  required?: string;
  /** The version that the tab's module was found to load on. */
  fitting?: string;
}

export function VersionPicker({ tab, required, fitting }: Props): ReactNode {
  const { entries, looking, pickerOpen } = useVersions();
  const project = useProjectOf(tab.kind === 'script' ? tab : {});
  const locked = useProject(({ standing }) => project && standing?.summary?.lockedNuVersion);
  if (required) {
    return (
      <span className="required-version" title="Set by --nu-version">
        nu {required}
      </span>
    );
  }
  const available = entries.filter((entry) => !isInstalled(entry));
  const chosen = entries.find(({ id }) => id === tab.nuVersion)?.version ?? tab.nuVersion;
  const fallback = entries.find(({ isDefault }) => isDefault)?.version;
  // Which Nushell a module asks for is not known until it has been fetched.
  const shown =
    chosen ??
    fitting ??
    locked ??
    (project || usesModules(tab) ? undefined : fallback) ??
    'automatic';

  return (
    <Menu.Root open={pickerOpen} onOpenChange={setPickerOpen}>
      <Menu.Trigger className="button quiet" title="The Nushell of this tab's next run">
        nu {shown}
        <ChevronDown className="muted" />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="version-picker floating" align="end" sideOffset={6}>
          <Menu.RadioGroup
            value={tab.nuVersion ?? AUTOMATIC}
            onValueChange={(id) => updateTab(tab.id, { nuVersion: id || undefined })}
          >
            <Choice value={AUTOMATIC} label="Automatic">
              one that fits, else {fallback}
            </Choice>
            <Menu.Label className="list-heading">Installed</Menu.Label>
            {entries.filter(isInstalled).map(choiceFor)}
            {available.length > 0 && (
              <Menu.Label className="list-heading">Downloaded on first run</Menu.Label>
            )}
            {available.map(choiceFor)}
          </Menu.RadioGroup>
          {looking && <BusyRow>Looking for versions</BusyRow>}
          <Menu.Separator className="menu-separator" />
          <Menu.Item className="list-row" onSelect={() => executeCommand('view.versions')}>
            Manage versions…
          </Menu.Item>
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}

function usesModules(tab: Tab): boolean {
  if (tab.kind === 'script') return !!tab.modules || tab.text.includes('# /// tidepool');
  return tab.kind === 'shell' ? !!tab.module : tab.kind !== 'reference';
}

function choiceFor({ id, version, state, executable }: ShellEntry): ReactNode {
  return (
    <Choice key={id} value={id} label={version}>
      {state === 'available' && <Download />}
      {state === 'custom' && executable}
    </Choice>
  );
}

function Choice(props: { value: string; label: string; children: ReactNode }): ReactNode {
  return (
    <Menu.RadioItem className="list-row" value={props.value} textValue={props.label}>
      <Check className="choice-mark" />
      {props.label}
      <small className="muted push-right truncate">{props.children}</small>
    </Menu.RadioItem>
  );
}
