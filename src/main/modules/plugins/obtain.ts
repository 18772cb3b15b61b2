import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { Shell } from '../../../shared/shells';
import { offlineError } from '../revision';
import { type Download, executableOf, lockMismatch, recordOf } from './cache';
import type { WantedPlugin } from './wanted';

export interface ObtainedPlugin {
  executable: string;
  /** Absent for a core plugin that came with its Nushell. */
  download?: Download;
}

async function obtainDownload(wanted: WantedPlugin, options: FetchOptions): Promise<Download> {
  const { name, fileName, tag, rev, pin } = wanted;
  const canMove = !tag && !rev;
  const known = options.freshness === 'refresh' && canMove ? undefined : recordOf(wanted).read();
  const mismatch = known && lockMismatch(wanted, known);
  if (known && !mismatch && known.assetName === (pin.assetName ?? known.assetName)) {
    const wasRemoved = fileName in known.executables && !existsSync(executableOf(known, fileName));
    if (!wasRemoved) return known;
  }
  if (options.freshness === 'offline') throw mismatch ?? offlineError(`The plugin ${name}`);
  return (await import('./download')).downloadPlugin(wanted, options);
}

/** A plugin's verified executable, downloaded only if it is not here yet. Nothing of it is run. */
export async function obtainPlugin(
  wanted: WantedPlugin,
  shell: Shell,
  options: FetchOptions,
): Promise<ObtainedPlugin> {
  const beside = join(dirname(shell.executable), wanted.fileName);
  if (!wanted.url && existsSync(beside)) return { executable: beside };
  const download = await obtainDownload(wanted, options);
  if (wanted.fileName in download.executables)
    return { executable: executableOf(download, wanted.fileName), download };
  throw new TidepoolError(
    'dependency',
    `Nushell ${shell.version} comes with no ${wanted.fileName}.`,
    {
      hint: `Its core plugins: ${Object.keys(download.executables).join(', ') || 'none'}. Any other needs a git repository.`,
    },
  );
}
