import type { Grants } from '../../shared/access';
import { TidepoolError } from '../../shared/errors';
import { DEFAULT_LIMITS, type Limits } from '../../shared/limits';
import type { RunRequest } from '../../shared/run-request';
import type { Shell } from '../../shared/shells';
import type { Module } from '../modules/module';
import type { LinkedModules } from './linking/stage-modules';

export interface ScriptProgram {
  kind: 'script';
  text: string;
  /** The real path of the user's file. Without one the script has no folder, and goes by `name`. */
  path?: string;
  name: string;
  args: string[];
  profile?: Pick<RunRequest, 'blocks' | 'echo' | 'deep' | 'capture'>;
  /** It is not run, but handed to the language server. */
  isServed?: boolean;
}

export interface CodeContext extends LinkedModules {
  hasPipelineInput: boolean;
  /** Returns the path at which the run sees it. */
  addFile: (name: string, content: string) => string;
}

/** Code of Tidepool's making. It is written once the modules have their places. */
export interface GeneratedProgram {
  kind: 'generated';
  code: (context: CodeContext) => string;
  /** A file of resources/nu to load first. */
  helper?: string;
  /** Its code captures one value, the command's, under the id 0. */
  captures?: boolean;
  /** Nushell's help calls a `main` by its file's name. */
  fileName?: string;
  /** What the user typed for it. */
  args?: string[];
}

export interface ReplProgram {
  kind: 'repl';
}

/** Plugins that are on this machine, and what one Nushell knows of them. */
export interface PluginSet {
  executables: string[];
  /** Nushell's plugin file. A run gets a copy, unless it is the one that fills it. */
  file: string;
  isRegistering?: boolean;
}

/** Plugins are built and registered for one Nushell, so they go wherever it goes. */
export interface EquippedShell extends Shell {
  plugins?: PluginSet;
}

/** A request with everything resolved: what is left needs no network and no decision. */
export interface Job {
  shell: EquippedShell;
  modules: Module[];
  program: ScriptProgram | GeneratedProgram | ReplProgram;
  /** The root of the project that it works in, which `grants` lets it read. */
  project?: string;
  noSandbox: boolean;
  grants: Grants;
  limits: Limits;
}

const LEAST_MEMORY_BYTES = 32e6;

export function grantsFor({
  project,
  grants = {},
}: Pick<RunRequest, 'project' | 'grants'>): Grants {
  return project === undefined ? grants : { ...grants, read: [project, ...(grants.read ?? [])] };
}

export function settingsOf(
  request: RunRequest,
): Pick<Job, 'project' | 'noSandbox' | 'grants' | 'limits'> {
  const { project, noSandbox = false, timeoutMs } = request;
  const limits = {
    timeoutMs,
    memoryBytes: request.memoryBytes ?? DEFAULT_LIMITS.memoryBytes,
    maxProcesses: request.maxProcesses ?? DEFAULT_LIMITS.maxProcesses,
    scratchBytes: request.scratchBytes ?? DEFAULT_LIMITS.scratchBytes,
  };
  if (limits.memoryBytes < LEAST_MEMORY_BYTES)
    throw new TidepoolError('usage', 'Nushell cannot start with a memory limit below 32 MB.');
  return { project, noSandbox, grants: grantsFor(request), limits };
}
