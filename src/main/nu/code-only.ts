import { endOfLine, skipRawString, skipString } from './lexer';

/**
 * The source with each string and comment blotted out, at any depth, so that a pattern can match
 * only code. Offsets and lines stay as they are. Throws a NuSyntaxError.
 */
export function codeOnly(source: string): string {
  const opener = /["'`]|r#+'|(?<=^|[\s;|({[])#/g;
  let result = '';
  for (let found; (found = opener.exec(source));) {
    const start = found.index;
    const isComment = found[0] === '#';
    const end = isComment
      ? endOfLine(source, start)
      : (skipRawString(source, start) ?? skipString(source, start));
    const blot = source.slice(start, end).replace(/[^\r\n]/g, isComment ? '#' : '"');
    result += source.slice(result.length, start) + blot;
    opener.lastIndex = end;
  }
  return result + source.slice(result.length);
}
