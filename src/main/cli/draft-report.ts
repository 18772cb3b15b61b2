import type { ApplyResult, Change } from '../../shared/changes';
import { EXIT_CODES } from '../../shared/exit-codes';
import { counted } from '../../shared/format-count';
import { paint, printAside, printNotice, type Style, undisguised } from './messages';

const STYLES: Record<Change['kind'], Style> = { added: 'green', changed: 'cyan', deleted: 'red' };
const SUFFIXES: Record<Change['type'], string> = { file: '', folder: '/', link: ' (link)' };
/** Beyond these, only changes with a warning are listed. */
const LISTED_CHANGES = 200;

export function printChanges(folder: string, changes: Change[]): void {
  printNotice(`${counted(changes.length, 'change')} in the draft of ${undisguised(folder)}:`);
  const lines = changes
    .filter(({ warning }, index) => warning ?? index < LISTED_CHANGES)
    .map(({ kind, type, path, warning }) => {
      const line = `  ${paint(STYLES[kind], kind.padEnd(7))}  ${undisguised(path)}${SUFFIXES[type]}`;
      return warning ? `${line}  ${paint('yellow', `! ${undisguised(warning)}`)}` : line;
    });
  if (lines.length < changes.length) lines.push(`  and ${changes.length - lines.length} more`);
  printAside(lines.join('\n'));
}

/** Says why each path was left as it is. Any refusal sets the exit code. */
export function reportRefusals(verb: string, refused: ApplyResult['refused']): void {
  for (const { path, reason } of refused)
    printNotice(`Did not ${verb} ${undisguised(path)}. ${undisguised(reason)}`);
  if (refused.length > 0) process.exitCode = EXIT_CODES.error;
}
