import { TidepoolError } from '../../shared/errors';
import { serveProject } from '../language/serve-project';
import { findProjectRoot } from '../modules/project-root';
import { interruptSignal } from './interrupt';
import { guarded, printNotice } from './messages';
import { freshnessOf, type RunOptions, shellSettingsOf } from './options';

export async function lspCommand(folder: string, options: RunOptions): Promise<void> {
  if (process.stdin.isTTY) {
    throw new TidepoolError('usage', 'This command is for an editor to start.', {
      hint: "Make `tidepool lsp` your editor's language server for Nushell.",
    });
  }
  const settings = {
    project: findProjectRoot(folder),
    ...shellSettingsOf(options),
    freshness: freshnessOf(options),
  };
  try {
    process.exitCode = await serveProject(settings, {
      input: process.stdin,
      output: guarded(process.stdout),
      log: printNotice,
      signal: interruptSignal(),
    });
  } finally {
    process.stdin.destroy();
  }
}
