import { existsSync, lstatSync, mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { FetchOptions } from '../../../shared/progress';
import type { Shell } from '../../../shared/shells';
import { quote } from '../../nu/strings';
import type { EquippedShell, PluginSet } from '../job';
import { traitsOf } from '../nu-traits';
import { pluginPath } from '../stage-plugins';
import { platformSandbox } from '../../sandbox/platform';
import { createScratch, removeTree } from '../../store/scratch';
import type { DeclaredPlugin } from '../../modules/module';
import { pluginCachePath } from '../../modules/plugins/cache';
import { obtainPlugin } from '../../modules/plugins/obtain';
import { readWanted } from '../../modules/plugins/wanted';

const TIME_LIMIT_MS = 15_000;

/** Registering runs each plugin, to ask for its commands, so it is a run like any other. */
async function register(
  shell: Shell & { plugins: PluginSet },
  declared: DeclaredPlugin[],
  noSandbox: boolean,
  signal?: AbortSignal,
): Promise<void> {
  const { executables, file } = shell.plugins;
  const verb = traitsOf(shell.version).addsPlugins ? 'plugin add' : 'register';
  const remapsPaths = !noSandbox && !!platformSandbox()?.remapsPaths;
  const code = executables.map((path) => `${verb} ${quote(pluginPath(path, remapsPaths))}`);
  const { capture } = await import('../capture');
  const scratch = createScratch();
  try {
    const draft = join(scratch, basename(file));
    writeFileSync(draft, '');
    const ended = await capture(
      {
        shell: { ...shell, plugins: { executables, file: draft, isRegistering: true } },
        modules: [],
        program: { kind: 'generated', code: () => code.join('\n') },
        noSandbox,
        timeoutMs: TIME_LIMIT_MS,
      },
      signal,
    );
    // A link in its place would hand later runs a file of the user's.
    if (ended.exitCode !== 0 || !lstatSync(draft, { throwIfNoEntry: false })?.isFile())
      throw (await import('./failure')).registrationError(declared, shell.version, ended);
    mkdirSync(dirname(file), { recursive: true });
    renameSync(draft, file);
  } finally {
    removeTree(scratch);
  }
}

/** The shell with these plugins. Each is downloaded once, and each set is registered once. */
export async function equipShell(
  shell: Shell,
  declared: DeclaredPlugin[],
  noSandbox: boolean,
  options: FetchOptions,
): Promise<EquippedShell> {
  const executables: string[] = [];
  // In turn, since the core plugins share a download.
  for (const wanted of declared.map((plugin) => readWanted(plugin, shell)))
    executables.push((await obtainPlugin(wanted, shell, options)).executable);
  // Those beside a custom build can change in place.
  const builds = executables.map((path) => [path, statSync(path).mtimeMs]);
  const file = join(
    pluginCachePath('registered', [shell.id, shell.version, noSandbox, builds]),
    traitsOf(shell.version).addsPlugins ? 'plugin.msgpackz' : 'plugin.nu',
  );
  const equipped = { ...shell, plugins: { executables, file } };
  if (!existsSync(file)) {
    options.onProgress?.({ message: `Registering plugins with Nushell ${shell.version}` });
    await register(equipped, declared, noSandbox, options.signal);
  }
  return equipped;
}
