import { formatDuration } from '../../shared/format';
import {
  countResults,
  describeCounts,
  groupByFile,
  type TestCase,
  type TestEvent,
  type TestResult,
  type TestStatus,
} from '../../shared/tests';
import { type ReportedTest, reportedTests } from '../projects/tests/junit';
import type { VersionRun } from '../projects/tests/run-tests';
import { accessAdvice, limitAdvice } from './epilogue';
import { paint, printable, printNotice, printResult, type Style } from './messages';
import { createProgressLine } from './progress-line';

const LABELS: Record<TestStatus, [string, Style]> = {
  passed: ['pass', 'green'],
  failed: ['FAIL', 'red'],
  skipped: ['skip', 'yellow'],
};

const styled = (style: Style, text: string): string =>
  paint(style, printable(text), process.stdout);
const indented = (text: string): string =>
  printable(text)
    .trimEnd()
    .replace(/^(?=.)/gm, '    ');

function outputLines({ stdout, stderr }: TestResult): string[] {
  return Object.entries({ stdout, stderr })
    .filter(([, text]) => text.trim())
    .flatMap(([stream, text]) => [styled('dim', `  ${stream}:`), indented(text)]);
}

function rowOf({ name, file }: TestCase, { status, durationMs }: TestResult): string {
  const [label, style] = LABELS[status];
  const time = status === 'skipped' ? '' : `  ${styled('dim', formatDuration(durationMs))}`;
  return `${styled(style, label)}  ${styled('dim', file)}  ${printable(name)}${time}`;
}

/** A line for each test as it ends. With `json`, standard output is left alone. */
export function liveReporter({ json, showOutput }: { json?: boolean; showOutput?: boolean }): {
  onEvent: (event: TestEvent) => void;
  clear: () => void;
} {
  const line = createProgressLine();
  const said = new Set<string>();
  const isNew = (text: string): boolean => said.size < said.add(text).size;
  let tests = new Map<string, TestCase>();
  let isRange = false;
  function onEvent(event: TestEvent): void {
    if (event.type === 'progress')
      return line.update({ ...event, message: printable(event.message) });
    line.clear();
    if (event.type === 'notice' && isNew(event.message)) printNotice(event.message);
    if (event.type === 'planned') {
      tests = new Map(event.tests.map((test) => [test.id, test]));
      isRange = event.versions.length > 1;
    }
    if (event.type === 'running' && process.stderr.isTTY)
      line.update({ message: printable(`Running ${tests.get(event.id)?.name}`) });
    if (event.type !== 'result' || json) return;
    const { result } = event;
    const test = tests.get(result.id);
    if (!test || !isNew(`${result.nuVersion} ${result.status} ${result.id}`)) return;
    if (isRange && isNew(result.nuVersion))
      printResult(styled('bold', `Nushell ${result.nuVersion}`));
    const output = showOutput && result.status === 'passed' ? outputLines(result) : [];
    printResult([rowOf(test, result), ...output].join('\n'));
  }
  return { onEvent, clear: line.clear };
}

function failureLines(test: ReportedTest, isRange: boolean): string[] {
  if (!test.failure) return [];
  const { file, line, message, detail, limit, wishes } = test.failure;
  const advice = [
    ...(limit ? [limitAdvice(limit)] : []),
    ...(wishes?.length ? [accessAdvice(wishes)] : []),
  ];
  return [
    '',
    `${styled('red', 'FAIL')}  ${styled('bold', test.name)}${isRange ? ` on ${test.nuVersion}` : ''}`,
    printable(`  ${file}:${line}: ${message}`),
    ...(detail ? [indented(detail)] : []),
    ...outputLines(test),
    ...advice.map((text) => styled('yellow', `  ${text}`)),
  ];
}

export function printSummary(tests: TestCase[], runs: VersionRun[], totalMs: number): void {
  if (runs.every(({ results }) => results.length === 0)) return;
  const isRange = runs.length > 1;
  const failures = reportedTests(
    tests,
    runs.flatMap(({ results }) => results),
  ).flatMap((test) => failureLines(test, isRange));
  const totals = runs.map(({ nuVersion, results }) => {
    const counts = countResults(results);
    const missing = tests.length - results.length;
    const text = describeCounts(counts) + (missing > 0 ? `, ${missing} not run` : '');
    return `${styled(counts.failed + missing > 0 ? 'red' : 'green', text)} on Nushell ${nuVersion}`;
  });
  printResult(
    [
      ...failures,
      '',
      totals.join('\n') + `${isRange ? '\nAll' : ','} in ${formatDuration(totalMs)}`,
    ].join('\n'),
  );
}

export function printList(tests: TestCase[]): void {
  const lines = groupByFile(tests).flatMap(([file, found]) => [
    styled('bold', file),
    ...found.map(({ name, line, style, isIgnored }) => {
      const facts = [`line ${line}`, style, ...(isIgnored ? ['ignored'] : [])];
      return `  ${printable(name)}  ${styled('dim', facts.join(', '))}`;
    }),
  ]);
  if (lines.length > 0) printResult(lines.join('\n'));
}

export function reportJson(tests: TestCase[], runs: VersionRun[]): object {
  const results = runs.flatMap((run) => run.results);
  return {
    ...countResults(results),
    versions: runs.map(({ nuVersion, results, error }) => ({
      nuVersion,
      ...countResults(results),
      error,
    })),
    tests: reportedTests(tests, results),
  };
}
