export interface Mount {
  source: string;
  /** Where the run sees it. The same as `source` unless the sandbox remaps paths. */
  target: string;
  writable: boolean;
}

/** All that a run may touch, beyond the system's own programs. */
export interface SandboxPolicy {
  /** A later mount covers an earlier one. */
  mounts: Mount[];
  workingFolder: string;
  /** The device of the run's private terminal. */
  terminal?: string;
}

export interface Sandbox {
  /** Whether a file can be shown at a path other than its own. */
  remapsPaths: boolean;
  /**
   * Whether it writes "exit-code" to descriptor 3 once the program has run, which tells its own
   * failures from the program's.
   */
  reportsStatus: boolean;
  /** The command line that runs `command` under `policy`. */
  wrap(policy: SandboxPolicy, command: string[]): string[];
}

export const noSandbox: Sandbox = {
  remapsPaths: false,
  reportsStatus: false,
  wrap: (_policy, command) => command,
};
