import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Mount, Sandbox } from '../sandbox/policy';
import { isInside } from '../store/containment';

/** Where Tidepool's own parts appear in a sandbox that remaps paths. */
export const STAGE_ROOT = '/tidepool';

export const WORK = `${STAGE_ROOT}/work`;

/** The pipe, among a run's own files, on which a sandbox that stands by is told to begin. */
export const START_SIGNAL = 'start';

/** Collects what a run can see. Each method returns the path at which the run sees the thing. */
export class Stage {
  readonly mounts: Mount[] = [];
  /** The folders on disk that the run can fill. */
  readonly diskFolders: string[] = [];
  /** What `addLink` and `addView` have put into the run's own folders. */
  readonly shortcuts: { path: string; source: string; isLink: boolean }[] = [];
  readonly remapsPaths: boolean;
  readonly startSignal?: string;
  private readonly written: Map<string, string | Uint8Array>;
  /** Read-only, for the files that Tidepool writes for this run. */
  private ownFiles?: string;

  constructor(
    readonly scratch: string,
    readonly sandbox: Sandbox,
    { waitsForSignal = false, written = new Map<string, string | Uint8Array>() } = {},
  ) {
    this.remapsPaths = sandbox.remapsPaths;
    this.startSignal = waitsForSignal ? `${STAGE_ROOT}/run/${START_SIGNAL}` : undefined;
    this.written = written;
  }

  /** An empty stage in the same scratch folder. Files are rewritten in place, so that mounts show their new text. */
  again(): Stage {
    const { scratch, sandbox, written } = this;
    return new Stage(scratch, sandbox, { waitsForSignal: !!this.startSignal, written });
  }

  /** Shows `source` at `preferred` where the sandbox can, and at its own path elsewhere. */
  expose(source: string, preferred: string, writable = false): string {
    const target = this.remapsPaths ? preferred : source;
    this.mounts.push({ kind: 'bind', source, target, writable });
    return target;
  }

  /** Whether a folder that is shown already holds `path`. */
  shows(path: string): boolean {
    return this.mounts.some((mount) => mount.kind === 'bind' && isInside(mount.target, path));
  }

  /**
   * If the run can write to the folder that holds `path`, shows that folder again below a prefix, and
   * returns the prefix. A file can then be covered there, and stay itself at its own path.
   */
  doubleWritable(path: string): string | undefined {
    const outer = this.mounts.find(
      (mount) => mount.kind === 'bind' && mount.writable && isInside(mount.target, path),
    );
    if (!outer) return undefined;
    const prefix = `${STAGE_ROOT}/script`;
    const inside = this.mounts.filter(({ target }) => isInside(outer.target, target));
    this.mounts.push(...inside.map((mount) => ({ ...mount, target: prefix + mount.target })));
    return prefix;
  }

  /** An empty, writable folder. */
  addFolder(name: string, sizeBytes: number, preferred = `${STAGE_ROOT}/${name}`): string {
    if (this.sandbox.hasMemoryFolders) {
      this.mounts.push({ kind: 'memory', target: preferred, sizeBytes });
      return preferred;
    }
    const path = join(this.scratch, name);
    mkdirSync(path, { recursive: true });
    return this.addDiskFolder(path, preferred);
  }

  addDiskFolder(path: string, preferred: string): string {
    this.diskFolders.push(path);
    return this.expose(path, preferred, true);
  }

  /** Puts a link at `path`, which lies in a folder from `addFolder`. */
  addLink(path: string, source: string): void {
    this.shortcuts.push({ path, source, isLink: true });
    if (this.remapsPaths) this.mounts.push({ kind: 'link', target: path, source });
    else {
      mkdirSync(dirname(path), { recursive: true });
      symlinkSync(source, path, 'junction');
    }
  }

  /** As `addLink`, but read-only and looking like the real thing. The sandbox has to remap paths. */
  addView(path: string, source: string): void {
    this.shortcuts.push({ path, source, isLink: false });
    this.expose(source, path);
  }

  addFile(name: string, content: string): string {
    this.writeHidden(join('run', name), content);
    this.ownFiles ??= this.expose(join(this.scratch, 'run'), `${STAGE_ROOT}/run`);
    return this.below(this.ownFiles, name);
  }

  /** Writes a file that the run cannot see until it is exposed, and returns its real path. */
  writeHidden(name: string, content: string | Uint8Array): string {
    const path = join(this.scratch, name);
    // A Nushell that is still starting may be reading it.
    if (this.written.get(path) === content) return path;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    this.written.set(path, content);
    return path;
  }

  /** Joins paths as the run sees them. */
  below(folder: string, name: string): string {
    return this.remapsPaths ? posix.join(folder, name) : join(folder, name);
  }
}
