import { applyEdits } from '../../nu/edits';
import { findImports } from '../../nu/imports';
import { quote } from '../../nu/strings';

/** The text with each import replaced for which `redirect` gives a new path. Lines stay where they are. */
export function redirectImports(
  text: string,
  redirect: (target: string) => string | undefined,
): string {
  const edits = findImports(text).flatMap(({ target, start, end }) => {
    const path = target && redirect(target);
    return path ? { start, end, text: quote(path) } : [];
  });
  return applyEdits(text, edits);
}
