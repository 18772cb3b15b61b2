import { resolve } from 'node:path';
import { isMarkdownFile } from '../../shared/documents-ipc';
import type { EmbedPart } from '../../shared/embeds-ipc';
import { TidepoolError } from '../../shared/errors';
import { refreshScript, removeOutputs } from '../projects/embeds/refresh';
import { type Script, scriptAt } from '../projects/embeds/script';
import { RunFailure } from '../projects/embeds/session';
import { testFileFor } from '../projects/embeds/test-file';
import { printEpilogue } from './epilogue';
import { printError, printNotice, warnOfNoSandbox } from './messages';
import { requestOf, type RunOptions } from './options';
import { revise, type ReviseOptions } from './revise';
import { readOwnScript } from './own-script';
import { withProgress } from './with-progress';

export interface EmbedOptions extends RunOptions, ReviseOptions {
  remove?: boolean;
  only?: EmbedPart[];
  width?: number;
  tests?: string;
}

async function refresh(file: string, script: Script, options: EmbedOptions): Promise<void> {
  const { only, width, draft: draftFolder } = options;
  const settings = requestOf({ kind: 'script', ...script, args: [] }, options);
  if (settings.noSandbox) warnOfNoSandbox();
  try {
    const revision = await withProgress((fetch) =>
      refreshScript({ script, settings, only, width, draftFolder }, fetch),
    );
    revise(file, revision, 'Refreshed', options);
  } catch (error) {
    if (!(error instanceof RunFailure)) throw error;
    const { ended, report } = error;
    printError(report);
    printEpilogue(ended, []);
    process.exitCode = options.check && ended.outcome === 'exited' ? 1 : ended.exitCode;
  }
}

export async function embed(file: string, options: EmbedOptions): Promise<void> {
  if (options.apply)
    throw new TidepoolError('usage', 'A refresh changes only FILE, so it takes no --apply.');
  if (isMarkdownFile(file)) return (await import('./embed-document')).embedDocument(file, options);
  const script = scriptAt(file, readOwnScript(file));
  if (options.tests !== undefined)
    return revise(options.tests, testFileFor(script, resolve(options.tests)), 'Wrote', options);
  if (options.remove)
    return revise(file, removeOutputs(script, { onNotice: printNotice }), 'Removed', options);
  await refresh(file, script, options);
}
