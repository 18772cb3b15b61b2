import { basename } from 'node:path';
import type { ExtractedScript } from '../../../shared/call-graph';
import { TidepoolError } from '../../../shared/errors';
import { innerSpan } from '../../nu/statements';
import { describeType, typedLiteral } from '../../nu/typed-literal';
import type { Analysis } from './analysis';
import { Parts } from './extract-parts';
import { type Definition, publicName } from './outline';
import { parametersOf, signatureOf, type WrittenParameter } from './parameters';

const INPUT: WrittenParameter = {
  name: 'in',
  kind: 'optional',
  description: "The pipeline's input",
};
const PLACEHOLDERS: [RegExp, string][] = [
  [/^(string|path|directory|glob)/, '""'],
  [/^(int|number)/, '0'],
  [/^float/, '0.0'],
  [/^bool/, 'false'],
  [/^(list|table)/, '[]'],
  [/^record/, '{}'],
  [/^duration/, '0sec'],
  [/^filesize/, '0b'],
  [/^datetime/, '(date now)'],
  [/^closure/, '{|| }'],
  [/^binary/, '0x[]'],
];

function unsetValue({ kind, type }: WrittenParameter): string {
  if (kind === 'rest') return '[]';
  if (kind === 'flag' && !type) return 'false';
  const placeholder = PLACEHOLDERS.find(([pattern]) => pattern.test(type ?? ''))?.[1];
  return (kind === 'required' && placeholder) || 'null';
}

function givenValue(parameter: WrittenParameter, text: string): string {
  const { name, kind, type: written, defaultValue } = parameter;
  const own = written ?? (kind === 'flag' && !defaultValue ? 'bool' : 'any');
  const type = kind === 'rest' ? `list<${own}>` : own;
  const literal = typedLiteral(text, type);
  if (literal !== undefined) return literal;
  throw new TidepoolError('bad-argument', `${name} takes ${describeType(type)}, not \`${text}\`.`);
}

function letLine(variable: string, value: string, parameter: WrittenParameter): string {
  const { kind, type, description, defaultValue } = parameter;
  const isRequired = kind === 'required' && !defaultValue;
  const facts = [isRequired && 'required', type].filter(Boolean).join(' ');
  const comment = [facts, description].filter(Boolean).join(': ').replace(/\s+/g, ' ');
  // Nushell would infer too narrow a type from these, and refuse code that never meets them.
  const annotation = /^(null|\[\]|\{\})$/.test(value) ? ': any' : '';
  return `let ${variable}${annotation} = ${value}${comment && ` # ${comment}`}`;
}

/** Lines inside a string must keep their indentation. */
function outdented(body: string, hasLongString: boolean): string {
  const lines = body.replace(/^\s*\n/, '').trimEnd();
  if (hasLongString) return lines;
  const indents = (lines.match(/^[ \t]*(?=\S)/gm) ?? []).map(({ length }) => length);
  return lines.replace(new RegExp(`^[ \\t]{0,${Math.min(...indents, 80)}}`, 'gm'), '');
}

function refuseUnknown(values: Map<string, string>, names: string[], command: string): void {
  const unknown = [...values.keys()].find((name) => !names.includes(name));
  if (unknown === undefined) return;
  throw new TidepoolError('bad-argument', `\`${command}\` has no parameter ${unknown}.`, {
    hint: `You can set: ${names.join(', ')}.`,
  });
}

/**
 * A script that does what a command does: all that it needs, its parameters as variables, and its
 * body. `values` are by variable, with `in` for the pipeline's input.
 */
export function extractCommand(
  analysis: Analysis,
  command: Definition,
  values = new Map<string, string>(),
): ExtractedScript {
  const name = publicName(command);
  const { source } = command.scope;
  const last = command.words.at(-1);
  const body = last?.text.startsWith('{') ? innerSpan(last) : undefined;
  if (!body) throw new TidepoolError('bad-command', `\`${name}\` has no body to extract.`);
  const parts = new Parts(analysis, command);
  const parameters = parametersOf(command);
  refuseUnknown(
    values,
    [...parameters, INPUT].map((each) => each.name),
    name,
  );
  const variableLine = (parameter: WrittenParameter, variable = parameter.name): string => {
    const [given, { defaultValue }] = [values.get(parameter.name), parameter];
    if (given !== undefined) return letLine(variable, givenValue(parameter, given), parameter);
    const value = defaultValue ? parts.textOf(command, defaultValue) : unsetValue(parameter);
    // A bare word is a string in a signature, and a command after `let`.
    const isBare = /^[\p{L}_./~]/u.test(value) && !/^(true|false|null|inf|NaN|r#.*)$/s.test(value);
    return letLine(variable, isBare ? `'${value}'` : value, parameter);
  };

  const code = parts.textOf(command, body);
  const declaredTypes = source.text.slice(signatureOf(command)?.end, body.start);
  const takesInput =
    values.has(INPUT.name) || /\$in\b/.test(code) || /(?<!nothing\s*)->/.test(declaredTypes);
  const returns = analysis
    .referencesIn({ ...body, scope: command.scope })
    .some((each) => 'name' in each && each.name === 'return');
  const hasLongString = (analysis.parsed.get(source)?.shapes ?? []).some(
    ({ shape, start, end }) =>
      /string/.test(shape) &&
      start > body.start &&
      end < body.end &&
      source.text.slice(start, end).includes('\n'),
  );
  const needed = parts.definitions.filter((each) => each !== command || parts.isRecursive);
  const copies = (...kinds: Definition['kind'][]): string[] =>
    needed.filter(({ kind }) => kinds.includes(kind)).map((each) => parts.textOf(each));
  const usesOwnPath = parts.definitions
    .flatMap((each) => analysis.referencesIn(each))
    .some((each) => 'name' in each && each.name === 'path self');

  const sections = [
    [
      `# \`${name}\` from ${basename(source.path)}, with all that it needs.`.replace(/\s/g, ' '),
      ...(usesOwnPath ? ['# `path self` now means this script, not the file that it was in.'] : []),
    ].join('\n'),
    parts.imports().join('\n'),
    ...copies('variable', 'extern', 'alias', 'command'),
    ...copies('environment'),
    [
      ...parameters.map((parameter) => variableLine(parameter)),
      ...(takesInput ? [variableLine(INPUT, 'pipeline_input')] : []),
    ].join('\n'),
    // Only a closure has an input of its own, and can be left with `return`.
    takesInput || returns
      ? `${takesInput ? '$pipeline_input | ' : ''}do {||${code}}`
      : outdented(code, hasLongString),
  ];
  return {
    name: `${name.replace(/[^\p{L}\p{N}_-]+/gu, '-')}-extracted.nu`,
    text: `${sections.filter(Boolean).join('\n\n')}\n`,
  };
}
