import { resolve } from 'node:path';
import { formatBytes } from '../../shared/format';
import type { ShellEntry } from '../../shared/shells';
import { listShells } from '../shells/catalog';
import { addCustomShell } from '../shells/custom';
import { installShell, removeShell } from '../shells/install';
import { interruptSignal } from './interrupt';
import { printAside, printJson, printResult } from './messages';
import { withProgress } from './with-progress';

function note(entry: ShellEntry): string {
  if (entry.state === 'custom') return entry.id;
  return entry.isDefault ? 'default' : entry.source ? `from ${entry.source}` : '';
}

function table(entries: ShellEntry[]): string {
  const width = Math.max('VERSION'.length, ...entries.map((entry) => entry.version.length));
  const row = (version: string, state: string, size: string, remark = ''): string =>
    `${version.padEnd(width)}  ${state.padEnd(10)}  ${size.padStart(8)}  ${remark}`.trimEnd();
  const rows = entries.map((entry) =>
    row(
      entry.version,
      entry.state,
      entry.sizeBytes ? formatBytes(entry.sizeBytes) : '',
      note(entry),
    ),
  );
  return [row('VERSION', 'STATE', 'SIZE'), ...rows].join('\n');
}

export async function listCommand(options: { json?: boolean }): Promise<void> {
  const catalog = await listShells({ signal: interruptSignal() });
  if (options.json) printJson(catalog);
  else printResult(table(catalog.entries));
  for (const warning of catalog.warnings) printAside(`The list may be incomplete. ${warning}`);
}

export async function installCommand(requirement: string): Promise<void> {
  const shell = await withProgress((options) => installShell(requirement, options));
  printAside(`Nushell ${shell.version} is installed at ${shell.executable}`);
}

/** Takes a version, or the path of a custom shell. */
export async function removeCommand(version: string): Promise<void> {
  const isPath = /[\\/]/.test(version);
  await removeShell(isPath ? resolve(version) : version);
  printAside(isPath ? `Forgot ${version}. The file is untouched.` : `Removed Nushell ${version}.`);
}

export async function addCommand(path: string): Promise<void> {
  const shell = await addCustomShell(path);
  printAside(`Added Nushell ${shell.version}. Select it with --nu-version ${shell.id}`);
}
