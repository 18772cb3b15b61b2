import { existsSync, realpathSync, statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { TidepoolError, toErrorReport } from '../../shared/errors';
import type { Opening, ScriptFile } from '../../shared/ipc';
import { writeFileAtomic } from '../store/atomic-write';
import { isInside } from '../store/containment';
import { readScript, readTextFile } from '../store/script-file';
import { type DecodedText, encodeText } from '../store/text-encoding';
import { listScripts } from './list-scripts';
import { isProjectFile } from './project-files';

function textOnDisk(path: string): DecodedText | undefined {
  try {
    return readTextFile(path);
  } catch (error) {
    if (error instanceof TidepoolError) return undefined;
    throw error;
  }
}

/**
 * The renderer's whole reach on the disk. A path gets in only from a dialog or the command line,
 * or by lying in the project of a folder that did. No spelling of another path can pass for it.
 */
export class ChosenFiles {
  private readonly paths = new Set<string>();
  private readonly moduleRoots = new Set<string>();
  private readonly projects = new Set<string>();
  private readonly seenInProjects = new Set<string>();

  /** For a path that came from the user, never from the renderer. */
  async open(path: string): Promise<Opening> {
    try {
      // For a missing path, readScript has the better words.
      const found = await stat(path).catch(() => undefined);
      if (found?.isDirectory()) {
        const folder = await listScripts(path);
        for (const script of folder.scripts) this.paths.add(script.path);
        this.paths.add(path);
        this.projects.add(folder.project);
        this.allowModulesIn(folder.project);
        return { kind: 'folder', folder };
      }
      this.paths.add(path);
      return { kind: 'script', file: this.read(path) };
    } catch (error) {
      return { kind: 'failed', error: toErrorReport(error) };
    }
  }

  /** For a path that came from the user, never from the renderer. */
  create(path: string, text: string): ScriptFile {
    this.paths.add(path);
    this.write(path, text);
    return { name: basename(path), path, text };
  }

  read(path: string): ScriptFile {
    this.assertChosen(path);
    // Reading one could wait for ever, and the window with it.
    const found = statSync(path, { throwIfNoEntry: false });
    if (found && !found.isFile() && !found.isDirectory())
      throw new TidepoolError('bad-file', `Cannot open ${path}: it is a pipe or a device.`);
    return { name: basename(path), path, text: readScript(path) };
  }

  /** For a path that came from the user, never from the renderer. */
  allowScript(path: string): void {
    this.paths.add(path);
  }

  /** Whether saving would overwrite something other than `savedText`. */
  differsOnDisk(path: string, savedText: string): boolean {
    this.assertChosen(path);
    return existsSync(path) && textOnDisk(path)?.text !== savedText;
  }

  /** The file keeps its encoding and its byte order mark. */
  write(path: string, text: string): void {
    this.assertChosen(path);
    const old = textOnDisk(path);
    try {
      writeFileAtomic(path, old ? encodeText({ ...old, text }) : text);
    } catch (error) {
      const {
        code,
        message,
        hint = 'Use Save As to put it somewhere else.',
      } = toErrorReport(error);
      throw new TidepoolError(code, `Could not save ${basename(path)}.`, { detail: message, hint });
    }
  }

  /** For a path that came from the user, never from the renderer. */
  allowModulesIn(path: string): void {
    this.moduleRoots.add(realpathSync(path));
  }

  /** Real paths are compared, so that a link in a chosen folder does not lead out of it. */
  allowsModule(location: string): boolean {
    const real = realpathSync(location);
    return [...this.moduleRoots].some((root) => isInside(root, real));
  }

  /** An untitled script has no path, and passes. */
  assertChosen(path: string | undefined): void {
    if (path === undefined || this.paths.has(path) || this.isInProject(path)) return;
    throw new TidepoolError('bad-file', `${path} is not a file that you opened.`, {
      hint: 'Open it with File > Open Script first.',
    });
  }

  assertProject(root: string): void {
    if (!this.projects.has(root))
      throw new TidepoolError('bad-file', `${root} is not a project that you opened.`);
  }

  /** Asked anew each time, since a file can become a link. One that has gone can be saved again. */
  private isInProject(path: string): boolean {
    if (path !== resolve(path)) return false;
    if (!existsSync(path) && !this.seenInProjects.has(path)) return false;
    if (![...this.projects].some((root) => isProjectFile(root, path))) return false;
    this.seenInProjects.add(path);
    return true;
  }
}
