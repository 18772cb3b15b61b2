import type { Span } from '../../nu/lexer';
import type { Names } from './names';
import { type Definition, type Scope, scopeAt } from './outline';
import type { Shape } from './parse';

/** These stand for brackets, and take in whatever lies between their parts. */
const FRAMES = new Set(['block', 'closure', 'list', 'record', 'table']);
const CALLS = new Set(['internalcall', 'external', 'external_resolved']);
const MAX_NAME_WORDS = 6;
const WORDS = /[^\s;|(){}[\]]+(?:[ \t]+[^\s;|(){}[\]]+)*/y;
const VARIABLE = /\$[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_-]+)*/uy;
export const COMPUTED_PROGRAM = '(computed)';

export type Reference = Span &
  (
    | {
        /** A `mention` is a variable or a completer: needed, but not called. */
        kind: 'call' | 'mention';
        target: Definition;
      }
    | {
        /** The standard library and plugins count as built in. */
        kind: 'built-in' | 'program' | 'redirection';
        name: string;
        /** What follows it. */
        argument: string;
      }
  );

function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

const blank = (text: string): string => ' '.repeat(text.length);

/** The text with everything blanked that Nushell has accounted for, and without comments. */
function leftovers(text: string, shapes: Shape[]): string {
  let rest = '';
  for (const { shape, start, end } of shapes) {
    if (FRAMES.has(shape) || end <= rest.length) continue;
    rest += text.slice(rest.length, start);
    rest += ' '.repeat(end - rest.length);
  }
  return (rest + text.slice(rest.length)).replace(/#.*|\{\s*\|[^|]*\|/g, blank);
}

class Reader {
  private readonly text: string;

  constructor(
    private readonly file: Scope,
    private readonly names: Names,
  ) {
    this.text = file.source.text;
  }

  fromShape({ shape, start, end }: Shape): Reference[] {
    if (shape === 'signature') return this.inSignature({ start, end });
    if (shape === 'variable' || shape === 'garbage') return this.variable(start);
    if (shape === 'redirection') return [this.foreign('redirection', { start, end })];
    if (!CALLS.has(shape)) return [];
    const isKnown = shape === 'internalcall';
    const span = { start, end };
    if (this.text[start - 1] === '^') return [this.foreign('program', span)];
    const isBuiltIn =
      isKnown ||
      this.names.inheritsFromLibrary(this.text.slice(start, end), scopeAt(this.file, start));
    return [this.call(span, isKnown) ?? this.foreign(isBuiltIn ? 'built-in' : 'program', span)];
  }

  /** Nushell gives no shape to `^$program`, nor, in newer versions, to an alias for a program. */
  fromLeftovers(shapes: Shape[]): Reference[] {
    const starts = new Set(shapes.flatMap(({ shape, start }) => (CALLS.has(shape) ? start : [])));
    const words = leftovers(this.text, shapes).matchAll(/\^|[\p{L}\p{N}_][^\s;|(){}[\]]*/gu);
    return [...words].flatMap(({ 0: word, index: start }): Reference[] => {
      const span = { start, end: start + word.length };
      if (word === '^' && starts.has(span.end)) return [];
      if (word === '^') return [{ ...span, kind: 'program', name: COMPUTED_PROGRAM, argument: '' }];
      const call = this.call(span, false);
      return call?.kind === 'call' && ['alias', 'extern'].includes(call.target.kind) ? [call] : [];
    });
  }

  private foreign(kind: 'built-in' | 'program' | 'redirection', span: Span): Reference {
    const written = this.text.slice(span.start, span.end).replace(/\s+/g, ' ');
    const name = written.replace(/^[%^]|["'`]/g, '');
    return { ...span, kind, name, argument: matchAt(/.*/y, this.text, span.end).trim() };
  }

  /** A name that Nushell did not know, as after an import that failed, can go on past its shape. */
  private call({ start, end }: Span, isKnown: boolean): Reference | undefined {
    if (this.text[start - 1] === '%') return undefined;
    const scope = scopeAt(this.file, start);
    const words = [...matchAt(WORDS, this.text, start).matchAll(/\S+/g)].slice(0, MAX_NAME_WORDS);
    const longer = words
      .map((word) => start + word.index + word[0].length)
      .filter((at) => at > end);
    for (const nameEnd of [...longer.reverse(), end]) {
      const name = this.text.slice(start, nameEnd).replace(/\s+/g, ' ');
      const mayInherit = !isKnown || nameEnd > end;
      const target =
        this.names.find(name, scope, start) ??
        (mayInherit ? this.names.findInherited(name, scope) : undefined);
      if (target) return { kind: 'call', start, end: nameEnd, target };
    }
    return undefined;
  }

  private mention(name: string, span: Span): Reference[] {
    const scope = scopeAt(this.file, span.start);
    const target = this.names.find(name, scope, span.start);
    return target ? [{ ...span, kind: 'mention', target }] : [];
  }

  private variable(start: number): Reference[] {
    const parts = matchAt(VARIABLE, this.text, start).split('.');
    return parts
      .flatMap((_, index) => {
        const name = parts.slice(0, index + 1).join('.');
        return name ? this.mention(name, { start, end: start + name.length }) : [];
      })
      .slice(-1);
  }

  /** Nushell gives a signature as one piece, though defaults and completers name things. */
  private inSignature({ start, end }: Span): Reference[] {
    const pieces = /(?<=^|[\s[,])#.*|@(?:(["'`])(.*?)\1|([^\s,=\]]+))|\$(?=\w)|(["'`]).*?\4/g;
    return [...this.text.slice(start, end).matchAll(pieces)].flatMap((match) => {
      const at = start + match.index;
      if (match[0] === '$') return this.variable(at);
      const completer = match[2] ?? match[3];
      return completer ? this.mention(completer, { start: at + 1, end: at + match[0].length }) : [];
    });
  }
}

/** Whatever a file calls or names, in order. */
export function findReferences(file: Scope, shapes: Shape[], names: Names): Reference[] {
  const reader = new Reader(file, names);
  const references = [
    ...shapes.flatMap((shape) => reader.fromShape(shape)),
    ...(shapes.length > 0 ? reader.fromLeftovers(shapes) : []),
  ];
  return references
    .sort((a, b) => a.start - b.start)
    .filter(({ start }, index) => start !== references[index - 1]?.start);
}
