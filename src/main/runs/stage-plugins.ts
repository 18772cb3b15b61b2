import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { PluginSet } from './job';
import { type Stage, STAGE_ROOT } from './stage';

/** Where a run sees a plugin: beside `nu`, as in Nushell's own releases. */
export function pluginPath(executable: string, remapsPaths: boolean): string {
  return remapsPaths ? `${STAGE_ROOT}/bin/${basename(executable)}` : executable;
}

/** Shows the plugins, and returns the path of a plugin file that the run may change. */
export function stagePlugins(
  stage: Stage,
  { executables, file, isRegistering }: PluginSet,
): string {
  for (const executable of executables) stage.expose(executable, pluginPath(executable, true));
  const name = basename(file);
  const own = isRegistering ? file : stage.writeHidden(name, readFileSync(file));
  return stage.addDiskFolder(own, `${STAGE_ROOT}/${name}`);
}
