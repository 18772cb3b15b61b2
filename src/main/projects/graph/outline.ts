import { NuSyntaxError, type Span, type Token } from '../../nu/lexer';
import { innerSpan, splitStatements, type Statement, wordsOf } from '../../nu/statements';
import { textOf } from '../tests/outline';

const MAX_DEPTH = 50;
const MAY_DECLARE = /\b(def|alias|const|module|use|source|hide)\b/;
const KINDS = new Map<string, Definition['kind']>([
  ['def', 'command'],
  ['extern', 'extern'],
  ['alias', 'alias'],
  ['const', 'variable'],
  ['let', 'variable'],
]);

export interface Source {
  path: string;
  text: string;
  /** What `use` calls it. */
  moduleName: string;
}

/** A file, an inline module or a block, with the names that it declares and imports, in order. */
export interface Scope extends Span {
  source: Source;
  parent?: Scope;
  /** Absent for a block. */
  moduleName?: string;
  items: (Definition | Import)[];
  children: Scope[];
}

/** Its span begins at the keyword, after any attributes and `export`. */
interface Item extends Span {
  scope: Scope;
  isExported: boolean;
  /** From the keyword on. */
  words: Token[];
  /** Where its statement begins. */
  statementStart: number;
}

export interface Definition extends Item {
  kind: 'command' | 'extern' | 'alias' | 'variable' | 'environment';
  name: string;
  nameSpan: Span;
}

export interface Import extends Item {
  kind: 'use' | 'source' | 'module' | 'hide';
  /** The file or module, as written. */
  target: string;
  /** The words after it. */
  members: Token[];
  /** What it leads to, once that is known. */
  module?: Scope;
}

export const isDefinition = (item: Definition | Import): item is Definition => 'name' in item;
export const contains = ({ start, end }: Span, offset: number): boolean =>
  start <= offset && offset < end;

/** Where a bracket or a quote is left open, the statements before that one. */
function readableStatements(text: string, span: Span): Statement[] {
  try {
    return splitStatements(text, span);
  } catch (error) {
    if (!(error instanceof NuSyntaxError)) throw error;
    const lines = [...text.slice(span.start, error.offset).matchAll(/\n(?=[a-z@])/g)];
    const last = lines.at(-1);
    return last
      ? readableStatements(text, { start: span.start, end: span.start + last.index })
      : [];
  }
}

function readItem(statement: Statement, scope: Scope): Definition | Import | undefined {
  const words = wordsOf(statement);
  const [keyword, ...rest] = words;
  if (!keyword) return undefined;
  const item = {
    scope,
    words,
    isExported: keyword !== statement.tokens[0],
    start: keyword.start,
    end: statement.end,
    statementStart: statement.start,
  };
  if (keyword.text === 'export-env')
    return { ...item, kind: 'environment', name: '', nameSpan: keyword };
  const [first, ...members] = rest.filter(({ text }) => !text.startsWith('-'));
  if (!first) return undefined;
  const kind = KINDS.get(keyword.text);
  if (kind) {
    // A block's variables are no business of anything outside it.
    if (keyword.text === 'let' && scope.parent) return undefined;
    const written = kind === 'variable' ? first.text.replace(/:.*/s, '') : first.text;
    const nameSpan = { start: first.start, end: first.start + written.length };
    return { ...item, kind, nameSpan, name: textOf(written).replace(/^\$/, '') };
  }
  const imported = { ...item, target: textOf(first.text), members };
  const { text } = keyword;
  if (text === 'use' || text === 'source' || text === 'module' || text === 'hide')
    return { ...imported, kind: text };
  if (text !== 'overlay' || first.text !== 'use' || !members[0]) return undefined;
  const isPrefixed = words.some((word) => word.text === '--prefix' || word.text === '-p');
  const everything = isPrefixed ? [] : [{ ...first, text: '*' }];
  return { ...item, kind: 'use', target: textOf(members[0].text), members: everything };
}

function readScope(shell: Omit<Scope, 'items' | 'children'>, depth: number): Scope {
  const scope: Scope = { ...shell, items: [], children: [] };
  const { source } = scope;
  for (const statement of readableStatements(source.text, scope)) {
    const item = readItem(statement, scope);
    if (item) scope.items.push(item);
    for (const token of depth < MAX_DEPTH ? statement.tokens : []) {
      const inside = innerSpan(token);
      const isModule = item?.kind === 'module' && token === item.members[0];
      if (!inside || !(isModule || MAY_DECLARE.test(token.text))) continue;
      const start = inside.start + (/^\s*\|[^|]*\|/.exec(token.text.slice(1))?.[0].length ?? 0);
      const moduleName = isModule ? item.target : undefined;
      const child = readScope({ ...inside, start, source, parent: scope, moduleName }, depth + 1);
      scope.children.push(child);
      if (isModule) item.module = child;
    }
  }
  return scope;
}

/** Where a file declares and imports things. Which of its words are calls is for Nushell to say. */
export function outline(source: Source): Scope {
  return readScope({ source, start: 0, end: source.text.length, moduleName: source.moduleName }, 0);
}

export function itemsBelow(scope: Scope): (Definition | Import)[] {
  return [...scope.items, ...scope.children.flatMap(itemsBelow)].sort((a, b) => a.start - b.start);
}

export function commandsBelow(scope: Scope): Definition[] {
  return itemsBelow(scope).filter((item): item is Definition => item.kind === 'command');
}

export function scopeAt(scope: Scope, offset: number): Scope {
  const child = scope.children.find((each) => contains(each, offset));
  return child ? scopeAt(child, offset) : scope;
}

/** The scope, then those around it. */
export function outward(scope: Scope): Scope[] {
  return scope.parent ? [scope, ...outward(scope.parent)] : [scope];
}

/** The name by which its users know it. */
export function publicName({ name, isExported, scope }: Definition): string {
  return name === 'main' && isExported ? (scope.moduleName ?? name) : name;
}
