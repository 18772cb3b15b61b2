import type { SourcePlace, TestCase } from '../../../shared/tests';
import type { LineIndex } from '../../nu/lines';
import type { Definition, Item } from './outline';

export const HOOK_KINDS = ['before-all', 'before-each', 'after-each', 'after-all'] as const;
export type HookKind = (typeof HOOK_KINDS)[number];

export interface Hook extends SourcePlace {
  name: string;
  kind: HookKind;
  style: 'attribute' | 'comment';
}

export type TestBody =
  /** `within` holds the inline modules around it, the outermost first. */
  | { kind: 'command'; command: string; within: string[] }
  /** `code` is a block, which starts on `codeLine`. It stands above `command`. */
  | { kind: 'example'; command: string; code: string; codeLine: number; expected: string }
  | { kind: 'script' };

export interface FoundTest extends Omit<TestCase, 'id'> {
  body: TestBody;
}

export interface Test extends FoundTest, TestCase {}

/** Tests of one file that are loaded in the same way, and so can share a process. */
export interface Suite<T extends FoundTest = Test> {
  file: string;
  tests: T[];
  hooks: Hook[];
  /** For nupm's style, the folder that holds `tests/`. */
  packageFolder?: string;
}

export interface SourceFile {
  file: string;
  text: string;
  lines: LineIndex;
  items: Item[];
}

export function placeOf({ file, lines }: SourceFile, { words }: Item): SourcePlace {
  return { file, line: lines.lineAt(words[0].start) };
}

export function commandTest(
  source: SourceFile,
  definition: Definition,
  { style, isIgnored = false }: Pick<TestCase, 'style'> & { isIgnored?: boolean },
): FoundTest {
  const { name } = definition;
  const body: TestBody = { kind: 'command', command: name, within: [] };
  return { name, ...placeOf(source, definition), style, isIgnored, body };
}
