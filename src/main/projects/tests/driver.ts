import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { ScriptTarget } from '../../../shared/run-request';
import { tokenize } from '../../nu/lexer';
import { quote } from '../../nu/strings';
import { compareVersions } from '../../shells/requirement';
import { resourcePath } from '../../store/installation';
import { readTextFile } from '../../store/script-file';
import { HOOK_KINDS, type Suite, type Test } from './suite';

export const OLDEST_FOR_ATTRIBUTES = '0.103.0';
const DRIVER_NAME = 'tidepool-tests.nu';

/** The script that loads a suite's file and runs some of its tests. */
export interface Driver {
  target: ScriptTarget & { text: string };
  /** The lines, from 1, that it gives to each test. */
  parts: { test: Test; firstLine: number; lastLine: number }[];
  /** Where Tidepool's own lines begin. */
  firstLine: number;
}

export interface DriverSettings {
  root: string;
  nuVersion: string;
  /** Makes its marks unlike anything that a test prints. */
  key: string;
  /** Lines to run before the tests. They follow `source`, which on 0.114 defines nothing from a file that `use` has read. */
  setUp: string[];
}

const helper = (name: string): string => readFileSync(resourcePath('nu', name), 'utf8');
const lineCount = (lines: string[]): number => lines.join('\n').split('\n').length;

export const hasAttributes = (nuVersion: string): boolean =>
  compareVersions(nuVersion, OLDEST_FOR_ATTRIBUTES) >= 0;

export const needsAttributes = ({ style }: Test): boolean =>
  style === 'attribute' || style === 'example';

/** `def` takes any name, but a call to "a | b" or "it's" would be read as something else. */
export function isCallable(name: string): boolean {
  try {
    const tokens = tokenize(name, { start: 0, end: name.length });
    const words = tokens.filter(({ kind }) => kind === 'word').map(({ text }) => text);
    return words.join(' ') === name && /^[^$^"'`([{]/.test(name);
  } catch {
    return false;
  }
}

function entryOf({ name, body }: Test): string {
  if (body.kind === 'script') throw new Error('A script is run as it is.');
  const start = `{name: ${quote(name)}, run:`;
  if (body.kind === 'example') {
    // Without `||`, an empty block would be a record.
    const closure = body.code.replace(/^\{(?!\s*\|)/, '{|| ');
    return `${start} ${closure}, expected: ${body.expected} }`;
  }
  const { command, within } = body;
  if (within.length === 0) return `${start} {|| ${command} } }`;
  const call = [within.at(-1), ...(command === 'main' ? [] : [command])].join(' ');
  return `${start} {|| use ${within.map(quote).join(' ')}; ${call} } }`;
}

export function driverFor(suite: Suite, tests: Test[], settings: DriverSettings): Driver {
  const { root, nuVersion, key, setUp } = settings;
  const path = join(root, suite.file);
  const saved = readTextFile(path);
  // `source` refuses these, but a script's own text reaches Nushell as plain UTF-8.
  const isInline = saved.hasBom || saved.encoding !== 'utf-8';
  const hasContext = tests.some(({ style }) => style === 'attribute' || style === 'comment');
  const helpers = [
    `const __TIDEPOOL_KEY = ${quote(key)}`,
    helper('tests.nu'),
    ...(hasAttributes(nuVersion) ? [helper('test-attributes.nu')] : []),
  ];
  const lines = [
    // In a block, its lines keep their numbers and its names stay out of the helpers.
    ...(isInline
      ? [`def __tidepool_file [] { ${saved.text}`, ...setUp]
      : [...helpers, `source ${quote(path)}`, ...setUp]),
    `__tidepool_suite {name: ${quote(posix.basename(suite.file, '.nu'))}, has-context: ${hasContext}`,
    ...HOOK_KINDS.map((kind) => {
      const hooks = suite.hooks.filter((hook) => hook.kind === kind);
      return `${kind}: [${hooks.map(({ name }) => `{name: ${quote(name)}, run: {|| ${name} } }`).join(' ')}]`;
    }),
    'tests: [',
  ];
  let lastLine = lineCount(lines);
  const parts = tests.map((test) => {
    const entry = entryOf(test);
    const firstLine = lastLine + 1;
    lines.push(entry);
    lastLine += lineCount([entry]);
    return { test, firstLine, lastLine };
  });
  const closing = isInline ? ['}', ...helpers, '__tidepool_file'] : [];
  const text = [...lines, ']}', ...closing, ''].join('\n');
  return {
    target: { kind: 'script', text, args: [], ...(isInline ? { path } : { name: DRIVER_NAME }) },
    parts,
    firstLine: isInline ? lineCount([saved.text]) + 1 : 1,
  };
}
