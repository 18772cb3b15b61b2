import { commandTotals, type DeepProfile } from '../../shared/deep-profile';
import { formatDuration } from '../../shared/format';
import type { RunSummary, Spread } from '../../shared/profile-stats';
import { paint, printable } from './messages';

const LISTED_COMMANDS = 15;
const COLUMN_WIDTH = 10;

const row = (cells: string[], label: string): string =>
  `${cells.map((cell) => cell.padStart(COLUMN_WIDTH)).join('')}  ${printable(label)}`;

export function commandTable({ spans, cutBy, maxDepth }: DeepProfile): string {
  const totals = commandTotals(spans);
  const cut = {
    depth: ` Calls deeper than ${maxDepth} count towards their caller; --depth changes that.`,
    size: ' There were too many calls to keep, so the deepest count towards their caller.',
  };
  return [
    paint('bold', row(['self', 'total', 'calls'], 'command')),
    ...totals
      .slice(0, LISTED_COMMANDS)
      .map(({ selfMs, totalMs, calls, name }) =>
        row([formatDuration(selfMs), formatDuration(totalMs), String(calls)], name),
      ),
    ...(totals.length > LISTED_COMMANDS
      ? [row(['', '', ''], `and ${totals.length - LISTED_COMMANDS} more`)]
      : []),
    paint('dim', `Timing every call slows the run.${cutBy ? cut[cutBy] : ''}`),
  ].join('\n');
}

export function spreadTable({ runs, total, blocks }: RunSummary): string {
  const times = ({ medianMs, minMs, maxMs }: Spread): string[] =>
    [medianMs, minMs, maxMs].map(formatDuration);
  return [
    paint('bold', row(['line', 'median', 'least', 'most'], `block, over ${runs} runs`)),
    ...blocks
      .filter(({ samplesMs }) => samplesMs.length > 0)
      .map((block) => row([String(block.startLine), ...times(block)], block.label)),
    paint('bold', row(['total', ...times(total)], '').trimEnd()),
  ].join('\n');
}
