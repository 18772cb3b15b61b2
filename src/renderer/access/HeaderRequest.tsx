import { KeyRound } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { isGranted } from '../../shared/access';
import { describeGrant, toGrants } from '../../shared/tab-access';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import type { ScriptTab } from '../tabs/tab';
import { Offer } from '../ui/Offer';
import { useAnswer } from '../ui/use-answer';
import { useOffer } from '../ui/view-command';
import { accessFeature } from './feature';
import { changeAccess, useAccess } from './store';

const TYPING_PAUSE_MS = 400;
const MAX_NAMED = 3;

/** What a script's header asks for and has not been given. A broken header is the run's to report. */
export function HeaderRequest({ tab: { id: tabId, text, path } }: { tab: ScriptTab }): ReactNode {
  const { grants, typedVariables } = useAccess(tabId);
  const ask = useCallback(() => call('access.requested', { text, path }), [text, path]);
  const { value: requested = [] } = useAnswer(ask, TYPING_PAUSE_MS);
  const granted = toGrants({ ...grants, env: [...grants.env, ...typedVariables] });
  const wishes = requested.filter((wish) => !isGranted(granted, wish));
  const review = (): Promise<void> =>
    changeAccess(tabId, call('access.allow', { tabId, wishes, review: true }));
  useOffer(accessFeature.commands['access.review'], review, wishes.length > 0);
  if (wishes.length === 0) return null;
  const named = wishes.slice(0, MAX_NAMED).map(describeGrant).join(' · ');
  const more = wishes.length > MAX_NAMED ? ` · and ${wishes.length - MAX_NAMED} more` : '';
  return (
    <Offer icon={KeyRound} text={`This script asks for access: ${named}${more}`}>
      <button className="button" onClick={() => attempt(review())}>
        Review…
      </button>
    </Offer>
  );
}
