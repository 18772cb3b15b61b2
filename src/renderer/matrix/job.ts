import type { ErrorReport } from '../../shared/errors';
import type { Bisection, MatrixEvent, VersionResult } from '../../shared/matrix';
import type { Progress } from '../../shared/progress';

export interface VersionCell {
  version: string;
  /** It is being downloaded, or runs. */
  isWorking?: boolean;
  progress?: Progress;
  result?: VersionResult;
}

/** One run across versions, or one bisection. */
export interface Job {
  /** The text that ran. */
  script: string;
  isActive: boolean;
  /** Oldest first. */
  cells: VersionCell[];
  notices: string[];
  error?: ErrorReport;
  bisection?: Bisection;
  /** The version whose output the user chose to see. */
  chosen?: string;
}

export const resultsOf = ({ cells }: Job): VersionResult[] =>
  cells.flatMap(({ result }) => result ?? []);

function withCell(job: Job, cell: VersionCell): Job {
  return { ...job, cells: job.cells.map((old) => (old.version === cell.version ? cell : old)) };
}

export function applyEvent(job: Job, event: MatrixEvent): Job {
  switch (event.type) {
    case 'planned':
      return { ...job, cells: event.versions.map((version) => ({ version })) };
    case 'working':
      return withCell(job, { version: event.nuVersion, isWorking: true, progress: event.progress });
    case 'result':
      return withCell(job, { version: event.result.nuVersion, result: event.result });
    case 'notice':
      return { ...job, notices: [...new Set([...job.notices, event.message])] };
  }
}
