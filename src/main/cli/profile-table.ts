import { formatDuration } from '../../shared/format';
import type { BlockStatus, Profile } from '../../shared/profile';
import { paint, printable, type Style } from './messages';

const LINES_WIDTH = 9;
const TIME_WIDTH = 10;
const SHARE_WIDTH = 7;
const MAX_TABLE_WIDTH = 120;
const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];
const COLOURS: Record<BlockStatus, Style> = {
  ok: 'cyan',
  failed: 'red',
  stopped: 'yellow',
  skipped: 'dim',
};

interface Row {
  lines: string;
  label: string;
  startMs: number;
  durationMs: number;
  status: BlockStatus;
  style: Style;
}

function bar({ startMs, durationMs, status }: Row, totalMs: number, width: number): string {
  if (status === 'skipped') return ' '.repeat(width);
  const offset = Math.min(width - 1, Math.floor((startMs / totalMs) * width));
  const eighths = Math.max(1, Math.round((durationMs / totalMs) * width * 8));
  const drawn = '█'.repeat(Math.floor(eighths / 8)) + (EIGHTHS[eighths % 8] ?? '');
  return (' '.repeat(offset) + drawn).slice(0, width).padEnd(width);
}

function rowsOf({ blocks }: Profile): Row[] {
  const startUpMs = blocks[0]?.startMs ?? 0;
  const startUp: Row = {
    lines: '',
    label: 'start Nushell and parse',
    startMs: 0,
    durationMs: startUpMs,
    status: 'ok',
    style: 'dim',
  };
  return [
    ...(startUpMs > 0 ? [startUp] : []),
    ...blocks.map((block) => ({
      ...block,
      lines:
        block.startLine === block.endLine
          ? `${block.startLine}`
          : `${block.startLine}-${block.endLine}`,
      style: COLOURS[block.status],
    })),
  ];
}

/** The timeline as text: a bar for each block, placed by when it ran. */
export function profileTable(profile: Profile, columns: number): string {
  const { totalMs } = profile;
  const flexible = Math.max(
    20,
    Math.min(columns, MAX_TABLE_WIDTH) - LINES_WIDTH - TIME_WIDTH - SHARE_WIDTH - 7,
  );
  const barWidth = Math.floor(flexible * 0.45);
  const labelWidth = flexible - barWidth;
  const line = (lines: string, time: string, share: string, drawn: string, label: string): string =>
    `${lines.padStart(LINES_WIDTH)}${time.padStart(TIME_WIDTH)} ${share.padStart(SHARE_WIDTH)}  ${drawn}  ${label}`;

  const body = rowsOf(profile).map((row) => {
    const share =
      row.status === 'ok' ? `${Math.round((row.durationMs / totalMs) * 100)}%` : row.status;
    const characters = [...printable(row.label)];
    const label =
      characters.length > labelWidth
        ? `${characters.slice(0, labelWidth - 1).join('')}…`
        : characters.join('');
    const time = row.status === 'skipped' ? '' : formatDuration(row.durationMs);
    return line(
      row.lines,
      time,
      share,
      paint(row.style, bar(row, totalMs, barWidth)),
      row.style === 'cyan' ? label : paint(row.style, label),
    );
  });
  return [
    paint('bold', line('lines', 'time', 'share', 'timeline'.padEnd(barWidth), 'block')),
    ...body,
    `${paint('bold', `${'total'.padStart(LINES_WIDTH)}${formatDuration(totalMs).padStart(TIME_WIDTH)}`)}  on Nushell ${profile.nuVersion}, exit code ${profile.exitCode}`,
  ].join('\n');
}
