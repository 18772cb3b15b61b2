/** A difference between a draft and the folder that it was copied from. */
export interface Change {
  /** From the folder, with forward slashes. */
  path: string;
  kind: 'added' | 'changed' | 'deleted';
  type: 'file' | 'link' | 'folder';
  sizeBytes: number;
  /** Why it deserves a second look, such as "A git hook: git will run it". */
  warning?: string;
}

/** Both sides of a change, for a diff. A side that does not exist is absent. */
export interface ChangeContent {
  before?: string;
  after?: string;
  /** Why there is no text to show, such as "A binary file". */
  unshowable?: string;
}

export interface ApplyResult {
  applied: string[];
  refused: { path: string; reason: string }[];
  /** Undoes what was applied. */
  undoId?: string;
}

export interface UndoResult {
  restored: string[];
  refused: { path: string; reason: string }[];
}
