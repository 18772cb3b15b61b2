import { type Edit, lineEndAt } from './edits';
import { type Span, type Token, tokenize } from './lexer';
import { LineIndex } from './lines';
import { areSameLines, isOutputComment, outputLines, toOutputComments } from './output-comments';
import { definedName } from './statement-kinds';
import { splitStatements } from './statements';
import { quote, unquote } from './strings';

interface ExampleBase {
  /** The command that it documents. */
  command: string;
  line: number;
  /** Its code, in braces. */
  block: string;
}

/** `@example "…" { … } --result …` */
export interface AttributeExample extends ExampleBase {
  kind: 'attribute';
  description: string;
  result?: Token;
}

/** `# > command`, with its output in the comment lines below. */
export interface DocstringExample extends ExampleBase {
  kind: 'docstring';
  /** From the end of its code to the end of its output. */
  below: Span;
  /** The whole comment lines. */
  lines: string[];
}

export type Example = AttributeExample | DocstringExample;

function attributeExamples(tokens: Token[], command: string, index: LineIndex): Example[] {
  return tokens.flatMap((token, at) => {
    if (token.text !== '@example') return [];
    const rest = tokens.slice(at + 1);
    const length = rest.findIndex(({ kind }) => kind !== 'word');
    const words = length < 0 ? rest : rest.slice(0, length);
    const flag = words.find(({ text }) => /^--result(=|$)/.test(text));
    const joined = '--result='.length;
    const result = flag?.text.includes('=')
      ? { ...flag, start: flag.start + joined, text: flag.text.slice(joined) }
      : flag && words[words.indexOf(flag) + 1];
    const [title, body] = words.filter((word) => word !== flag && word !== result);
    if (!title || !body) return [];
    const block = body.text.startsWith('{') ? body.text : `{\n${unquote(body.text)}\n}`;
    const [line, description] = [index.lineAt(token.start), unquote(title.text)];
    return { kind: 'attribute', command, line, block, description, result };
  });
}

function docstringExamples(comments: Set<number>, command: string, index: LineIndex): Example[] {
  const matches = (line: number, pattern: RegExp): boolean =>
    comments.has(line) && pattern.test(index.text(line));
  const examples: Example[] = [];
  let next = 0;
  for (const line of comments) {
    if (line < next || !matches(line, /^# > +\S/)) continue;
    const [code, lines]: [string[], string[]] = [[], []];
    for (next = line; matches(next, /^# [>|;]/); next++)
      code.push(index.text(next).replace(/^# (> ?)?/, ''));
    const start = index.endOf(next - 1);
    while (matches(next, /^#(?! > |\s*$)/)) lines.push(index.text(next++));
    const [block, below] = [`{\n${code.join('\n')}\n}`, { start, end: index.endOf(next - 1) }];
    examples.push({ kind: 'docstring', command, line, block, below, lines });
  }
  return examples;
}

/** The examples of a file's commands, in order. As in dotnu, only an export's docstring counts. */
export function findExamples(source: string): Example[] {
  const index = new LineIndex(source);
  let previousEnd = 0;
  return splitStatements(source).flatMap((statement) => {
    const [first] = statement.tokens;
    const before = { start: previousEnd, end: first?.start ?? statement.end };
    previousEnd = statement.end;
    const command = definedName(statement);
    if (command === undefined) return [];
    const tokens = tokenize(source, before);
    const commentLines = tokens
      .filter(({ kind }) => kind === 'comment')
      .map(({ start }) => index.lineAt(start));
    let top = index.lineAt(statement.start);
    while (commentLines.includes(top - 1)) top--;
    const docstring = new Set(commentLines.filter((line) => line >= top));
    return [
      ...(first?.text === 'export' ? docstringExamples(docstring, command, index) : []),
      ...attributeExamples(tokens, command, index),
    ].sort((a, b) => a.line - b.line);
  });
}

export function documentedOutput({ lines }: DocstringExample): string {
  const prefix = lines.every(isOutputComment) ? /^# => ?/ : /^# ?/;
  return lines.map((line) => line.replace(prefix, '')).join('\n');
}

/** dotnu came to draw a table's header on its border. An example from before then keeps its look. */
export function hasHeaderOnBorder(example: DocstringExample): boolean {
  return !/^╭[─┬]+╮\s*│.*│\s*├/.test(documentedOutput(example));
}

export function withTranscript(source: string, example: DocstringExample, output: string): Edit[] {
  const lines = outputLines(output);
  // Bare, such lines would be read as code, or as the end of the example.
  const needsArrows =
    /^([|;]|=>)/.test(lines[0] ?? '') || lines.some((line) => /^(>|\s*$)/.test(line));
  const hasArrows = example.lines.length > 0 && example.lines.every(isOutputComment);
  const comments =
    needsArrows || hasArrows ? toOutputComments(output) : lines.map((line) => `# ${line}`);
  const fresh = lines.join('') === '' ? [] : comments;
  if (areSameLines(example.lines, fresh)) return [];
  const lineEnd = lineEndAt(source, example.below.start);
  return [{ ...example.below, text: fresh.map((line) => lineEnd + line).join('') }];
}

/** In NUON, control characters stand only in strings, where escapes keep them safe from editors. */
export function withResult(source: string, { start, end }: Span, nuon: string): Edit {
  const isCrlf = lineEndAt(source, start) === '\r\n';
  const text = nuon.replace(/[\x00-\x08\x0a-\x1f\x7f]/g, (char) =>
    char === '\n' && !isCrlf ? char : quote(char).slice(1, -1),
  );
  return { start, end, text };
}
