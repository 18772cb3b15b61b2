import { findImports } from '../../nu/imports';
import { quote } from '../../nu/strings';

/** The text with each import replaced for which `redirect` gives a new path. Lines stay where they are. */
export function redirectImports(
  text: string,
  redirect: (target: string) => string | undefined,
): string {
  return findImports(text)
    .sort((a, b) => b.start - a.start)
    .reduce((result, { target, start, end }) => {
      const path = target && redirect(target);
      return path ? result.slice(0, start) + quote(path) + result.slice(end) : result;
    }, text);
}
