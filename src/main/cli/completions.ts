import type { Argument, Command, Option } from 'commander';
import { quote } from '../nu/strings';

const PATH_WORD = /^(file|folder|path|target)s?$/;

function shapeOf(word: string, choices?: string[]): string {
  if (choices) return `string@[${choices.map(quote).join(' ')}]`;
  return PATH_WORD.test(word) ? 'path' : 'string';
}

function flagOf({ long, short, flags, argChoices, description }: Option): string {
  const word = /<(\w+)/.exec(flags)?.[1];
  const name = short ? `${long}(${short})` : long;
  return `${name}${word ? `: ${shapeOf(word, argChoices)}` : ''} # ${description}`;
}

/** All are optional, so that Tidepool is the one to explain what is missing. */
function parameterOf(argument: Argument): string {
  const name = argument.name().replaceAll('-', '_');
  const written = argument.variadic ? `...${name}` : `${name}?`;
  return `${written}: ${shapeOf(name, argument.argChoices)} # ${argument.description}`;
}

/** Nushell code with an `extern` for this command and each one below it. */
export function nushellCompletions(command: Command, above: string[] = []): string {
  const words = [...above, command.name()];
  const parameters = [
    ...command.registeredArguments.map(parameterOf),
    ...command.createHelp().visibleOptions(command).map(flagOf),
  ];
  const own = [
    `# ${command.description().split('\n')[0]}`,
    `extern ${quote(words.join(' '))} [`,
    ...parameters.map((line) => `  ${line.replaceAll('\n', ' ')}`),
    ']',
  ].join('\n');
  return [own, ...command.commands.map((below) => nushellCompletions(below, words))].join('\n\n');
}
