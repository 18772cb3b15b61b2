import { posixQuote } from '../../shared/posix-quote';
import type { CommandTarget } from '../../shared/run-request';

function optionWords(options: Record<string, string | undefined>): string[] {
  return Object.entries(options).flatMap(([option, value]) =>
    value ? [`--${option}`, value] : [],
  );
}

const callWords = ([name, ...args]: string[]): string[] => [...(name?.split(' ') ?? []), ...args];

const joined = (words: string[]): string => words.map(posixQuote).join(' ');

const fedWith = (input: string | undefined, line: string): string =>
  input ? `printf %s ${posixQuote(input)} | ${line}` : line;

/** What follows `tidepool x`. */
export function commandAddress(
  { module, words, inputValue }: CommandTarget,
  nuVersion?: string,
  flags: string[] = [],
): string {
  const { source, with: undeclared = [], ...revision } = module;
  const options = optionWords({ 'nu-version': nuVersion, ...revision, input: inputValue });
  const supplied = undeclared.flatMap((other) => ['--with', other]);
  return joined([...options, ...supplied, ...flags, source, ...callWords(words)]);
}

/** The `tidepool x` line, for a POSIX shell, that makes the same run. */
export function cliLine(target: CommandTarget, input?: string, nuVersion?: string): string {
  return fedWith(
    input,
    `tidepool x ${commandAddress(target, nuVersion, input ? ['--stdin'] : [])}`,
  );
}

export function taskCliLine(words: string[], input?: string, inputValue?: string): string {
  const options = [...optionWords({ input: inputValue }), ...(input ? ['--stdin'] : [])];
  return fedWith(input, `tidepool task ${joined([...options, ...callWords(words)])}`);
}
