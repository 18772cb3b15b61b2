import type { DeepProfile } from '../../shared/deep-profile';
import { formatDuration } from '../../shared/format';
import { lastName } from '../access/summary';
import { KIND_NAMES } from '../deep/kinds';
import type { Bar } from './bars';

const PHASES: Record<string, string | undefined> = {
  resolve: 'Tidepool finds the Nushell and the modules',
  download: 'Tidepool waits for the network',
  start: 'the sandbox and Nushell start',
  parse: 'Nushell parses the script',
};

/** What there is to say of a bar, beyond its name. */
export function describeBar(bar: Bar, deep?: DeepProfile): string {
  const time = formatDuration(bar.endMs - bar.startMs);
  if (bar.kind === 'phase') return `${time} before the script: ${PHASES[bar.name]}`;
  if (bar.kind === 'block') {
    const { startLine, endLine, status } = bar.span;
    const lines = startLine === endLine ? `line ${startLine}` : `lines ${startLine}–${endLine}`;
    return [time, lines, ...(status === 'ok' ? [] : [status])].join(' · ');
  }
  const { selfMs, kind, file, line } = bar.call;
  const place = `${lastName(deep?.files[file]?.path ?? '')}:${line}`;
  return `${time} · self ${formatDuration(selfMs)} · ${KIND_NAMES[kind]} · ${place}`;
}
