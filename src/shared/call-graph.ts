export const ACCESS_KINDS = ['programs', 'network', 'writes'] as const;
export type AccessKind = (typeof ACCESS_KINDS)[number];

/** For each kind of access, the words that point to it, such as `git`, `http get` or `save`. */
export type AccessHints = Record<AccessKind, string[]>;

export interface GraphCommand {
  /** Unique, where a name is not. */
  id: string;
  /** As it is defined, except that a module's `main` has the module's name. */
  name: string;
  /** From the graph's root, with forward slashes. */
  file: string;
  line: number;
  /** The ids of the commands that it calls directly. */
  calls: string[];
  isExported: boolean;
  /** A test or a hook, or a command in a file that is there for tests. */
  isTest: boolean;
  /** It stands in a file that was not asked for, and is here because it is called. */
  isOutside: boolean;
  tested: boolean;
  /** In its own body. */
  uses: AccessHints;
  /** In its own body, or in anything that it calls, however indirectly. */
  reaches: AccessHints;
}

/** Why a file's calls may be incomplete. */
export interface GraphProblem {
  file: string;
  line: number;
  message: string;
}

export interface CallGraph {
  root: string;
  nuVersion: string;
  commands: GraphCommand[];
  problems: GraphProblem[];
}

export interface ExtractedScript {
  /** A name for its file. */
  name: string;
  text: string;
}

export function isUntested({ tested, isTest, isOutside }: GraphCommand): boolean {
  return !tested && !isTest && !isOutside;
}

/** `starts`, and all that following `next` leads to. */
export function reachable<T>(starts: Iterable<T>, next: (from: T) => Iterable<T>): Set<T> {
  const reached = new Set(starts);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}
