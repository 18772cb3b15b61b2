import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { RunRequest } from '../../shared/run-request';
import type { Tab } from '../../shared/session';

export type {
  CommandTab,
  ModuleTab,
  PastRunTab,
  ProfileTab,
  ScriptTab,
  ShellTab,
  Tab,
} from '../../shared/session';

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
  plan?(tab: T): RunPlan | Promise<RunPlan>;
  /** In place of `plan`, for a tab that is more than one run in one terminal. */
  own?: {
    /** Shown where Run usually is. */
    Controls: ComponentType<{ tab: T }>;
    hasVersionPicker?: boolean;
    hasAccessMenu?: boolean;
    run?(tab: T, noSandbox: boolean): unknown;
    stop?(tab: T): unknown;
    isRunning?(tab: T): boolean;
  };
  canRun?(tab: T): boolean;
  /** Takes the place of a run if it returns true. */
  divertRun?(tab: T): boolean;
  /** A Nushell requirement in the tab's own content, which wins over the picker. */
  requiredVersion?(tab: T): string | undefined;
  isUnsaved?(tab: T): boolean;
  /** Resolves to false if the user cancelled. */
  save?(tab: T): Promise<boolean>;
}
