import type { CommandInfo } from './module-page';
import type { Parameter } from './signature';

export interface BuiltIn extends CommandInfo {
  category: string;
  searchTerms: string[];
}

/** The commands of one Nushell, by name. */
export interface Reference {
  nuVersion: string;
  commands: BuiltIn[];
}

/** A command that came or went, or whose flags did. */
export interface CommandChange {
  name: string;
  change: 'added' | 'removed' | 'changed';
  addedFlags: string[];
  removedFlags: string[];
}

/** Those that have every word. The name counts most, then search terms, category and description. */
export function searchCommands(commands: BuiltIn[], query: string): BuiltIn[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return commands;
  const phrase = words.join(' ');
  function rankOf({ name, searchTerms, category, description }: BuiltIn): number {
    if (name.startsWith(phrase)) return name === phrase ? 0 : 1;
    const texts = [name, searchTerms.join(' '), category, description].map((text) =>
      text.toLowerCase(),
    );
    const places = words.map((word) => texts.findIndex((text) => text.includes(word)));
    return places.includes(-1) ? Infinity : 2 + Math.max(...places);
  }
  return commands
    .map((command) => ({ command, rank: rankOf(command) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ command }) => command);
}

export function parameterLabel({ kind, name, shortFlag, required }: Parameter): string {
  if (kind === 'rest') return `...${name}`;
  if (kind === 'positional') return required ? name : `${name}?`;
  return [name && `--${name}`, shortFlag && `-${shortFlag}`].filter(Boolean).join(', ');
}

function flagsOf({ parameters }: BuiltIn): string[] {
  return parameters
    .filter(({ kind, name }) => (kind === 'named' || kind === 'switch') && name !== 'help')
    .flatMap(({ name, shortFlag }) =>
      [name ? `--${name}` : [], shortFlag ? `-${shortFlag}` : []].flat(),
    );
}

export function compareReferences(from: Reference, to: Reference): CommandChange[] {
  const flagsByName = ({ commands }: Reference): Map<string, string[]> =>
    new Map(commands.map((one) => [one.name, flagsOf(one)]));
  const [before, after] = [flagsByName(from), flagsByName(to)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .sort()
    .flatMap((name): CommandChange[] => {
      const [old, fresh] = [before.get(name), after.get(name)];
      if (!old || !fresh)
        return [{ name, change: old ? 'removed' : 'added', addedFlags: [], removedFlags: [] }];
      const addedFlags = fresh.filter((flag) => !old.includes(flag));
      const removedFlags = old.filter((flag) => !fresh.includes(flag));
      return addedFlags.length + removedFlags.length > 0
        ? [{ name, change: 'changed', addedFlags, removedFlags }]
        : [];
    });
}

/** The command whose name the cursor is on, or else the last one before it on the line. */
export function commandAt(line: string, offset: number, names: string[]): string | undefined {
  const known = new Set(names);
  let found: string | undefined;
  for (const { 1: start = '', 2: phrase = '', index } of line.matchAll(
    /((?:^|[|;({=])\s*)([a-z][\w-]*(?: [a-z][\w-]*)*)/g,
  )) {
    if (index + start.length > offset) break;
    const words = phrase.split(' ');
    found =
      words
        .map((_, last) => words.slice(0, last + 1).join(' '))
        .findLast((name) => known.has(name)) ?? found;
  }
  return found;
}
