import { resolve } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { FenceFailure, refreshDocument, removeDocumentOutputs } from '../documents/outputs';
import { surroundingsOf } from '../lessons/page';
import { projectOf } from '../projects/embeds/script';
import { createDraft } from '../sandbox/drafts/draft';
import { readScript } from '../store/script-file';
import type { EmbedOptions } from './embed';
import { printError, warnOfNoSandbox } from './messages';
import { requestOf } from './options';
import { revise } from './revise';
import { fetching } from './with-progress';

export async function embedDocument(file: string, options: EmbedOptions): Promise<void> {
  if (options.only ?? options.tests)
    throw new TidepoolError('usage', '--only and --tests go with a .nu file.');
  const [text, path] = [readScript(file), resolve(file)];
  if (options.remove) return revise(file, removeDocumentOutputs(text), 'Removed', options);
  const settings = {
    ...requestOf({ kind: 'script', args: [] }, options),
    project: projectOf(path),
  };
  if (settings.noSandbox) warnOfNoSandbox();
  try {
    const revision = await fetching(options, async (fetch) => {
      const around = await surroundingsOf({ text, path }, settings, fetch);
      const draft =
        options.draft === undefined ? undefined : await createDraft(resolve(options.draft), fetch);
      const io = {
        relativeTo: process.cwd(),
        ...(draft && { workingFolder: draft.workingFolder }),
      };
      return refreshDocument(
        text,
        { ...around, io, width: options.width ?? around.width },
        fetch,
      ).finally(() => draft?.discard());
    });
    revise(file, revision, 'Refreshed', options);
  } catch (error) {
    if (!(error instanceof FenceFailure)) throw error;
    printError(error.report);
    process.exitCode = 1;
  }
}
