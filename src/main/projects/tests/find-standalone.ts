import { posix } from 'node:path';
import { innerSpan } from '../../nu/statements';
import { type Definition, definitionsIn, type Item, outlineOf } from './outline';
import { commandTest, type FoundTest, type SourceFile } from './suite';

const SETS_UP = /^(def|use|const|let|alias|module|extern|source|export-env|\$env\..*)$/;

const wordsOf = ({ words }: Item): string => words.map(({ text }) => text).join(' ');

/** Whether calling each test does all that `main` would. */
function onlyDispatches(main: Definition, tests: Definition[], source: string): boolean {
  const last = main.words.at(-1);
  const body = last && innerSpan(last);
  if (!body) return false;
  if (last.text.includes('scope commands')) return true;
  return outlineOf(source, body).every(
    (item) => item.words[0].text === 'print' || tests.some(({ name }) => name === wordsOf(item)),
  );
}

/** The commands of a `tests.nu` where they can run one by one, and otherwise the script as a whole. */
export function findStandalone(source: SourceFile): FoundTest[] {
  const { file, items, text } = source;
  const definitions = definitionsIn(items);
  const main = definitions.find(({ name }) => name === 'main');
  const named = definitions.filter(({ name }) => /^test[ _-]/.test(name));
  const tests =
    named.length > 0 || main ? named : definitions.filter(({ isExported }) => isExported);
  const isScript =
    items.some(({ words }) => !SETS_UP.test(words[0].text)) ||
    (main && (tests.length === 0 || !onlyDispatches(main, tests, text)));
  if (isScript) {
    const name = posix.basename(file);
    return [
      { name, file, line: 1, style: 'standalone', isIgnored: false, body: { kind: 'script' } },
    ];
  }
  return tests.map((test) =>
    commandTest(source, test, {
      style: 'standalone',
      isIgnored: /^ignore/.test(test.comments[0] ?? ''),
    }),
  );
}
