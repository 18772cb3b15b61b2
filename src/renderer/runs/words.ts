import { TidepoolError } from '../../shared/errors';

const PIECE = /(\s+)|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\([\s'"\\])|(['"])|(.)/gs;

/**
 * Splits a line as a POSIX shell would, but expands nothing. A backslash escapes only a space, a
 * quote or itself, so that regular expressions and Windows paths can be typed as they are.
 */
export function splitWords(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  for (const [, space, single, double, escaped, unclosed, plain] of line.matchAll(PIECE)) {
    if (unclosed) {
      throw new TidepoolError('usage', `A ${unclosed} quote is never closed.`, {
        hint: `Close it, or write \\${unclosed} to pass the quote itself.`,
      });
    }
    if (space) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? '') + (single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? plain);
    }
  }
  return word === undefined ? words : [...words, word];
}
