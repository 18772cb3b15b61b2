import { basename, dirname, isAbsolute, join } from 'node:path';
import { isInside } from '../store/containment';
import { realPathOf } from '../store/real-path';
import { readTextFile } from '../store/script-file';
import type { Job } from './job';
import { redirectImports } from './linking/redirect-imports';
import type { Stage } from './stage';
import { stageScript } from './stage-script';

function misencodedText(path: string): string | undefined {
  try {
    const { text, encoding, hasBom } = readTextFile(path);
    return hasBom || encoding !== 'utf-8' ? text : undefined;
  } catch {
    // Nushell has the better words for an import that cannot be read.
    return undefined;
  }
}

/**
 * Nushell imports only plain UTF-8. Where `code` imports a file of its project that is not, such as
 * a toolkit, this shows that file as a script would be shown, and leads the import there.
 */
export function stageProjectImports(
  stage: Stage,
  { project, noSandbox }: Job,
  code: string,
): string {
  if (project === undefined) return code;
  return redirectImports(code, (target) => {
    const isFile = target.endsWith('.nu');
    const path = isFile ? target : join(target, 'mod.nu');
    const text = isAbsolute(path) && isInside(project, realPathOf(path)) && misencodedText(path);
    if (!text) return undefined;
    const { runPath } = stageScript(
      stage,
      { kind: 'script', path, text, name: basename(path), args: [] },
      text,
      !noSandbox,
    );
    return isFile ? runPath : dirname(runPath);
  });
}
