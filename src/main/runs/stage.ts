import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Mount } from '../sandbox/policy';

/** Where Tidepool's own parts appear in a sandbox that remaps paths. */
export const STAGE_ROOT = '/tidepool';

/** Collects what a run can see. Each method returns the path at which the run sees the thing. */
export class Stage {
  readonly mounts: Mount[] = [];
  /** Read-only, for the files that Tidepool writes for this run. */
  private readonly ownFiles: string;

  constructor(
    readonly scratch: string,
    readonly remapsPaths: boolean,
  ) {
    this.ownFiles = this.expose(this.makeFolder('run'), `${STAGE_ROOT}/run`);
  }

  /** Shows `source` at `preferred` where the sandbox can, and at its own path elsewhere. */
  expose(source: string, preferred: string, writable = false): string {
    const target = this.remapsPaths ? preferred : source;
    this.mounts.push({ source, target, writable });
    return target;
  }

  /** An empty, writable folder. */
  addFolder(name: string, preferred = `${STAGE_ROOT}/${name}`): string {
    return this.expose(this.makeFolder(name), preferred, true);
  }

  addFile(name: string, content: string): string {
    this.writeHidden(join('run', name), content);
    return this.below(this.ownFiles, name);
  }

  /** Writes a file that the run cannot see until it is exposed, and returns its real path. */
  writeHidden(name: string, content: string): string {
    const path = join(this.scratch, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  /** Joins paths as the run sees them. */
  below(folder: string, name: string): string {
    return this.remapsPaths ? posix.join(folder, name) : join(folder, name);
  }

  private makeFolder(name: string): string {
    const path = join(this.scratch, name);
    mkdirSync(path);
    return path;
  }
}
