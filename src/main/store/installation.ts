import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

let root: string | undefined;

/** A path inside Tidepool's own package, whether this code runs from src/ or from a bundle. */
export function installationPath(...parts: string[]): string {
  if (root === undefined) {
    root = __dirname;
    while (!existsSync(join(root, 'package.json')) && root !== dirname(root)) root = dirname(root);
  }
  return join(root, ...parts);
}

export function resourcePath(...parts: string[]): string {
  return installationPath('resources', ...parts);
}
