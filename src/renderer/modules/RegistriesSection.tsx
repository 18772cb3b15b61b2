import { RefreshCw, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { RegistryInfo } from '../../shared/registry';
import { call } from '../bridge';
import { IconButton } from '../ui/IconButton';
import { Notices } from '../ui/Notices';
import { Activity } from './Activity';
import { useManagedList } from './use-managed-list';

const readRegistries = (): Promise<RegistryInfo[]> => call('registries.list');

function describe({ packageCount, fetchedAt }: RegistryInfo): string {
  if (!fetchedAt) return 'Not fetched yet';
  return `${packageCount} ${packageCount === 1 ? 'package' : 'packages'} · ${new Date(fetchedAt).toLocaleDateString()}`;
}

export function RegistriesSection(): ReactNode {
  const { listing, error, busy, act } = useManagedList(readRegistries);
  const [source, setSource] = useState('');
  const [warnings, setWarnings] = useState<string[]>([]);

  async function refresh(): Promise<void> {
    setWarnings((await call('registries.search', { words: [], freshness: 'refresh' })).warnings);
  }

  return (
    <>
      <ul>
        {listing?.map((registry) => (
          <li key={registry.name} className="removable">
            <p className="two-lines" title={registry.source}>
              <span className="truncate">{registry.name}</span>
              <small className="muted">{describe(registry)}</small>
            </p>
            {!registry.builtIn && (
              <IconButton
                icon={X}
                label={`Remove the registry ${registry.name}`}
                onClick={() =>
                  act('Removing', () => call('registries.remove', { name: registry.name }))
                }
              />
            )}
          </li>
        ))}
      </ul>
      {listing?.length === 0 && <p className="side-note">There are no registries to search.</p>}
      <form
        className="side-controls"
        onSubmit={(event) => {
          event.preventDefault();
          act('Fetching', () =>
            call('registries.add', { source: source.trim() }).then(() => setSource('')),
          );
        }}
      >
        <input
          className="field"
          aria-label="Source of a registry"
          placeholder="owner/repo or URL"
          value={source}
          onChange={({ target }) => setSource(target.value)}
        />
        <button className="button" disabled={!!busy || !source.trim()}>
          Add
        </button>
        <IconButton
          icon={RefreshCw}
          label="Refresh the registries"
          disabled={!!busy || !listing?.length}
          onClick={() => act('Fetching', refresh)}
        />
      </form>
      <Activity busy={busy} error={error} />
      <Notices messages={warnings} />
    </>
  );
}
