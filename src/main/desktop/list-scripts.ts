import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { ScriptFolder } from '../../shared/ipc';
import { findProjectRoot, MANIFEST_FILES } from '../modules/project-root';
import { TOOLKITS } from '../projects/tasks/task-files';

const MAX_SCRIPTS = 1000;
const MAX_FOLDERS = 2000;
const SIGNS_OF_A_PROJECT = [...MANIFEST_FILES, ...TOOLKITS];

/** The .nu files below a folder, nearest first. Links are left out: they may lead anywhere. */
export async function listScripts(root: string): Promise<ScriptFolder> {
  const names: string[] = [];
  const folders = [''];
  let truncated = false;
  for (const [index, folder] of folders.entries()) {
    if (index === MAX_FOLDERS || names.length > MAX_SCRIPTS) {
      truncated = true;
      break;
    }
    const listing = readdir(join(root, folder), { withFileTypes: true });
    // One unreadable folder inside should not hide the rest.
    const entries = await (folder ? listing.catch(() => []) : listing);
    for (const entry of entries.sort((a, b) => a.name.localeCompare(b.name))) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      if (entry.isDirectory()) folders.push(`${folder}${entry.name}/`);
      else if (entry.isFile() && entry.name.endsWith('.nu')) names.push(folder + entry.name);
    }
  }
  const project = findProjectRoot(root);
  return {
    name: basename(root) || root,
    path: root,
    project,
    looksLikeProject: SIGNS_OF_A_PROJECT.some((name) => existsSync(join(project, name))),
    scripts: names.slice(0, MAX_SCRIPTS).map((name) => ({ name, path: join(root, name) })),
    truncated: truncated || names.length > MAX_SCRIPTS,
  };
}
