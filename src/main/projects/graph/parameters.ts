import { endOfLine, scanWord, type Span, unlessMalformed } from '../../nu/lexer';
import type { Definition } from './outline';

const HEAD = /(\.\.\.|--?)?([^\s,:=?()\]]+)(\?)?(?:[ \t]*\(-.\))?/uy;
const TYPE_START = /[ \t]*:\s*/y;
const DEFAULT_START = /[ \t]*=\s*/y;

export interface WrittenParameter {
  /** Its variable, without the `$`. */
  name: string;
  kind: 'required' | 'optional' | 'rest' | 'flag';
  type?: string;
  defaultValue?: Span;
  description?: string;
}

export function signatureOf({ words, nameSpan }: Definition): Span | undefined {
  const word = words.find(({ start, text }) => start >= nameSpan.end && /^[[(]/.test(text));
  return word && { start: word.start, end: word.start + word.text.search(/[\])][^\])]*$/) + 1 };
}

/** `record<a: int, b: int>` holds spaces and commas. */
function endOfType(text: string, start: number): number {
  let at = start;
  for (let depth = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if (depth === 0 && /[\s,=@]/.test(char)) break;
    depth += Number(char === '<') - Number(char === '>');
  }
  return at;
}

/** A command's parameters, with defaults as they are written, which may be in terms of constants. */
export function parametersOf(command: Definition): WrittenParameter[] {
  const signature = signatureOf(command);
  if (!signature) return [];
  const text = command.scope.source.text.slice(0, signature.end - 1);
  const parameters: WrittenParameter[] = [];
  let at = signature.start + 1;
  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    at += match?.[0].length ?? 0;
    return match;
  }
  function takeWord(stops: string): Span {
    const start = at;
    at = unlessMalformed(() => scanWord(text, start, stops)) ?? text.length;
    return { start, end: at };
  }
  while (at < text.length) {
    if (text[at] === '#') {
      const last = parameters.at(-1);
      if (last) last.description ??= text.slice(at + 1, endOfLine(text, at)).trim();
      at = endOfLine(text, at);
    }
    const [, sign, name, optional] = take(HEAD) ?? [];
    if (name === undefined) {
      at++;
      continue;
    }
    const parameter: WrittenParameter = {
      name: name.replace(/^\$/, '').replaceAll('-', '_'),
      kind: optional ? 'optional' : 'required',
    };
    if (sign) parameter.kind = sign === '...' ? 'rest' : 'flag';
    if (take(TYPE_START)) parameter.type = text.slice(at, (at = endOfType(text, at)));
    if (text[at] === '@') takeWord(',=');
    if (take(DEFAULT_START)) parameter.defaultValue = takeWord(',');
    parameters.push(parameter);
  }
  return parameters;
}
