import { relative } from 'node:path';
import {
  type AccessHints,
  type CallGraph,
  type GraphCommand,
  type GraphProblem,
  reachable,
} from '../../../shared/call-graph';
import { LineIndex } from '../../nu/lines';
import { type Hint, hintsOf, programHints } from './access-hints';
import type { Analysis } from './analysis';
import { commandsBelow, contains, type Definition, publicName } from './outline';
import type { Reference } from './references';
import { findTestCode } from './test-code';

interface Effects {
  calls: Definition[];
  hints: Hint[];
}

export interface BuiltGraph {
  graph: CallGraph;
  /** By id. */
  definitions: Map<string, Definition>;
}

/** An alias or an `extern` is no command of its own: calling it is doing what it stands for. */
function effectsOf(analysis: Analysis, references: Reference[]): Effects {
  const expanded = reachable(references, (reference) =>
    reference.kind === 'call' && reference.target.kind === 'alias'
      ? analysis.referencesIn(reference.target)
      : [],
  );
  const called = [...expanded].flatMap((each) => (each.kind === 'call' ? each.target : []));
  const externs = called.filter(({ kind }) => kind === 'extern').map(publicName);
  return {
    calls: [...new Set(called.filter(({ kind }) => kind === 'command'))],
    hints: [
      ...[...expanded].flatMap(hintsOf),
      ...externs.flatMap((name) => {
        const [program = '', ...rest] = name.split(' ');
        return programHints(program, rest.join(' '));
      }),
    ],
  };
}

/** Without those of the commands that are defined inside it. */
function ownReferences(analysis: Analysis, command: Definition, all: Definition[]): Reference[] {
  const nested = all.filter((other) => other !== command && contains(command, other.start));
  return analysis
    .referencesIn(command)
    .filter(({ start }) => start >= command.nameSpan.end)
    .filter(({ start }) => !nested.some((other) => contains(other, start)));
}

function grouped(hints: Hint[]): AccessHints {
  const words = (kind: Hint[0]): string[] =>
    [...new Set(hints.flatMap((hint) => (hint[0] === kind ? hint[1] : [])))].sort();
  return { programs: words('programs'), network: words('network'), writes: words('writes') };
}

export function buildGraph(analysis: Analysis): BuiltGraph {
  const { root, shell } = analysis.subject;
  const listed = new Set(analysis.subject.listed);
  const fileOf = (path: string): string => relative(root, path).replaceAll('\\', '/');
  const problems: GraphProblem[] = [...analysis.sources.unreadable].map(([path, message]) => ({
    file: fileOf(path),
    line: 1,
    message,
  }));
  const found = new Map<Definition, Effects & Pick<GraphCommand, 'id' | 'file' | 'line'>>();
  const definitions = new Map<string, Definition>();
  for (const [path, scope] of analysis.sources.files) {
    const [file, lines] = [fileOf(path), new LineIndex(scope.source.text)];
    const error = analysis.parsed.get(scope.source)?.error;
    if (error && listed.has(path))
      problems.push({ file, line: lines.lineAt(error.offset), message: error.message });
    const commands = commandsBelow(scope);
    for (const command of commands) {
      const plainId = `${file}#${publicName(command)}`;
      let id = plainId;
      for (let count = 2; definitions.has(id); count++) id = `${plainId}#${count}`;
      definitions.set(id, command);
      const effects = effectsOf(analysis, ownReferences(analysis, command, commands));
      found.set(command, { id, file, line: lines.lineAt(command.start), ...effects });
    }
  }

  const callsOf = (command: Definition): Definition[] => found.get(command)?.calls ?? [];
  const tests = findTestCode(analysis);
  const tested = reachable([...tests.run, ...effectsOf(analysis, tests.references).calls], callsOf);
  const isListed = ({ scope }: Definition): boolean => listed.has(scope.source.path);
  const called = new Set([...found.keys()].filter(isListed).flatMap(callsOf));
  const commands = [...found]
    .filter(([command]) => isListed(command) || called.has(command))
    .map(([command, { calls, hints, ...place }]): GraphCommand => {
      const below = [...reachable([command], callsOf)];
      return {
        ...place,
        name: publicName(command),
        calls: isListed(command) ? calls.flatMap((each) => found.get(each)?.id ?? []) : [],
        isExported: command.isExported,
        isTest: tests.commands.has(command),
        isOutside: !isListed(command),
        tested: tested.has(command),
        uses: grouped(hints),
        reaches: grouped(below.flatMap((each) => found.get(each)?.hints ?? [])),
      };
    });
  return { graph: { root, nuVersion: shell.version, commands, problems }, definitions };
}
