import { TidepoolError } from '../../shared/errors';
import type { CommandTarget } from '../../shared/run-request';
import { splitWords } from '../runs/words';

const OPTIONS = ['tag', 'branch', 'rev', 'path', 'nu-version', 'input', 'with'] as const;

export interface Address {
  target: CommandTarget;
  nuVersion?: string;
}

/** Reads `[options] SOURCE[@TAG] COMMAND [ARGS…]`. Everything after SOURCE is the command's. */
export function parseAddress(line: string): Address {
  const words = splitWords(line);
  // A line copied from a terminal or a README works as it is.
  if (words[0] === 'qvx') words.shift();
  else if (words[0] === 'tidepool' && words[1] === 'x') words.splice(0, 2);

  const options: Partial<Record<(typeof OPTIONS)[number], string>> = {};
  const supplied: string[] = [];
  let word = words.shift();
  for (; word?.startsWith('-'); word = words.shift()) {
    const [flag, ...attached] = word.split('=');
    const name = OPTIONS.find((option) => flag === `--${option}`);
    if (!name) {
      throw new TidepoolError('usage', `${flag} is not an option of the address field.`, {
        hint: `It takes --${OPTIONS.join(', --')}. A command's own flags go after its name.`,
      });
    }
    options[name] = attached.length > 0 ? attached.join('=') : words.shift();
    if (!options[name]) throw new TidepoolError('usage', `${flag} needs a value after it.`);
    if (name === 'with') supplied.push(options[name]);
  }
  if (!word) {
    throw new TidepoolError('usage', 'The address names no source.', {
      hint: 'Type owner/repo or a git URL, then the command to run.',
    });
  }
  const { 'nu-version': nuVersion, input: inputValue, with: lastSupplied, ...revision } = options;
  const module = { source: word, ...revision, with: lastSupplied ? supplied : undefined };
  return { target: { kind: 'command', module, words, inputValue }, nuVersion };
}

/** For showing a line that is still being typed. */
export function peekAddress(line: string): Address | undefined {
  try {
    return parseAddress(line);
  } catch {
    return undefined;
  }
}

/** The repository's name, without its owner, tag or `.git`. */
export function sourceName(source: string): string {
  return source.replace(/(\.git)?\/*(@[^/:]*)?$/, '').replace(/^.*[/:\\]/, '');
}
