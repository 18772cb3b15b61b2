import type { Shell } from '../../shared/shells';
import type { Module } from '../modules/module';

export interface ScriptProgram {
  kind: 'script';
  text: string;
  /** The real path of the user's file. Without one the script has no folder, and goes by `name`. */
  path?: string;
  name: string;
  args: string[];
  profile?: boolean;
}

/** Code of Tidepool's making, which runs after every module has been imported with `*`. */
export interface CallProgram {
  kind: 'call';
  /** It is given the pipeline's input. */
  call: string;
  /** A file of resources/nu to load before the modules. */
  helper?: string;
}

export interface ReplProgram {
  kind: 'repl';
}

/** A request with everything resolved: what is left needs no network and no decision. */
export interface Job {
  shell: Shell;
  modules: Module[];
  program: ScriptProgram | CallProgram | ReplProgram;
  noSandbox: boolean;
  timeoutMs?: number;
}
