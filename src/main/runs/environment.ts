import { dirname } from 'node:path';
import type { PathMapping } from '../../shared/run-events';
import { grantedVariables } from '../sandbox/grants';
import type { RunIo } from './io';
import type { Job } from './job';
import { stageModules } from './linking/stage-modules';
import { traitsOf } from './nu-traits';
import { preludeFor } from './prelude';
import { type Stage, STAGE_ROOT } from './stage';
import { type Folders, stageFolders } from './stage-folders';
import { stagePlugins } from './stage-plugins';
import { type StagedProgram, stageProgram } from './stage-program';
import { runVariables } from './variables';

/** A job laid out on a stage. Paths are as the run sees them. */
export interface Environment extends StagedProgram {
  command: string[];
  /** What Nushell loads before the program. */
  prelude: string;
  variables: Record<string, string>;
  folders: Folders;
  paths: PathMapping[];
}

function shownPaths({ mounts }: Stage): PathMapping[] {
  return mounts.flatMap((mount) =>
    mount.kind === 'bind' && !mount.writable ? { real: mount.source, shown: mount.target } : [],
  );
}

export function buildEnvironment(stage: Stage, job: Job, io: RunIo): Environment {
  const { program, shell } = job;
  const traits = traitsOf(shell.version);
  const hasPipelineInput = io.input !== undefined;
  const colour = io.terminal !== undefined && !io.noColour;

  const folders = stageFolders(stage, job, io);
  const nu = stage.expose(shell.executable, `${STAGE_ROOT}/bin/nu`);
  const pluginFile = shell.plugins && stagePlugins(stage, shell.plugins);
  const linked = stageModules(stage, job.modules);

  const staged = stageProgram(job, linked, { stage, traits, hasPipelineInput });

  const isRepl = program.kind === 'repl';
  const served = program.kind === 'script' && program.isServed ? staged.script : undefined;
  // An old language server does not look beside the script when it checks it.
  const scriptFolder =
    served && !traits.honoursIncludePath ? dirname(served.runPath) : staged.script?.libraryFolder;
  const libraryFolders = [scriptFolder ?? [], linked.libraryFolders].flat();
  // Unless told to load no config, some servers announce a new one in the midst of the protocol.
  const prelude = served
    ? ''
    : preludeFor(traits, {
        ...staged,
        libraryFolders,
        colour,
        isRepl,
        startSignal: stage.startSignal,
      });
  // Each of these leaves the version's defaults as a bare `nu` would have them.
  const [preludeFlag, otherFlag] = traits.hasDefaultConfig
    ? ['--env-config', '--config']
    : ['--config', '--env-config'];
  // A REPL, or a server that loads config, offers to create either file that it lacks.
  const needsBothFiles = isRepl || (served && pluginFile);
  return {
    ...staged,
    command: [
      nu,
      ...(prelude || needsBothFiles ? [preludeFlag, stage.addFile('prelude.nu', prelude)] : []),
      // Loading even the default files takes a fifth of its start-up, but this skips plugins too.
      ...(!prelude && !pluginFile && (traits.hasDefaultConfig || served)
        ? ['--no-config-file']
        : []),
      ...(needsBothFiles ? [otherFlag, stage.addFile('empty.nu', '')] : []),
      ...(pluginFile ? ['--plugin-config', pluginFile] : []),
      ...(libraryFolders.length > 0 && (traits.honoursIncludePath || served)
        ? // Its long form, `--include-path`, breaks on a space in all but the newest versions.
          ['-I', libraryFolders.join('\x1e')]
        : []),
      ...(hasPipelineInput ? ['--stdin'] : []),
      ...staged.args,
    ],
    prelude,
    variables: runVariables({
      ...folders,
      granted: grantedVariables(job.grants),
      bin: dirname(nu),
      inherit: job.noSandbox,
      hasTerminal: !!io.terminal,
      colour,
    }),
    folders,
    // A language server can point into any file that it was shown.
    paths: served ? shownPaths(stage) : linked.paths,
  };
}
