import { FolderSync, Gauge, KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { type AccessWish, describeWish } from '../../shared/access';
import { call } from '../bridge';
import { CommandButton } from '../commands/CommandButton';
import { isEnabled } from '../commands/registry';
import { attempt } from '../notifications/store';
import { runAgain } from '../runs/controller';
import type { RunState } from '../runs/run-state';
import { findTab } from '../tabs/store';
import { Offer } from '../ui/Offer';
import { doubleLimit } from './limits';
import { changeAccess, openAccessPanel } from './store';
import { UnverifiedOffer } from './UnverifiedOffer';

const MAX_OFFERS = 3;

/** After a run that lacked access or room: what it lacked, and the click that gives it. */
export function RunOffers({ tabId, run }: { tabId: string; run?: RunState }): ReactNode {
  if (!run?.result) return null;
  if (run.result.outcome === 'error')
    return <UnverifiedOffer error={run.result.error} onAllowed={() => runAgain(tabId)} />;
  const { wishes = [], limit } = run.result;

  async function allow(wish: AccessWish): Promise<void> {
    await changeAccess(tabId, call('access.allow', { tabId, wishes: [wish] }));
    await runAgain(tabId);
  }
  function raise(): void {
    const tab = findTab(tabId);
    if (tab && limit) doubleLimit(tab, limit.kind);
    attempt(runAgain(tabId));
  }

  return (
    <>
      {limit && (
        <Offer icon={Gauge} text={limit.message}>
          <button className="button" onClick={raise}>
            Double it and run again
          </button>
          <button className="button" onClick={openAccessPanel}>
            Limits…
          </button>
        </Offer>
      )}
      {wishes.slice(0, MAX_OFFERS).map((wish) => (
        <Offer key={wish.kind + wish.value} icon={KeyRound} text={describeWish(wish)}>
          {wish.kind === 'write' && isEnabled('run.onFolder') && (
            <CommandButton command="run.onFolder" icon={FolderSync} />
          )}
          <button className="button" onClick={() => attempt(allow(wish))}>
            Allow and run again
          </button>
          {wish.kind === 'env' && (
            <button className="button" onClick={openAccessPanel}>
              Give a value…
            </button>
          )}
        </Offer>
      ))}
    </>
  );
}
