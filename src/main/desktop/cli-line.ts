import type { CommandTarget } from '../../shared/run-request';

function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function optionWords(options: Record<string, string | undefined>): string[] {
  return Object.entries(options).flatMap(([option, value]) =>
    value ? [`--${option}`, value] : [],
  );
}

function shellLine(
  start: string[],
  [name = '', ...args]: string[],
  input?: string,
  source?: string,
): string {
  const line = ['tidepool', ...start, input ? '--stdin' : [], source ?? [], name.split(' '), args]
    .flat()
    .map(quoteForShell)
    .join(' ');
  return input ? `printf %s ${quoteForShell(input)} | ${line}` : line;
}

/** The `tidepool x` line, for a POSIX shell, that makes the same run. */
export function cliLine(
  { module, words, inputValue }: CommandTarget,
  input?: string,
  nuVersion?: string,
): string {
  const { source, with: undeclared = [], ...revision } = module;
  const options = optionWords({ 'nu-version': nuVersion, ...revision, input: inputValue });
  const supplied = undeclared.flatMap((other) => ['--with', other]);
  return shellLine(['x', ...options, ...supplied], words, input, source);
}

export function taskCliLine(words: string[], input?: string, inputValue?: string): string {
  return shellLine(['task', ...optionWords({ input: inputValue })], words, input);
}
