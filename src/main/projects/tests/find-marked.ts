import { type Definition, definitionsIn } from './outline';
import {
  commandTest,
  type FoundTest,
  type Hook,
  HOOK_KINDS,
  placeOf,
  type SourceFile,
  type Suite,
} from './suite';

export const MARKS: string[] = ['test', 'ignore', 'strategy', ...HOOK_KINDS];
const NUTEST_FILE = /(^|\/)test[-_][^/]*$|[-_]test\.nu$/;

function marksOf({ attributes, comments }: Definition, file: string): Map<string, Hook['style']> {
  // In its own files, nutest takes a tag from anywhere in a description.
  const tag = NUTEST_FILE.test(file) ? /\[([a-z-]+)\]/ : /^\[([a-z-]+)\]$/;
  const marks = [
    ...comments.map((comment) => [tag.exec(comment)?.[1] ?? '', 'comment'] as const),
    ...attributes.map(([name]) => [name?.text.slice(1) ?? '', 'attribute'] as const),
  ];
  return new Map(marks.filter(([mark]) => MARKS.includes(mark)));
}

export function isMarked(definition: Definition, file: string): boolean {
  return marksOf(definition, file).size > 0;
}

/** The tests and hooks that an attribute such as `@test`, or a comment such as `#[test]`, marks. */
export function findMarked(source: SourceFile): Suite<FoundTest> {
  const suite: Suite<FoundTest> = { file: source.file, tests: [], hooks: [] };
  for (const definition of definitionsIn(source.items)) {
    const marks = marksOf(definition, source.file);
    const style = marks.get('ignore') ?? marks.get('test');
    if (style)
      suite.tests.push(commandTest(source, definition, { style, isIgnored: marks.has('ignore') }));
    for (const kind of HOOK_KINDS) {
      const style = marks.get(kind);
      if (style)
        suite.hooks.push({ name: definition.name, ...placeOf(source, definition), kind, style });
    }
  }
  return suite;
}
