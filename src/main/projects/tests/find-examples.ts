import type { Token } from '../../nu/lexer';
import { definitionsIn, textOf } from './outline';
import type { FoundTest, SourceFile } from './suite';

const FLAG = '--result';

function partsOf(words: Token[]): { positional: Token[]; expected?: string } {
  const at = words.findIndex(({ text }) => text === FLAG || text.startsWith(`${FLAG}=`));
  if (at < 0) return { positional: words };
  const joined = words[at]?.text.slice(FLAG.length + 1);
  return {
    positional: words.filter((_, index) => index !== at && (joined || index !== at + 1)),
    expected: joined || words[at + 1]?.text,
  };
}

/** Each `@example` that has a `--result`. One without may do anything, and is not run. */
export function findExamples({ file, items, lines }: SourceFile): FoundTest[] {
  return definitionsIn(items).flatMap(({ name: command, attributes }) =>
    attributes
      .filter(([name]) => name?.text === '@example')
      .flatMap(([attribute, ...words], index): FoundTest[] => {
        const { positional, expected } = partsOf(words);
        const [description, example] = positional;
        if (!attribute || !description || !example || expected === undefined) return [];
        const code = example.text.startsWith('{') ? example.text : `{ ${textOf(example.text)}\n}`;
        return [
          {
            name: `${command}: ${textOf(description.text).trim() || `example ${index + 1}`}`,
            file,
            line: lines.lineAt(attribute.start),
            style: 'example',
            isIgnored: false,
            body: {
              kind: 'example',
              command,
              code,
              codeLine: lines.lineAt(example.start),
              expected,
            },
          },
        ];
      }),
  );
}
