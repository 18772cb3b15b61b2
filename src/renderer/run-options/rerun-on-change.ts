import { whyNotUnattended } from '../../shared/run-options';
import { useAllAccess } from '../access/store';
import { isRepeating } from '../compare/store';
import { attempt } from '../notifications/store';
import { runEnded, stopRun } from '../runs/controller';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { useSandbox } from '../sandbox/store';
import { findTab, useTabs } from '../tabs/store';
import { runScript } from './run-script';

const PAUSE_MS = 600;

const timers = new Map<string, ReturnType<typeof setTimeout>>();

function reasonToWait(tabId: string): string | undefined {
  const { status, waived } = useSandbox.getState();
  const grants = useAllAccess.getState()[tabId]?.grants;
  return grants && whyNotUnattended(grants, !waived && status?.available !== false);
}

/** Why the tab's script is not rerun on a change, if it is not. */
export function useReasonToWait(tabId: string): string | undefined {
  useSandbox();
  return useAllAccess(() => reasonToWait(tabId));
}

async function rerun(tabId: string): Promise<void> {
  // A run that the user started is left to finish.
  if (useRuns.getState()[tabId]?.unattended) await stopRun(tabId);
  await runEnded(tabId);
  const tab = findTab(tabId);
  if (tab?.kind !== 'script' || !tab.options?.rerunOnChange || reasonToWait(tabId)) return;
  if (isActive(useRuns.getState()[tabId]) || isRepeating(tabId)) return;
  await runScript(tab, {}, { unattended: true });
}

export function connectReruns(): void {
  useTabs.subscribe(({ tabs }, before) => {
    for (const tab of tabs) {
      if (tab.kind !== 'script' || !tab.options?.rerunOnChange) continue;
      const old = before.tabs.find(({ id }) => id === tab.id);
      if (old?.kind !== 'script' || old.text === tab.text) continue;
      clearTimeout(timers.get(tab.id));
      const start = (): void => {
        timers.delete(tab.id);
        attempt(rerun(tab.id));
      };
      timers.set(tab.id, setTimeout(start, PAUSE_MS));
    }
  });
}
