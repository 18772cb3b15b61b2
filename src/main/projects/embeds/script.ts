import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import { findProjectRoot, manifestFileIn } from '../../modules/project-root';
import { NuSyntaxError } from '../../nu/lexer';
import { LineIndex } from '../../nu/lines';

/** Of tables: what Nushell takes when it has no terminal, and so what dotnu gives in CI. */
export const DEFAULT_WIDTH = 80;

export interface Script {
  text: string;
  /** Its real path. An untitled script has none. */
  path?: string;
  name: string;
}

export function scriptAt(file: string | undefined, text: string): Script {
  if (file === undefined) return { text, name: 'script.nu' };
  const path = existsSync(file) ? realpathSync.native(file) : resolve(file);
  return { text, path, name: basename(path) };
}

/** The project that a file runs in: only one with a manifest counts. */
export function projectOf(path: string | undefined): string | undefined {
  if (path === undefined || !existsSync(path)) return undefined;
  const root = findProjectRoot(path);
  return manifestFileIn(root) && root;
}

/** Where brackets and quotes do not match, code cannot be told from what only looks like it. */
export function readSyntax<T>({ text, name }: Script, read: (source: string) => T): T {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof NuSyntaxError)) throw error;
    const line = new LineIndex(text).lineAt(error.offset);
    throw new TidepoolError('bad-file', `Cannot read line ${line} of ${name}: ${error.message}.`);
  }
}

/** What a file's `main` is called once it is imported. */
export function moduleNameOf(path: string): string {
  return basename(path) === 'mod.nu' ? basename(dirname(path)) : basename(path, '.nu');
}
