import { countResults, groupByFile, type TestCase, type TestResult } from '../../../shared/tests';
import type { VersionRun } from './run-tests';

export type ReportedTest = Omit<TestCase, 'isIgnored'> & TestResult;

/** Each result with the test that it is of. */
export function reportedTests(tests: TestCase[], results: TestResult[]): ReportedTest[] {
  const byId = new Map(tests.map((test) => [test.id, test]));
  return results.flatMap((result) => {
    const test = byId.get(result.id);
    return test
      ? { name: test.name, file: test.file, line: test.line, style: test.style, ...result }
      : [];
  });
}

/** XML 1.0 has no way to write most control characters. */
const escape = (text: string): string =>
  text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"\r]/g, (char) => `&#${char.charCodeAt(0)};`);

function element(
  name: string,
  attributes: Record<string, string | number>,
  content: string | string[] = [],
): string {
  const start = Object.entries(attributes).reduce(
    (tag, [key, value]) => `${tag} ${key}="${escape(String(value)).replaceAll('\n', '&#10;')}"`,
    name,
  );
  if (content.length === 0) return `<${start}/>`;
  return `<${start}>${typeof content === 'string' ? escape(content) : `\n${content.join('\n')}\n`}</${name}>`;
}

const seconds = (ms: number): string => (ms / 1000).toFixed(3);

function totals(results: TestResult[], errors = 0): Record<string, string | number> {
  const { failed, skipped } = countResults(results);
  const time = seconds(results.reduce((sum, { durationMs }) => sum + durationMs, 0));
  return { tests: results.length + errors, failures: failed, errors, skipped, time };
}

function testCase(test: ReportedTest, classname: string): string {
  const { name, file, line, durationMs, status, failure, stdout, stderr } = test;
  const account = failure && [`${failure.file}:${failure.line}`, failure.detail ?? failure.message];
  return element('testcase', { name, classname, file, line, time: seconds(durationMs) }, [
    ...(failure && account
      ? [element('failure', { message: failure.message }, account.join('\n'))]
      : []),
    ...(status === 'skipped' ? [element('skipped', {})] : []),
    ...(stdout ? [element('system-out', {}, stdout)] : []),
    ...(stderr ? [element('system-err', {}, stderr)] : []),
  ]);
}

/** A suite for each file and version. A version that could not run is an error, so that CI cannot miss it. */
export function toJunit(tests: TestCase[], runs: VersionRun[]): string {
  const suites = runs.flatMap(({ nuVersion, results, error }) => {
    const label = `Nushell ${nuVersion}`;
    const files = groupByFile(reportedTests(tests, results)).map(([file, reported]) => {
      const name = runs.length > 1 ? `${file} (${label})` : file;
      return element(
        'testsuite',
        { name, ...totals(reported) },
        reported.map((test) => testCase(test, name)),
      );
    });
    if (!error) return files;
    const cause = element('error', { message: error.message }, error.detail);
    const start = element('testcase', { name: 'start', classname: label }, [cause]);
    return [...files, element('testsuite', { name: label, ...totals([], 1) }, [start])];
  });
  const all = totals(
    runs.flatMap(({ results }) => results),
    runs.filter(({ error }) => error).length,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', { name: 'tidepool', ...all }, suites)}\n`;
}
