import { longestName } from './longest-name';
import { type Statement, wordsOf } from './statements';
import { unquote } from './strings';

const DECLARING = new Set(['alias', 'const', 'def', 'extern', 'module', 'use']);
const VALUELESS = new Set([
  ...DECLARING,
  'export-env',
  'for',
  'hide',
  'let',
  'loop',
  'mut',
  'print',
  'while',
]);
/** Nushell allows these only on their own, or never comes back from them. */
const UNPIPEABLE = new Set([
  'break',
  'continue',
  'exit',
  'overlay',
  'plugin',
  'register',
  'return',
  'source',
  'source-env',
]);

const keywordOf = (statement: Statement): string => wordsOf(statement)[0]?.text ?? '';

export function isDeclaration(statement: Statement): boolean {
  return DECLARING.has(keywordOf(statement));
}

export function definedName(statement: Statement): string | undefined {
  const [keyword, ...rest] = wordsOf(statement);
  if (keyword?.text !== 'def') return undefined;
  const name = rest.find((word) => !word.text.startsWith('--'));
  return name && unquote(name.text);
}

/** The variable that a `let`, `mut`, `const` or assignment sets, without its `$`. */
export function assignedVariable(statement: Statement): string | undefined {
  const [first = '', second = ''] = wordsOf(statement).map(({ text }) => text);
  if (['let', 'mut', 'const'].includes(first)) return /^\$?([\p{L}\w]+)/u.exec(second)?.[1];
  return /^(=|[-+*/]=|\+\+=)$/.test(second) ? /^\$([\p{L}\w]+)/u.exec(first)?.[1] : undefined;
}

/** The `main`, or the subcommand of it, that Nushell will call with these arguments. */
export function calledMain(statements: Statement[], args: string[]): Statement | undefined {
  const byName = new Map(statements.map((statement) => [definedName(statement), statement]));
  if (!byName.has('main')) return undefined;
  const names = [...byName.keys()].filter((name) => name !== undefined);
  return byName.get(longestName(names, ['main', ...args])?.name ?? 'main');
}

export function leavesNoValue(statement: Statement): boolean {
  if (assignedVariable(statement) !== undefined) return true;
  return (
    VALUELESS.has(keywordOf(statement)) && statement.tokens.every(({ kind }) => kind === 'word')
  );
}

/** Whether it has a value, and `| command` can be put after it. A pipe would take an external's terminal from it. */
export function canBePiped(statement: Statement): boolean {
  const lastElement = statement.tokens.slice(
    statement.tokens.findLastIndex(({ kind }) => kind === 'pipe') + 1,
  );
  const isRedirected = lastElement.some(({ text }) =>
    /^(o|out|e|err)(\+(o|out|e|err))?>>?$/.test(text),
  );
  return (
    lastElement.length > 0 &&
    !isRedirected &&
    !leavesNoValue(statement) &&
    !UNPIPEABLE.has(keywordOf(statement)) &&
    !/^(print$|\^)/.test(lastElement[0]?.text ?? '')
  );
}
