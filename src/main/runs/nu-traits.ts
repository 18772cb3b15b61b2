/** The ways in which Nushell versions differ that matter to starting one. */
export interface NuTraits {
  isProfilable: boolean;
  /** `debug profile` names each call, and a caught error can be shown as Nushell would show it. */
  profilesCalls: boolean;
  canPeek: boolean;
  /** `print` has `--raw`. */
  printsRaw: boolean;
  /** It has the `scope` commands, and imports folders. */
  describesModules: boolean;
  /** Before, its default env file overwrites what `--include-path` set. */
  honoursIncludePath: boolean;
  /** `$env.X = …` in place of `let-env`. */
  assignsEnv: boolean;
  /** Its defaults load even when it is given an env file, and `$env.config` starts out filled. */
  hasDefaultConfig: boolean;
  honoursNoColor: boolean;
  /** `plugin add` and a binary plugin file, in place of `register` and a script. */
  addsPlugins: boolean;
  /** Characters that make it run a script's argument as code, unless the argument holds a space or a quote. */
  unescapedInArguments?: RegExp;
}

export const OLDEST_PROFILABLE = '0.91';
export const OLDEST_FOR_DEEP_PROFILE = '0.101';
export const OLDEST_FOR_MODULES = '0.82';

export function traitsOf(version: string): NuTraits {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const since = (release: number): boolean => major > 0 || minor >= release;
  return {
    isProfilable: since(91),
    profilesCalls: since(101),
    canPeek: since(114),
    printsRaw: since(98),
    describesModules: since(82),
    honoursIncludePath: since(101),
    assignsEnv: since(83),
    hasDefaultConfig: since(101),
    honoursNoColor: since(107),
    addsPlugins: since(93),
    unescapedInArguments: since(114) ? undefined : since(107) ? /\n/ : /[\n;|]/,
  };
}
