import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { toErrorReport } from '../../../shared/errors';
import { groupByFile, type TestCase, type TestListing } from '../../../shared/tests';
import { LineIndex } from '../../nu/lines';
import { readScript } from '../../store/script-file';
import { findExamples } from './find-examples';
import { findMarked } from './find-marked';
import { findNupmTests } from './find-nupm';
import { findStandalone } from './find-standalone';
import { outlineOf } from './outline';
import type { FoundTest, SourceFile, Suite } from './suite';

const MAX_FOLDERS = 5000;
/** Other people's code, and the data of tests. */
const PASSED_OVER = /^(\..*|node_modules|nu_modules|target|assets|fixtures|testdata)$/;

export interface Discovery {
  suites: Suite[];
  warnings: string[];
}

/** Links are not followed: they may lead out of the project. */
function readSources(root: string, warnings: string[]): Map<string, SourceFile> {
  const sources = new Map<string, SourceFile>();
  const folders = [''];
  const orWarn = (read: () => void): void => {
    try {
      read();
    } catch (error) {
      warnings.push(
        `${toErrorReport(error).message.replace(/\.?$/, '.')} Any tests there are left out.`,
      );
    }
  };
  for (const [index, folder] of folders.entries()) {
    if (index === MAX_FOLDERS) {
      warnings.push(`Only the first ${MAX_FOLDERS} folders were searched for tests.`);
      break;
    }
    orWarn(() => {
      for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
        const file = posix.join(folder, entry.name);
        if (PASSED_OVER.test(entry.name)) continue;
        if (entry.isDirectory()) folders.push(file);
        if (!entry.isFile() || !file.endsWith('.nu')) continue;
        orWarn(() => {
          const text = readScript(join(root, file));
          const mayHoldTests = /test|\[ignore\]|@ignore|@example/.test(file + text);
          const items = mayHoldTests ? outlineOf(text) : [];
          sources.set(file, { file, text, lines: new LineIndex(text), items });
        });
      }
    });
  }
  return sources;
}

function suitesFrom(source: SourceFile, sources: Map<string, SourceFile>): Suite<FoundTest>[] {
  const { file } = source;
  const marked = findMarked(source);
  const suites = [marked, { file, tests: findExamples(source), hooks: [] }];
  if (posix.basename(file) === 'tests.nu' && marked.tests.length === 0)
    suites.push({ file, tests: findStandalone(source), hooks: [] });
  if (/(^|\/)tests\/mod\.nu$/.test(file)) {
    const packageFolder = posix.dirname(posix.dirname(file));
    for (const [file, tests] of groupByFile(findNupmTests(source, sources)))
      suites.push({ file, tests, hooks: [], packageFolder });
  }
  return suites.filter(({ tests }) => tests.length > 0);
}

/** A project's tests and hooks, from its text alone. Nushell is not started. */
export function discoverTests(root: string): Discovery {
  const warnings: string[] = [];
  const sources = readSources(root, warnings);
  const seen = new Map<string, number>();
  function idOf({ file, name }: FoundTest): string {
    const id = `${file}::${name}`;
    const count = (seen.get(id) ?? 0) + 1;
    seen.set(id, count);
    return count === 1 ? id : `${id}::${count}`;
  }
  const suites = [...sources.values()]
    .flatMap((source) => suitesFrom(source, sources))
    .sort((a, b) => a.file.localeCompare(b.file, 'en'))
    .map((suite) => ({
      ...suite,
      tests: suite.tests.map((test) => ({ ...test, id: idOf(test) })),
    }));
  return { suites, warnings };
}

/** Without what only the runner needs. */
export function listingOf({ suites, warnings }: Discovery): TestListing {
  const tests = suites
    .flatMap((suite) => suite.tests)
    .map(({ id, name, file, line, style, isIgnored }): TestCase => {
      return { id, name, file, line, style, isIgnored };
    });
  return { tests, warnings };
}
