import { realpathSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { systemCode, TidepoolError } from '../../shared/errors';
import type { PathMapping } from '../../shared/run-events';
import { isInside } from '../store/containment';
import { readScript } from '../store/script-file';

/** The text of what a sandbox sees at `path`, if that is a file that it was shown. */
export function readShownFile(paths: PathMapping[], path: string): string | undefined {
  // A later mount covers an earlier one.
  const mapping = paths.findLast(({ shown }) => isInside(shown, path));
  if (!mapping) return undefined;
  try {
    // A link that leads out of a module dangles in the sandbox, but would not here.
    const real = realpathSync(join(mapping.real, relative(mapping.shown, path)));
    if (!isInside(realpathSync(mapping.real), real)) return undefined;
    return statSync(real).isFile() ? readScript(real) : undefined;
  } catch (error) {
    if (systemCode(error) || error instanceof TidepoolError) return undefined;
    throw error;
  }
}
