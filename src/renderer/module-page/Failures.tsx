import { CircleStop, Package, RefreshCw, ShieldOff } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ErrorReport } from '../../shared/errors';
import { UnverifiedButton } from '../access/UnverifiedOffer';
import { CommandButton } from '../commands/CommandButton';
import { attempt } from '../notifications/store';
import { useSandbox } from '../sandbox/store';
import { updateTab } from '../tabs/store';
import type { ModuleTab } from '../tabs/tab';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { openModule } from './open-module';
import { loadPage } from './store';

interface Props {
  tab: ModuleTab;
  error: ErrorReport;
}

/** The module could not be fetched or read, so there is no page. */
export function OpenFailure({ tab, error }: Props): ReactNode {
  const noSandbox = useSandbox(({ status }) => status?.available === false);
  const buttons = (
    <>
      <button className="button" onClick={() => attempt(loadPage(tab))}>
        <RefreshCw />
        Try again
      </button>
      <FindFit tab={tab} />
      {noSandbox ? (
        <button
          className="button tone-danger"
          onClick={() => attempt(loadPage(tab, { noSandbox: true }))}
        >
          <ShieldOff />
          Open without sandbox…
        </button>
      ) : (
        <CommandButton command="module.find" icon={Package} />
      )}
    </>
  );
  return error.code === 'cancelled' ? (
    <EmptyState icon={<CircleStop />} title="The module was not opened">
      <div className="button-row">{buttons}</div>
    </EmptyState>
  ) : (
    <div className="page-scroll open-failure">
      <ErrorMessage error={error} onSuggestion={(source) => openModule({ source })}>
        {buttons}
      </ErrorMessage>
    </div>
  );
}

/** Nushell refused the module. The suggestions may be an import that it never declared. */
export function LoadError({ tab, error }: Props): ReactNode {
  const { id, address } = tab;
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
      {error.unverified ? (
        <UnverifiedButton url={error.unverified} onAllowed={() => loadPage(tab)} />
      ) : (
        <FindFit tab={tab} />
      )}
    </ErrorMessage>
  );
}

function FindFit({ tab: { id, nuVersion } }: { tab: ModuleTab }): ReactNode {
  if (!nuVersion) return null;
  return (
    <button className="button" onClick={() => updateTab(id, { nuVersion: undefined })}>
      Find a Nushell that fits
    </button>
  );
}
