import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { RunRequest } from '../../shared/run-request';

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
}

export interface CommandTab extends TabBase {
  kind: 'command';
  address: string;
  input: string;
}

export interface ShellTab extends TabBase {
  kind: 'shell';
}

export type Tab = ScriptTab | CommandTab | ShellTab;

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
  plan(tab: T): RunPlan;
  /** A Nushell requirement in the tab's own content, which wins over the picker. */
  requiredVersion?(tab: T): string | undefined;
  isUnsaved?(tab: T): boolean;
  /** Resolves to false if the user cancelled. */
  save?(tab: T): Promise<boolean>;
}
