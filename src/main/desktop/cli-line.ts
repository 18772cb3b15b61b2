import type { CommandTarget } from '../../shared/run-request';

function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The `tidepool x` line, for a POSIX shell, that makes the same run. */
export function cliLine(
  { module, words, inputValue }: CommandTarget,
  input?: string,
  nuVersion?: string,
): string {
  const { source, with: undeclared = [], ...revision } = module;
  const [name = '', ...args] = words;
  const options = Object.entries({
    'nu-version': nuVersion,
    ...revision,
    input: inputValue,
  }).flatMap(([option, value]) => (value ? [`--${option}`, value] : []));
  const line = [
    'tidepool',
    'x',
    ...options,
    ...undeclared.flatMap((other) => ['--with', other]),
    ...(input ? ['--stdin'] : []),
    source,
    ...name.split(' '),
    ...args,
  ]
    .map(quoteForShell)
    .join(' ');
  return input ? `printf %s ${quoteForShell(input)} | ${line}` : line;
}
