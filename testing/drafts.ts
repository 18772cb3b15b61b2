import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { createDraft, type Draft } from '../src/main/sandbox/drafts/draft';
import { type Files, tempFolder } from './files';

/** Everything below `root`, as its permissions and content, for comparing whole folders. */
export function snapshot(root: string, below = ''): Record<string, string> {
  const entries = readdirSync(join(root, below)).flatMap((name) => {
    const path = join(below, name);
    const stats = lstatSync(join(root, path));
    const mode = (stats.mode & 0o7777).toString(8);
    if (stats.isSymbolicLink()) return [[path, `link ${readlinkSync(join(root, path))}`]];
    if (stats.isFile()) return [[path, `${mode} ${readFileSync(join(root, path), 'latin1')}`]];
    if (!stats.isDirectory()) return [[path, 'special']];
    return [[path, `${mode} folder`], ...Object.entries(snapshot(root, path))];
  });
  return Object.fromEntries(entries);
}

export function shell(cwd: string, commands: string): void {
  execFileSync('/bin/sh', ['-ec', commands], { cwd });
}

/** A draft of a new folder, in which `commands` have done a script's part. */
export async function editedDraft(
  files: Files,
  commands: string,
  setUp = '',
): Promise<{ folder: string; draft: Draft; original: Record<string, string> }> {
  const folder = tempFolder(files);
  shell(folder, setUp);
  const original = snapshot(folder);
  const draft = await createDraft(folder);
  shell(draft.workingFolder.path, commands);
  return { folder, draft, original };
}

export async function listed(draft: Draft): Promise<string[]> {
  return (await draft.changes()).map(({ kind, type, path }) => `${kind} ${type} ${path}`);
}
