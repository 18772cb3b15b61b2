export type Mount =
  /** `target` is the same as `source` unless the sandbox remaps paths. */
  | { kind: 'bind'; source: string; target: string; writable: boolean }
  /** An empty folder, kept in memory, that cannot grow beyond its size. */
  | { kind: 'memory'; target: string; sizeBytes: number }
  | { kind: 'link'; source: string; target: string }
  /** Hides a folder that lies inside another mount. */
  | { kind: 'mask'; target: string };

/** All that a run may touch, beyond the system's own programs. */
export interface SandboxPolicy {
  mounts: Mount[];
  workingFolder: string;
  /** The device of the run's private terminal. */
  terminal?: string;
  /** With `proxy`, only that loopback port is open; where paths are remapped, not even that. */
  network?: { kind: 'shared' } | { kind: 'proxy'; port?: number };
}

export interface Sandbox {
  /** Whether a file can be shown at a path other than its own, and links can be added. */
  remapsPaths: boolean;
  hasMemoryFolders: boolean;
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
  hasMemoryFolders: false,
  reportsStatus: false,
  wrap: (_policy, command) => command,
};

/** An inner mount has to follow the one that it lies in. At the same place, the later covers the earlier. */
export function outermostFirst(mounts: Mount[]): Mount[] {
  const depth = ({ target }: Mount): number => target.split('/').length;
  return mounts.toSorted((a, b) => depth(a) - depth(b));
}
