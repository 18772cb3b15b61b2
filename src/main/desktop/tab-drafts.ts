import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import { createDraft, type Draft, emptyDraft } from '../sandbox/drafts/draft';

/** The working folder of each tab's latest run, kept until its next. */
export class TabDrafts {
  private readonly drafts = new Map<string, Draft>();

  async renew(tabId: string, folder: string | undefined, options: FetchOptions): Promise<Draft> {
    const draft = folder === undefined ? emptyDraft() : await createDraft(folder, options);
    const old = this.drafts.get(tabId);
    this.drafts.set(tabId, draft);
    await old?.discard();
    return draft;
  }

  find(tabId: string): Draft | undefined {
    return this.drafts.get(tabId);
  }

  get(tabId: string): Draft {
    const draft = this.find(tabId);
    if (!draft) throw new TidepoolError('usage', 'The files of that run are gone.');
    return draft;
  }

  /** The folders whose drafts hold changes that were not applied. */
  async unapplied(tabIds = [...this.drafts.keys()]): Promise<string[]> {
    const folders: string[] = [];
    for (const draft of tabIds.map((id) => this.find(id))) {
      if (draft?.folder === undefined) continue;
      // A draft that cannot be compared may well hold something.
      const changes = await draft.changes().catch(() => undefined);
      if (changes?.length !== 0) folders.push(draft.folder);
    }
    return folders;
  }

  async discard(tabIds = [...this.drafts.keys()]): Promise<void> {
    for (const id of tabIds) {
      const draft = this.find(id);
      this.drafts.delete(id);
      await draft?.discard();
    }
  }
}
