import { ShieldAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ErrorReport } from '../../shared/errors';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { Offer } from '../ui/Offer';

interface Retry {
  /** Tries again, once the user has agreed in main's dialog. */
  onAllowed: () => unknown;
}

export function UnverifiedButton({ url, onAllowed }: Retry & { url: string }): ReactNode {
  const insist = (): void => attempt(call('shells.allowUnverified', { url }).then(onAllowed));
  return (
    <button className="button" onClick={insist}>
      Use it anyway…
    </button>
  );
}

/** After a plugin was refused for want of a checksum. For any other error, nothing. */
export function UnverifiedOffer({ error, onAllowed }: Retry & { error?: ErrorReport }): ReactNode {
  if (!error?.unverified) return null;
  return (
    <Offer icon={ShieldAlert} text="If you trust its source, the plugin can run unverified.">
      <UnverifiedButton url={error.unverified} onAllowed={onAllowed} />
    </Offer>
  );
}
