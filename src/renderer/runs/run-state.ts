import type { Contact } from '../../shared/access';
import type { Profile } from '../../shared/profile';
import type { Progress } from '../../shared/progress';
import type { RunEvent, RunResult } from '../../shared/run-events';
import type { RunRequest } from '../../shared/run-request';
import type { CapturedValue } from '../../shared/value';

const MAX_CONTACTS = 500;

/** All that the window knows of a run, apart from its output, which the terminal holds. */
export interface RunState {
  id: string;
  /** Missing if what the user typed could not be made into a request. */
  request?: RunRequest;
  unattended?: boolean;
  progress?: Progress;
  notices: string[];
  started?: Extract<RunEvent, { type: 'started' }>;
  /** When `nu` was launched, on the page's clock. */
  launchedAt?: number;
  /** When each block began, by its index, from the launch. */
  blockStartsMs: number[];
  contacts: Contact[];
  values: CapturedValue[];
  hasOutput: boolean;
  result?: RunResult;
  /** A new object for every click, so that choosing a block again reveals it again. */
  selection?: { index: number };
}

export function newRun(id: string): RunState {
  return { id, notices: [], contacts: [], values: [], blockStartsMs: [], hasOutput: false };
}

export function isActive(run: RunState | undefined): run is RunState & { result: undefined } {
  return run !== undefined && run.result === undefined;
}

export function profileOf(run: RunState | undefined): Profile | undefined {
  return run?.result?.outcome === 'error' ? undefined : run?.result?.profile;
}

export function applyEvent(run: RunState, event: RunEvent, now: number): RunState {
  switch (event.type) {
    case 'progress':
      return { ...run, progress: event };
    case 'notice':
      return { ...run, notices: [...run.notices, event.message] };
    case 'started':
      return { ...run, progress: undefined, started: event, launchedAt: now };
    case 'output':
      // The same object, so that a flood of output redraws nothing.
      return run.hasOutput ? run : { ...run, hasOutput: true };
    case 'block': {
      const blockStartsMs = run.blockStartsMs.slice();
      blockStartsMs[event.index] = event.startMs;
      return { ...run, blockStartsMs };
    }
    case 'value':
      return { ...run, values: [...run.values, event] };
    case 'contact':
      return run.contacts.length < MAX_CONTACTS
        ? { ...run, contacts: [...run.contacts, event] }
        : run;
    case 'finished':
      return { ...run, progress: undefined, result: event.result };
  }
}
