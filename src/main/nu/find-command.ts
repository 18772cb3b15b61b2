import { TidepoolError } from '../../shared/errors';
import { closestMatches } from '../../shared/similar';
import type { CommandSignature } from '../../shared/signature';
import { longestName } from './longest-name';

const LISTED_COMMANDS = 30;

export interface FoundCommand {
  command: CommandSignature;
  args: string[];
}

function longestMatch(commands: CommandSignature[], words: string[]): FoundCommand | undefined {
  const names = commands.map(({ name }) => name);
  const match = longestName(names, words);
  const command = commands.find(({ name }) => name === match?.name);
  return match && command && { command, args: match.rest };
}

function takesAny({ command, args }: FoundCommand): boolean {
  return (
    /^(-|$)/.test(args[0] ?? '') ||
    command.parameters.some(({ kind }) => kind === 'positional' || kind === 'rest')
  );
}

function listing(commands: CommandSignature[]): string {
  if (commands.length === 0) return 'It exports no commands.';
  const names = commands.slice(0, LISTED_COMMANDS).map(({ name }) => name);
  const more = commands.length - names.length;
  return `It has: ${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`;
}

/**
 * Splits words into the longest command name that they begin with and its arguments. The module's
 * `main` answers to `main`, to the module's name, and to no name at all.
 */
export function findCommand(
  moduleName: string,
  commands: CommandSignature[],
  words: string[],
): FoundCommand {
  const [first = '', ...rest] = words;
  // A script's main keeps its name; a module's takes the module's.
  const main = commands.some(({ name }) => name === 'main') ? 'main' : moduleName;
  const candidates = [longestMatch(commands, words)];
  if (first === moduleName) candidates.push(longestMatch(commands, rest));
  if (first === moduleName || first === 'main')
    candidates.push(longestMatch(commands, [main, ...rest]));
  const unnamed = longestMatch(commands, [main, ...words]);
  const cannotBeSlip =
    first === '' || first.startsWith('-') || commands.length === 1 || main === 'main';
  if (unnamed && (unnamed.command.name !== main || (cannotBeSlip && takesAny(unnamed))))
    candidates.push(unnamed);
  const [found] = candidates
    .filter((one) => one !== undefined)
    .sort((a, b) => a.args.length - b.args.length);
  if (found) return found;

  if (words.length === 0) {
    throw new TidepoolError('bad-command', `Name a command of ${moduleName} to run.`, {
      hint: listing(commands),
    });
  }
  const names = commands.map(({ name }) => name);
  const subcommands = names.filter((name) => name.startsWith(`${first} `));
  const close = subcommands.length > 0 ? subcommands : closestMatches(first, names);
  const typed = subcommands.length > 0 ? words.slice(0, 2).join(' ') : first;
  throw new TidepoolError('bad-command', `${moduleName} has no command \`${typed}\`.`, {
    hint:
      close.length > 0
        ? `Did you mean ${close.map((name) => `\`${name}\``).join(' or ')}?`
        : listing(commands),
  });
}
