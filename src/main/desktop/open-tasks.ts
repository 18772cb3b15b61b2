import { statSync } from 'node:fs';
import { TidepoolError } from '../../shared/errors';
import type { Freshness } from '../../shared/progress';
import {
  type Catalog,
  type FoundTask,
  readTasks,
  type TasksRequest,
} from '../projects/tasks/catalog';
import { findTaskFiles, type TaskFile } from '../projects/tasks/task-files';
import { findTask } from '../projects/tasks/task-run';
import type { SendEvent } from './gateway';
import type { OngoingWork } from './ongoing-work';

interface Reading {
  request: TasksRequest;
  files: TaskFile[];
  stamp: string;
  catalog: Promise<Catalog>;
}

const stampOf = (files: TaskFile[]): string =>
  files.map(({ path }) => statSync(path, { throwIfNoEntry: false })?.mtimeMs).join();

/** The latest reading of each project's tasks, which has passed `Consent`. */
export class OpenTasks {
  private readonly readings = new Map<string, Reading>();

  constructor(
    private readonly work: OngoingWork,
    private readonly send: SendEvent,
  ) {}

  read(request: TasksRequest, freshness?: Freshness): Reading {
    const { project } = request;
    const files = findTaskFiles(project);
    const catalog = this.work.abortable((signal) =>
      readTasks(
        request,
        {
          signal,
          freshness,
          onProgress: (progress) => this.send('tasks.progress', { project, progress }),
        },
        files,
      ),
    );
    const reading = { request, files, stamp: stampOf(files), catalog };
    this.readings.set(project, reading);
    return reading;
  }

  /** The save that reruns a task may also be the one that mends or changes its signature. */
  async find(project: string, name: string): Promise<FoundTask> {
    const known = this.readings.get(project);
    if (!known) throw new TidepoolError('usage', "The project's tasks have not been read.");
    const isStale = !known.request.noSandbox && known.stamp !== stampOf(known.files);
    const { catalog } = isStale ? this.read(known.request, 'offline') : known;
    return findTask(await catalog, [name])[0];
  }
}
