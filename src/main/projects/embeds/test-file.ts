import { readFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import { counted } from '../../../shared/format-count';
import type { Revision } from '../../../shared/revision';
import { codeOnly } from '../../nu/code-only';
import {
  documentedOutput,
  type Example,
  findExamples,
  hasHeaderOnBorder,
} from '../../nu/documented-examples';
import { lineEndAt } from '../../nu/edits';
import { quote } from '../../nu/strings';
import { resourcePath } from '../../store/installation';
import { textIfExists } from '../../store/write-revision';
import { importPathOf, modulesNamedIn } from './example-imports';
import { moduleNameOf, readSyntax, type Script, scriptAt } from './script';

const HEADING = '# Written by `tidepool embed --tests` from the examples in';

function bodyOf(example: Example): string {
  const block =
    example.kind === 'docstring' && !example.block.includes('#')
      ? example.block.replace(/^\{\n(.*)\n\}$/, '{ $1 }')
      : example.block;
  if (example.kind === 'attribute')
    return example.result
      ? `assert equal (do ${block}) ${example.result.text}`
      : `do ${block} | ignore`;
  // What is printed cannot be had as a value.
  if (example.lines.length === 0 || /\bprint\b/.test(codeOnly(block)))
    return `do ${block} | ignore`;
  const expected = documentedOutput(example).replace(/[ \t]+$/gm, '');
  return `assert equal (do ${block} | as-shown ${hasHeaderOnBorder(example)}) ${quote(expected)}`;
}

function testsFor(examples: Example[], { name, path = name }: Script): string[] {
  const counts = new Map<string, number>();
  return examples.map((example) => {
    const command = example.command === 'main' ? moduleNameOf(path) : example.command;
    const count = (counts.get(command) ?? 0) + 1;
    counts.set(command, count);
    const description = example.kind === 'attribute' ? example.description : '';
    // nutest calls a test by writing its name as code.
    const title = `example ${count} of ${command} ${description}`
      .replace(/[^\p{L}\p{N}_-]+/gu, ' ')
      .trim();
    return `@test\ndef ${quote(title)} [] {\n    ${bodyOf(example)}\n}`;
  });
}

/** The examples of a saved script. */
export function examplesToTest(script: Script): Example[] {
  const examples = readSyntax(script, findExamples);
  if (examples.length > 0) return examples;
  throw new TidepoolError('bad-file', `${script.name} has no examples to make tests from.`, {
    hint: 'Put `@example "…" { … } --result …` above a command.',
  });
}

/** A suite in nutest's style, with a test for each example. Nothing is run. */
export function testFileFor(script: Script, file: string): Revision {
  const examples = examplesToTest(script);
  const before = textIfExists(file);
  if (before && !before.startsWith(HEADING))
    throw new TidepoolError(
      'bad-file',
      `${file} was not made from examples, so it was left alone.`,
      {
        hint: 'Choose another name.',
      },
    );
  const folder = scriptAt(dirname(file), '').path ?? '';
  const pathTo = (path = ''): string =>
    quote(`./${relative(folder, path).replaceAll(sep, '/')}`.replace(/^\.\/(?=\.\.)/, ''));
  const tests = testsFor(examples, script);
  const head = [
    `${HEADING} ${pathTo(script.path)}. Edit those instead.`,
    'use std/assert',
    'use std/testing *',
  ];
  const imports = [
    `source ${pathTo(script.path)}`,
    ...modulesNamedIn(examples, script).map((module) => `use ${pathTo(importPathOf(module))}`),
  ];
  // It comes before the script, which may redefine the commands that it uses.
  const helper = tests.some((test) => test.includes('| as-shown '))
    ? [readFileSync(resourcePath('nu', 'as-shown.nu'), 'utf8').trimEnd()]
    : [];
  const text = `${[head.join('\n'), ...helper, imports.join('\n'), ...tests].join('\n\n')}\n`;
  const after = text.replace(/\r?\n/g, lineEndAt(script.text, 0));
  return { before, after, summary: counted(tests.length, 'test') };
}
