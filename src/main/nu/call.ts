import { TidepoolError } from '../../shared/errors';
import type { CommandSignature, Parameter } from '../../shared/signature';
import { scalarType } from './scalars';
import { describeType, typedLiteral } from './typed-literal';
import { parameterLabel, usageOf } from './usage';

const isFlag = (word: string): boolean => /^-./.test(word) && scalarType(word) === undefined;

/** Turns command-line words into the arguments of one call, by that command's signature. */
class CallBuilder {
  private readonly parts: string[] = [];
  private readonly given = new Set<Parameter>();
  private readonly words: string[];

  constructor(
    private readonly command: CommandSignature,
    args: string[],
  ) {
    this.words = [...args];
  }

  build(): string {
    let flagsEnded = false;
    for (let word = this.words.shift(); word !== undefined; word = this.words.shift()) {
      if (flagsEnded || !isFlag(word)) this.addPositional(word);
      else if (word === '--') {
        flagsEnded = true;
        // A wrapper passes it on, as in `git checkout -- file`.
        if (this.takesUnknownFlags()) this.addPositional(word);
      } else if (!this.addFlags(word)) {
        if (word === '--help' || word === '-h') return `${this.command.name} --help`;
        if (!this.takesUnknownFlags()) this.fail(`has no flag ${word.split('=')[0]}.`);
        this.addPositional(word);
      }
    }
    const missing = this.command.parameters.find((one) => one.required && !this.given.has(one));
    if (missing) this.fail(`needs ${parameterLabel(missing)}: ${describeType(missing.type)}.`);
    return [this.command.name, ...this.parts].join(' ');
  }

  /** Signatures do not say whether a command is `--wrapped`, but its rest parameter has to be one of these. */
  private takesUnknownFlags(): boolean {
    return this.command.parameters.some(
      ({ kind, type }) => kind === 'rest' && type === 'external-argument',
    );
  }

  private addPositional(word: string): void {
    const { parameters } = this.command;
    const parameter =
      parameters.find((one) => one.kind === 'positional' && !this.given.has(one)) ??
      parameters.find((one) => one.kind === 'rest');
    if (!parameter) this.fail(`takes no further argument, but got ${JSON.stringify(word)}.`);
    this.parts.push(this.literal(parameter, word));
  }

  /** Handles `--name`, `--name=value`, `-n` and `-abc`. False if the command has no such flag. */
  private addFlags(word: string): boolean {
    const [, dashes, name = '', value] = /^(--?)([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const flags = this.command.parameters.filter(
      ({ kind }) => kind === 'named' || kind === 'switch',
    );
    const found =
      dashes === '--'
        ? [flags.find((flag) => flag.name === name)]
        : [...name].map((letter) => flags.find((flag) => flag.shortFlag === letter));
    if (found.length === 0 || !found.every((flag) => flag !== undefined)) return false;
    found.forEach((flag, index) =>
      this.addFlag(flag, index === found.length - 1 ? value : undefined),
    );
    return true;
  }

  private addFlag(flag: Parameter, attached: string | undefined): void {
    const label = parameterLabel(flag);
    if (this.given.has(flag)) this.fail(`got ${label} twice.`);
    if (flag.kind === 'switch') {
      this.given.add(flag);
      this.parts.push(attached === undefined ? label : `${label}=${this.literal(flag, attached)}`);
      return;
    }
    const value = attached ?? this.words.shift();
    if (value === undefined) this.fail(`needs a value after ${label}: ${describeType(flag.type)}.`);
    this.parts.push(label, this.literal(flag, value));
  }

  private literal(parameter: Parameter, word: string): string {
    this.given.add(parameter);
    const literal = typedLiteral(word, parameter.type);
    // Nushell takes most words that begin with a dash for flags.
    if (literal !== undefined) return literal.startsWith('-') ? `(${literal})` : literal;
    const label = parameterLabel(parameter);
    this.fail(
      `cannot take ${JSON.stringify(word)} for ${label}. It needs ${describeType(parameter.type)}.`,
    );
  }

  private fail(problem: string): never {
    throw new TidepoolError('bad-argument', `\`${this.command.name}\` ${problem}`, {
      hint: `Usage: ${usageOf(this.command)}`,
    });
  }
}

/**
 * What a call of a module's command has to start with. From 0.114 on, a call that starts with `run`
 * runs a script file, whatever was imported, so such a command is called through its module's name.
 */
export function modulePrefix(moduleName: string, { name }: CommandSignature): string {
  return /^run( |$)/.test(name) && name !== moduleName ? `${moduleName} ` : '';
}

/** One line of Nushell that calls `command`. Every argument in it is a literal. */
export function buildCall(command: CommandSignature, args: string[]): string {
  return new CallBuilder(command, args).build();
}
