import {
  type CheckedForm,
  fieldEntries,
  fieldName,
  type FormProblem,
  type FormValues,
  INPUT_FIELD,
} from '../../shared/command-form';
import type { ModulePage } from '../../shared/module-page';
import type { CommandTarget } from '../../shared/run-request';
import type { CommandSignature, Parameter } from '../../shared/signature';
import type { TaskCall } from '../../shared/tasks-ipc';
import { buildCall, modulePrefix } from '../nu/call';
import { NuSyntaxError } from '../nu/lexer';
import { type Nuon, parseNuon, toLiteral } from '../nu/nuon';
import { quote } from '../nu/strings';
import { describeType, typedLiteral } from '../nu/typed-literal';
import type { FoundTask } from '../projects/tasks/catalog';
import { taskCall, taskRequest } from '../projects/tasks/task-run';
import { cliLine, taskCliLine } from './cli-line';

const isFlag = ({ kind }: Parameter): boolean => kind === 'named' || kind === 'switch';

function readNuon(text: string): Nuon | NuSyntaxError {
  try {
    return parseNuon(text);
  } catch (error) {
    if (error instanceof NuSyntaxError) return error;
    throw error;
  }
}

/** A default as the user would type it, to hold its place before a later argument. */
function typedDefault({ defaultValue, type }: Parameter): string[] {
  if (defaultValue === undefined) return [];
  const value = readNuon(defaultValue);
  if (value instanceof NuSyntaxError) return [];
  const text = value.type === 'string' ? value.value : defaultValue;
  return typedLiteral(text, type) === undefined ? [] : [text];
}

function readArguments(
  { parameters }: CommandSignature,
  values: FormValues,
): { args: string[]; problems: FormProblem[] } {
  const given = (parameter: Parameter): string[] => {
    const typed = fieldEntries(values, parameter).filter((text) => text !== '');
    return typed.length === 0 && values.passedEmpty?.includes(fieldName(parameter)) ? [''] : typed;
  };
  const problems: FormProblem[] = [];
  const flags: string[] = [];
  const positionals: string[] = [];

  parameters.forEach((parameter, index) => {
    const field = fieldName(parameter);
    const later = isFlag(parameter)
      ? undefined
      : parameters.slice(index + 1).find((next) => !isFlag(next) && given(next).length > 0);
    let texts = given(parameter);
    if (texts.length === 0 && later) texts = typedDefault(parameter);

    if (texts.length === 0 && parameter.required) {
      problems.push({ field, message: 'This is required.', missing: true });
    } else if (texts.length === 0 && later) {
      problems.push({ field, message: `Fill this in too, since ${later.name} comes after it.` });
    }
    const bad = texts.find((text) => typedLiteral(text, parameter.type) === undefined);
    if (bad !== undefined) {
      const subject = texts.length > 1 ? `"${bad}" is not` : 'This needs';
      problems.push({ field, message: `${subject} ${describeType(parameter.type)}.` });
    }
    if (!isFlag(parameter)) positionals.push(...texts);
    else
      flags.push(
        ...texts.map((text) => (parameter.kind === 'switch' ? field : `${field}=${text}`)),
      );
  });

  // Without `--`, a value that begins with a dash would be read as a flag.
  const divider = positionals.some((text) => text.startsWith('-')) ? ['--'] : [];
  return { args: [...flags, ...divider, ...positionals], problems };
}

interface ReadForm {
  args: string[];
  problems: FormProblem[];
  input?: string;
  inputValue?: string;
  /** Either of those, as a literal. */
  piped?: string;
}

function readForm(command: CommandSignature, values: FormValues): ReadForm {
  const { args, problems } = readArguments(command, values);
  const input = (values.inputKind === 'text' && values.input) || undefined;
  const inputValue = (values.inputKind === 'nuon' && values.input.trim()) || undefined;

  let piped = input && quote(input);
  if (inputValue) {
    const value = readNuon(inputValue);
    if (value instanceof NuSyntaxError)
      problems.push({ field: INPUT_FIELD, message: `This is not NUON: ${value.message}` });
    else piped = toLiteral(value);
  }
  return { args, problems, input, inputValue, piped };
}

/** Turns a filled-in form into a run and its equivalent lines, or says what is wrong with each field. */
export function checkForm(
  { address, name, importLine }: Pick<ModulePage, 'address' | 'name' | 'importLine'>,
  command: CommandSignature,
  values: FormValues,
  nuVersion?: string,
): CheckedForm {
  const { args, problems, input, inputValue, piped } = readForm(command, values);
  if (problems.length > 0) return { problems };

  const target: CommandTarget = {
    kind: 'command',
    module: address,
    words: [command.name, ...args],
    inputValue,
  };
  const prefix = importLine.startsWith('use ') ? modulePrefix(name, command) : '';
  const nushellLine = (piped ? `${piped} | ` : '') + prefix + buildCall(command, args);
  return {
    problems,
    call: { target, input, nushellLine, cliLine: cliLine(target, input, nuVersion) },
  };
}

export function checkTaskForm(found: FoundTask, values: FormValues): CheckedForm<TaskCall> {
  const { args, problems, input, inputValue, piped } = readForm(found.task, values);
  if (problems.length > 0) return { problems };
  const call = {
    request: taskRequest(found, args, { piped }),
    nushellLine: (piped ? `${piped} | ` : '') + taskCall(found, args),
    cliLine: taskCliLine([found.task.name, ...args], input, inputValue),
  };
  return { problems, call };
}
