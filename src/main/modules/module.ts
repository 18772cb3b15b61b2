/** A module on this machine, ready to be shown to a run. */
export interface Module {
  /** What it is imported as, which is also the name of its `main`. */
  name: string;
  /** The folder of its whole repository. */
  root: string;
  /** Its folder or file below `root`, with forward slashes. Empty for `root` itself. */
  entry: string;
  tag?: string;
  /** Absent for a local folder, which can change. */
  commit?: string;
  /** The Nushell that it asks for. */
  nuVersion?: string;
}
