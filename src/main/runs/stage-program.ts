import { TidepoolError } from '../../shared/errors';
import { MAX_CAPTURED_ROWS } from '../../shared/value';
import { type Instrumented, instrument } from '../nu/instrument';
import { quote } from '../nu/strings';
import type { Job, ScriptProgram } from './job';
import type { LinkedModules } from './linking/stage-modules';
import type { NuTraits } from './nu-traits';
import { type Stage, STAGE_ROOT } from './stage';
import { stageProjectImports } from './stage-imports';
import { type PlacedScript, stageScript } from './stage-script';

const MAX_VALUE_BYTES = 5_000_000;
const MAX_DEEP_ROWS = 500_000;
/** `source` and `main` each take a level that the user did not write. */
const WRAPPER_DEPTH = 2;

/** What to give `nu`, and what it needs loaded first. */
export interface StagedProgram {
  args: string[];
  /** Files of resources/nu. */
  helpers: string[];
  /** Constants for the helpers, as literals. */
  constants?: Record<string, string>;
  script?: PlacedScript;
  instrumented?: Instrumented;
  /** The real path of the file that the helpers report to. */
  reportFile?: string;
}

interface Context {
  stage: Stage;
  traits: NuTraits;
  hasPipelineInput: boolean;
}

function reporting(
  stage: Stage,
  helpers: string[],
  maxRows: number,
): Pick<StagedProgram, 'helpers' | 'constants' | 'reportFile'> {
  const reportFile = stage.writeHidden('reports', '');
  const constants = {
    __TIDEPOOL_REPORTS: quote(stage.addDiskFolder(reportFile, `${STAGE_ROOT}/reports`)),
    __TIDEPOOL_MAX_ROWS: String(maxRows),
    __TIDEPOOL_MAX_BYTES: String(MAX_VALUE_BYTES),
  };
  return { helpers, constants, reportFile };
}

const captureHelpers = ({ canPeek }: NuTraits): string[] => [
  'keep.nu',
  canPeek ? 'capture-by-peeking.nu' : 'capture-by-collecting.nu',
];

/** `debug profile` takes a closure, so the script is sourced in one. */
function deepWrapper(runPath: string, maxDepth: number): string {
  return [
    `__tidepool_finish (__tidepool_profile --spans --max-depth ${maxDepth + WRAPPER_DEPTH} { try {`,
    `source ${quote(runPath)}`,
    // This also keeps an external that came last from writing to `debug profile`, which drops what it gets.
    '__tidepool_end',
    '} catch {|error| __tidepool_fail $error } })',
  ].join('\n');
}

function stageScriptProgram(
  program: ScriptProgram,
  job: Job,
  { stage, traits, hasPipelineInput }: Context,
): StagedProgram {
  const { text, args, profile } = program;
  const place = (content: string): PlacedScript =>
    stageScript(
      stage,
      program,
      program.path ? content : stageProjectImports(stage, job, content),
      !job.noSandbox,
    );
  if (!profile) {
    const script = place(text);
    return { args: program.isServed ? ['--lsp'] : [script.runPath, ...args], helpers: [], script };
  }
  const { blocks, deep } = profile;
  const capture = profile.capture && { ...profile.capture, canPeek: traits.canPeek };
  const instrumented = instrument(text, {
    args,
    hasPipelineInput,
    blocks,
    capture,
    isSourced: !!deep,
  });
  const script = place(instrumented.source);
  const staged = { script, instrumented, args: [script.runPath, ...args] };
  if (deep && hasPipelineInput)
    throw new TidepoolError('usage', 'A deep profile cannot take pipeline input.', {
      hint: 'Read the data from a granted file instead.',
    });
  if (deep) {
    const wrapper = stage.addFile('deep.nu', deepWrapper(script.runPath, deep.maxDepth));
    return {
      ...staged,
      ...reporting(
        stage,
        [traits.canPeek ? 'show-by-peeking.nu' : 'show.nu', 'deep.nu', 'mark.nu'],
        MAX_DEEP_ROWS,
      ),
      args: [wrapper],
    };
  }
  return {
    ...staged,
    ...(capture
      ? reporting(stage, [...captureHelpers(traits), 'mark.nu'], MAX_CAPTURED_ROWS)
      : { helpers: ['mark.nu'] }),
  };
}

export function stageProgram(job: Job, linked: LinkedModules, context: Context): StagedProgram {
  const { program } = job;
  const { stage, traits, hasPipelineInput } = context;
  if (program.kind === 'script') return stageScriptProgram(program, job, context);
  if (program.kind === 'repl')
    return {
      args: linked.imports.length > 0 ? ['--execute', linked.imports.join('\n')] : [],
      helpers: traits.isProfilable ? ['embed-add.nu'] : [],
    };
  const addFile = stage.addFile.bind(stage);
  const args = [
    addFile(
      `call/${program.fileName ?? 'command'}.nu`,
      `${stageProjectImports(stage, job, program.code({ ...linked, hasPipelineInput, addFile }))}\n`,
    ),
  ];
  if (program.captures)
    return { args, ...reporting(stage, captureHelpers(traits), MAX_CAPTURED_ROWS) };
  return { args, helpers: program.helper ? [program.helper] : [] };
}
