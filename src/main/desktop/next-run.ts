import type { TerminalSize } from '../../shared/run-events';
import type { Job } from '../runs/job';
import { Standby } from '../runs/standby';
import { type Draft, emptyDraft } from '../sandbox/drafts/draft';
import type { OngoingWork } from './ongoing-work';

/** Leaves the processor to the window while it draws the result, and to a series of repeated runs. */
const DELAY_MS = 80;
/** It holds memory, and keeps granted disks from being unmounted. */
const LIFETIME_MS = 5 * 60 * 1000;

export interface Prepared {
  standby: Standby;
  /** Its working folder. */
  draft: Draft;
}

/** Keeps one sandbox standing by, for the tab that ran last. */
export class NextRun {
  private tabId?: string;
  private prepared?: Prepared;
  private timer?: NodeJS.Timeout;
  private settle?: (cleanUp?: Promise<unknown>) => void;

  constructor(private readonly work: OngoingWork) {}

  expect(tabId: string, job: Job, terminal: TerminalSize): void {
    this.drop();
    this.tabId = tabId;
    void this.work.track(new Promise((resolve) => (this.settle = resolve)), () => this.drop());
    this.timer = setTimeout(() => {
      this.prepared = prepare(job, terminal);
      this.timer = setTimeout(() => this.drop(), LIFETIME_MS);
    }, DELAY_MS);
  }

  /** The caller has to use or dismiss what it gets. Another tab's is dropped. */
  take(tabId: string): Prepared | undefined {
    const prepared = tabId === this.tabId ? this.prepared : undefined;
    if (prepared) this.prepared = undefined;
    this.drop();
    return prepared;
  }

  forget(tabId: string): void {
    if (tabId === this.tabId) this.drop();
  }

  private drop(): void {
    const { prepared } = this;
    clearTimeout(this.timer);
    // What cannot be removed now is swept at the next start.
    const cleanUp = prepared?.standby.dismiss().then(() => prepared.draft.discard());
    this.settle?.(cleanUp?.catch(() => undefined));
    this.tabId = this.prepared = this.settle = undefined;
  }
}

function prepare(job: Job, terminal: TerminalSize): Prepared | undefined {
  try {
    const draft = emptyDraft();
    const standby = Standby.start(job, { terminal, workingFolder: draft.workingFolder });
    if (standby) return { standby, draft };
    draft.discard().catch(() => undefined);
  } catch {
    // With a full disk, say. The run starts cold, and tells why if it cannot.
  }
  return undefined;
}
