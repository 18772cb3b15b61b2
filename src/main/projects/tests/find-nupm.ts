import { posix } from 'node:path';
import { innerSpan } from '../../nu/statements';
import { isMarked } from './find-marked';
import { definitionsIn, type Item, outlineOf, textOf } from './outline';
import { commandTest, type FoundTest, type SourceFile } from './suite';

const MAX_DEPTH = 20;

type Sources = Map<string, SourceFile>;

/** The names that a `use` picks after its module. Undefined if it takes all. */
function pickedBy(words: string[]): string[] | undefined {
  if (words.length === 0 || words.includes('*')) return undefined;
  return (words.join(' ').match(/"[^"]*"|'[^']*'|`[^`]*`|[^\s,[\]]+/g) ?? []).map(textOf);
}

/** Each is named as a caller inside the module would name it; `main` has the empty name. */
function exportsOf(
  source: SourceFile,
  items: Item[],
  within: string[],
  { sources, trail }: { sources: Sources; trail: string[] },
): FoundTest[] {
  if (trail.length + within.length > MAX_DEPTH) return [];
  return items
    .filter(({ isExported }) => isExported)
    .flatMap((item): FoundTest[] => {
      const [definition] = definitionsIn([item]);
      if (definition) {
        if (within.length === 0 && isMarked(definition, source.file)) return [];
        const { name: command } = definition;
        const test = commandTest(source, definition, { style: 'nupm' });
        const name = command === 'main' ? '' : command;
        return [{ ...test, name, body: { kind: 'command', command, within } }];
      }
      const [{ text: keyword }, word, ...rest] = item.words;
      if (!word || (keyword !== 'module' && keyword !== 'use')) return [];
      const target = textOf(word.text);
      const below = (module: string, tests: FoundTest[]): FoundTest[] =>
        tests.map((test) => ({ ...test, name: `${module} ${test.name}`.trim() }));
      const body = keyword === 'module' && rest[0] && innerSpan(rest[0]);
      if (body) {
        const inner = outlineOf(source.text, body);
        return below(target, exportsOf(source, inner, [...within, target], { sources, trail }));
      }
      const path = posix.join(posix.dirname(source.file), target);
      const other = sources.get(path) ?? sources.get(posix.join(path, 'mod.nu'));
      if (!other || trail.includes(other.file)) return [];
      const tests = exportsOf(other, other.items, [], { sources, trail: [...trail, other.file] });
      const module = posix.basename(path, '.nu');
      if (rest.length === 0) return below(module, tests);
      const picked = pickedBy(rest.map(({ text }) => text));
      return tests
        .filter(({ name }) => picked?.includes(name || 'main') ?? true)
        .map((test) => ({ ...test, name: test.name || module }));
    });
}

/** What a `tests/mod.nu` exports, through its submodules and re-exports. */
export function findNupmTests(source: SourceFile, sources: Sources): FoundTest[] {
  const tests = exportsOf(source, source.items, [], { sources, trail: [source.file] });
  // A command that is exported twice is still one test.
  const unique = new Map(tests.map((test) => [JSON.stringify([test.file, test.body]), test]));
  return [...unique.values()].map((test) => ({ ...test, name: test.name || 'main' }));
}
