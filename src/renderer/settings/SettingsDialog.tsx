import './settings.css';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FONT_SIZES } from '../../shared/preferences';
import { Activity } from '../modules/Activity';
import { CacheLimit, readCache } from '../modules/CacheLimit';
import { RegistriesSection } from '../modules/RegistriesSection';
import { useManagedList } from '../modules/use-managed-list';
import { IconButton } from '../ui/IconButton';
import { Modal } from '../ui/Modal';
import { Segments } from '../ui/Segments';
import { isInstalled, useVersions } from '../versions/store';
import { changeSetting, useSettings } from './store';

const close = (): void => useSettings.setState({ open: false });

const SIZES = Array.from(
  { length: FONT_SIZES.most - FONT_SIZES.least + 1 },
  (_, index) => FONT_SIZES.least + index,
);

export function SettingsDialog(): ReactNode {
  const { open, values } = useSettings();
  if (!open) return null;
  return (
    <Modal title="Settings" className="settings" onClose={close}>
      <div className="settings-rows">
        <Setting name="theme" title="Theme">
          <Segments
            label="Theme"
            choices={{ system: 'System', light: 'Light', dark: 'Dark' }}
            value={values.theme}
            onChange={(theme) => void changeSetting('theme', theme)}
          />
        </Setting>
        <Setting name="fontSize" title="Font size" hint="Of the editor and the terminal.">
          <select
            className="field"
            aria-label="Font size"
            value={values.fontSize}
            onChange={({ target }) => void changeSetting('fontSize', Number(target.value))}
          >
            {SIZES.map((size) => (
              <option key={size} value={size}>
                {size} px
              </option>
            ))}
          </select>
        </Setting>
        <Setting
          name="defaultNuVersion"
          title="Default Nushell"
          hint="For whatever asks for no version, on the command line too."
        >
          <DefaultVersion chosen={values.defaultNuVersion} />
        </Setting>
        <Setting name="gitProvider" title="Git provider" hint={values.providerNote}>
          <GitProvider stored={values.gitProvider} />
        </Setting>
        <Setting title="Cache size" hint="Above it, the modules used longest ago are removed.">
          <CacheSize />
        </Setting>
        <Setting title="Registries" hint="Searched for modules by name.">
          <RegistriesSection />
        </Setting>
      </div>
      <IconButton icon={X} label="Close settings" onClick={close} />
    </Modal>
  );
}

function Setting(props: {
  name?: string;
  title: string;
  hint?: string;
  children: ReactNode;
}): ReactNode {
  const error = useSettings(({ refusal }) =>
    refusal?.setting === props.name ? refusal?.error : undefined,
  );
  return (
    <div className="setting">
      <div>
        <h3>{props.title}</h3>
        {props.hint && <small className="muted">{props.hint}</small>}
      </div>
      <div>
        {props.children}
        {error && (
          <small className="tone-danger" role="alert">
            {error.message} {error.hint}
          </small>
        )}
      </div>
    </div>
  );
}

function DefaultVersion({ chosen }: { chosen: string }): ReactNode {
  const entries = useVersions((versions) => versions.entries);
  const others = entries.filter(
    (entry) => entry.state !== 'bundled' && (isInstalled(entry) || entry.id === chosen),
  );
  const bundled = entries.find(({ state }) => state === 'bundled')?.version ?? 'The one';
  return (
    <select
      className="field"
      aria-label="Default Nushell"
      value={chosen}
      onChange={({ target }) => void changeSetting('defaultNuVersion', target.value)}
    >
      <option value="">{bundled} that comes with Tidepool</option>
      {others.map(({ id, version, state }) => (
        <option key={id} value={id}>
          {state === 'custom' ? `${version} at ${id}` : version}
        </option>
      ))}
    </select>
  );
}

function GitProvider({ stored }: { stored: string }): ReactNode {
  const [typed, setTyped] = useState<string>();
  function keep(): void {
    if (typed !== undefined) void changeSetting('gitProvider', typed);
  }
  return (
    <input
      className="field"
      aria-label="Git provider"
      placeholder="github, gitlab, codeberg or a host"
      value={typed ?? stored}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={keep}
      onKeyDown={({ key }) => ['Enter', 'Escape'].includes(key) && keep()}
    />
  );
}

function CacheSize(): ReactNode {
  const cache = useManagedList(readCache);
  return (
    <>
      <CacheLimit {...cache} />
      <Activity busy={cache.busy} error={cache.error} />
    </>
  );
}
