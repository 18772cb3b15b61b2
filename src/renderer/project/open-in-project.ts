import { attempt } from '../notifications/store';
import { openPlace } from '../scripts/open-place';

/** `file` is relative to the project's root, with forward slashes. */
export function openInProject(
  project: string,
  { file, line = 1 }: { file: string; line?: number },
): void {
  const separator = project.startsWith('/') ? '/' : '\\';
  attempt(openPlace([project, ...file.split('/')].join(separator), line));
}
