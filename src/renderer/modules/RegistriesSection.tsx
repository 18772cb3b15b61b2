import { RefreshCw, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { counted } from '../../shared/format-count';
import type { RegistryInfo } from '../../shared/registry';
import { call } from '../bridge';
import { IconButton } from '../ui/IconButton';
import { Notices } from '../ui/Notices';
import { Activity } from './Activity';
import { readRegistries, refreshRegistries, useFindings } from './upkeep';
import { useManagedList } from './use-managed-list';

function describe({ packageCount = 0, fetchedAt }: RegistryInfo): string {
  if (!fetchedAt) return 'Not fetched yet';
  return `${counted(packageCount, 'package')} · ${new Date(fetchedAt).toLocaleDateString(undefined, { dateStyle: 'medium' })}`;
}

export function RegistriesSection(): ReactNode {
  const { listing, error, busy, act } = useManagedList(readRegistries);
  const [source, setSource] = useState('');
  const { warnings = [] } = useFindings();
  useEffect(() => () => useFindings.setState({ warnings: undefined }), []);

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
          onClick={refreshRegistries}
        />
      </form>
      <Activity busy={busy} error={error} />
      <Notices messages={warnings} />
    </>
  );
}
