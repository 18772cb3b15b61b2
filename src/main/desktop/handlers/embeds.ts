import { join } from 'node:path';
import { existsSync } from 'node:fs';
import { dialog } from 'electron';
import { describeWish } from '../../../shared/access';
import type { Proposal } from '../../../shared/embeds-ipc';
import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { Revision } from '../../../shared/revision';
import { findProjectRoot } from '../../modules/project-root';
import { withEntries } from '../../projects/embeds/append';
import { refreshScript, removeOutputs } from '../../projects/embeds/refresh';
import { moduleNameOf, projectOf, type Script, scriptAt } from '../../projects/embeds/script';
import { RunFailure } from '../../projects/embeds/session';
import { examplesToTest, testFileFor } from '../../projects/embeds/test-file';
import { writeRevision } from '../../store/write-revision';
import type { Handlers } from '../gateway';
import { refuseOwnFile } from '../own-files';
import { pickPath } from '../pickers';
import { cancelled } from '../questions';
import type { HandlerContext } from './context';

/** The window reviews one refresh at a time. */
const REVIEW = 'review';

const filters = [{ name: 'Nushell scripts', extensions: ['nu'] }];

function withAdvice(error: unknown): unknown {
  if (!(error instanceof RunFailure)) return error;
  const { limit, wishes = [] } = error.ended;
  const causes = limit ? [limit.message] : wishes.map(describeWish);
  if (causes.length === 0) return error;
  const { code, message, detail } = error.report;
  const hint = `${causes.join(' ')} Change that in this tab’s Access and Limits.`;
  return new TidepoolError(code, message, { detail, hint });
}

/** nutest finds files whose names start with `test_`. */
function suggestedTestFile(path: string): string {
  const root = findProjectRoot(path);
  const folder = existsSync(join(root, 'tests')) ? join(root, 'tests') : root;
  return join(folder, `test_${moduleNameOf(path)}_examples.nu`);
}

export function embedHandlers({
  window,
  send,
  files,
  consent,
  work,
  grants,
}: HandlerContext): Handlers<'embeds'> {
  const refreshes = work.group();

  function chosenScript({ path, text }: { path?: string; text: string }): Script {
    files.assertChosen(path);
    return scriptAt(path, text);
  }

  async function propose(
    path: string | undefined,
    revise: (options: FetchOptions) => Revision | Promise<Revision>,
  ): Promise<Proposal> {
    const notices: string[] = [];
    const revision = await revise({
      onNotice: (message) => notices.push(message),
      onProgress: (progress) => send('embeds.progress', progress),
    });
    return { ...revision, path, notices };
  }

  /** With a suggestion, the file can be a new one. */
  async function chooseFile(suggestion?: string): Promise<string> {
    const buttonLabel = 'Choose';
    const path = suggestion
      ? (await dialog.showSaveDialog(window, { defaultPath: suggestion, filters, buttonLabel }))
          .filePath
      : await pickPath(window, { properties: ['openFile'], filters, buttonLabel });
    if (!path) throw cancelled();
    files.allowScript(path);
    return path;
  }

  return {
    async 'embeds.refresh'({ tabId, only, settings, ...asked }) {
      const script = chosenScript(asked);
      const refresh = (signal: AbortSignal): Promise<Proposal> => {
        const { grants: granted, draftFolder } = grants.bind(tabId, asked.path);
        const request = { script, only, settings: { ...settings, grants: granted }, draftFolder };
        return propose(asked.path, (options) => refreshScript(request, { ...options, signal }));
      };
      const project = projectOf(script.path);
      try {
        return await refreshes.start(REVIEW, refresh, () =>
          consent.toRun('this script', { ...settings, project }),
        );
      } catch (error) {
        throw withAdvice(error);
      }
    },
    'embeds.cancel': () => refreshes.stop(REVIEW),
    'embeds.remove': (asked) =>
      propose(asked.path, (options) => removeOutputs(chosenScript(asked), options)),
    async 'embeds.makeTests'(asked) {
      const script = chosenScript(asked);
      // So that nobody is asked for a file in vain.
      examplesToTest(script);
      const path = await chooseFile(suggestedTestFile(asked.path));
      return propose(path, () => testFileFor(script, path));
    },
    async 'embeds.append'({ entries, isNewFile }) {
      const path = await chooseFile(isNewFile ? 'notes.nu' : undefined);
      return propose(path, () => withEntries(path, entries));
    },
    'embeds.write'({ path, ...revision }) {
      files.assertChosen(path);
      refuseOwnFile(path);
      writeRevision(path, revision);
    },
  };
}
