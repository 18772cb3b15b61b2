import {
  copyFileSync,
  linkSync,
  mkdirSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
  lstatSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import { listTree } from '../../modules/tree';

/** A throwaway likeness of module files, made of hard links, in which files can be added or replaced. */
export class TreeView {
  constructor(readonly folder: string) {}

  /** Adds the file or folder `source` at `path`. */
  add(source: string, path: string): void {
    if (statSync(source).isFile()) return this.addFile(source, this.clear(path));
    for (const entry of listTree(source)) {
      const [from, to] = [join(source, entry.path), this.clear(join(path, entry.path))];
      if (entry.isLink) symlinkSync(readlinkSync(from), to);
      else this.addFile(from, to);
    }
  }

  write(path: string, text: string): void {
    writeFileSync(this.clear(path), text);
  }

  private addFile(from: string, to: string): void {
    try {
      if (lstatSync(from).isFile()) return linkSync(from, to);
    } catch {
      // Another file system, or another user's file.
    }
    copyFileSync(from, to);
  }

  /** Makes room for a file. Writing through a hard or symbolic link would change the original. */
  private clear(path: string): string {
    const full = join(this.folder, path);
    for (let parent = dirname(full); parent.length > this.folder.length; parent = dirname(parent)) {
      if (lstatSync(parent, { throwIfNoEntry: false })?.isSymbolicLink()) {
        throw new TidepoolError(
          'bad-source',
          `A module cannot be placed at ${path}, which lies behind a link.`,
        );
      }
    }
    mkdirSync(dirname(full), { recursive: true });
    rmSync(full, { force: true });
    return full;
  }
}
