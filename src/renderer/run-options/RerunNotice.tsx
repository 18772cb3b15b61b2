import { CirclePause } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ScriptTab } from '../tabs/tab';
import { Offer } from '../ui/Offer';
import { useReasonToWait } from './rerun-on-change';
import { setOptions } from './store';

export function RerunNotice({ tab }: { tab: ScriptTab }): ReactNode {
  const reason = useReasonToWait(tab.id);
  if (!tab.options?.rerunOnChange || !reason) return null;
  return (
    <Offer
      icon={CirclePause}
      text={`Rerun on change is paused: this tab ${reason}, so it runs only when you say.`}
    >
      <button className="button" onClick={() => setOptions(tab, { rerunOnChange: false })}>
        Turn off
      </button>
    </Offer>
  );
}
