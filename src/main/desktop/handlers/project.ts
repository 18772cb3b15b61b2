import { TidepoolError, toErrorReport } from '../../../shared/errors';
import { onTrustChanged, setTrusted, trustedProjects } from '../../keeping/trusted-projects';
import { FolderWatcher } from '../folder-watcher';
import type { Handlers } from '../gateway';
import { isProjectFile, listFolder } from '../project-files';
import type { HandlerContext } from './context';

/** The window changes the dependencies of one project at a time. */
const DEPENDENCIES = 'dependencies';

export function projectHandlers({
  send,
  files,
  consent,
  work,
}: HandlerContext): Handlers<'project'> {
  const watcher = new FolderWatcher((folder) => send('project.changed', folder));
  const changes = work.group();
  onTrustChanged((root) => send('project.changed', root));

  return {
    async 'project.describe'({ project }) {
      files.assertProject(project);
      const isTrusted = trustedProjects().includes(project);
      const { summariseProject } = await import('../../projects/packages/summary');
      return summariseProject(project).then(
        (summary) => ({ isTrusted, summary }),
        (error: unknown) => ({ isTrusted, error: toErrorReport(error) }),
      );
    },
    'project.agree'({ project }) {
      files.assertProject(project);
      return consent.toRunProject(project);
    },
    'project.withdraw'({ project }) {
      changes.stop(DEPENDENCIES);
      setTrusted(project, false);
    },
    async 'project.change'({ project, change, noSandbox }) {
      files.assertProject(project);
      if (change.kind !== 'init')
        await consent.toRun("this project's modules", { project, noSandbox });
      if ('address' in change) await consent.toRead(change.address);
      const { changeProject } = await import('../../projects/packages/change');
      if (changes.has(DEPENDENCIES))
        throw new TidepoolError('usage', 'The dependencies are being changed already.');
      const warnings: string[] = [];
      const done = await changes.start(DEPENDENCIES, (signal) =>
        changeProject(project, change, {
          signal,
          noSandbox,
          onProgress: (progress) => send('project.progress', progress),
          onNotice: (message) => warnings.push(message),
        }),
      );
      return { done, warnings };
    },
    'project.cancel': () => changes.stop(DEPENDENCIES),
    'project.listFolder'({ project, folder }) {
      files.assertProject(project);
      if (isProjectFile(project, folder)) return listFolder(project, folder);
      throw new TidepoolError('bad-file', `${folder} is not a part of this project.`);
    },
    'project.watch'({ project, folders }) {
      files.assertProject(project);
      watcher.watchOnly(folders.filter((folder) => isProjectFile(project, folder)));
    },
  };
}
