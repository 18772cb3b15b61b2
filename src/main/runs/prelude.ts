import { readFileSync } from 'node:fs';
import { quote } from '../nu/strings';
import { resourcePath } from '../store/installation';
import type { NuTraits } from './nu-traits';

export interface PreludeNeeds {
  helpers: string[];
  constants?: Record<string, string>;
  libraryFolders: string[];
  colour: boolean;
  isRepl: boolean;
}

/** What Nushell loads in place of the user's config. Empty when there is nothing to set. */
export function preludeFor(
  traits: NuTraits,
  { helpers, constants = {}, libraryFolders, colour, isRepl }: PreludeNeeds,
): string {
  const assign = (name: string, value: string): string =>
    traits.assignsEnv ? `$env.${name} = ${value}` : `let-env ${name} = ${value}`;
  const settings = [
    ...(isRepl ? ['show_banner'] : []),
    ...(!colour && !traits.honoursNoColor ? ['use_ansi_coloring'] : []),
  ];
  const configuration = traits.hasDefaultConfig
    ? settings.map((name) => assign(`config.${name}`, 'false'))
    : [assign('config', `{${settings.map((name) => `${name}: false`).join(', ')}}`)];
  const lines = [
    ...(settings.length > 0 ? configuration : []),
    ...(libraryFolders.length > 0 && !traits.honoursIncludePath
      ? [assign('NU_LIB_DIRS', `[${libraryFolders.map(quote).join(' ')}]`)]
      : []),
    ...Object.entries(constants).map(([name, literal]) => `const ${name} = ${literal}`),
    ...helpers.map((helper) => readFileSync(resourcePath('nu', helper), 'utf8')),
  ];
  // A run without a prelude has no prompt either.
  if (lines.length > 0 && traits.hasDefaultConfig && !isRepl)
    lines.push('hide-env PROMPT_COMMAND PROMPT_COMMAND_RIGHT');
  return lines.join('\n');
}
