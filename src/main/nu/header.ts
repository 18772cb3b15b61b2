import { TidepoolError } from '../../shared/errors';
import { type Span, tokenize } from './lexer';
import { LineIndex } from './lines';

const OPENER = /^# ?\/\/\/ ?tidepool[ \t]*$/i;
const CLOSER = /^# ?\/\/\/[ \t]*$/;

/** The comment in which a script states its needs. The span is that of the lines between its two markers. */
export interface Header extends Span {
  /** Those lines without their `#`: a NUON record. */
  body: string;
  firstLine: number;
}

/** The line that opens a header. One inside a string or a block is just text. */
function findOpener(source: string, lines: LineIndex): number | undefined {
  let comments: Span[];
  try {
    comments = tokenize(source, { start: 0, end: source.length }).filter(
      ({ kind }) => kind === 'comment',
    );
  } catch {
    // Half-written code still has the header above it.
    comments = [...(/^(\s*#.*\r?\n)*/.exec(source)?.[0] ?? '').matchAll(/^#/gm)].map(
      ({ index }) => ({ start: index, end: index }),
    );
  }
  return comments
    .map(({ start }) => lines.lineAt(start))
    .find((line) => OPENER.test(lines.text(line)));
}

export function findHeader(source: string): Header | undefined {
  if (!/\/\/\/ ?tidepool/i.test(source)) return undefined;
  const lines = new LineIndex(source);
  const opener = findOpener(source, lines);
  if (opener === undefined) return undefined;
  const body: string[] = [];
  for (let line = opener + 1; lines.text(line).startsWith('#'); line++) {
    if (CLOSER.test(lines.text(line))) {
      return {
        start: lines.startOf(opener + 1),
        end: lines.startOf(line),
        body: body.join('\n'),
        firstLine: opener + 1,
      };
    }
    body.push(lines.text(line).replace(/^# ?/, ''));
  }
  throw new TidepoolError(
    'bad-manifest',
    `The header that begins on line ${opener} is never closed.`,
    { hint: 'End it with a line "# ///".' },
  );
}

/** The script with `body` as its header's content. A new header goes first, after any `#!` line. */
export function withHeader(source: string, body: string): string {
  const lineEnd = source.includes('\r\n') ? '\r\n' : '\n';
  const comment = body
    .split('\n')
    .map((line) => `# ${line}`.trimEnd() + lineEnd)
    .join('');
  const header = findHeader(source);
  if (header) return source.slice(0, header.start) + comment + source.slice(header.end);
  const shebang = /^#!.*\r?\n/.exec(source)?.[0] ?? '';
  const rest = source.slice(shebang.length);
  // Without a blank line the header would become the help of a command below it.
  const gap = /^\r?\n/.test(rest) ? '' : lineEnd;
  return `${shebang}# /// tidepool${lineEnd}${comment}# ///${lineEnd}${gap}${rest}`;
}
