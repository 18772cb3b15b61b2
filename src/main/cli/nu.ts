import { resolve } from 'node:path';
import { formatBytes } from '../../shared/format';
import type { FetchOptions } from '../../shared/progress';
import type { ShellEntry } from '../../shared/shells';
import { listShells } from '../shells/catalog';
import { addCustomShell } from '../shells/custom';
import { installShell, removeShell } from '../shells/install';
import { interruptSignal } from './interrupt';
import { createProgressLine } from './progress-line';

function tell(message: string): void {
  process.stderr.write(`${message}\n`);
}

function note(entry: ShellEntry): string {
  if (entry.state === 'custom') return entry.id;
  return entry.isDefault ? 'default' : entry.source ? `from ${entry.source}` : '';
}

function table(entries: ShellEntry[]): string {
  const width = Math.max('VERSION'.length, ...entries.map((entry) => entry.version.length));
  const row = (version: string, state: string, size: string, remark = ''): string =>
    `${`${version.padEnd(width)}  ${state.padEnd(10)}  ${size.padStart(8)}  ${remark}`.trimEnd()}\n`;
  const rows = entries.map((entry) =>
    row(
      entry.version,
      entry.state,
      entry.sizeBytes ? formatBytes(entry.sizeBytes) : '',
      note(entry),
    ),
  );
  return row('VERSION', 'STATE', 'SIZE') + rows.join('');
}

export async function listCommand(options: { json?: boolean }): Promise<void> {
  const catalog = await listShells({ signal: interruptSignal() });
  process.stdout.write(
    options.json ? `${JSON.stringify(catalog, null, 2)}\n` : table(catalog.entries),
  );
  for (const warning of catalog.warnings) tell(`The list may be incomplete. ${warning}`);
}

export async function installCommand(requirement: string): Promise<void> {
  const progress = createProgressLine();
  const options: FetchOptions = { signal: interruptSignal(), onProgress: progress.update };
  const shell = await installShell(requirement, options).finally(progress.clear);
  tell(`Nushell ${shell.version} is installed at ${shell.executable}`);
}

/** Takes a version, or the path of a custom shell. */
export async function removeCommand(version: string): Promise<void> {
  const isPath = /[\\/]/.test(version);
  await removeShell(isPath ? resolve(version) : version);
  tell(isPath ? `Forgot ${version}. The file is untouched.` : `Removed Nushell ${version}.`);
}

export async function addCommand(path: string): Promise<void> {
  const shell = await addCustomShell(path);
  tell(`Added Nushell ${shell.version}. Select it with --nu-version ${shell.id}`);
}
