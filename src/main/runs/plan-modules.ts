import type { FetchOptions } from '../../shared/progress';
import type { CommandTarget, RunRequest, ShellTarget } from '../../shared/run-request';
import type { CommandSignature, Parameter } from '../../shared/signature';
import { allPlugins } from '../modules/module';
import { resolveModule, resolveModules } from '../modules/resolve';
import { buildCall, modulePrefix } from '../nu/call';
import { captureCall } from '../nu/capture-edits';
import { findCommand } from '../nu/find-command';
import { inputLiteral } from '../nu/input-literal';
import { quote } from '../nu/strings';
import { resolveShell } from '../shells/resolve';
import type { Description } from './fit/describe';
import { requireFit } from './fit/fit';
import { type GeneratedProgram, type Job, settingsOf } from './job';
import { traitsOf } from './nu-traits';

/** An alias for a whole command takes that command's arguments; of any other, Nushell does not tell. */
function withAliases({ commands, aliases }: Description): CommandSignature[] {
  const rest: Parameter = {
    name: 'rest',
    kind: 'rest',
    type: 'any',
    required: false,
    description: '',
  };
  const byName = new Map(commands.map((command) => [command.name, command]));
  return [
    ...commands,
    ...aliases.map(({ name, description, expansion }) => ({
      name,
      description,
      parameters: byName.get(expansion)?.parameters ?? [rest],
    })),
  ];
}

function callProgram(call: string, isScript: boolean, isPrefixed: boolean): GeneratedProgram {
  return {
    kind: 'generated',
    code({ imports: [whole = ''], hasPipelineInput, addFile }) {
      const importLine = isPrefixed ? whole.replace(/ \*$/, '') : whole;
      // Only inside a main is a call given the pipeline's input on every version, and as a stream.
      if (!isScript)
        return hasPipelineInput
          ? `${importLine}\ndef main [] {\n    ${call}\n}`
          : `${importLine}\n${call}`;
      // A main in this file would replace the script's before the call could name it.
      const newMain = addFile('main.nu', 'def main [] { __call }');
      return `${importLine}\ndef __call [] {\n    ${call}\n}\nsource ${quote(newMain)}`;
    },
  };
}

export async function planCommand(
  target: CommandTarget,
  request: RunRequest,
  options: FetchOptions,
): Promise<Job> {
  const input = target.inputValue === undefined ? '' : `${inputLiteral(target.inputValue)} | `;
  const module = await resolveModule(target.module, options);
  const settings = { ...settingsOf(request), modules: [module] };
  const { shell, description } = await requireFit(
    { ...settings, requirement: request.nuVersion },
    options,
  );
  const traits = traitsOf(shell.version);
  const captures = request.capture !== undefined && traits.isProfilable;
  // An error quotes the lines next to the call, so an empty comment keeps the capture out of it.
  const output = captures ? ` |\n#\n${captureCall(0, 'printed', traits.canPeek)}` : '';
  const { command, args } = findCommand(module.name, withAliases(description), target.words);
  const isScript = module.loading === 'source';
  const prefix = isScript ? '' : modulePrefix(module.name, command);
  const call = prefix + buildCall(command, args);
  // Outside a closure, Nushell refuses even the help of a command that lacks its input.
  const line = call === `${prefix}${command.name} --help` ? `do { ${call} }` : call;
  return {
    ...settings,
    shell,
    program: {
      ...callProgram(input + line + output, isScript, prefix !== ''),
      args,
      captures,
      fileName: module.name,
    },
  };
}

export async function planRepl(
  target: ShellTarget,
  request: RunRequest,
  options: FetchOptions,
): Promise<Job> {
  const settings = {
    ...settingsOf(request),
    modules: await resolveModules({ addresses: target.modules }, options),
  };
  const { project } = request;
  if (project !== undefined) {
    const { resolveProject } = await import('./plan-project');
    const { shell, modules } = await resolveProject(
      { ...request, project, plugins: allPlugins(settings.modules), beside: settings.modules },
      options,
    );
    // Sourcing a script would run it.
    const importable = modules.filter(({ loading }) => loading !== 'source');
    return {
      ...settings,
      shell,
      modules: [...importable, ...settings.modules],
      program: { kind: 'repl' },
    };
  }
  const shell =
    settings.modules.length > 0
      ? (await requireFit({ ...settings, requirement: request.nuVersion }, options)).shell
      : await resolveShell(request.nuVersion, options);
  return { ...settings, shell, program: { kind: 'repl' } };
}
