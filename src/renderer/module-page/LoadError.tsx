import type { ReactNode } from 'react';
import type { ErrorReport } from '../../shared/errors';
import { UnverifiedButton } from '../access/UnverifiedOffer';
import { updateTab } from '../tabs/store';
import type { ModuleTab } from '../tabs/tab';
import { ErrorMessage } from '../ui/ErrorMessage';
import { loadPage } from './store';

/** Its suggestions are modules that may be the import which this one never declared. */
export function LoadError({ tab, error }: { tab: ModuleTab; error: ErrorReport }): ReactNode {
  const { id, address, nuVersion } = tab;
  return (
    <ErrorMessage
      error={error}
      suggestionVerb="Load it with"
      onSuggestion={(source) =>
        updateTab<ModuleTab>(id, {
          address: { ...address, with: [...(address.with ?? []), source] },
        })
      }
    >
      {error.unverified && (
        <UnverifiedButton url={error.unverified} onAllowed={() => loadPage(tab)} />
      )}
      {nuVersion && !error.unverified && (
        <button className="button" onClick={() => updateTab(id, { nuVersion: undefined })}>
          Find a Nushell that fits
        </button>
      )}
    </ErrorMessage>
  );
}
