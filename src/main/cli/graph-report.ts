import { join, relative } from 'node:path';
import {
  ACCESS_KINDS,
  type CallGraph,
  type GraphCommand,
  isUntested,
} from '../../shared/call-graph';
import { counted } from '../../shared/format-count';
import { isInside } from '../store/containment';
import { oneLine } from './columns';
import { paint } from './messages';

/** From the working folder if it is in there, so that it can be opened as it is printed. */
export function shownPath(root: string, file: string): string {
  const path = join(root, file);
  return isInside(process.cwd(), path) ? relative(process.cwd(), path) : path;
}

function reported({ commands }: CallGraph, onlyUntested: boolean): GraphCommand[] {
  return commands.filter((command) => (onlyUntested ? isUntested(command) : !command.isOutside));
}

function calledNames({ commands }: CallGraph): (command: GraphCommand) => string[] {
  const names = new Map(commands.map(({ id, name }) => [id, name]));
  return ({ calls }) => [...new Set(calls.flatMap((id) => names.get(id) ?? []))];
}

export function graphJson(graph: CallGraph, onlyUntested: boolean): object {
  const { root, nuVersion, problems } = graph;
  const namesFor = calledNames(graph);
  return {
    nuVersion,
    commands: reported(graph, onlyUntested).map((command) => ({
      name: command.name,
      file: shownPath(root, command.file),
      line: command.line,
      calls: namesFor(command),
      tested: command.tested,
      id: command.id,
      callIds: command.calls,
      exported: command.isExported,
      test: command.isTest,
      uses: command.uses,
      reaches: command.reaches,
    })),
    problems: problems.map((problem) => ({ ...problem, file: shownPath(root, problem.file) })),
  };
}

export function graphText(graph: CallGraph, onlyUntested: boolean): string {
  const namesFor = calledNames(graph);
  const out = process.stdout;
  const fact = (label: string, words: string[]): string[] =>
    words.length > 0
      ? [`  ${paint('dim', label.padEnd(8), out)}  ${oneLine(words.join(', '))}`]
      : [];
  const lines = reported(graph, onlyUntested).flatMap((command) => {
    const { name, file, line, reaches } = command;
    const heading = [
      paint('bold', oneLine(name), out),
      paint('dim', oneLine(`${shownPath(graph.root, file)}:${line}`), out),
    ];
    if (onlyUntested) return heading.join('  ');
    if (command.isTest) heading.push(paint('cyan', 'test', out));
    if (isUntested(command)) heading.push(paint('yellow', 'untested', out));
    return [
      heading.join('  '),
      ...fact('calls', namesFor(command)),
      ...ACCESS_KINDS.flatMap((kind) => fact(kind, reaches[kind])),
    ];
  });
  const own = reported(graph, false).filter(({ isTest }) => !isTest);
  const summary = `${counted(own.length, 'command')}, ${own.filter(isUntested).length} untested`;
  return [...lines, ...(lines.length > 0 ? [''] : []), summary].join('\n');
}
