import { relative } from 'node:path';
import { LineIndex } from '../../nu/lines';
import type { Analysis } from './analysis';
import { commandsBelow, contains, type Definition, itemsBelow, type Scope } from './outline';
import type { Reference } from './references';

const FOR_TESTS = /(^|[\\/_.-])tests?[\\/_.-]/;

export interface TestCode {
  /** Tests, hooks, and their helpers in the same file. */
  commands: Set<Definition>;
  /** The commands that a run of the tests starts. */
  run: Definition[];
  /** In examples, and at the top of a script that is a test. */
  references: Reference[];
}

/** From an `@example` to the next attribute, or to its command. */
function inExample(analysis: Analysis, scope: Scope, start: number): Reference[] {
  const command = commandsBelow(scope).find((each) => each.start > start);
  const attributes = scope.source.text.slice(start, command?.start);
  const length = /\S[^]*?(?=\n\s*@|$)/.exec(attributes);
  const end = start + (length ? length.index + length[0].length : 0);
  return analysis.referencesIn({ scope, start, end });
}

function atTopLevel(analysis: Analysis, scope: Scope): Reference[] {
  const declarations = itemsBelow(scope)
    .filter(({ kind }) => kind === 'command' || kind === 'alias')
    .map(({ statementStart, end }) => ({ start: statementStart, end }));
  return analysis
    .referencesIn({ ...scope, scope })
    .filter(({ start }) => !declarations.some((declaration) => contains(declaration, start)));
}

export function findTestCode(analysis: Analysis): TestCode {
  const { root, tests } = analysis.subject;
  const code: TestCode = { commands: new Set(), run: [], references: [] };
  for (const [path, scope] of analysis.sources.files) {
    const [commands, lines] = [commandsBelow(scope), new LineIndex(scope.source.text)];
    for (const { kind, line, isIgnored } of tests.filter((test) => test.path === path)) {
      if (kind === 'example') {
        code.references.push(...inExample(analysis, scope, lines.startOf(line)));
        continue;
      }
      const started = commands.filter(({ name, start }) =>
        kind === 'script' ? name === 'main' : lines.lineAt(start) === line,
      );
      for (const command of FOR_TESTS.test(relative(root, path)) ? commands : started)
        code.commands.add(command);
      if (!isIgnored) code.run.push(...started);
      if (kind === 'script') code.references.push(...atTopLevel(analysis, scope));
    }
  }
  return code;
}
