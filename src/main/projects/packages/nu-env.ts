import {
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import type { Shell } from '../../../shared/shells';
import { quote } from '../../nu/strings';
import { resourcePath } from '../../store/installation';
import { reservePartial } from '../../store/scratch';
import { writeModuleFiles } from './module-files';
import type { Package } from './module-graph';
import { refuseLink } from './project-file';

export const NU_ENV = '.nu-env';

const IS_WINDOWS = process.platform === 'win32';
const NU = IS_WINDOWS ? 'nu.exe' : 'nu';

export interface Contents {
  packages: Package[];
  shell: Shell;
  /** The plugins' programs. */
  programs: string[];
}

function fromTemplate(template: string, env: string, programs: string[]): string {
  const at = (...parts: string[]): string => quote(join(env, ...parts));
  // Registering a plugin would start it, so that is left to the user's own shell.
  const plugins = programs.map((program) => at('bin', basename(program)));
  const values: Record<string, string> = {
    MODULES: at('modules'),
    BIN: at('bin'),
    NU: at('bin', NU),
    FLAGS: `--config ${at('config.nu')}${plugins.length > 0 ? ` --plugins ${quote(`[${plugins.join(' ')}]`)}` : ''}`,
  };
  return readFileSync(resourcePath('nu', template), 'utf8').replace(
    /__([A-Z]+)__/g,
    (whole, name: string) => values[name] ?? whole,
  );
}

function build(folder: string, env: string, { packages, shell, programs }: Contents): void {
  for (const name of ['modules', 'bin']) mkdirSync(join(folder, name), { recursive: true });
  for (const one of packages) writeModuleFiles(one, join(folder, 'modules'));
  // Windows lets few users link files.
  const place = IS_WINDOWS ? copyFileSync : symlinkSync;
  place(shell.executable, join(folder, 'bin', NU));
  for (const program of programs) place(program, join(folder, 'bin', basename(program)));
  writeFileSync(join(folder, 'activate.nu'), fromTemplate('activate.nu', env, programs));
  writeFileSync(join(folder, 'config.nu'), fromTemplate('activate-config.nu', env, programs));
  writeFileSync(join(folder, '.gitignore'), '*\n');
}

/**
 * Builds `.nu-env` on the side, calls `beforeSwap`, and only then renames its parts into place. A
 * rename replaces a link and never follows it. Whatever else is in the folder stays.
 */
export function writeNuEnv(root: string, contents: Contents, beforeSwap: () => void): void {
  const env = join(root, NU_ENV);
  refuseLink(env);
  mkdirSync(env, { recursive: true });
  const partial = reservePartial(env);
  try {
    const built = join(partial.path, 'new');
    build(built, env, contents);
    beforeSwap();
    for (const name of readdirSync(built)) {
      if (lstatSync(join(env, name), { throwIfNoEntry: false }))
        renameSync(join(env, name), join(partial.path, name));
      renameSync(join(built, name), join(env, name));
    }
  } finally {
    partial.release();
  }
}
