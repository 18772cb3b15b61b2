import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import { createDraft, type Draft, emptyDraft } from '../sandbox/drafts/draft';

/** The working folder of the latest run of each tab, or of each terminal of a tab, kept until its next. */
export class TabDrafts {
  private readonly drafts = new Map<string, Draft>();
  private readonly owners = new Map<string, string>();

  async renew(
    tabId: string,
    folder: string | undefined,
    options: FetchOptions,
    owner = tabId,
  ): Promise<Draft> {
    const draft = folder === undefined ? emptyDraft() : await createDraft(folder, options);
    await this.replace(tabId, draft, owner);
    return draft;
  }

  /** Takes effect at once, and settles when the tab's last draft is removed. */
  async replace(tabId: string, draft: Draft, owner = tabId): Promise<void> {
    const old = this.drafts.get(tabId);
    this.drafts.set(tabId, draft);
    this.owners.set(tabId, owner);
    await old?.discard();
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
    for (const draft of this.withTerminals(tabIds).map((id) => this.find(id))) {
      if (draft?.folder === undefined) continue;
      // A draft that cannot be compared may well hold something.
      const changes = await draft.changes().catch(() => undefined);
      if (changes?.length !== 0) folders.push(draft.folder);
    }
    return [...new Set(folders)];
  }

  async discard(tabIds = [...this.drafts.keys()]): Promise<void> {
    for (const id of this.withTerminals(tabIds)) {
      const draft = this.find(id);
      this.drafts.delete(id);
      this.owners.delete(id);
      await draft?.discard();
    }
  }

  private withTerminals(tabIds: string[]): string[] {
    return [...this.owners]
      .filter((ids) => ids.some((id) => tabIds.includes(id)))
      .map(([id]) => id);
  }
}
