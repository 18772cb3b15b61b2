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
  /** A pipe on which to wait for the line `go`. Nushell reads its script only after that. */
  startSignal?: string;
}

function helperText(name: string, { printsRaw }: NuTraits): string {
  const text = readFileSync(resourcePath('nu', name), 'utf8');
  return printsRaw ? text : text.replaceAll('print --raw', 'print');
}

/** Nushell would carry on after an error here, and run a script that nobody asked for. */
const waitFor = (pipe: string): string =>
  `if (try { open --raw ${quote(pipe)} | lines | first } catch { '' }) != 'go' { exit 1 }`;

/** What Nushell loads in place of the user's config. Empty when there is nothing to set. */
export function preludeFor(
  traits: NuTraits,
  { helpers, constants = {}, libraryFolders, colour, isRepl, startSignal }: PreludeNeeds,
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
    ...helpers.map((helper) => helperText(helper, traits)),
  ];
  // A run without a prelude has no prompt either.
  if (lines.length > 0 && traits.hasDefaultConfig && !isRepl)
    lines.push('hide-env PROMPT_COMMAND PROMPT_COMMAND_RIGHT');
  if (startSignal) lines.push(waitFor(startSignal));
  return lines.join('\n');
}
