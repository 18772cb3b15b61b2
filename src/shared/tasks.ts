import type { ErrorReport } from './errors';
import type { CommandInfo } from './module-page';

export interface Task extends CommandInfo {
  /** What Nushell calls it, such as `main test` for the task `test`. */
  command: string;
  /** From the project's root, with forward slashes. */
  file: string;
  /** Missing if another file defines it. */
  line?: number;
  nuVersion: string;
}

/** A file whose tasks could not be read. */
export interface TaskProblem {
  file: string;
  error: ErrorReport;
  /** What it imports from outside the project, and would load with a grant to read. */
  needsToRead?: string;
}

export interface TaskListing {
  tasks: Task[];
  problems: TaskProblem[];
}
