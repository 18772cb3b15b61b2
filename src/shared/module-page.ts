import type { ErrorReport } from './errors';
import type { ModuleAddress } from './run-request';
import type { CommandSignature } from './signature';

/** A place in one of a page's `files`. Lines count from 1. */
export interface Definition {
  file: string;
  line: number;
}

export interface Example {
  description: string;
  code: string;
  /** As NUON. */
  result?: string;
}

export interface CommandInfo extends CommandSignature {
  /** What follows the first paragraph of its help. */
  help: string;
  /** The types that it takes from a pipeline, and gives for each. */
  pipeline: { input: string; output: string }[];
  examples: Example[];
  definition?: Definition;
}

export interface ConstantInfo {
  name: string;
  type: string;
  /** As NUON, shortened. */
  value?: string;
  definition?: Definition;
}

export interface AliasInfo {
  name: string;
  expansion: string;
  description: string;
  definition?: Definition;
}

export interface SubmoduleInfo {
  name: string;
  description: string;
  definition?: Definition;
}

export interface ModuleExports {
  commands: CommandInfo[];
  constants: ConstantInfo[];
  aliases: AliasInfo[];
  submodules: SubmoduleInfo[];
}

export interface DependencyNode {
  name: string;
  /** Opens its own page. */
  address: ModuleAddress;
  tag?: string;
  commit?: string;
  /** Left empty where the same package stands earlier in the tree. */
  dependencies: DependencyNode[];
}

/** All that is known about a module. The lists of exports are empty if it does not load. */
export interface ModulePage extends ModuleExports {
  name: string;
  description: string;
  /** Pinned to its commit, if it has one. Use this for whatever is run from the page. */
  address: ModuleAddress;
  /** The same module with no revision: add `tag` or `path` to switch. */
  unpinned: ModuleAddress;
  /** Its repository or folder, for showing. */
  origin: string;
  /** Its folder or file inside the repository. */
  path: string;
  tag?: string;
  commit?: string;
  committedAt?: string;
  /** Newest first. */
  tags: string[];
  /** The paths of the repository's other modules, the likeliest first. */
  otherModules: string[];
  /** Markdown, exactly as the module's author wrote it. */
  readme?: string;
  license?: { name: string; file?: string };
  dependencies: DependencyNode[];
  /** Those that it or its dependencies declare. A core plugin has no `git`. */
  plugins: { name: string; git?: string; revision?: string }[];
  /** Its source files, the entry point first, as paths from the repository's root. */
  files: string[];
  /** The line that brings its commands into scope, such as `use dotnu *`. */
  importLine: string;
  /** The Nushell that the exports were read from, or on which it failed best. */
  nuVersion: string;
  /** Why that version, unless it is the default or the user's choice. */
  nuVersionReason?: string;
  loadError?: ErrorReport;
}

/** How to read a module, as in a run request. */
export interface InspectSettings {
  nuVersion?: string;
  noSandbox?: boolean;
}
