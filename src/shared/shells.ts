/** A Nushell on this machine, ready to run. */
export interface Shell {
  /** Given as a requirement, this selects exactly this shell: its version, or a custom one's path. */
  id: string;
  version: string;
  executable: string;
  origin: 'bundled' | 'downloaded' | 'custom';
}

/** A row of the Versions view. */
export interface ShellEntry {
  id: string;
  version: string;
  state: Shell['origin'] | 'available';
  isDefault: boolean;
  /** On disk once installed; before that, the size its source reports, if any. */
  sizeBytes?: number;
  executable?: string;
  source?: 'npm' | 'github';
}

export interface ShellCatalog {
  /** Newest first. */
  entries: ShellEntry[];
  /** One sentence for each source that could not be reached. */
  warnings: string[];
}
