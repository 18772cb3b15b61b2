import { delimiter, join } from 'node:path';

const SYSTEM_PATH =
  process.platform === 'darwin'
    ? '/opt/homebrew/bin:/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin'
    : '/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin:/run/current-system/sw/bin';

/** These would lead back to the user's Nushell config, or describe a terminal that isn't the run's. */
const NEVER_INHERITED =
  /^(PATH|PWD|OLDPWD|XDG_\w+_HOME|NU_LIB_DIRS|NU_PLUGIN_DIRS|COLUMNS|LINES)$/i;

export interface VariableSources {
  home: string;
  temp: string;
  /** The folder that holds `nu`, so that a script that starts `nu` gets the same version. */
  bin: string;
  /** Without a sandbox, the user's variables are part of their full access. */
  inherit: boolean;
  granted: Record<string, string>;
  hasTerminal: boolean;
  colour: boolean;
}

function inheritedVariables(): Record<string, string> {
  return Object.fromEntries(
    Object.entries(process.env).filter(
      (entry): entry is [string, string] =>
        entry[1] !== undefined && !NEVER_INHERITED.test(entry[0]),
    ),
  );
}

export function runVariables({
  home,
  temp,
  bin,
  inherit,
  granted,
  hasTerminal,
  colour,
}: VariableSources): Record<string, string> {
  return {
    LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
    USER: 'tidepool',
    ...(inherit && inheritedVariables()),
    HOME: home,
    TMPDIR: temp,
    PATH: [bin, inherit ? process.env.PATH : SYSTEM_PATH].join(delimiter),
    ...(process.platform !== 'linux' && { XDG_CONFIG_HOME: join(home, '.config') }),
    ...(process.platform === 'win32' && { USERPROFILE: home, TEMP: temp, TMP: temp }),
    ...(hasTerminal && { TERM: 'xterm-256color', COLORTERM: 'truecolor' }),
    ...(!colour && { NO_COLOR: '1' }),
    ...granted,
  };
}
