import { formatBytes, shortCommit } from '../../shared/format';
import { counted } from '../../shared/format-count';
import { listCache, pruneCache, setCacheLimit, verifyCache } from '../modules/cache/manage';
import { printColumns } from './columns';
import { printable, printJson, printResult } from './messages';
import { withProgress } from './with-progress';

const countOf = (count: number): string => counted(count, 'module');

function printUsage({ modules, totalBytes, limitBytes } = listCache()): void {
  printResult(
    `${countOf(modules.length)}, ${formatBytes(totalBytes)} of at most ${formatBytes(limitBytes)}.`,
  );
}

export function listCommand(options: { json?: boolean }): void {
  const listing = listCache();
  if (options.json) return printJson(listing);
  const rows = listing.modules.map(({ url, commit, sizeBytes, lastUsedAt, inUse }) => [
    shortCommit(commit),
    formatBytes(sizeBytes),
    inUse ? 'in use' : lastUsedAt.slice(0, 10),
    url,
  ]);
  if (rows.length > 0) printColumns([['COMMIT', 'SIZE', 'LAST USED', 'SOURCE'], ...rows]);
  printUsage(listing);
}

export async function verifyCommand(): Promise<void> {
  const { checked, damaged } = await withProgress(verifyCache);
  const findings = damaged.map(({ url, commit, inUse }) => {
    const outcome = inUse
      ? 'It is in use; verify again when that run has ended.'
      : 'It was removed, and the next run fetches it afresh.';
    return `${printable(url)} at ${shortCommit(commit)} does not match its checksum. ${outcome}`;
  });
  printResult(
    [...findings, `Checked ${countOf(checked)}: ${damaged.length || 'none'} damaged.`].join('\n'),
  );
  if (damaged.length > 0) process.exitCode = 1;
}

export function pruneCommand(): void {
  const { removed, freedBytes } = pruneCache();
  const kept = listCache().modules.length;
  const remark = kept > 0 ? ` Kept ${countOf(kept)} in use.` : '';
  printResult(`Removed ${countOf(removed)}, freeing ${formatBytes(freedBytes)}.${remark}`);
}

export function limitCommand(bytes?: number): void {
  if (bytes !== undefined) setCacheLimit(bytes);
  printUsage();
}
