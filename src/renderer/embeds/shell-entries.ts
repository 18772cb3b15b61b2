import { create } from 'zustand';
import { type ReplEntry, ReplEntryReader } from '../../shared/repl-entries';
import { call, listen } from '../bridge';
import { useRuns } from '../runs/store';
import { startReview } from './review-store';
import { writeProposal } from './script-reviews';

/** What `embed-add` has offered, in any shell, and the user has not yet answered. */
export const useShellEntries = create<{ entries: ReplEntry[] }>(() => ({ entries: [] }));

const isShell = (runId: string): boolean =>
  Object.values(useRuns.getState()).some(
    ({ id, request }) => id === runId && request?.target.kind === 'shell',
  );

export function connectShellEntries(): void {
  const readers = new Map<string, ReplEntryReader>();
  listen('run.event', ({ runId, event }) => {
    if (event.type === 'started' && isShell(runId)) readers.set(runId, new ReplEntryReader());
    if (event.type === 'finished') readers.delete(runId);
    const offered = (event.type === 'output' && readers.get(runId)?.push(event.data)) || [];
    if (offered.length > 0)
      useShellEntries.setState(({ entries }) => ({ entries: [...entries, ...offered] }));
  });
}

export function dropEntries(dropped: ReplEntry[]): void {
  useShellEntries.setState(({ entries }) => ({
    entries: entries.filter((entry) => !dropped.includes(entry)),
  }));
}

export function reviewAppend(isNewFile: boolean): Promise<void> {
  const { entries } = useShellEntries.getState();
  return startReview({
    title: 'Append to a script',
    unchanged: 'There is nothing to append',
    verb: 'Write',
    propose: () => call('embeds.append', { entries, isNewFile }),
    async apply(proposal) {
      await writeProposal(proposal);
      dropEntries(entries);
    },
  });
}
