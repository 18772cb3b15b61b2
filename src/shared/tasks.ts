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

export interface TaskListing {
  tasks: Task[];
  /** The files whose tasks could not be read. */
  problems: { file: string; error: ErrorReport }[];
}
