import { fieldName } from '../../../shared/command-form';
import { onTrustChanged } from '../../keeping/trusted-projects';
import { listingOf, readablePaths } from '../../projects/tasks/catalog';
import { completeIn } from '../../projects/tasks/describe-file';
import { readBoard, saveBoard } from '../../projects/tasks/stored-boards';
import type { GlobWatch } from '../../projects/tasks/watch-globs';
import { assertTrusted, isTrusted } from '../assert-trusted';
import { checkTaskForm } from '../check-form';
import type { Handlers } from '../gateway';
import { OpenTasks } from '../open-tasks';
import type { HandlerContext } from './context';

/** Where a task is likely to appear or to get its modules from. */
const DEFINING_GLOBS = ['*.{nu,nuon,lock}', '{toolkit,scripts}/**/*.nu'];

export function taskHandlers({
  window,
  send,
  files,
  consent,
  grants,
  work,
}: HandlerContext): Handlers<'tasks'> {
  const open = new OpenTasks(work, send);
  const watches = new Map<string, { globs: string; watch: GlobWatch }>();
  onTrustChanged((project) => send('tasks.agreementChanged', project));
  window.once('closed', () => watches.forEach(({ watch }) => void watch.close()));

  async function setWatch(
    key: string,
    project: string,
    globs: string[],
    tell: () => void,
  ): Promise<void> {
    const { watchGlobs } = await import('../../projects/tasks/watch-globs');
    const old = watches.get(key);
    if (old?.globs === globs.join('\n')) return;
    void old?.watch.close();
    watches.delete(key);
    if (globs.length === 0) return;
    const watch = watchGlobs(project, globs, tell, (message) => send('window.notice', message));
    watches.set(key, { globs: globs.join('\n'), watch });
    await watch.ready;
  }

  return {
    'tasks.readBoard': ({ project }) =>
      isTrusted(project) ? { isAgreed: true, board: readBoard(project) } : { isAgreed: false },
    'tasks.saveBoard'({ project, board }) {
      assertTrusted(project);
      saveBoard(project, board);
    },
    async 'tasks.list'({ tabId, unattended, ...request }) {
      const { project } = request;
      if (unattended) assertTrusted(project);
      await consent.toRun("this project's tasks", request);
      const readable = readablePaths(grants.ofProject(project, tabId));
      const reading = open.read({ ...request, readable }, unattended ? 'offline' : undefined);
      const known = reading.files.map(({ file }) => file.replace(/[^\w/.-]/g, '?'));
      const [catalog] = await Promise.all([
        reading.catalog,
        setWatch(project, project, [...DEFINING_GLOBS, ...known], () =>
          send('tasks.redefined', project),
        ),
      ]);
      return listingOf(catalog);
    },
    async 'tasks.checkForm'({ project, task, values }) {
      assertTrusted(project);
      const found = await open.find(project, task);
      // The page hands the request back to `run.start`, which takes only chosen files.
      files.allowScript(found.source.path);
      return checkTaskForm(found, values);
    },
    async 'tasks.completions'({ project, task: name, field }) {
      assertTrusted(project);
      const { task, source, around } = await open.find(project, name);
      const { completion } = task.parameters.find((each) => fieldName(each) === field) ?? {};
      if (typeof completion !== 'string') return completion ?? [];
      await consent.toRun("this project's tasks", { noSandbox: around.noSandbox });
      return work.abortable((signal) =>
        completeIn(source, around, task.command, completion, signal),
      );
    },
    'tasks.watch'({ project, terminalId, globs }) {
      if (globs.length > 0) assertTrusted(project);
      return setWatch(terminalId, project, globs, () =>
        send('tasks.touched', { project, terminalId }),
      );
    },
  };
}
