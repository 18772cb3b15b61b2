import { basename } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import type { RunRequest, ScriptTarget } from '../../../shared/run-request';
import { closestMatches } from '../../../shared/similar';
import { buildCall } from '../../nu/call';
import { findHeader, withHeader } from '../../nu/header';
import { quote } from '../../nu/strings';
import type { Catalog, FoundTask } from './catalog';
import { importPath } from './task-files';

/** Words that every Nushell hands to a script's `main` as they are. */
const PLAIN_WORD = /^(?!(true|false|null|--)$)[\p{L}\p{N}_./:@+=-]+(,? [\p{L}\p{N}_./:@+=-]+)*$/u;

export interface TaskInput {
  /** A literal to pipe in. */
  piped?: string;
  /** The run's own pipeline input goes to the task. */
  takesStdin?: boolean;
}

/** A word that a task cannot take is likelier a misspelt task below it. */
function isSlip({ task }: FoundTask, next: string | undefined, all: FoundTask[]): boolean {
  return (
    /^[^-]/.test(next ?? '') &&
    task.parameters.every(({ kind }) => kind === 'named' || kind === 'switch') &&
    all.some((other) => other.task.name.startsWith(`${task.name} `))
  );
}

/** The task with the longest name that `words` begin with, and the words that are left for it. */
export function findTask({ found, problems }: Catalog, words: string[]): [FoundTask, string[]] {
  for (let count = words.length; count > 0; count--) {
    const match = found.find(({ task }) => task.name === words.slice(0, count).join(' '));
    if (match && !isSlip(match, words[count], found)) return [match, words.slice(count)];
  }
  if (problems[0]) throw TidepoolError.from(problems[0].error);
  const [first = ''] = words;
  const names = found.map(({ task }) => task.name);
  const below = names.filter((name) => name.startsWith(`${first} `));
  const close = below.length > 0 ? below : closestMatches(first, names);
  const typed = below.length > 0 ? words.slice(0, 2).join(' ') : first;
  throw new TidepoolError('bad-command', `This project has no task \`${typed}\`.`, {
    hint:
      close.length > 0
        ? `Did you mean ${close.map((name) => `\`${name}\``).join(' or ')}?`
        : '`tidepool task` lists its tasks.',
  });
}

/** One line of Nushell in which every argument is a literal. */
export function taskCall({ task, source }: FoundTask, args: string[]): string {
  const module = basename(importPath(source), '.nu');
  // Under its module's name, a task such as `run` is not taken for Nushell's keyword.
  const isQualified = source.loading === 'use' && task.command !== module;
  const command = isQualified ? `${module} ${task.command}` : task.command;
  // A mistake is reported under the name that the user knows.
  return command + buildCall(task, args).slice(task.name.length);
}

function targetFor(
  found: FoundTask,
  args: string[],
  { piped, takesStdin }: TaskInput,
): ScriptTarget {
  const { task, source } = found;
  const call = taskCall(found, args);
  // Only a script that Nushell starts by its own name has its own `$env.FILE_PWD`.
  if (source.loading === 'source' && !piped && args.every((word) => PLAIN_WORD.test(word)))
    return {
      kind: 'script',
      path: source.path,
      args: [...task.command.split(' ').slice(1), ...args],
    };

  const input = takesStdin ? '$__input' : piped;
  // Inside a block, the file's own `main` does not clash with this one.
  const text = [
    'def main [] {',
    ...(takesStdin ? ['    let __input = $in'] : []),
    `    ${source.loading} ${quote(importPath(source))}`,
    `    ${input ? `${input} | ` : ''}${call}`,
    '}\n',
  ].join('\n');
  const header = findHeader(source.text);
  return {
    kind: 'script',
    name: task.name.replace(/[\\/]/g, ' '),
    text: header ? withHeader(text, header.body) : text,
    args: [],
  };
}

/** What to run, on the Nushell that gave the task's signature. Throws if the arguments do not fit that. */
export function taskRequest(found: FoundTask, args: string[], input: TaskInput = {}): RunRequest {
  const { project, shell } = found.around;
  return { target: targetFor(found, args, input), project, nuVersion: shell.id };
}
