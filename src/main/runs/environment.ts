import { dirname } from 'node:path';
import { type Instrumented, instrument } from '../nu/instrument';
import { grantedVariables } from '../sandbox/grants';
import type { RunIo } from './io';
import type { Job } from './job';
import { stageModules } from './linking/stage-modules';
import { traitsOf } from './nu-traits';
import { preludeFor } from './prelude';
import { type Stage, STAGE_ROOT } from './stage';
import { type Folders, stageFolders } from './stage-folders';
import { type PlacedScript, stageScript } from './stage-script';
import { runVariables } from './variables';

/** A job laid out on a stage. Paths are as the run sees them. */
export interface Environment {
  command: string[];
  variables: Record<string, string>;
  folders: Folders;
  script?: PlacedScript;
  instrumented?: Instrumented;
}

export function buildEnvironment(stage: Stage, job: Job, io: RunIo): Environment {
  const { program, shell } = job;
  const traits = traitsOf(shell.version);
  const hasPipelineInput = io.input !== undefined;
  const colour = io.terminal !== undefined && !io.noColour;

  const folders = stageFolders(stage, job, io);
  const nu = stage.expose(shell.executable, `${STAGE_ROOT}/bin/nu`);
  const linked = stageModules(stage, job.modules);

  let script: PlacedScript | undefined;
  let instrumented: Instrumented | undefined;
  let helper: string | undefined;
  let programArguments: string[];
  if (program.kind === 'script') {
    if (program.profile) {
      instrumented = instrument(program.text, { args: program.args, hasPipelineInput });
      helper = 'mark.nu';
    }
    script = stageScript(stage, program, instrumented?.source ?? program.text, !job.noSandbox);
    programArguments = [script.runPath, ...program.args];
  } else if (program.kind === 'generated') {
    helper = program.helper;
    const addFile = stage.addFile.bind(stage);
    programArguments = [
      addFile('command.nu', `${program.code({ ...linked, hasPipelineInput, addFile })}\n`),
    ];
  } else {
    programArguments = linked.imports.length > 0 ? ['--execute', linked.imports.join('\n')] : [];
  }

  const isRepl = program.kind === 'repl';
  const libraryFolders = [script?.libraryFolder ?? [], linked.libraryFolders].flat();
  const prelude = preludeFor(traits, { helper, libraryFolders, colour, isRepl });
  // Each of these leaves the version's defaults as a bare `nu` would have them.
  const [preludeFlag, otherFlag] = traits.hasDefaultConfig
    ? ['--env-config', '--config']
    : ['--config', '--env-config'];
  return {
    command: [
      nu,
      ...(prelude ? [preludeFlag, stage.addFile('prelude.nu', prelude)] : []),
      // Loading even the default files takes a fifth of its start-up.
      ...(!prelude && traits.hasDefaultConfig ? ['--no-config-file'] : []),
      // A REPL that lacks either file offers to create it.
      ...(isRepl ? [otherFlag, stage.addFile('empty.nu', '')] : []),
      ...(libraryFolders.length > 0 && traits.honoursIncludePath
        ? ['--include-path', libraryFolders.join('\x1e')]
        : []),
      ...(hasPipelineInput ? ['--stdin'] : []),
      ...programArguments,
    ],
    variables: runVariables({
      ...folders,
      granted: grantedVariables(job.grants),
      bin: dirname(nu),
      inherit: job.noSandbox,
      hasTerminal: !!io.terminal,
      colour,
    }),
    folders,
    script,
    instrumented,
  };
}
