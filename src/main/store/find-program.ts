import { statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** Looks on the PATH, but never in the current folder, which may hold anyone's files. */
export function findProgram(name: string): string | undefined {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, file))
    .find((path) => {
      try {
        return statSync(path, { throwIfNoEntry: false })?.isFile();
      } catch {
        return false;
      }
    });
}
