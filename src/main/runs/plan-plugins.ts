import type { FetchOptions } from '../../shared/progress';
import type { Shell } from '../../shared/shells';
import type { DeclaredPlugin } from '../modules/module';
import type { EquippedShell } from './job';

/** The shell with these plugins downloaded and registered. A run without any loads no code for them. */
export async function withPlugins(
  shell: Shell,
  { plugins = [], noSandbox }: { plugins?: DeclaredPlugin[]; noSandbox: boolean },
  options: FetchOptions,
): Promise<EquippedShell> {
  if (plugins.length === 0) return shell;
  const { equipShell } = await import('./plugins/register');
  return equipShell(shell, plugins, noSandbox, options);
}
