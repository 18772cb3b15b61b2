import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { FormValues } from '../../shared/command-form';
import type { Definition } from '../../shared/module-page';
import type { ModuleAddress, RunRequest } from '../../shared/run-request';

// A tab is plain data. Its editor model, terminal and run are kept elsewhere, under its id.

interface TabBase {
  id: string;
  /** A `Shell.id`. Without one, the engine chooses. */
  nuVersion?: string;
}

export interface ScriptTab extends TabBase {
  kind: 'script';
  name: string;
  path?: string;
  text: string;
  savedText: string;
  /** The arguments for `main`, as typed. */
  args: string;
  /** Local modules that it can `use`, which no header names. */
  modules?: ModuleAddress[];
}

export interface CommandTab extends TabBase {
  kind: 'command';
  address: string;
  input: string;
}

export interface ShellTab extends TabBase {
  kind: 'shell';
  module?: { name: string; address: ModuleAddress };
}

export interface ModuleTab extends TabBase {
  kind: 'module';
  address: ModuleAddress;
  /** Known once its page has loaded. */
  name?: string;
  section: 'commands' | 'readme' | 'source' | 'details';
  /** The `exportKey` of the chosen command, constant, alias or submodule. */
  selected?: string;
  place?: Definition;
  /** By the `exportKey` of each command. They outlive a change of tag or version. */
  forms: Record<string, FormValues>;
}

export type Tab = ScriptTab | CommandTab | ShellTab | ModuleTab;

export interface RunPlan {
  request: RunRequest;
  /** The pipeline's input. */
  input?: string;
}

/** What the workbench needs to know of a kind of tab. */
export interface TabKind<T extends Tab> {
  icon: LucideIcon;
  View: ComponentType<{ tab: T }>;
  title(tab: T): string;
  /** What Run does. Throws a `TidepoolError` if what the user typed cannot be run. */
  plan(tab: T): RunPlan | Promise<RunPlan>;
  canRun?(tab: T): boolean;
  /** Takes the place of a run if it returns true. */
  divertRun?(tab: T): boolean;
  /** A Nushell requirement in the tab's own content, which wins over the picker. */
  requiredVersion?(tab: T): string | undefined;
  isUnsaved?(tab: T): boolean;
  /** Resolves to false if the user cancelled. */
  save?(tab: T): Promise<boolean>;
}
