import { structuredPatch } from 'diff';
import { formatDuration } from '../../shared/format';
import { counted } from '../../shared/format-count';
import {
  groupResults,
  notesOn,
  type OutputGroup,
  outputOf,
  ran,
  verdictOf,
  type VersionResult,
} from '../../shared/matrix';
import { printColumns } from './columns';
import { paint, printable, printResult } from './messages';

const MAX_LINES = 40;
/** Comparing two long texts that share little takes quadratic time. */
const MAX_EDITS = 2000;

function linesOf(result: VersionResult): string[] {
  const output = printable(outputOf(result));
  return output === '' ? ['(no output)'] : output.slice(0, -1).split('\n');
}

function colouredChange(line: string): string {
  if (line.startsWith('+')) return paint('green', line, process.stdout);
  return line.startsWith('-') ? paint('red', line, process.stdout) : line;
}

/** Nothing if the two are too unlike for a diff, or differ only where they were cut. */
function diffLines(before: VersionResult, after: VersionResult): string[] | undefined {
  const [old, changed] = [printable(outputOf(before)), printable(outputOf(after))];
  const patch = structuredPatch('', '', old, changed, '', '', {
    context: 2,
    maxEditLength: MAX_EDITS,
  });
  if (!patch?.hunks.length) return undefined;
  return patch.hunks.flatMap(({ lines }, index) => [
    ...(index > 0 ? ['…'] : []),
    ...lines.map(colouredChange),
  ]);
}

function describeGroup({ name, results }: OutputGroup, baseline: OutputGroup | undefined): string {
  const [result] = results;
  const diff = baseline && diffLines(baseline.results[0], result);
  const lines = diff ?? linesOf(result);
  const versions = results.map(({ nuVersion }) => nuVersion).join(', ');
  const title = `Output ${name} (${versions})${diff ? `, against ${baseline.name}` : ''}:`;
  const rest = lines.length - MAX_LINES;
  return [
    `\n${paint('bold', title, process.stdout)}`,
    ...lines.slice(0, MAX_LINES),
    ...(rest > 0 ? [`… and ${counted(rest, 'more line')}, which --json has.`] : []),
    ...notesOn(result, baseline?.results[0]).map(printable),
  ].join('\n');
}

/** A row for each version, then the commonest output, and how each other differs from it. */
export function printMatrix(results: VersionResult[]): void {
  const groups = groupResults(results);
  printColumns([
    ['Nushell', 'Result', 'Time', 'Output'],
    ...results.map((result) => [
      result.nuVersion,
      verdictOf(result),
      ran(result) ? formatDuration(result.durationMs) : '',
      groups.find((group) => group.results.includes(result))?.name ?? result.error?.message ?? '',
    ]),
  ]);
  const described = groups.map((group, index) =>
    describeGroup(group, index > 0 ? groups[0] : undefined),
  );
  if (described.length > 0) printResult(described.join('\n'));
}
